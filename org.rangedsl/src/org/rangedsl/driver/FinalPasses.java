package org.rangedsl.driver;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.flattening.Flattener;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.javac.ParsedJava;
import org.rangedsl.javac.TopLevelTypes;
import org.rangedsl.polishing.Polisher;

/** Takes lowered files to their final form. javac reads each form, and no name may change its meaning on the way. */
final class FinalPasses {
    private final SourceSketches workspace;
    private final JavacSession javac;
    private final DiagnosticsByFile findings;
    private final JavaErrors javaErrors;
    private final List<RewrittenFile> files = new ArrayList<>();
    private final List<GeneratedFile> drafts = new ArrayList<>();
    private final Map<RewrittenFile, AttributedText> lowered = new LinkedHashMap<>();
    private List<String> calledDeclarations = List.of();

    /** Who checks the names of a file's last form. */
    enum Checking {
        HERE,
        /** The run of javac that makes the classes, which saves one before it. */
        WHILE_COMPILING
    }

    FinalPasses(SourceSketches workspace, JavacSession javac, DiagnosticsByFile findings, JavaErrors javaErrors) {
        this.workspace = workspace;
        this.javac = javac;
        this.findings = findings;
        this.javaErrors = javaErrors;
    }

    void add(RewrittenFile file) {
        files.add(file);
    }

    /** Takes the Java of a file with errors, which is only checked. */
    void addDraft(GeneratedFile file) {
        drafts.add(file);
    }

    List<RewrittenFile> files() {
        return files;
    }

    /** Has javac read the lowered files, in their final form if they are not to be flattened. */
    void read(Checking checking) {
        List<AttributedText> checked =
                attribute(drafts.stream().map(file -> new SourceFile(file.source().path(), file.text())));
        IntStream.range(0, drafts.size()).forEach(i -> javaErrors.note(drafts.get(i), checked.get(i)));
        polish(files.stream().filter(file -> !file.mayBeFlattened()).toList(), Set.of());
        List<RewrittenFile> wanted =
                files.stream().filter(file -> checking == Checking.HERE || file.mayBeFlattened()).toList();
        List<AttributedText> texts = attribute(wanted.stream().map(RewrittenFile::forJavac));
        for (int i = 0; i < wanted.size(); i++) {
            RewrittenFile file = wanted.get(i);
            AttributedText text = texts.get(i);
            lowered.put(file, text);
            javaErrors.note(file.java(), text);
            findings.guard(file.source(), () -> findings.addAll(file.changedNamesIn(text)));
        }
    }

    /** For the top-level classes of the files that were read, whether other files may call their twins. */
    Map<String, Boolean> flattenedClasses() {
        Map<String, Boolean> classes = new HashMap<>();
        lowered.forEach((file, text) -> {
            boolean isFlattened =
                    text.errors().isEmpty() && !workspace.declarations().supplements().concerns(file.java().text());
            new TopLevelTypes(file.java().packageName(), file.java().typeNames()).qualifiedNames()
                    .forEach(name -> classes.putIfAbsent(name, isFlattened));
        });
        return classes;
    }

    /** Finishes the other files. Takes what {@link #flattenedClasses} has said for all the files of the request. */
    void flatten(Map<String, Boolean> classes, Checking checking) {
        Flattener flattener = new Flattener(List.copyOf(lowered.values()), type -> classes.containsKey(type.toString())
                ? classes.get(type.toString()) : workspace.isEvidentlyRangeDsl(type),
                workspace.declarations().supplements());
        Set<RewrittenFile> changed = new HashSet<>();
        lowered.forEach((file, text) -> findings.guard(file.source(), () -> Optional.of(file)
                .filter(RewrittenFile::mayBeFlattened).flatMap(any -> flattener.flatten(file.java(), text))
                .ifPresent(result -> {
                    file.keepNamesOf(text);
                    file.rewrite(result);
                    changed.add(file);
                })));
        Set<RewrittenFile> faulty = Set.copyOf(Maps.filterValues(lowered, text -> !text.errors().isEmpty()).keySet());
        lowered.clear();
        calledDeclarations = flattener.calledDeclarations();
        changed.addAll(polish(files.stream().filter(RewrittenFile::mayBeFlattened).toList(), faulty));
        if (checking == Checking.HERE && !changed.isEmpty()) {
            checkFlattened(files.stream().filter(changed::contains).toList());
        }
    }

    private void checkFlattened(List<RewrittenFile> flattened) {
        List<AttributedText> texts = attribute(Stream.concat(flattened.stream().map(RewrittenFile::forJavac),
                calledDeclarations.stream().map(text -> new SourceFile(Path.of("Declarations.java"), text))));
        for (int i = 0; i < flattened.size(); i++) {
            RewrittenFile file = flattened.get(i);
            findings.addAll(file.changedNamesIn(texts.get(i)));
            texts.get(i).errors().stream().limit(1).forEach(error -> findings.add(InternalErrors.at(file.source(),
                    Region.at(file.java().trace().toSource(error.position())),
                    "the optimised Java would not compile: " + error.message())));
        }
    }

    /** Gives those of the files whose code has changed. */
    private Set<RewrittenFile> polish(List<RewrittenFile> wanted, Set<RewrittenFile> faulty) {
        Map<RewrittenFile, Polisher> polishers = new HashMap<>();
        wanted.forEach(file -> polishers.put(file, new Polisher(faulty.contains(file))));
        List<RewrittenFile> pending = wanted;
        while (!pending.isEmpty()) {
            List<ParsedJava> trees = javac.parse(pending.stream()
                    .map(file -> polishers.get(file).unfinishedPartOf(file.forJavac().text())).toList());
            for (int i = 0; i < pending.size(); i++) {
                RewrittenFile file = pending.get(i);
                ParsedJava tree = trees.get(i);
                findings.guard(file.source(),
                        () -> polishers.get(file).step(file.java(), tree).ifPresent(file::rewrite));
            }
            pending = pending.stream()
                    .filter(file -> !polishers.get(file).isDone() && !findings.hasErrors(file.source())).toList();
        }
        return Maps.filterValues(polishers, Polisher::hasChangedCode).keySet();
    }

    /** The declarations of the other sources whose twins the files call, with those twins. */
    List<String> calledDeclarations() {
        return calledDeclarations;
    }

    private List<AttributedText> attribute(Stream<SourceFile> texts) {
        List<SourceFile> all = texts.toList();
        return all.isEmpty() ? List.of() : javac.attribute(all, workspace.declarations());
    }
}
