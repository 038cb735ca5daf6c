package org.rangedsl.ui.documents;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rangedsl.compiler.SourceFile;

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

    /** Says in the status line why a command did nothing. */
    void complain(String reason);

    /** One level of indentation. */
    String indentation();
}
