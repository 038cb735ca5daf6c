package org.rangedsl.ui.documents;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.analysis.Problems;
import org.rangedsl.ide.project.Project;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.builder.SourceWarning;
import org.rangedsl.ui.project.ProjectContents;

/**
 * Parses and analyses an editor's text off the UI thread, shortly after each change. The next change cancels that work,
 * and listeners hear only of results for the text as it stands.
 */
public final class LiveAnalysis implements IDocumentListener {
    private static final long QUIET_MILLISECONDS = 120;
    private static final ExecutorService WORKERS =
            Executors.newCachedThreadPool(LargeStack.threads("RangeDSL analysis"));

    private final Display display;
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private volatile Optional<Input> input = Optional.empty();
    private volatile Run latest;
    private volatile Optional<Problems> problems = Optional.empty();

    /** Is called on the UI thread. */
    public interface Listener {
        default void parsed(SyntaxTree tree) {
        }

        /** Comes before {@link #analysed} if only one body has changed. */
        default void checked(Problems problems) {
        }

        default void analysed(Analysis analysis) {
        }

        /** Comes last. */
        default void warned(Analysis analysis, List<SourceWarning> warnings) {
        }
    }

    /** What the editor shows. The resource is null for a file outside the workspace. */
    public record Input(IDocument document, Path path, IResource resource) {
    }

    /** The work for one state of the text. */
    private final class Run implements CancelIndicator {
        private final Input origin;
        private final SourceFile file;
        private final CompletableFuture<Void> start = new CompletableFuture<>();
        private final CompletableFuture<SyntaxTree> tree;
        private final CompletableFuture<Analysis> analysis;
        private volatile List<SourceWarning> warnings;

        Run(Input origin) {
            this.origin = origin;
            file = new SourceFile(origin.path(), origin.document().get());
            // A build starts the work anew, and the warnings stay underlined meanwhile.
            warnings = latest != null && latest.file.text().equals(file.text()) ? latest.warnings : List.of();
            tree = start.thenApplyAsync(started -> SourceParser.parse(requireCurrent()), WORKERS);
            analysis = tree.thenApplyAsync(parsed -> analyse(project()), WORKERS);
        }

        private Analysis analyse(Project project) {
            problems.flatMap(earlier -> earlier.afterEdit(project, requireCurrent(), this)).ifPresent(found -> {
                problems = Optional.of(found);
                publish(listener -> listener.checked(found));
            });
            Analysis whole = Analysis.of(project, requireCurrent(), this);
            problems = Optional.of(Problems.of(whole));
            return whole;
        }

        private void findWarnings(Analysis whole) {
            new LiveWarnings(whole, origin.resource() instanceof IFile source ? source : null, this, found -> {
                warnings = found;
                publish(listener -> listener.warned(whole, found));
            }).schedule();
        }

        @Override
        public boolean isCanceled() {
            return latest != this || input.isEmpty();
        }

        private SourceFile requireCurrent() {
            if (isCanceled()) {
                throw new CancellationException();
            }
            return file;
        }

        private Project project() {
            try {
                return ProjectContents.around(origin.resource());
            } catch (CoreException e) {
                // The project is being closed, moved or deleted; the change that this ends in starts another run.
                throw new CancellationException(e.getMessage());
            }
        }

        private void publish(Consumer<Listener> news) {
            display.asyncExec(() -> {
                if (!isCanceled()) {
                    listeners.forEach(news);
                }
            });
        }
    }

    public LiveAnalysis(Display display) {
        this.display = display;
    }

    /** Adds a listener, and tells it what is known already. */
    public void addListener(Listener listener) {
        listeners.add(listener);
        if (input.isPresent()) {
            finished(latest.tree).ifPresent(listener::parsed);
            finished(latest.analysis).ifPresent(listener::analysed);
        }
    }

    public void removeListener(Listener listener) {
        listeners.remove(listener);
    }

    public void connect(Input newInput) {
        disconnect();
        input = Optional.of(newInput);
        newInput.document().addDocumentListener(this);
        restart();
    }

    public boolean isConnected() {
        return input.isPresent();
    }

    public void disconnect() {
        input.ifPresent(old -> old.document().removeDocumentListener(this));
        input = Optional.empty();
    }

    /** Starts anew, because the text or something that it depends on has changed. */
    public void restart() {
        input.ifPresent(origin -> {
            Run run = new Run(origin);
            latest = run;
            run.tree.thenAccept(tree -> run.publish(listener -> listener.parsed(tree)));
            run.analysis.whenComplete((analysis, failure) -> {
                if (failure == null) {
                    run.publish(listener -> listener.analysed(analysis));
                    run.findWarnings(analysis);
                } else if (!run.isCanceled() && !isExpected(failure.getCause())) {
                    Failures.log("Cannot analyse " + origin.path(), failure.getCause());
                }
            });
            run.start.completeOnTimeout(null, QUIET_MILLISECONDS, TimeUnit.MILLISECONDS);
        });
    }

    /** The builder reports an unreadable jar, once and on the project. */
    private static boolean isExpected(Throwable failure) {
        return failure instanceof CancellationException || failure instanceof UncheckedIOException;
    }

    /**
     * Waits for the analysis of the text as it stands, also if a build starts it anew. Empty if it fails or the text
     * changes meanwhile.
     */
    public Optional<Analysis> await() {
        while (true) {
            Run run = latest;
            run.start.complete(null);
            Optional<Analysis> result = run.analysis.handle((found, failure) -> Optional.ofNullable(found)).join();
            Run next = latest;
            if (result.isPresent() || next == run || !next.file.text().equals(run.file.text())) {
                return result;
            }
        }
    }

    /** The analysis of the text as it stands, if it is ready. */
    public Optional<Analysis> peek() {
        return finished(latest.analysis);
    }

    /** The warnings for the text as it stands, as far as they have been found. */
    public List<SourceWarning> warnings() {
        return latest.warnings;
    }

    private static <T> Optional<T> finished(CompletableFuture<T> future) {
        return future.isCompletedExceptionally() ? Optional.empty() : Optional.ofNullable(future.getNow(null));
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        // The text after the change is all that matters.
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        restart();
    }
}
