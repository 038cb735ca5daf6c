package org.rangedsl.ui.navigation;

import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.navigation.References;
import org.rangedsl.ide.text.Target;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.documents.SourcePlace;
import org.rangedsl.ui.project.Resources;

/** A search for the references to a name, and its result. */
public final class ReferenceSearch extends AbstractTextSearchResult implements ISearchQuery {
    private final String name;
    private final SourcePlace start;

    /** One row of the result. */
    record Reference(IFile file, int line, String text) {
        @Override
        public String toString() {
            return file.getName() + ":" + line + ": " + text;
        }
    }

    private ReferenceSearch(String name, SourcePlace start) {
        this.name = name;
        this.start = start;
    }

    public static void runAtCaret(SourceEditor editor) {
        SourcePlace.atCaret(editor).flatMap(place -> editor.awaitAnalysis()
                        .flatMap(analysis -> analysis.facts().names().at(place.offset()))
                        .map(found -> new ReferenceSearch(found.entity().name(), place)))
                .ifPresentOrElse(NewSearchUI::runQueryInBackground,
                        () -> editor.complain("There is no name here to search for."));
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
        try {
            Lookup lookup = start.lookup(monitor::isCanceled);
            for (Target.InSource place : References.find(lookup, start.offset())) {
                LineMap lines = lookup.project().requireSource(place.path()).lines();
                int line = lines.line(place.region().start());
                Resources.fileAt(place.path()).ifPresent(file -> addMatch(new Match(
                        new Reference(file, line, lines.text(line).strip()), place.region().start(),
                        place.region().length())));
            }
            return Status.OK_STATUS;
        } catch (CoreException e) {
            return e.getStatus();
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        }
    }

    @Override
    public String getLabel() {
        return "'" + name + "': " + getMatchCount() + " references";
    }

    @Override
    public String getTooltip() {
        return getLabel();
    }

    @Override
    public boolean canRerun() {
        return false;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public ISearchResult getSearchResult() {
        return this;
    }

    @Override
    public ISearchQuery getQuery() {
        return this;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public IEditorMatchAdapter getEditorMatchAdapter() {
        return null;
    }

    @Override
    public IFileMatchAdapter getFileMatchAdapter() {
        return null;
    }
}
