package org.rangedsl.ui.assist;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.internal.ui.javaeditor.IndentUtil;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jdt.ui.text.IJavaPartitions;
import org.eclipse.jdt.ui.text.JavaTextTools;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.LineRange;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.syntax.IndenterMask;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.documents.DocumentEdits;
import org.rangedsl.ui.documents.SourceEditor;

/** Correct Indentation, by the Java editor's indenter, which has no API. It works on broken code too. */
@SuppressWarnings("restriction")
public record IndentCorrection(SourceEditor editor) {
    public void run() {
        if (!editor.validateEditorInputState()) {
            return;
        }
        SourceFile file = editor.source();
        Region selection = editor.selectedRegion();
        String masked = LargeStack.call(() -> IndenterMask.of(SourceParser.parse(file)));
        LineMap before = new LineMap(masked);
        int first = before.line(selection.start());
        int last = before.line(Math.max(selection.start(), selection.end() - 1));
        try {
            LineMap after = new LineMap(indented(masked, new LineRange(first - 1, last - first + 1)));
            List<Edit> edits = new ArrayList<>();
            for (int line = first; line <= last; line++) {
                int start = before.start(line);
                // Only the line that the user is about to type on gets white space at its end.
                String wanted = first < last && before.text(line).isBlank() ? "" : after.indentation(after.start(line));
                if (!wanted.equals(before.indentation(start))) {
                    edits.add(new Edit(new Region(start, start + before.indentation(start).length()), wanted));
                }
            }
            DocumentEdits.apply(edits, editor.document());
            if (selection.length() == 0) {
                int code = before.start(first) + before.indentation(before.start(first)).length();
                editor.selectAndReveal(Edit.moved(Math.max(code, selection.start()), edits), 0);
            }
        } catch (BadLocationException e) {
            Failures.show("Cannot correct the indentation", e);
        }
    }

    private String indented(String java, LineRange lines) throws BadLocationException {
        IDocument document = new Document(java);
        JavaTextTools tools = new JavaTextTools(PreferenceConstants.getPreferenceStore());
        try {
            tools.setupJavaDocumentPartitioner(document, IJavaPartitions.JAVA_PARTITIONING);
            IndentUtil.indentLines(document, lines,
                    editor.file().map(file -> JavaCore.create(file.getProject())).orElse(null), null);
            return document.get();
        } finally {
            tools.dispose();
        }
    }
}
