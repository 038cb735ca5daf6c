package org.rangedsl.ui.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.core.IMethod;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.search.IJavaSearchConstants;
import org.eclipse.jdt.core.search.IJavaSearchScope;
import org.eclipse.jdt.core.search.SearchEngine;
import org.eclipse.jdt.core.search.SearchMatch;
import org.eclipse.jdt.core.search.SearchParticipant;
import org.eclipse.jdt.core.search.SearchPattern;
import org.eclipse.jdt.core.search.SearchRequestor;
import org.eclipse.jdt.ui.search.ElementQuerySpecification;
import org.eclipse.jdt.ui.search.IMatchPresentation;
import org.eclipse.jdt.ui.search.IQueryParticipant;
import org.eclipse.jdt.ui.search.ISearchRequestor;
import org.eclipse.jdt.ui.search.PatternQuerySpecification;
import org.eclipse.jdt.ui.search.QuerySpecification;
import org.rangedsl.ide.names.Twins;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.ui.Failures;

/**
 * Gives a search that starts in Java the matches in {@code .rdsl} files, in place of generated ones. Java's own search
 * has run by then, as part of the same query.
 */
public final class JavaSearches implements IQueryParticipant {
    /** Eclipse switches a participant off for good if it throws anything, even a cancellation. */
    @Override
    public void search(ISearchRequestor requestor, QuerySpecification query, IProgressMonitor monitor) {
        try {
            Set<String> sought = query.getLimitTo() == IJavaSearchConstants.REFERENCES
                    || query.getLimitTo() == IJavaSearchConstants.ALL_OCCURRENCES
                            ? searchSources(query, new SourceSearch(query, requestor, monitor::isCanceled), monitor)
                            : Set.of();
            for (GeneratedMatches matches : GeneratedMatches.inRunningQueries()) {
                matches.moveToSource(sought);
            }
        } catch (CancellationException | OperationCanceledException e) {
            monitor.setCanceled(true);
        } catch (CoreException e) {
            Failures.show("Cannot search the .rdsl files", e);
        }
    }

    /** Returns the names of which the sources can have no further match. */
    private static Set<String> searchSources(QuerySpecification query, SourceSearch sources, IProgressMonitor monitor)
            throws CoreException {
        if (query instanceof ElementQuerySpecification about && about.getElement() instanceof IMember member) {
            if (sources.findDeclaredInSource(member)) {
                return Set.of(member.getElementName());
            } else if (isCalledInParts(member)) {
                sources.findDeclaredInLibrary(member);
            }
        } else if (query instanceof PatternQuerySpecification pattern) {
            for (IMember method : methodsCalledInParts(pattern, monitor)) {
                if (!sources.findDeclaredInSource(method)) {
                    sources.findDeclaredInLibrary(method);
                }
            }
        }
        return Set.of();
    }

    /** Generated code calls a twin or a static helper in its place, so Java's search misses those calls. */
    private static boolean isCalledInParts(IMember member) {
        return member instanceof IMethod && (JavaElements.hasTwin(member)
                || member.getDeclaringType().getPackageFragment().getElementName().equals(RuntimeTypes.PACKAGE));
    }

    private static List<IMember> methodsCalledInParts(PatternQuerySpecification query, IProgressMonitor monitor)
            throws CoreException {
        List<IMember> found = new ArrayList<>();
        int rule = SearchPattern.R_PATTERN_MATCH | SearchPattern.R_ERASURE_MATCH
                | (query.isCaseSensitive() ? SearchPattern.R_CASE_SENSITIVE : 0);
        SearchPattern declarations = query.getSearchFor() != IJavaSearchConstants.METHOD ? null : SearchPattern
                .createPattern(query.getPattern(), query.getSearchFor(), IJavaSearchConstants.DECLARATIONS, rule);
        if (declarations == null) {
            return found;
        }
        // The JDK has no twins, and takes long to search.
        IJavaSearchScope scope = SearchEngine.createJavaSearchScope(
                JavaCore.create(ResourcesPlugin.getWorkspace().getRoot()).getJavaProjects(),
                IJavaSearchScope.SOURCES | IJavaSearchScope.APPLICATION_LIBRARIES);
        SearchRequestor collector = new SearchRequestor() {
            @Override
            public void acceptSearchMatch(SearchMatch match) {
                if (match.getElement() instanceof IMember method && isCalledInParts(method)
                        && !Twins.isTwin(method.getElementName())) {
                    found.add(method);
                }
            }
        };
        new SearchEngine().search(declarations, new SearchParticipant[] {SearchEngine.getDefaultSearchParticipant()},
                scope, collector, monitor);
        return found;
    }

    @Override
    public int estimateTicks(QuerySpecification query) {
        return 1000;
    }

    /** Eclipse can show a match in a file by itself. */
    @Override
    public IMatchPresentation getUIParticipant() {
        return null;
    }
}
