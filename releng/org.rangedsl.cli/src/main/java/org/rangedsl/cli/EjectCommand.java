package org.rangedsl.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.rangedsl.ide.migrate.Direction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code rdsl eject}. */
@Command(name = "eject", description = "Turns .rdsl files into .java files for you to keep.")
final class EjectCommand implements Callable<Integer> {
    @ParentCommand
    private Rdsl rdsl;

    @Mixin
    private Inputs inputs;

    @Option(names = "--dry-run", description = "Prints a unified diff, and writes nothing.")
    private boolean isDryRun;

    @Override
    public Integer call() throws IOException {
        return new MigrationRun(inputs.job(), new Direction.ToJava(), isDryRun, rdsl.streams()).run().errors().isEmpty()
                ? Rdsl.SUCCESS : Rdsl.SOURCE_ERRORS;
    }
}
