package org.rangedsl.ui.builder;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ISaveContext;
import org.eclipse.core.resources.ISaveParticipant;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.rangedsl.build.ExportedSignatures;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Severity;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.io.AtomicOutput;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.ui.builder.LastBuild.Output;
import org.rangedsl.ui.builder.LastBuild.Result;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.project.WorkspaceSource;

/** Keeps a project's last build while Eclipse or the project is closed. It trusts only files that are as they were. */
public record SavedBuild(IProject project) {
    private static final String PLUGIN = "org.rangedsl.ui";
    private static final int FORMAT = 1;

    /** Has the builds saved along with the workspace. */
    public static void keepOnClosing() throws CoreException {
        ResourcesPlugin.getWorkspace().addSaveParticipant(PLUGIN, new ISaveParticipant() {
            @Override
            public void saving(ISaveContext context) throws CoreException {
                for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                    if (project.isOpen() && (context.getKind() == ISaveContext.FULL_SAVE
                            || context.getKind() == ISaveContext.PROJECT_SAVE
                                    && project.equals(context.getProject()))) {
                        new SavedBuild(project).write();
                    }
                }
            }

            @Override
            public void prepareToSave(ISaveContext context) {
                // One file is written at once.
            }

            @Override
            public void doneSaving(ISaveContext context) {
                // As above.
            }

            @Override
            public void rollback(ISaveContext context) {
                // The file is checked against the sources when it is read.
            }
        });
    }

    private Path file() {
        return project.getWorkingLocation(PLUGIN).toPath().resolve("build");
    }

    private void write() throws CoreException {
        LastBuild build = LastBuild.inMemory(project).orElse(null);
        if (build == null) {
            return;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
                out.writeInt(FORMAT);
                writeTexts(build.environment(), out);
                out.writeUTF(build.classFolders());
                out.writeInt(build.exported().size());
                for (IFile source : build.exported().keySet()) {
                    writeSource(source, build, out);
                }
            }
            AtomicOutput.write(Map.of(file(), bytes.toByteArray()));
        } catch (IOException e) {
            throw new CoreException(Status.warning("Cannot save the build of " + project.getName(), e));
        }
    }

    private static void writeSource(IFile source, LastBuild build, DataOutputStream out) throws IOException {
        WorkspaceSource text = build.sources().get(source);
        Result result = build.results().get(source);
        out.writeUTF(source.getProjectRelativePath().toPortableString());
        out.writeUTF(text == null ? "" : Fingerprint.of(text.source().text()));
        out.writeUTF(build.exported().get(source).fingerprint());
        writeTexts(build.exported().get(source).declared(), out);
        out.writeBoolean(result != null && result.output().isPresent());
        if (result == null || result.output().isEmpty()) {
            return;
        }
        GeneratedFile java = result.output().get().generated();
        writeTexts(List.of(result.output().get().file().getProjectRelativePath().toPortableString(),
                Fingerprint.of(java.text()), java.packageName()), out);
        writeTexts(java.typeNames(), out);
        out.writeInt(java.trace().segments().size());
        for (Trace.Segment segment : java.trace().segments()) {
            writeRegion(segment.generated(), out);
            writeRegion(segment.source(), out);
            out.writeBoolean(segment.kind() == Trace.Kind.COPIED);
        }
        out.writeInt(result.diagnostics().size());
        for (Diagnostic found : result.diagnostics()) {
            writeRegion(found.region(), out);
            writeTexts(List.of(found.severity().name(), found.code().name(), found.message()), out);
        }
    }

    /** A file that is missing or damaged, which gzip's checksum shows, says nothing: everything is built again. */
    LastBuild read() throws CoreException {
        try (InputStream zip = new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(file())))) {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(zip.readAllBytes()));
            if (in.readInt() != FORMAT) {
                return LastBuild.NONE;
            }
            LastBuild build =
                    new LastBuild(readTexts(in), in.readUTF(), new HashMap<>(), new HashMap<>(), new HashMap<>());
            for (int left = in.readInt(); left > 0; left--) {
                readSource(build, in);
            }
            return build;
        } catch (IOException | IllegalArgumentException e) {
            return LastBuild.NONE;
        }
    }

    private void readSource(LastBuild build, DataInputStream in) throws IOException, CoreException {
        IFile file = project.getFile(IPath.fromPortableString(in.readUTF()));
        String content = in.readUTF();
        build.exported().put(file, new ExportedSignatures(in.readUTF(), Set.copyOf(readTexts(in))));
        WorkspaceSource text = file.exists() ? WorkspaceSource.of(file) : null;
        boolean isSame = text != null && Fingerprint.of(text.source().text()).equals(content);
        boolean hasOutput = in.readBoolean();
        Optional<Result> result = hasOutput ? readResult(isSame ? text.source() : null, in) : Optional.empty();
        if (isSame && (result.isPresent() || !Resources.isRdsl(file))) {
            build.sources().put(file, text);
            result.ifPresent(own -> build.results().put(file, own));
        }
    }

    /** Empty if the source, which is then null, or its Java has changed. */
    private Optional<Result> readResult(SourceFile source, DataInputStream in) throws IOException {
        List<String> header = readTexts(in);
        List<String> typeNames = readTexts(in);
        List<Trace.Segment> segments = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            segments.add(new Trace.Segment(readRegion(in), readRegion(in),
                    in.readBoolean() ? Trace.Kind.COPIED : Trace.Kind.WRITTEN));
        }
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Region region = readRegion(in);
            List<String> words = readTexts(in);
            diagnostics.add(new Diagnostic(source, region, Severity.valueOf(words.get(0)),
                    DiagnosticCode.valueOf(words.get(1)), words.get(2), Optional.empty()));
        }
        IFile output = project.getFile(IPath.fromPortableString(header.get(0)));
        return GeneratedFiles.textOf(output).filter(java -> source != null
                && Fingerprint.of(java).equals(header.get(1)))
                .map(java -> new Result(diagnostics, Optional.of(new Output(output,
                        new GeneratedFile(source, header.get(2), typeNames, java, new Trace(segments))))));
    }

    private static void writeTexts(Collection<String> texts, DataOutputStream out) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            out.writeInt(text.length());
            out.writeChars(text);
        }
    }

    private static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(new String(in.readNBytes(in.readInt() * Character.BYTES), StandardCharsets.UTF_16BE));
        }
        return texts;
    }

    private static void writeRegion(Region region, DataOutputStream out) throws IOException {
        out.writeInt(region.start());
        out.writeInt(region.end());
    }

    private static Region readRegion(DataInputStream in) throws IOException {
        return new Region(in.readInt(), in.readInt());
    }
}
