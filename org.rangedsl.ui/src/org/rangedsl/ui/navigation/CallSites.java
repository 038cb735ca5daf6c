package org.rangedsl.ui.navigation;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.documents.SourcePlace;
import org.rangedsl.ui.project.WorkspaceSource;

/** Puts the lines and the text of the source into the table of calls in Java's Call Hierarchy view. */
@SuppressWarnings("restriction") // The rows of that table have no API.
final class CallSites {
    private static final int LINE_COLUMN = 1;
    private static final int TEXT_COLUMN = 2;

    private CallSites() {
    }

    /** Call it whenever the view has filled the table. */
    static void showSourceIn(Control control) {
        if (control instanceof Table table) {
            for (TableItem row : table.getItems()) {
                showSourceIn(row);
            }
        } else if (control instanceof Composite parent) {
            for (Control child : parent.getChildren()) {
                showSourceIn(child);
            }
        }
    }

    private static void showSourceIn(TableItem row) {
        if (row.getData() instanceof org.eclipse.jdt.internal.corext.callhierarchy.CallLocation call) {
            GeneratedFiles.existingSourceOf(call.getMember().getResource())
                    .ifPresent(file -> show(row, file, new Region(call.getStart(), call.getEnd())));
        }
    }

    private static void show(TableItem row, IFile file, Region generated) {
        try {
            SourceFile source = WorkspaceSource.of(file).source();
            Optional<Region> call = SourcePlace.inSource(file, source.text(), generated);
            row.setText(LINE_COLUMN, call.map(at -> Integer.toString(source.lines().line(at.start()))).orElse("?"));
            call.map(at -> source.text().substring(at.start(), at.end()).replaceAll("\\s*\\R\\s*", " "))
                    .ifPresent(text -> row.setText(TEXT_COLUMN, text));
        } catch (CoreException e) {
            Failures.log("Cannot find the source of a call", e);
        }
    }
}
