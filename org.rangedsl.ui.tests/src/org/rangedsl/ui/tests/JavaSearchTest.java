package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jdt.ui.actions.FindReferencesAction;
import org.eclipse.search.ui.IQueryListener;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.Match;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ui.project.Resources;

/** Searches that start in the Java tools list {@code .rdsl} sources, and no generated file. */
class JavaSearchTest {
    @RegisterExtension
    final Workspace workspace = new Workspace();

    /** A query counts as not running before its job starts, so only its listeners know that it has ended. */
    private static final class Ending implements IQueryListener {
        private final CompletableFuture<ISearchQuery> query = new CompletableFuture<>();

        @Override
        public void queryAdded(ISearchQuery added) {
            // It has found nothing yet.
        }

        @Override
        public void queryRemoved(ISearchQuery removed) {
            // That is an earlier one.
        }

        @Override
        public void queryStarting(ISearchQuery starting) {
            // It has found nothing yet.
        }

        @Override
        public void queryFinished(ISearchQuery finished) {
            query.complete(finished);
        }
    }

    @AfterEach
    void closeTheView() {
        Ui.page().hideView(Ui.page().findView(NewSearchUI.SEARCH_VIEW_ID));
    }

    /** Each match as "file:line text". */
    private List<String> matchesOf(Runnable start) throws Exception {
        Ending ending = new Ending();
        NewSearchUI.addQueryListener(ending);
        start.run();
        Ui.awaitEquals(true, ending.query::isDone);
        NewSearchUI.removeQueryListener(ending);
        AbstractTextSearchResult result = (AbstractTextSearchResult) ending.query.get().getSearchResult();
        List<String> found = new ArrayList<>();
        for (Object element : result.getElements()) {
            IResource file = element instanceof IJavaElement java ? java.getResource() : (IResource) element;
            String text = Files.readString(file.getLocation().toPath());
            for (Match match : result.getMatches(element)) {
                found.add(file.getName() + ":" + text.substring(0, match.getOffset() + 1).lines().count() + " "
                        + text.substring(match.getOffset(), match.getOffset() + match.getLength()));
            }
        }
        return found.stream().sorted().toList();
    }

    private List<String> referencesTo(IMember member) throws Exception {
        FindReferencesAction action = new FindReferencesAction(Ui.page().showView(JavaUI.ID_PACKAGES).getSite());
        return matchesOf(() -> action.run(member));
    }

    @Test
    void referencesReachOtherProjects() throws Exception {
        IJavaProject library = workspace.requiredProject();
        Resources.write(library.getProject().getFile("src/Tool.java"), "public class Tool { public static int n; }", 0);
        workspace.write("src/User.rdsl", "class User { String text = $\"{Tool.n:X}\"; }");
        workspace.write("src/Plain.java", "class Plain { int copy = Tool.n; }");
        workspace.build();

        assertEquals(List.of("Plain.java:1 n", "User.rdsl:1 n"), referencesTo(workspace.type("Tool").getField("n")));
    }
}
