package org.rangedsl.ui.navigation;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.core.search.IJavaSearchConstants;
import org.eclipse.jdt.ui.search.ElementQuerySpecification;
import org.eclipse.jdt.ui.search.IMatchPresentation;
import org.eclipse.jdt.ui.search.IQueryParticipant;
import org.eclipse.jdt.ui.search.ISearchRequestor;
import org.eclipse.jdt.ui.search.QuerySpecification;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.Match;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.navigation.Usages;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.documents.SourcePlace;
import org.rangedsl.ui.project.Resources;

/** Gives a search for references that starts in Java the matches in {@code .rdsl} files, in place of generated ones. */
public final class JavaSearches implements IQueryParticipant {
    @Override
    public void search(ISearchRequestor requestor, QuerySpecification query, IProgressMonitor monitor)
            throws CoreException {
        boolean withDeclarations = query.getLimitTo() == IJavaSearchConstants.ALL_OCCURRENCES;
        if (!(query instanceof ElementQuerySpecification about && about.getElement() instanceof IMember member)
                || !withDeclarations && query.getLimitTo() != IJavaSearchConstants.REFERENCES) {
            return;
        }
        SourcePlace place = SourcePlace.of(member).orElse(null);
        if (place == null) {
            return;
        }
        try {
            Lookup lookup = place.lookup(monitor::isCanceled);
            lookup.names().at(place.offset()).ifPresent(name -> Usages.of(lookup, name.entity()).byFile()
                    .forEach((source, uses) -> Resources.fileAt(source.path()).filter(Resources::isRdsl)
                            .filter(file -> isInScope(file, query)).ifPresent(file -> uses.stream()
                                    .filter(use -> withDeclarations || use.role() != Occurrence.Role.DECLARATION)
                                    .forEach(use -> requestor.reportMatch(
                                            new Match(file, use.region().start(), use.region().length()))))));
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        }
        dropGeneratedMatches();
    }

    private static boolean isInScope(IFile file, QuerySpecification query) {
        return List.of(query.getScope().enclosingProjectsAndJars()).contains(file.getProject().getFullPath());
    }

    /** Java's own search has run by now, as part of the same query. */
    private static void dropGeneratedMatches() {
        for (ISearchQuery running : NewSearchUI.getQueries()) {
            if (NewSearchUI.isQueryRunning(running)
                    && running.getSearchResult() instanceof AbstractTextSearchResult result) {
                Stream.of(result.getElements()).filter(element -> element instanceof IJavaElement java
                                && GeneratedFiles.existingSourceOf(java.getResource()).isPresent())
                        .forEach(element -> result.removeMatches(result.getMatches(element)));
            }
        }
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
