package org.rangedsl.ide.migrate;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;
import org.rangedsl.ide.assists.Assist;
import org.rangedsl.ide.assists.AssistFinder;
import org.rangedsl.ide.project.BothLanguages;
import org.rangedsl.ide.project.Project;
import org.rangedsl.javac.JavaLevel;
import org.rangedsl.typing.Semantics;

/**
 * Works out a migration and compiles its result. It reads and writes no file.
 *
 * @param progress is told each stage, perhaps on another thread
 */
public record Migrator(Project project, Check check, CancelIndicator cancel, Consumer<String> progress) {

    private static final int CHARACTERS_FOR_A_THREAD = 250_000;
    private static final int MOST_THREADS = 4;

    /** What must compile. */
    public enum Check {
        /** All sources of the project, down to class files. */
        WHOLE_PROJECT,
        /** The chosen files, against the declarations of the rest. */
        CHOSEN_FILES
    }

    /**
     * Takes files of the project: Java, and RangeDSL that an interrupted run has only renamed. Those that must stay
     * Java are passed over.
     */
    MigrationPlan plan(List<SourceFile> chosen, Direction.ToRangeDsl wish) {
        List<SourceFile> files = chosen.stream().filter(file -> !file.baseName().endsWith("-info")).toList();
        // A file may stand beside its own result, as after it was restored from version control.
        Set<Path> targets = files.stream().filter(SourceFile::isJava).map(MigratedFile::targetOf)
                .collect(Collectors.toSet());
        Map<Boolean, List<SourceFile>> byBeingATarget = project.sources().stream()
                .collect(Collectors.partitioningBy(file -> targets.contains(file.path())));
        Environment environment = project.environment();
        OptionalInt level = environment.sourceLevel().isEmpty() && environment.release() >= JavaLevel.PATTERNS
                ? OptionalInt.of(environment.release()) : OptionalInt.empty();
        MigrationPlan plan = plan(files, new Project(byBeingATarget.get(false),
                level.isPresent() ? environment.withSourceLevel(level) : environment), level, wish);
        List<Diagnostic> clashes = byBeingATarget.get(true).stream()
                .filter(present -> plan.files().stream().noneMatch(file -> file.target().equals(present.path())
                        && file.result().text().equals(present.text())))
                .map(present -> Diagnostic.error(present, Region.at(0), DiagnosticCode.JAVA, "this file exists"
                        + " already, beside " + present.baseName() + ".java; remove one of the two")).toList();
        return clashes.isEmpty() || !plan.errors().isEmpty() ? plan : MigrationPlan.refused(clashes);
    }

    private MigrationPlan plan(List<SourceFile> files, Project before, OptionalInt level, Direction.ToRangeDsl wish) {
        Map<SourceFile, MigratedFile> analysed = analyse(files, before, wish.rewrites());
        Map<Path, String> skipped = new TreeMap<>();
        files.stream().filter(file -> !analysed.containsKey(file)).forEach(file -> skipped.put(file.path(),
                "it is beyond the source level or a limit of RangeDSL, and could change its meaning"));
        List<MigratedFile> migrated = new ArrayList<>(files.stream().map(analysed::get).filter(Objects::nonNull)
                .filter(file -> wish.takesAll() || wish.rewrites().isWorthARename(file.rewrites())
                        || !file.original().isJava()).toList());
        int unchanged = analysed.size() - migrated.size();
        // The analysis has had javac check each file that it passed, so the input is compiled only in doubt.
        Supplier<List<Diagnostic>> inputErrors = Suppliers.memoize(() -> errorsIn(before, files, "the input"));
        while (skipped.isEmpty() || inputErrors.get().isEmpty()) {
            MigrationPlan plan = new MigrationPlan(List.copyOf(migrated), unchanged, notesOn(migrated, skipped), level,
                    List.of());
            Project after = new Project(plan.applyTo(before.sources()), before.environment());
            Set<Path> targets = migrated.stream().map(MigratedFile::target).collect(Collectors.toSet());
            List<Diagnostic> errors = errorsIn(after,
                    after.sources().stream().filter(file -> targets.contains(file.path())).toList(), "the result");
            if (errors.isEmpty()) {
                return plan;
            } else if (!skipFaulty(migrated, errors, skipped)) {
                return MigrationPlan.refused(inputErrors.get().isEmpty() ? errors : inputErrors.get());
            }
        }
        return MigrationPlan.refused(inputErrors.get());
    }

