package org.rangedsl.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.migrate.Direction;
import org.rangedsl.ide.migrate.MigrationDiff;
import org.rangedsl.ide.migrate.MigrationPlan;
import org.rangedsl.ide.migrate.MigrationWriter;
import org.rangedsl.ide.migrate.Migrator;
import org.rangedsl.ide.migrate.Replacement;
import org.rangedsl.ide.project.Project;
import org.rangedsl.io.SourceReader;

/** What {@code migrate} and {@code eject} share: the plan, and the diff or the new files. */
record MigrationRun(Job job, Direction direction, boolean isDryRun, Rdsl.Streams streams) {
    /** Carries the plan out and sums it up, or else prints its errors. */
    MigrationPlan run() throws IOException {
        MigrationPlan plan = job.sources().diagnostics().isEmpty() ? plan()
                : MigrationPlan.refused(job.sources().diagnostics());
        if (!plan.errors().isEmpty()) {
            DiagnosticPrinter.print(plan.errors(), streams.err());
            streams.err()
                    .println("No file was changed. The sources must compile first; give their libraries with -cp.");
            return plan;
        }
        List<Replacement> replacements = MigrationWriter.prepare(plan, new SourceReader(job.encoding(), "--encoding"));
        if (isDryRun) {
            streams.source().print(MigrationDiff.of(plan, Path.of("").toAbsolutePath()));
            streams.source().flush();
        } else {
            MigrationWriter.write(replacements);
        }
        say(plan.summary(direction, !isDryRun));
        return plan;
    }

    /** Beside a diff, nothing else may end up in the patch. */
    void say(List<String> lines) {
        lines.forEach((isDryRun ? streams.err() : streams.out())::println);
        streams.out().flush();
    }

    private MigrationPlan plan() {
        List<SourceFile> files = job.sources().files();
        AtomicReference<String> stage = new AtomicReference<>("reading the sources");
        Migrator migrator = new Migrator(new Project(files, job.environment()), Migrator.Check.WHOLE_PROJECT,
                CancelIndicator.NullImpl, stage::set);
        return Progress.during(stage::get, () -> direction.plan(migrator, files));
    }
}
