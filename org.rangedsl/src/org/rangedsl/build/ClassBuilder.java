package org.rangedsl.build;

import com.google.common.collect.Sets;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.rangedsl.backend.Compilation;
import org.rangedsl.backend.SourceLines;
import org.rangedsl.build.BuildState.Entry;
import org.rangedsl.build.BuildState.Output;
import org.rangedsl.compiler.BuildReport;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.javac.TopLevelTypes;
import org.rangedsl.lexer.Scanner;

/**
 * Brings a folder of class files up to date. After an error it writes nothing. It deletes only classes that it wrote,
 * and keeps those of a source that still exists but is not part of this build.
 *
 * @param compilerVersion a text that changes with the compiler and with its JDK
 */
public record ClassBuilder(Path classes, Path stateFile, String compilerVersion) {
    private static final SourceLines NO_LINES = new SourceLines("", List.of());

    public BuildReport build(CompileRequest request) throws IOException {
        ClassCompiler compiler = new ClassCompiler(request);
        BuildState before = BuildState.read(stateFile);
        BuildEnvironment environment = BuildEnvironment.of(compilerVersion + request.javacOptions(),
                compiler.forTyping(), before.environment());
        SourceChanges changes = SourceChanges.since(before, stateFile, environment, request.sources(), folder());
        // No source stands for what a processor has written, so that cannot be checked.
        if (changes.isEmpty() && request.environment().processors().isEmpty()) {
            return new BuildReport(List.of(), List.of(), List.of(), true);
        }
        AffectedSources affected = AffectedSources.of(request, changes);
        boolean isWhole = !compiler.mayCompileSome() || 2 * affected.files().size() > request.sources().size();
        List<SourceFile> due = request.sources().stream().filter(source -> isWhole || affected.files().contains(source))
                .toList();
        Compilation compilation = isWhole ? compiler.compileAll() : compileSome(compiler, affected, before);
        BuildReport report = compiler.report(compilation, due);
        if (report.isSuccess()) {
            Map<String, byte[]> files = compilation.files();
            Map<String, Entry> entries = entries(request, affected, outputsOf(due, files), before);
            Set<String> owned = new TreeSet<>(files.keySet());
            entries.values().forEach(entry -> entry.outputs().forEach(output -> owned.add(output.path())));
            if (entries.size() > request.sources().size()) {
                // A processor may have written these for a source that is left out.
                owned.addAll(Sets.difference(before.owned(), before.outputs().keySet()));
            }
            BuildState after = new BuildState(environment, entries, owned);
            before.advanceTo(after, files, folder(), stateFile);
            after.write(stateFile);
        }
        return report;
    }

    private OutputFolder folder() {
        return new OutputFolder(classes.toAbsolutePath().normalize());
    }

    /** The folder also has outdated classes, which javac must not see. */
    private Compilation compileSome(ClassCompiler compiler, AffectedSources affected, BuildState before)
            throws IOException {
        Path others = Files.createTempFile("rangedsl", ".jar");
        try {
            try (ZipOutputStream jar = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(others)))) {
                jar.setLevel(Deflater.NO_COMPRESSION);
                for (SourceFile source : Sets.difference(Set.copyOf(compiler.request().sources()), affected.files())) {
                    for (Output output : before.outputsOf(BuildState.key(source, stateFile))) {
                        jar.putNextEntry(new ZipEntry(output.path()));
                        Files.copy(classes.resolve(output.path()), jar);
                    }
                }
            }
            return compiler.compileSome(affected, others);
        } finally {
            Files.delete(others);
        }
    }

    private Map<String, Entry> entries(CompileRequest request, AffectedSources affected,
            Map<SourceFile, List<Output>> made, BuildState before) {
        Map<String, Entry> entries = new TreeMap<>();
        Path base = stateFile.toAbsolutePath().normalize().getParent();
        // A source that this build leaves out may miss a change, so it is compiled when it next takes part.
        before.entries().forEach((key, entry) -> {
            if (Files.exists(base.resolve(key).normalize())) {
                entries.put(key, new Entry(BuildState.UNKNOWN, entry.exported(), entry.outputs()));
            }
        });
        for (SourceFile source : request.sources()) {
            String key = BuildState.key(source, stateFile);
            entries.put(key, new Entry(Fingerprint.of(source.text()), affected.signatures().get(source),
                    made.getOrDefault(source, before.outputsOf(key))));
        }
        return entries;
    }

    /** A class belongs to the source that declares its top-level class. */
    private static Map<SourceFile, List<Output>> outputsOf(List<SourceFile> sources, Map<String, byte[]> files) {
        Map<String, SourceFile> owners = new HashMap<>();
        Map<SourceFile, List<Output>> outputs = new HashMap<>();
        for (SourceFile source : sources) {
            TopLevelTypes types = TopLevelTypes.of(Scanner.scan(source.text()));
            List<String> names = !types.typeNames().isEmpty() ? types.typeNames()
                    : List.of(source.baseName(), source.className());
            new TopLevelTypes(types.packageName(), names).qualifiedNames()
                    .forEach(name -> owners.put(name.replace('.', '/'), source));
            outputs.put(source, new ArrayList<>());
        }
        files.forEach((path, content) -> {
            String name = path.replaceFirst("\\.class$", "");
            while (!owners.containsKey(name) && name.contains("$")) {
                name = name.substring(0, name.lastIndexOf('$'));
            }
            if (owners.containsKey(name)) {
                outputs.get(owners.get(name)).add(new Output(path, Fingerprint.of(content), NO_LINES));
            }
        });
        return outputs;
    }
}
