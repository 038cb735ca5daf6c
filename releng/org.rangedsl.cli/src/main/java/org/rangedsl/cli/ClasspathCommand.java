package org.rangedsl.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code rdsl classpath}. */
@Command(name = "classpath", description = "Prints the path of the runtime library, which compiled programs need.")
final class ClasspathCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        spec.commandLine().getOut().println(Installation.runtime());
    }
}
