package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.core.IMethod;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.search.IJavaSearchConstants;
import org.eclipse.jdt.core.search.IJavaSearchScope;
import org.eclipse.jdt.core.search.SearchEngine;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jdt.ui.actions.FindReferencesAction;
import org.eclipse.jdt.ui.search.ElementQuerySpecification;
import org.eclipse.jdt.ui.search.PatternQuerySpecification;
import org.eclipse.jdt.ui.search.QuerySpecification;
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
        workspace.awaitIndexes();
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

    private void writeUsers() throws CoreException {
        workspace.write("src/Plain.java", "class Plain { String text = \" \".trim().substring(1); }");
        workspace.write("src/User.rdsl", """
                class User {
                    static int count(ReadOnlySpan<char> text) { return text[1..].trim().length(); }
                    String show(String text, Object any) {
                        String rest = $"{text.trim()[1..]}{count(text)}";
                        return any is String { length: > 1 } ? rest.substring(2) : rest.trim();
                    }
                }
                """);
        assertEquals(List.of(), workspace.errorsAfterBuild());
    }

    private IMethod method(String type, String name, String... parameters) throws CoreException {
        return workspace.type(type).getMethod(name, parameters);
    }

    /** Without the JDK, which takes long to search. */
    private IJavaSearchScope ownSources() {
        return SearchEngine.createJavaSearchScope(new IJavaElement[] {JavaCore.create(workspace.project("demo"))},
                IJavaSearchScope.SOURCES);
    }

    @SuppressWarnings("restriction") // The dialog's query has no public API.
    private List<String> matchesOf(QuerySpecification query) throws Exception {
        return matchesOf(
                () -> NewSearchUI.runQueryInBackground(new org.eclipse.jdt.internal.ui.search.JavaSearchQuery(query)));
    }

    private List<String> inTheDialog(String pattern, int searchFor, int limitTo) throws Exception {
        return matchesOf(new PatternQuerySpecification(pattern, searchFor, true, limitTo, ownSources(), "demo"));
    }

    private List<String> inSourcesOfTheProject(IMember member) throws Exception {
        return matchesOf(new ElementQuerySpecification(member, IJavaSearchConstants.REFERENCES, ownSources(), "demo"));
    }

    @Test
    void referencesToALibrarysMemberAreThoseThatTheUserHasWritten() throws Exception {
        writeUsers();

        assertEquals(List.of("Plain.java:1 trim()", "User.rdsl:4 trim", "User.rdsl:5 trim"),
                inSourcesOfTheProject(method("java.lang.String", "trim")));
        assertEquals(List.of("Plain.java:1 substring(1)", "User.rdsl:5 substring"),
                inSourcesOfTheProject(method("java.lang.String", "substring", "I")));
        assertEquals(List.of("User.rdsl:5 length"), inSourcesOfTheProject(method("java.lang.String", "length")));
        assertEquals(List.of("User.rdsl:2 trim"),
                inSourcesOfTheProject(method("org.rangedsl.runtime.ReadOnlyCharSpan", "trim")));
    }

    @Test
    void theSearchDialogFindsCallsOfTwinsButNoTwinAndNoTemporary() throws Exception {
        writeUsers();

        assertEquals(List.of("User.rdsl:2 count"),
                inTheDialog("cou*", IJavaSearchConstants.METHOD, IJavaSearchConstants.DECLARATIONS));
        assertEquals(List.of("User.rdsl:4 count"),
                inTheDialog("User.count", IJavaSearchConstants.METHOD, IJavaSearchConstants.REFERENCES));
        assertEquals(List.of("Plain.java:1 String", "User.rdsl:3 String", "User.rdsl:3 String", "User.rdsl:4 String",
                "User.rdsl:5 String"),
                inTheDialog("String", IJavaSearchConstants.TYPE, IJavaSearchConstants.REFERENCES));
    }
}
