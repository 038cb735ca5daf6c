package org.rangedsl.ide.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkDoneProgressParams;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.analysis.Problems;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.project.Project;
import org.rangedsl.io.Fingerprint;

/**
 * The open documents, and the one thread that works on them. The protocol's thread only records edits, so a keystroke
 * can cancel the analysis of the text before it.
 */
final class Session {
    private static final long TYPING_PAUSE_MILLIS = 150;

    private final LanguageClient client;
    private final ServerWorkspace workspace;
    private final Path cache;
    private final WorkProgress progress;
    private final Map<String, Document> open = new ConcurrentHashMap<>();
    private final AtomicInteger edits = new AtomicInteger();
    private final ScheduledExecutorService worker =
            Executors.newSingleThreadScheduledExecutor(LargeStack.threads("RangeDSL language server"));

    /** A client asks several questions about each version of a document. */
    private Optional<Analysis> latest = Optional.empty();

    /** The fingerprint of the class path that it was made with. */
    private String latestLibraries = "";
    private final Map<String, Problems> published = new ConcurrentHashMap<>();

    private record Document(SourceFile file, Integer version) {
    }

    /** A document and its neighbours as they were when a request arrived. */
    final class Request {
        private final SourceFile file;
        private final Map<Path, SourceFile> documents = new HashMap<>();
        private final Map<Path, String> uris = new HashMap<>();

        private final Map<Path, Integer> versions = new HashMap<>();
        private CancelIndicator cancel = CancelIndicator.NullImpl;

        private Request(SourceFile file) {
            this.file = file;
            open.forEach((uri, document) -> {
                documents.put(document.file.path(), document.file);
                uris.put(document.file.path(), uri);
                versions.put(document.file.path(), document.version);
            });
        }

        /** Empty for a file that is not open. */
        Optional<Integer> version(Path path) {
            return Optional.ofNullable(versions.get(path));
        }

        SourceFile file() {
            return file;
        }

        Project project() {
            return workspace.projectOf(file.path(), documents, ServerWorkspace.Reach.DEPENDENCIES);
        }

        /** In the client's own spelling, if it has the file open. */
        String uri(Path path) {
            return uris.getOrDefault(path, path.toUri().toString());
        }

        Path cache() {
            return cache;
        }

        Analysis analysis() {
            return analysisIn(project());
        }

        /** For a search from a file of either language, which also reaches the modules that depend on the file's. */
        Lookup lookup() {
            Project project = workspace.projectOf(file.path(), documents, ServerWorkspace.Reach.USERS);
            return file.isJava() ? Lookup.of(project, file, cancel)
                    : new Lookup(analysisIn(project).project(), file, analysisIn(project).facts().names(), cancel);
        }

        CancelIndicator cancel() {
            return cancel;
        }

        List<SourceFile> allSources() {
            return workspace.allSources(documents);
        }

        /** The same moment, seen from a file that need not be open. */
        Request about(String uri) {
            Path path = Positions.path(uri);
            Request other = new Request(Optional.ofNullable(documents.get(path)).or(() -> workspace.read(path))
                    .orElseThrow(() -> new ResponseErrorException(
                            new ResponseError(ResponseErrorCode.InvalidParams, uri + " cannot be read", null))));
            other.cancel = cancel;
            return other;
        }

        private Analysis analysisIn(Project project) {
            forgetIfLibrariesChanged(project);
            Analysis analysis = latest
                    .filter(known -> known.file() == file && known.project().equals(project.with(List.of(file))))
                    .orElseGet(() -> Analysis.of(project, file, cancel));
            latest = Optional.of(analysis);
            return analysis;
        }
    }

    Session(LanguageClient client, ClientAbilities abilities, RangeDslServer.Settings settings, List<Path> roots) {
        this.progress = new WorkProgress(client, abilities);
        this.client = client;
        this.workspace = new ServerWorkspace(roots, settings.environment(), settings.reader().encoding(),
                hint -> client.showMessage(new MessageParams(MessageType.Info, hint)));
        this.cache = settings.cache();
    }

