package org.rangedsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.migrate.BuildTool;
import org.rangedsl.ide.migrate.MigrationDiff;
import org.rangedsl.ide.migrate.MigrationPlan;
import org.rangedsl.ide.migrate.MigrationWriter;
import org.rangedsl.ide.migrate.Migrator;
import org.rangedsl.ide.migrate.PresentBuild;
import org.rangedsl.ide.migrate.Replacement;
import org.rangedsl.ide.project.Project;
import org.rangedsl.io.SourceReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code rdsl migrate}. */
@Command(name = "migrate", description = "Turns .java files into .rdsl files, with the new syntax wherever it does the"
        + " same and reads better.")
final class MigrateCommand implements Callable<Integer> {

    @ParentCommand
    private Rdsl rdsl;

    @Mixin
    private Inputs inputs;

    @Option(names = "--all", description = "Also renames the files that have nothing to gain.")
    private boolean isAll;

    @Option(names = "--dry-run", description = "Prints a unified diff, and writes nothing.")
    private boolean isDryRun;

    @Override
    public Integer call() throws IOException {
        Job job = inputs.job();
        PrintWriter out = rdsl.streams().out();
        PrintWriter err = rdsl.streams().err();
        MigrationPlan plan = job.sources().diagnostics().isEmpty() ? plan(job)
                : MigrationPlan.refused(job.sources().diagnostics());
        if (!plan.errors().isEmpty()) {
            int status = DiagnosticPrinter.print(plan.errors(), err);
            err.println("No file was changed. The sources must compile first; give their libraries with -cp.");
            return status;
        }
        List<Replacement> replacements = MigrationWriter.prepare(plan, new SourceReader(job.encoding(), "--encoding"));
        if (isDryRun) {
            rdsl.streams().source().print(MigrationDiff.of(plan, Path.of("").toAbsolutePath()));
            rdsl.streams().source().flush();
        } else {
            MigrationWriter.write(replacements);
        }
        Set<BuildTool.Script> scripts = new LinkedHashSet<>();
        plan.files().forEach(file -> scripts.addAll(BuildTool.around(file.target())));
        List<BuildTool.Script> unaware = new ArrayList<>();
        for (BuildTool.Script script : scripts) {
            if (!script.translates()) {
                unaware.add(script);
            }
        }
        // Beside a diff, the summary must not end up in the patch.
        Stream.concat(plan.summary(!isDryRun).stream(), buildOf(job, !scripts.isEmpty())
                .nextSteps(plan, Installation.version()).stream()).forEach((isDryRun ? err : out)::println);
        out.flush();
        unaware.forEach(script -> err.println("rdsl: warning: " + script.warning()));
        return Rdsl.SUCCESS;
    }

    private MigrationPlan plan(Job job) {
        List<SourceFile> files = job.sources().files();
        AtomicReference<String> stage = new AtomicReference<>("migrating");
        Migrator migrator = new Migrator(new Project(files, job.environment()),
                isAll ? Migrator.Reach.ALL_FILES : Migrator.Reach.FILES_THAT_GAIN, Migrator.Check.WHOLE_PROJECT,
                CancelIndicator.NullImpl, stage::set);
        return Progress.during(stage::get, () -> migrator.plan(MigrationWriter.replaceable(files)));
    }

    /** Where a build tool is found, its own warning says what it needs to compile the files. */
    private static PresentBuild buildOf(Job job, boolean hasTool) {
        List<SourceFile> files = job.sources().files();
        return new PresentBuild(hasTool, false, !files.stream().allMatch(SourceFile::isJava), files.stream()
                .filter(file -> file.baseName().equals("module-info")).map(SourceFile::text).findFirst());
    }
}
