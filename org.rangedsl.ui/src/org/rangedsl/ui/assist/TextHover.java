package org.rangedsl.ui.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.editors.text.EditorsUI;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.navigation.HoverProvider;
import org.rangedsl.ide.navigation.Link;
import org.rangedsl.ide.navigation.Navigation;
import org.rangedsl.ide.text.Target;
import org.rangedsl.ui.builder.ProblemMarkers;
import org.rangedsl.ui.debug.HoveredVariable;
import org.rangedsl.ui.documents.SourceEditor;

/**
 * Shows the value of the variable at the mouse while a program is stopped; else the problems there; else a name's type
 * and Javadoc, and the Java that a new construct becomes.
 */
public final class TextHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    /** Room for the Java of a switch, which Eclipse's usual size cuts off. */
    private static final int COLUMNS = 120;
    private static final int LINES = 24;

    private final SourceEditor editor;
    /** Eclipse asks first for the information, and then for the control that shows it. */
    private volatile boolean hasFoundVariable;

    public TextHover(SourceEditor editor) {
        this.editor = editor;
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        Optional<IVariable> variable = editor.analysis().await().flatMap(analysis ->
                editor.file().flatMap(file -> HoveredVariable.at(region.getOffset(), analysis, file)));
        hasFoundVariable = variable.isPresent();
        return variable.isPresent() ? variable.get() : htmlAt(region.getOffset());
    }

    /** Null if there is nothing to show. */
    public String htmlAt(int offset) {
        return editor.analysis().await().map(analysis -> html(analysis, offset)).filter(html -> !html.isEmpty())
                .orElse(null);
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return htmlAt(region.getOffset());
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        if (hasFoundVariable) {
            return HoveredVariable.tree();
        }
        return parent -> new DefaultInformationControl(parent, EditorsUI.getTooltipAffordanceString()) {
            @Override
            public Point computeSizeConstraints(int columns, int lines) {
                return super.computeSizeConstraints(Math.max(columns, COLUMNS), Math.max(lines, LINES));
            }

            @Override
            public IInformationControlCreator getInformationPresenterControlCreator() {
                return focused -> new DefaultInformationControl(focused, true);
            }
        };
    }

    private String html(Analysis analysis, int offset) {
        List<String> paragraphs = new ArrayList<>();
        for (Diagnostic diagnostic : analysis.diagnostics()) {
            if (isAt(diagnostic, offset)) {
                paragraphs.add(escaped(ProblemMarkers.message(diagnostic)));
            }
        }
        editor.analysis().warnings().stream().filter(warning -> warning.region().contains(offset))
                .forEach(warning -> paragraphs.add(escaped(warning.message())));
        if (!paragraphs.isEmpty()) {
            paragraphs.add(fixes(analysis, offset));
        } else {
            HoverProvider.at(analysis, offset).ifPresent(hover -> {
                paragraphs.add(hover.signature().isEmpty() ? "" : "<b>" + escaped(hover.signature()) + "</b>");
                paragraphs.add(hover.doc().text().isEmpty() ? libraryJavadoc(analysis, offset)
                        : JavadocHtml.of(hover.doc()));
                paragraphs.add(hover.java().isEmpty() ? ""
                        : "<b>Java:</b><br><pre>" + escaped(hover.java()) + "</pre>");
            });
        }
        return paragraphs.stream().filter(text -> !text.isEmpty()).collect(Collectors.joining("<br><br>"));
    }

    private static String fixes(Analysis analysis, int offset) {
        String titles = analysis.diagnostics().stream().filter(diagnostic -> isAt(diagnostic, offset))
                .flatMap(diagnostic -> analysis.fixes().get(diagnostic).stream())
                .map(fix -> "<br>" + escaped(fix.title())).collect(Collectors.joining());
        return titles.isEmpty() ? "" : "<b>Quick Fix offers:</b>" + titles;
    }

    private static boolean isAt(Diagnostic diagnostic, int offset) {
        return diagnostic.region().start() <= offset && offset <= diagnostic.region().end();
    }

    private String libraryJavadoc(Analysis analysis, int offset) {
        return Navigation.declaration(analysis, offset).map(Link::target).orElse(null) instanceof Target.InClass binary
                ? JavadocHtml.ofLibrary(binary, editor) : "";
    }

    private static String escaped(String text) {
        return JavadocHtml.escaped(text);
    }
}
