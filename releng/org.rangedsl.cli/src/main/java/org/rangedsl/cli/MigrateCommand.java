package org.rangedsl.cli;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.migrate.BuildTool;
import org.rangedsl.ide.migrate.Direction;
import org.rangedsl.ide.migrate.MigrationPlan;
import org.rangedsl.ide.migrate.PresentBuild;
import org.rangedsl.ide.migrate.RewriteChoice;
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

    @Option(names = "--all", description = "Also renames the files that have too little to gain.")
    private boolean isAll;

    @Option(names = "--dry-run", description = "Prints a unified diff, and writes nothing.")
    private boolean isDryRun;

    @Option(names = "--only", paramLabel = "KIND", split = ",", description = "Makes only these kinds of rewrite.")
    private List<String> only = List.of();

    @Option(names = "--except", paramLabel = "KIND", split = ",", description = "Leaves out these kinds of rewrite.")
    private List<String> except = List.of();

    @Option(names = "--also", paramLabel = "KIND", split = ",", description = "Adds list-index or map-key.")
    private List<String> also = List.of();

    @Override
    public Integer call() throws IOException {
        Direction direction = new Direction.ToRangeDsl(RewriteChoice.of(only, also, except), isAll);
        Job job = inputs.job();
        MigrationRun run = new MigrationRun(job, direction, isDryRun, rdsl.streams());
        MigrationPlan plan = run.run();
        Set<BuildTool.Script> scripts = new LinkedHashSet<>();
        plan.files().forEach(file -> scripts.addAll(BuildTool.around(file.target())));
        run.say(buildOf(job, !scripts.isEmpty()).nextSteps(plan, Installation.version()));
        Set<String> warnings = new LinkedHashSet<>();
        for (BuildTool.Script script : scripts) {
            if (!script.translates()) {
                warnings.add(script.warning());
            }
            warnings.addAll(script.missedChecks());
        }
        warnings.forEach(warning -> rdsl.streams().err().println("rdsl: warning: " + warning));
        return plan.errors().isEmpty() ? Rdsl.SUCCESS : Rdsl.SOURCE_ERRORS;
    }

    /** Where a build tool is found, its own warning says what it needs to compile the files. */
    private static PresentBuild buildOf(Job job, boolean hasTool) {
        List<SourceFile> files = job.sources().files();
        return new PresentBuild(hasTool, false, !files.stream().allMatch(SourceFile::isJava), files.stream()
                .filter(file -> file.baseName().equals("module-info")).map(SourceFile::text).findFirst());
    }
}
