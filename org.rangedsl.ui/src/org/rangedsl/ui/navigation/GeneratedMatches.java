package org.rangedsl.ui.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.Match;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.navigation.GeneratedNames;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.project.WorkspaceSource;

/**
 * The matches that Java's own search has found in a member of a generated file. A participant is not told its query,
 * so these are taken from all that are running.
 */
record GeneratedMatches(AbstractTextSearchResult result, List<Match> matches, IFile source, GeneratedNames names) {
    /** Those in a file that has not been built since Eclipse started are left out, and so stay as they are. */
    static List<GeneratedMatches> inRunningQueries() throws CoreException {
        List<GeneratedMatches> all = new ArrayList<>();
        for (ISearchQuery query : NewSearchUI.getQueries()) {
            if (NewSearchUI.isQueryRunning(query)
                    && query.getSearchResult() instanceof AbstractTextSearchResult result) {
                for (Object element : result.getElements()) {
                    Optional<IFile> source = element instanceof IJavaElement java
                            ? GeneratedFiles.existingSourceOf(java.getResource()) : Optional.empty();
                    if (source.isPresent()) {
                        GeneratedFiles.lastJavaOf(source.get()).ifPresent(java -> all.add(new GeneratedMatches(result,
                                List.of(result.getMatches(element)), source.get(), new GeneratedNames(java))));
                    }
                }
            }
        }
        return all;
    }

    /** Lists each on the source, unless its name has been sought there already, or the user has not written it. */
    void moveToSource(Set<String> sought) throws CoreException {
        ITextFileBuffer open =
                FileBuffers.getTextFileBufferManager().getTextFileBuffer(source.getFullPath(), LocationKind.IFILE);
        List<Edit> since = Edit.between(names.java().source().text(),
                open != null ? open.getDocument().get() : WorkspaceSource.of(source).source().text());
        for (Match match : matches) {
            Region found = new Region(match.getOffset(), match.getOffset() + match.getLength());
            names.inSource(found).filter(any -> !sought.contains(names.nameOf(found)))
                    .map(name -> new SourceMatch(source, Edit.moved(name.start(), since), name.length()))
                    .ifPresent(result::addMatch);
        }
        result.removeMatches(matches.toArray(Match[]::new));
    }
}
