package org.rangedsl.ui.documents;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ui.Operations;

/** What commands and assists may ask of the editor of a {@code .rdsl} file. */
public interface SourceEditor extends ITextEditor {
    LiveAnalysis analysis();

    IDocument document();

    ITextSelection selection();

    /** Empty for a file outside the workspace. */
    Optional<IFile> file();

    /** The line on which a marker now stands, which unsaved edits may have moved. */
    int lineOf(IMarker marker);

    /** The text as it stands, under the path by which the compiler knows the file. */
    SourceFile source();

    /** Waits for the analysis of the text as it stands, and keeps the workbench alive meanwhile. */
    default Optional<Analysis> awaitAnalysis() {
        return analysis().peek().or(() -> Operations.compute("Analysing " + getTitle(), cancel -> analysis().await()));
    }

    default Region selectedRegion() {
        return new Region(selection().getOffset(), selection().getOffset() + selection().getLength());
    }

    /** Asks the user first if the file is read-only. */
    boolean validateEditorInputState();

    /** Says in the status line why a command did nothing. */
    void complain(String reason);

    /** One level of indentation. */
    String indentation();
}
