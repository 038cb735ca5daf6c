package org.rangedsl.ide.migrate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rangedsl.compiler.SourceFile;

/** Which way files are changed: to RangeDSL, or back to Java. */
public sealed interface Direction extends Serializable {
    /** Takes the files that the user has chosen, of either language. */
    MigrationPlan plan(Migrator migrator, List<SourceFile> files);

    /** The first lines of a summary. */
    List<String> counts(MigrationPlan plan, boolean isDone);

    /** The way in. With {@code takesAll}, files that gain too little are renamed too. */
    record ToRangeDsl(RewriteChoice rewrites, boolean takesAll) implements Direction {
        public static final ToRangeDsl USUAL = new ToRangeDsl(RewriteChoice.USUAL, false);

        @Override
        public MigrationPlan plan(Migrator migrator, List<SourceFile> files) {
            return migrator.plan(MigrationWriter.replaceable(files), this);
        }

        @Override
        public List<String> counts(MigrationPlan plan, boolean isDone) {
            List<String> lines = new ArrayList<>();
            lines.add(plan.files().isEmpty() ? "Nothing to migrate."
                    : (isDone ? "Migrated " : "Would migrate ") + count(plan.files().size()) + " to RangeDSL.");
            plan.files().stream().flatMap(file -> file.rewrites().stream())
                    .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()))
                    .forEach((kind, count) -> lines.add(String.format(Locale.ROOT, "%7d  %s", count, kind.result())));
            if (plan.unchanged() > 0) {
                lines.add("Left as Java, with too little to gain: " + count(plan.unchanged()) + ".");
            }
            return lines;
        }
    }

    /** The way out. */
    record ToJava() implements Direction {
        /** The one note of a plan that is no warning. */
        public static final String NEEDS_NO_RUNTIME = "No ejected file needs the runtime library.";

        @Override
        public MigrationPlan plan(Migrator migrator, List<SourceFile> files) {
            return new Ejector(migrator).plan(files.stream().filter(file -> !file.isJava()).toList());
        }

        @Override
        public List<String> counts(MigrationPlan plan, boolean isDone) {
            return List.of(plan.files().isEmpty() ? "Nothing to eject."
                    : (isDone ? "Ejected " : "Would eject ") + count(plan.files().size()) + " to Java.");
        }
    }

    private static String count(int files) {
        return files + (files == 1 ? " file" : " files");
    }
}
