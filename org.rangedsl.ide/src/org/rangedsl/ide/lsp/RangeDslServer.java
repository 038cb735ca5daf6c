package org.rangedsl.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.rangedsl.compiler.Environment;
import org.rangedsl.io.SourceReader;

/** The language server's life, from {@code initialize} to {@code exit}. */
public final class RangeDslServer implements LanguageServer {
    private final Settings settings;
    private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
    private final CompletableFuture<ClientAbilities> abilities = new CompletableFuture<>();
    private final CompletableFuture<Session> session = new CompletableFuture<>();
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile boolean shutDown;

    /**
     * What the server is started with.
     *
     * @param environment of every project, which adds its own class path to it
     * @param cache a folder for the library sources that a client is sent to
     */
    public record Settings(Environment environment, SourceReader reader, Path cache) {
    }

    private RangeDslServer(Settings settings) {
        this.settings = settings;
    }

    /** Serves one client until it says {@code exit} or hangs up. Returns the exit status that the protocol asks for. */
    public static int serve(Settings settings, InputStream input, OutputStream output) {
        RangeDslServer server = new RangeDslServer(settings);
        ExecutorService listener = Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, "RangeDSL protocol");
            thread.setDaemon(true);
            return thread;
        });
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, input, output, listener, consumer -> consumer);
        server.client.complete(launcher.getRemoteProxy());
        launcher.startListening();
        listener.execute(server::exit);
        listener.shutdown();
        return server.status.join();
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        abilities.complete(new ClientAbilities(Optional.ofNullable(params.getCapabilities())));
        session.complete(new Session(client.join(), settings, roots(params)));
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setDocumentHighlightProvider(true);
        capabilities.setRenameProvider(true);
        capabilities.setCodeActionProvider(true);
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setFoldingRangeProvider(true);
        capabilities.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(TokenEncoding.LEGEND, true));
        return CompletableFuture.completedFuture(new InitializeResult(capabilities, new ServerInfo("RangeDSL")));
    }

    /** Simple clients still send only the root URI. */
    @SuppressWarnings("deprecation")
    private static List<Path> roots(InitializeParams params) {
        Stream<String> uris = params.getWorkspaceFolders() == null ? Stream.ofNullable(params.getRootUri())
                : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri);
        return uris.map(Positions::path).toList();
    }

    private Session session() {
        if (!session.isDone()) {
            throw new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.ServerNotInitialized, "initialize must come first", null));
        }
        return session.join();
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        session.thenAccept(Session::stop);
        status.complete(shutDown ? 0 : 1);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server has no trace, and the inherited method throws.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return new DocumentService(this::session, abilities::join);
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {
                // All settings are options of the command.
            }

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
                session().scheduleDiagnostics("");
            }
        };
    }
}