    private static List<String> notesOn(List<MigratedFile> migrated, Map<Path, String> skipped) {
        return Stream.concat(skipped.entrySet().stream()
                        .map(file -> "Left as Java: " + file.getKey() + ", because " + file.getValue() + "."),
                migrated.stream().filter(file -> file.rewrites().contains(Assist.Kind.SLICE)
                        && file.newUncheckedSlices() < 0).map(file -> "A slice with bad bounds now always throws"
                        + " IndexOutOfBoundsException: " + file.target())).toList();
    }

    /** Of the Java files, it has only those that RangeDSL reads as the valid Java that they are. */
    private Map<SourceFile, MigratedFile> analyse(List<SourceFile> files, Project before, RewriteChoice choice) {
        Map<SourceFile, MigratedFile> analysed = new ConcurrentHashMap<>();
        progress.accept("reading the Java");
        BiConsumer<SourceFile, Semantics> rewriter = (file, semantics) -> {
            if (AssistFinder.isPlainJava(semantics)) {
                analysed.put(file, MigratedFile.of(file, semantics.tree(), AssistFinder.allIn(semantics).stream()
                        .filter(assist -> choice.kinds().contains(assist.kind())).toList()));
                progress.accept("rewriting file " + analysed.size() + " of " + files.size());
            } else if (!file.isJava()) {
                // Someone has gone on with it since it was renamed.
                analysed.put(file, MigratedFile.of(file, semantics.tree(), List.of()));
            }
        };
        Lists.partition(files, shareOfAThread(files)).stream().map(share -> LargeStack.start(() -> {
            BothLanguages.of(before, share).inspect(cancel, rewriter);
            return share;
        })).toList().forEach(LargeStack::join);
        return analysed;
    }

    /** Each thread sets up a javac of its own, and would run the annotation processors again. */
    private int shareOfAThread(List<SourceFile> files) {
        long characters = files.stream().mapToLong(file -> file.text().length()).sum();
        int most = !project.environment().processors().isEmpty() ? 1
                : Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
        int threads = (int) Math.min(most, 1 + characters / CHARACTERS_FOR_A_THREAD);
        return files.size() / threads + 1;
    }

    /** Takes the files that have errors out of the migration, and says whether there were any. */
    private static boolean skipFaulty(List<MigratedFile> migrated, List<Diagnostic> errors, Map<Path, String> skipped) {
        Map<Path, Diagnostic> first = errors.stream()
                .collect(Collectors.toMap(error -> error.file().path(), error -> error, (one, later) -> one));
        for (MigratedFile file : migrated) {
            Optional.ofNullable(first.get(file.target())).ifPresent(error -> skipped.put(file.original().path(),
                    "`" + error.file().lines().text(error.line()).strip() + "` would not compile: " + error.message()));
        }
        return migrated.removeIf(file -> first.containsKey(file.target()));
    }

    List<Diagnostic> errorsIn(Project whole, List<SourceFile> chosen, String what) {
        progress.accept("compiling " + what);
        boolean isWhole = check == Check.WHOLE_PROJECT;
        if (!isWhole && chosen.stream().allMatch(SourceFile::isJava)) {
            return BothLanguages.of(whole, chosen).errors(cancel, (file, semantics) -> { });
        }
        return new Pipeline(Settings.of(isWhole ? Settings.Goal.COMPILATION : Settings.Goal.CHECK))
                .run(whole.request(isWhole ? whole.sources() : chosen, cancel))
                .compilation().diagnostics().stream().filter(Diagnostic::isError).toList();
    }
}
