package org.rangedsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.migrate.MigrationDiff;
import org.rangedsl.ide.migrate.MigrationPlan;
import org.rangedsl.ide.migrate.MigrationWriter;
import org.rangedsl.ide.migrate.Migrator;
import org.rangedsl.ide.project.Project;
import org.rangedsl.io.SourceReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code rdsl migrate}. */
@Command(name = "migrate", description = "Turns .java files into .rdsl files, with the new syntax wherever it does the"
        + " same and reads better.")
final class MigrateCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private Inputs inputs;

    @Option(names = "--all", description = "Also renames the files that have nothing to gain.")
    private boolean isAll;

    @Option(names = "--dry-run", description = "Prints a unified diff, and writes nothing.")
    private boolean isDryRun;

    @Override
    public Integer call() throws IOException {
        Job job = inputs.job();
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        MigrationPlan plan = job.sources().diagnostics().isEmpty() ? plan(job)
                : MigrationPlan.refused(job.sources().diagnostics());
        if (!plan.errors().isEmpty()) {
            int status = DiagnosticPrinter.print(plan.errors(), err);
            err.println("No file was changed. The sources must compile first; give their libraries with -cp.");
            return status;
        }
        MigrationWriter writer = new MigrationWriter(new SourceReader(job.encoding(), "--encoding"));
        if (isDryRun) {
            writer.check(plan);
            out.print(MigrationDiff.of(plan, Path.of("").toAbsolutePath()));
            out.flush();
        } else {
            writer.write(plan);
        }
        // Beside a diff, the summary must not end up in the patch.
        Stream.concat(plan.summary(!isDryRun).stream(), nextSteps(plan, job).stream())
                .forEach((isDryRun ? err : out)::println);
        return Rdsl.SUCCESS;
    }

    private MigrationPlan plan(Job job) {
        List<SourceFile> files = job.sources().files();
        AtomicReference<String> stage = new AtomicReference<>("migrating");
        Migrator migrator = new Migrator(new Project(files, job.environment()),
                isAll ? Migrator.Reach.ALL_FILES : Migrator.Reach.FILES_THAT_GAIN, Migrator.Check.WHOLE_PROJECT,
                CancelIndicator.NullImpl, stage::set);
        return Progress.during(stage::get, () -> migrator.plan(MigrationWriter.withoutLinks(files)));
    }

    private static List<String> nextSteps(MigrationPlan plan, Job job) {
        if (plan.files().isEmpty()) {
            return List.of();
        }
        List<String> steps = new ArrayList<>(List.of("The build needs next:",
                "  - rangedsl-maven-plugin, or 'rdsl build' in place of javac",
                "  - the runtime library, org.rangedsl:org.rangedsl.runtime:" + Installation.version()
                        + " ('rdsl classpath' prints its jar)"));
        if (job.sources().files().stream().anyMatch(file -> file.baseName().equals("module-info"))) {
            steps.add("  - 'requires org.rangedsl.runtime;' in module-info.java");
        }
        plan.newSourceLevel().ifPresent(level -> steps.add("  - the source level " + level + ", so that switches keep"
                + " Java's meaning: --source " + level + ", or <source>" + level + "</source> on the Maven plugin"));
        return steps;
    }
}