    /** A build may have replaced classes on the same path. */
    private void forgetIfLibrariesChanged(Project project) {
        String before = latestLibraries;
        try {
            latestLibraries = Fingerprint.ofClassPath(project.classPath());
        } catch (IOException | UncheckedIOException stillBuilding) {
            latestLibraries = "";
        }
        latest = latest.filter(any -> !before.isEmpty() && before.equals(latestLibraries));
    }

    LanguageClient client() {
        return client;
    }

    SourceFile document(String uri) {
        Document document = open.get(uri);
        if (document == null) {
            throw new ResponseErrorException(new ResponseError(ResponseErrorCode.InvalidParams,
                    uri + " is not open", null));
        }
        return document.file;
    }

    void changeFolders(List<Path> added, List<Path> removed) {
        worker.execute(() -> workspace.changeRoots(added, removed));
        scheduleDiagnostics("");
    }

    void update(String uri, String text, Integer version) {
        open.put(uri, new Document(new SourceFile(Positions.path(uri), text), version));
        scheduleDiagnostics(uri);
    }

    void close(String uri) {
        open.remove(uri);
        worker.execute(() -> {
            published.remove(uri);
            client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        });
        scheduleDiagnostics(uri);
    }

    <T> CompletableFuture<T> answer(String uri, Function<Request, T> question) {
        return answer(new Request(document(uri)), question);
    }

    /** Answers a question that may take long, and that is about no open document. */
    <T> CompletableFuture<T> search(String title, WorkDoneProgressParams params, Function<Request, T> question) {
        return answer(new Request(new SourceFile(Path.of("Untitled" + SourceFile.EXTENSION), "")),
                request -> progress.during(title, params.getWorkDoneToken(), () -> question.apply(request)));
    }

    private <T> CompletableFuture<T> answer(Request request, Function<Request, T> question) {
        return CompletableFutures.computeAsync(worker, checker -> {
            checker.checkCanceled();
            request.cancel = checker::isCanceled;
            return question.apply(request);
        });
    }

    /** Answers a question that may take long. */
    <T> CompletableFuture<T> search(String title, WorkDoneProgressParams params, String uri,
            Function<Request, T> question) {
        return answer(uri, request -> progress.during(title, params.getWorkDoneToken(), () -> question.apply(request)));
    }

    /** Checks every open document after a pause, this one first, since an edit in one can break another. */
    void scheduleDiagnostics(String first) {
        int edit = edits.incrementAndGet();
        for (String uri : open.keySet()) {
            long delay = uri.equals(first) ? TYPING_PAUSE_MILLIS : 4 * TYPING_PAUSE_MILLIS;
            worker.schedule(() -> publish(uri, () -> edits.get() != edit), delay, TimeUnit.MILLISECONDS);
        }
    }

    private void publish(String uri, CancelIndicator outdated) {
        Document document = open.get(uri);
        if (outdated.isCanceled() || document == null || document.file.isJava()) {
            return;
        }
        SourceFile file = document.file;
        try {
            Request request = new Request(file);
            request.cancel = outdated;
            Optional.ofNullable(published.get(uri)).filter(earlier -> earlier.file() != file)
                    .flatMap(earlier -> earlier.afterEdit(request.project(), file, outdated))
                    .ifPresent(problems -> send(uri, problems, document.version));
            send(uri, Problems.of(progress.during("Checking " + file.path().getFileName(), null, request::analysis)),
                    document.version);
        } catch (CancellationException e) {
            latest = Optional.empty();
        } catch (RuntimeException e) {
            client.showMessage(new MessageParams(MessageType.Error, "RangeDSL cannot check " + file + ": "
                    + e.getMessage()));
        }
    }

    private void send(String uri, Problems problems, Integer version) {
        published.put(uri, problems);
        client.publishDiagnostics(new PublishDiagnosticsParams(uri,
                problems.diagnostics().stream().map(ProtocolConversions::diagnostic).toList(), version));
    }

    /** Drops the checks that are due. Requests are still answered. */
    void pause() {
        edits.incrementAndGet();
    }

    void stop() {
        pause();
        worker.shutdownNow();
    }
}
