package org.rangedsl.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.rangedsl.ide.lsp.RangeDslServer;
import org.rangedsl.io.SourceReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rdsl lsp}. */
@Command(name = "lsp", description = "Serves an editor over standard input and output, as its language server.")
final class LspCommand implements Callable<Integer> {
    @Mixin
    private SourceOptions options;

    @Option(names = "--stdio", hidden = true, description = "Changes nothing; some editors always pass it.")
    private boolean stdio;

    @Override
    public Integer call() throws IOException {
        Installation.requireCompiler();
        RangeDslServer.Settings settings = new RangeDslServer.Settings(options.environment(List.of()),
                new SourceReader(options.encoding(), "--encoding"), Installation.cache());
        // Xtext's injector would otherwise use sun.misc.Unsafe, which newer JDKs warn of.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        // One stray line from a library would corrupt the protocol.
        PrintStream protocol = System.out;
        System.setOut(System.err);
        return RangeDslServer.serve(settings, System.in, protocol);
    }
}
