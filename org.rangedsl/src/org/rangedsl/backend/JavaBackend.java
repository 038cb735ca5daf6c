package org.rangedsl.backend;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Processors;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.javac.JavacException;
import org.rangedsl.javac.SourcePath;
import org.rangedsl.javac.SystemCompiler;
import org.rangedsl.lexer.MentionedNames;
import org.rangedsl.processing.ProcessorRun;

/**
 * Runs the Java compiler on a translation, in memory. Thread-safe. What keeps the compiler from working at all, such
 * as a damaged jar or an unknown option, is thrown as a {@link JavacException}.
 *
 * @param classPath jars and class folders, the runtime library among them
 * @param options javac's options, such as {@code -Xlint:all} or {@code --release 17}
 */
public record JavaBackend(List<Path> classPath, List<String> options, FileNames fileNames, Processors processors) {
    private static final List<String> FIXED_OPTIONS = List.of("-Xprefer:source", "-Xmaxerrs",
            Integer.toString(Integer.MAX_VALUE), "-Xmaxwarns", "1000", "-XDshould-stop.ifError=FLOW");

    /** Whether a public type must lie in a file of its name. */
    public enum FileNames {
        /** As for {@code javac}. */
        STRICT,
        /** As for {@code java File.java}. */
        FREE
    }

    /** Looks for faults in a generated file that the Java compiler has accepted. */
    public interface Review {
        List<Diagnostic> of(GeneratedFile file, JavacTask task, CompilationUnitTree unit);
    }

    private enum Goal {
        ANALYZE, GENERATE
    }

    public JavaBackend(List<Path> classPath, List<String> options) {
        this(classPath, options, FileNames.STRICT);
    }

    public JavaBackend(List<Path> classPath, List<String> options, FileNames fileNames) {
        this(classPath, options, fileNames, Processors.NONE);
    }

    /**
     * The translation's diagnostics, then the Java compiler's, short of the few that only writing class files finds.
     *
     * @param sources the {@code .java} files among these are compiled along; others are ignored
     */
    public List<Diagnostic> check(Translation translation, List<SourceFile> sources) {
        return run(translation, usable(translation, sources), Goal.ANALYZE, new SourcePath()).diagnostics();
    }

    /** As {@link #check(Translation, List)}, with declarations in place of the sources that are not translated. */
    public List<Diagnostic> check(Translation translation, List<SourceFile> sources, SourcePath declarations) {
        return run(translation, units(translation, sources), Goal.ANALYZE, declarations).diagnostics();
    }

    /**
     * Class files whose stack traces name the {@code .rdsl} files and their lines, and all diagnostics.
     *
     * @param sources the {@code .java} files among these are compiled along; others are ignored
     */
    public Compilation compile(Translation translation, List<SourceFile> sources) {
        return run(translation, usable(translation, sources), Goal.GENERATE, new SourcePath());
    }

    /** As {@link #compile(Translation, List)}, with a check of each generated file first. Not with processors. */
    Compilation compile(Translation translation, List<SourceFile> sources, Review review) {
        return run(translation, usable(translation, sources), Goal.GENERATE, new SourcePath(), Optional.of(review));
    }

    /** The classes of some files, with declarations in place of the others. Needs a large stack. */
    Compilation compilePart(List<JavaUnit> units, SourcePath declarations, Review review) {
        return invoke(units, Goal.GENERATE, declarations, Optional.of(review));
    }

    private Compilation run(Translation translation, List<JavaUnit> units, Goal goal, SourcePath declarations) {
        return run(translation, units, goal, declarations, Optional.empty());
    }

    private Compilation run(Translation translation, List<JavaUnit> units, Goal goal, SourcePath declarations,
            Optional<Review> review) {
        if (units.isEmpty()) {
            return new Compilation(new TreeMap<>(), translation.diagnostics());
        }
        Compilation java = LargeStack.call(() -> invoke(units, goal, declarations, review));
        List<Diagnostic> all = Stream.concat(translation.diagnostics().stream(), java.diagnostics().stream()).toList();
        return translation.hasErrors() || java.hasErrors() ? new Compilation(new TreeMap<>(), all)
                : java.with(all);
    }

    List<JavaUnit> units(Translation translation, List<SourceFile> sources) {
        List<JavaUnit> units = new ArrayList<>();
        translation.files().forEach(file -> units.add(new JavaUnit(file.source(), Optional.of(file), fileNames)));
        sources.stream().filter(SourceFile::isJava)
                .forEach(source -> units.add(new JavaUnit(source, Optional.empty(), fileNames)));
        return units;
    }

