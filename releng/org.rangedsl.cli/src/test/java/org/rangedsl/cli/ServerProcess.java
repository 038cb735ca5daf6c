package org.rangedsl.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** {@code rdsl lsp} in a process of its own, and an LSP4J client that notes what it is sent. */
final class ServerProcess implements LanguageClient, AutoCloseable {

    private final BlockingQueue<Object> received = new LinkedBlockingQueue<>();
    private final Queue<String> choices = new ConcurrentLinkedQueue<>();
    private final Queue<String> shown = new ConcurrentLinkedQueue<>();
    private final Process process;
    private final LanguageServer server;

    /** What the server prints goes to {@code errors.txt} in the folder. */
    ServerProcess(Path folder, String... options) throws IOException {
        process = new ProcessBuilder(Stream.concat(Stream.of(command(folder), List.of("lsp")).flatMap(List::stream),
                Stream.of(options)).toList()).redirectError(folder.resolve("errors.txt").toFile()).start();
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        server = launcher.getRemoteProxy();
    }

    /** What {@code rdsl} stands for. */
    static List<String> command(Path cache) {
        return List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1",
                "-Drdsl.runtime=" + Installation.runtime(), "-Drdsl.cache=" + cache, "-cp",
                System.getProperty("java.class.path"), Main.class.getName());
    }

    /** Takes the client's capabilities as JSON. */
    ServerCapabilities initialize(Path root, String capabilities) throws InterruptedException, ExecutionException {
        InitializeParams params = new InitializeParams();
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(root.toUri().toString(), "work")));
        params.setCapabilities(
                new MessageJsonHandler(Map.of()).getGson().fromJson(capabilities, ClientCapabilities.class));
        ServerCapabilities offered = server.initialize(params).get().getCapabilities();
        server.initialized(new InitializedParams());
        return offered;
    }

    TextDocumentIdentifier open(Path file, String text) {
        server.getTextDocumentService().didOpen(
                new DidOpenTextDocumentParams(new TextDocumentItem(file.toUri().toString(), "rangedsl", 1, text)));
        return new TextDocumentIdentifier(file.toUri().toString());
    }

    LanguageServer server() {
        return server;
    }

    List<String> shownMessages() {
        return List.copyOf(shown);
    }

    Process process() {
        return process;
    }

    /** Says how the next questions are answered. */
    void choose(String... answers) {
        choices.addAll(List.of(answers));
    }

    /** The next message of a kind; others before it are dropped. */
    <T> T next(Class<T> kind) throws InterruptedException {
        Object message = received.take();
        return kind.isInstance(message) ? kind.cast(message) : next(kind);
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        received.add(params);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams question) {
        return CompletableFuture.completedFuture(new MessageActionItem(choices.remove()));
    }

    @Override
    public CompletableFuture<Void> registerCapability(RegistrationParams params) {
        received.add(params);
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
        received.add(params);
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }

    @Override
    public void notifyProgress(ProgressParams params) {
        received.add(params);
    }

    @Override
    public void showMessage(MessageParams message) {
        shown.add(message.getMessage());
        logMessage(message);
    }

    @Override
    public void logMessage(MessageParams message) {
        System.err.println(message.getMessage());
    }

    @Override
    public void telemetryEvent(Object event) {
        System.err.println(event);
    }

    @Override
    public void close() {
        process.toHandle().destroyForcibly();
    }
}
