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
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.rangedsl.compiler.Environment;
import org.rangedsl.ide.navigation.SymbolSearch;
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
                LSPLauncher.createServerLauncher(server, input, output, listener, consumer ->
                        !(consumer instanceof RemoteEndpoint) ? consumer : message -> {
                            if (!server.drops(message)) {
                                consumer.consume(message);
                            }
                        });
        server.client.complete(launcher.getRemoteProxy());
        launcher.startListening();
        listener.execute(server::exit);
        listener.shutdown();
        return server.status.join();
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        if (!abilities.complete(new ClientAbilities(Optional.ofNullable(params.getCapabilities())))) {
            throw refusal(ResponseErrorCode.InvalidRequest, "initialize may come only once");
        }
        session.complete(new Session(client.join(), abilities.join(), settings, roots(params)));
        Optional.ofNullable(params.getProcessId()).flatMap(ProcessHandle::of)
                .ifPresent(editor -> editor.onExit().thenRun(this::exit));
        ServerCapabilities capabilities = new ServerCapabilities();
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        capabilities.setTextDocumentSync(sync);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
        capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(CodeActions.APPLY)));
        capabilities.setCompletionProvider(new CompletionOptions(true, List.of(".")));
        capabilities.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        capabilities.setDocumentFormattingProvider(true);
        capabilities.setDocumentRangeFormattingProvider(true);
        capabilities.setWorkspaceSymbolProvider(true);
        capabilities.setImplementationProvider(true);
        capabilities.setTypeHierarchyProvider(true);
        capabilities.setCallHierarchyProvider(true);
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setDocumentHighlightProvider(true);
        capabilities.setRenameProvider(abilities.join().preparesRenames() ? Either.forRight(new RenameOptions(true))
                : Either.forLeft(true));
        capabilities.setCodeActionProvider(abilities.join().takesActionLiterals()
                ? Either.forRight(new CodeActionOptions(CodeActions.KINDS)) : Either.forLeft(true));
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setFoldingRangeProvider(true);
        capabilities.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(TokenEncoding.LEGEND, true));
        return CompletableFuture.completedFuture(new InitializeResult(capabilities, new ServerInfo("RangeDSL")));
    }

    @Override
    public void initialized(InitializedParams params) {
        if (abilities.isDone() && abilities.join().watchesFiles()) {
            List<FileSystemWatcher> watchers = Stream.of("**/*.rdsl", "**/*.java", "**/pom.xml", "**/*.record",
                    "**/*.class", "**/*.jar").map(glob -> new FileSystemWatcher(Either.forLeft(glob))).toList();
            client.join().registerCapability(new RegistrationParams(List.of(new Registration("sources",
                    "workspace/didChangeWatchedFiles", new DidChangeWatchedFilesRegistrationOptions(watchers)))));
        }
    }

    /** Simple clients still send only the root URI. */
    @SuppressWarnings("deprecation")
    private static List<Path> roots(InitializeParams params) {
        return params.getWorkspaceFolders() != null ? pathsOf(params.getWorkspaceFolders())
                : Stream.ofNullable(params.getRootUri()).map(Positions::path).toList();
    }

    private static List<Path> pathsOf(List<WorkspaceFolder> folders) {
        return folders.stream().map(folder -> Positions.path(folder.getUri())).toList();
    }

    private Session session() {
        if (!session.isDone()) {
            throw refusal(ResponseErrorCode.ServerNotInitialized, "initialize must come first");
        }
        if (shutDown) {
            throw refusal(ResponseErrorCode.InvalidRequest, "only exit may follow shutdown");
        }
        return session.join();
    }

    private static ResponseErrorException refusal(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    /** Outside a session, the protocol has notifications dropped. */
    private boolean drops(Message message) {
        return message instanceof NotificationMessage notification && (!session.isDone() || shutDown)
                && notification.getMethod().matches("(textDocument|workspace)/.*");
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        session().pause();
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

            @Override
            public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
                session().changeFolders(pathsOf(params.getEvent().getAdded()), pathsOf(params.getEvent().getRemoved()));
            }

            @Override
            public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
                return CodeActions.execute(params, session().client());
            }

            @Override
            @SuppressWarnings("deprecation") // The protocol's answer may also be of the older kind of symbol.
            public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
                    WorkspaceSymbolParams params) {
                return session().search("Finding symbols", params, request -> Either.forRight(
                        SymbolSearch.in(request.allSources(), params.getQuery()).stream()
                                .map(hit -> ProtocolConversions.symbol(hit, request, abilities.join())).toList()));
            }
        };
    }
}