    /** Leaves out the users of a file that could not be translated: their errors would only echo its absence. */
    private List<JavaUnit> usable(Translation translation, List<SourceFile> sources) {
        List<JavaUnit> units = units(translation, sources);
        if (translation.hasErrors()) {
            Set<SourceFile> failed = translation.diagnostics().stream().filter(Diagnostic::isError)
                    .map(Diagnostic::file).collect(Collectors.toSet());
            Set<String> missing = new HashSet<>();
            failed.forEach(file -> missing.addAll(MentionedNames.of(file).declared()));
            Map<JavaUnit, MentionedNames> mentions = units.stream()
                    .collect(Collectors.toMap(unit -> unit, unit -> MentionedNames.of(unit.source())));
            Set<JavaUnit> users = MentionedNames.users(missing, mentions);
            units.removeIf(unit -> users.contains(unit) || failed.contains(unit.source()));
        }
        return units;
    }

    /** Reviews each file once its first class has been analysed; by then all classes have their types. */
    private static TaskListener reviewer(JavacTask task, List<JavaUnit> units, Review review, JavacMessages messages) {
        Map<String, GeneratedFile> pending = new HashMap<>();
        units.forEach(unit -> unit.generated().ifPresent(file -> pending.put(unit.getName(), file)));
        return new TaskListener() {
            @Override
            public void finished(TaskEvent event) {
                GeneratedFile file = event.getKind() == TaskEvent.Kind.ANALYZE && !messages.hasJavacErrors()
                        ? pending.remove(event.getSourceFile().getName()) : null;
                if (file != null) {
                    review.of(file, task, event.getCompilationUnit()).forEach(messages::add);
                }
            }
        };
    }

    private Compilation invoke(List<JavaUnit> units, Goal goal, SourcePath declarations, Optional<Review> review) {
        JavaCompiler javac = SystemCompiler.get();
        JavacMessages messages = new JavacMessages();
        StringWriter log = new StringWriter();
        try (StandardJavaFileManager files =
                javac.getStandardFileManager(messages, Locale.ROOT, StandardCharsets.UTF_8);
                ProcessorRun processing = new ProcessorRun(processors, files)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            if (units.stream().anyMatch(unit -> unit.source().baseName().equals("module-info"))) {
                files.setLocationFromPaths(StandardLocation.MODULE_PATH,
                        classPath.stream().filter(Files::exists).toList());
            }
            // Without a source path, javac would compile any source that it finds on the class path.
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            ClassCollector output = new ClassCollector(declarations.over(files), files);
            // Making a class file rewrites the class's tree, so for a review all classes are analysed first.
            List<String> policy = review.isPresent() ? List.of("-XDcompilePolicy=simple", "-implicit:none") : List.of();
            List<String> all =
                    Stream.of(FIXED_OPTIONS, options, processing.options(), policy).flatMap(List::stream).toList();
            JavacTask task = (JavacTask) javac.getTask(log, output, messages, all, null, units);
            processing.installIn(task);
            if (goal == Goal.ANALYZE) {
                task.analyze();
                return new Compilation(output.classes(), messages.diagnostics());
            }
            review.ifPresent(check -> task.addTaskListener(reviewer(task, units, check, messages)));
            CrashSite site = new CrashSite(units);
            task.addTaskListener(site);
            boolean succeeded = task.call();
            Compilation result = new Compilation(output.classes(), processing.results(options.contains("-proc:only")),
                    messages.diagnostics(), messages.notes());
            if (succeeded || result.hasErrors()) {
                return result;
            }
            Diagnostic failure = site.errorFor(log.toString());
            // For a review, javac has taken all classes through each step, so it is unknown which one it crashed on.
            List<Diagnostic> placed = review.isPresent() && site.hasCrashed(log.toString())
                    ? invoke(units, goal, declarations, Optional.empty()).diagnostics() : List.of();
            return new Compilation(new TreeMap<>(),
                    placed.stream().anyMatch(Diagnostic::isError) ? placed : List.of(failure));
        } catch (IllegalArgumentException e) {
            throw new JavacException(String.valueOf(e.getMessage()).replaceFirst("^error: ", ""), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            JavacException.behind(e).ifPresent(cause -> {
                throw cause;
            });
            // After a damaged jar or an error javac may crash, and what it said before is the cause.
            List<Diagnostic> before = messages.diagnostics();
            if (before.stream().noneMatch(Diagnostic::isError)) {
                throw e;
            }
            return new Compilation(new TreeMap<>(), before);
        }
    }
}
