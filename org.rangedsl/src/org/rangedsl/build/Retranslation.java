package org.rangedsl.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.lexer.MentionedNames;
import org.rangedsl.processing.ProcessorPath;

/**
 * The one decision of what to rebuild, for Maven and for Eclipse. It translates the changed sources, and then the users
 * of those whose signatures turn out to have changed.
 */
public final class Retranslation {
    private final CompileRequest project;
    private final Function<CompileRequest, Translation> compiler;
    private final Map<SourceFile, MentionedNames> mentions = new LinkedHashMap<>();
    private final Set<SourceFile> translated = new LinkedHashSet<>();
    private final Map<SourceFile, GeneratedFile> generated = new LinkedHashMap<>();
    private final Map<SourceFile, ExportedSignatures> exported;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** No source declares the classes that processors write, so names do not lead to their origins. */
    private final boolean hasGeneratedClasses;

    private Retranslation(CompileRequest project, SourceChanges changes,
            Function<CompileRequest, Translation> compiler) throws IOException {
        hasGeneratedClasses =
                !ProcessorPath.namesOf(project.environment().processors()).stream().allMatch(ProcessorPath::isLombok);
        this.project = project;
        this.compiler = compiler;
        exported = new HashMap<>(changes.earlier());
        project.sources().forEach(source -> mentions.put(source, MentionedNames.of(source)));
    }

    /** The request has all of the project's sources. */
    public static Retranslation run(CompileRequest project, SourceChanges changes,
            Function<CompileRequest, Translation> compiler) throws IOException {
        Retranslation run = new Retranslation(project, changes, compiler);
        Set<String> names = new HashSet<>();
        changes.removed().forEach(gone -> names.addAll(gone.declared()));
        run.translate(changes.changed());
        List<SourceFile> changedJava = changes.changed().stream().filter(SourceFile::isJava).toList();
        run.note(changedJava, changedJava.stream().map(SourceFile::text).toList());
        for (SourceFile source : changes.changed()) {
            ExportedSignatures now = run.exported.get(source);
            Optional<ExportedSignatures> earlier = Optional.ofNullable(changes.earlier().get(source));
            if (now.fingerprint().equals(BuildState.UNKNOWN)
                    || !earlier.map(ExportedSignatures::fingerprint).equals(Optional.of(now.fingerprint()))) {
                names.addAll(now.declared());
                earlier.ifPresent(old -> names.addAll(old.declared()));
            }
        }
        run.translate(run.hasGeneratedClasses && !names.isEmpty() ? project.sources()
                : MentionedNames.users(names, run.mentions));
        return run;
    }

    private void translate(Collection<SourceFile> wanted) {
        List<SourceFile> files = project.sources().stream()
                .filter(source -> !source.isJava() && wanted.contains(source) && !translated.contains(source))
                .toList();
        if (files.isEmpty()) {
            return;
        }
        Translation translation = compiler.apply(project.with(files, needs(files)));
        translated.addAll(files);
        translation.diagnostics().stream().filter(found -> !diagnostics.contains(found)).toList()
                .forEach(diagnostics::add);
        files.forEach(source -> note(source, BuildState.UNKNOWN));
        translation.files().forEach(file -> generated.put(file.source(), file));
        note(translation.files().stream().map(GeneratedFile::source).toList(),
                translation.files().stream().map(GeneratedFile::text).toList());
    }

    /** Records the signatures that each source exports, given its Java. */
    private void note(List<SourceFile> sources, List<String> java) {
        List<String> fingerprints = SignatureFingerprint.ofEach(java);
        IntStream.range(0, sources.size()).forEach(at -> note(sources.get(at), fingerprints.get(at)));
    }

    private void note(SourceFile source, String fingerprint) {
        exported.put(source, new ExportedSignatures(fingerprint, mentions.get(source).declared()));
    }

    /** The other sources that these may depend on. */
    private List<SourceFile> needs(Collection<SourceFile> files) {
        Set<String> names = new HashSet<>();
        files.forEach(source -> names.addAll(mentions.get(source).used()));
        Set<SourceFile> needed =
                hasGeneratedClasses ? new HashSet<>(project.sources()) : MentionedNames.providers(names, mentions);
        files.forEach(needed::remove);
        return Stream.concat(project.sources().stream().filter(needed::contains), project.context().stream()).toList();
    }

    public Set<SourceFile> translated() {
        return translated;
    }

    public Map<SourceFile, GeneratedFile> generated() {
        return generated;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** What the next build must know of a source. */
    public ExportedSignatures exportedBy(SourceFile source) {
        return exported.get(source);
    }
}
