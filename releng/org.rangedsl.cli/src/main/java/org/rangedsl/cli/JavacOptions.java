package org.rangedsl.cli;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.rangedsl.build.JavacArguments;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of javac's that {@code build} and {@code check} take, besides those of every command. */
final class JavacOptions {
    static final String HELP = "%nAs for javac: -g[:KINDS], -parameters, -Xlint[:KINDS], -Werror, -nowarn,"
            + " -proc:none|only|full.";

    private static final Pattern FLAG = Pattern.compile(
            "-g(:.+)?|-parameters|-Xlint(:.+)?|-Werror|-nowarn|-deprecation|-proc:(none|only|full)");

    @Option(names = "--module-path", paramLabel = "PATH", description = "Modules, and folders of them.")
    private String modulePath;

    @Option(names = "--add-modules", paramLabel = "MODULE", split = ",", description = "Further root modules.")
    private List<String> addedModules = List.of();

    @Option(names = "--add-exports", paramLabel = "MODULE/PACKAGE=TARGET", description = "Exports a package.")
    private List<String> exports = List.of();

    @Option(names = "--patch-module", paramLabel = "MODULE=PATH",
            description = "Compiles the sources below the path as part of a module on the module path.")
    private List<String> patches = List.of();

    @Option(names = {"-sourcepath", "--source-path"}, paramLabel = "PATH",
            description = "Folders of further sources, which are compiled if they are used.")
    private String sourcePath;

    private CommandSpec command;

    /** The flags are left unmatched, since the parser would read one with a colon as several short options. */
    @Spec(Spec.Target.MIXEE)
    void mixInto(CommandSpec owner) {
        command = owner;
        owner.parser().unmatchedArgumentsAllowed(true);
    }

    /** The arguments for javac. Refuses any that RangeDSL cannot honour. */
    JavacArguments arguments() throws IOException {
        List<String> flags = command.commandLine().getUnmatchedArguments();
        flags.stream().filter(FLAG.asMatchPredicate().negate()).findFirst().ifPresent(flag -> {
            throw new CommandFailure("Unknown option: '" + flag + "'; 'rdsl build --help' lists those of javac's that"
                    + " RangeDSL takes");
        });
        List<String> words = new ArrayList<>(flags);
        if (modulePath != null) {
            words.addAll(List.of("--module-path", modulePath + File.pathSeparator + Installation.runtime()));
        }
        addedModules.forEach(module -> words.addAll(List.of("--add-modules", module)));
        exports.forEach(export -> words.addAll(List.of("--add-exports", export)));
        for (String patch : patches) {
            String module = patch.split("=")[0];
            if (ModuleFinder.ofSystem().find(module).isPresent()) {
                throw new CommandFailure("--patch-module " + module
                        + " is not possible: RangeDSL cannot patch the JDK");
            }
            // The module need not require the runtime library, which is on the class path.
            words.addAll(List.of("--patch-module", patch, "--add-reads", module + "=ALL-UNNAMED"));
        }
        return JavacArguments.parse(words, Path.of(""));
    }

    List<Path> sourcePath() throws IOException {
        return sourcePath == null ? List.of() : ClassPaths.of(sourcePath).stream().filter(Files::isDirectory).toList();
    }
}
