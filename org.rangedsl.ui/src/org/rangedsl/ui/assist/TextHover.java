package org.rangedsl.ui.assist;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.core.JavaModelException;
import org.eclipse.jdt.ui.JavadocContentAccess;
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
import org.rangedsl.syntax.DocComments;
import org.rangedsl.ui.builder.ProblemMarkers;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.navigation.JavaElements;

/** Shows the problems at the mouse; else a name's type and Javadoc, and the Java that a new construct becomes. */
public record TextHover(SourceEditor editor) implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    /** Room for the Java of a switch, which Eclipse's usual size cuts off. */
    private static final int COLUMNS = 120;
    private static final int LINES = 24;


    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        return editor.analysis().await().map(analysis -> html(analysis, region.getOffset()))
                .filter(html -> !html.isEmpty()).orElse(null);
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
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
        if (!paragraphs.isEmpty()) {
            paragraphs.add(fixes(analysis, offset));
        } else {
            HoverProvider.at(analysis, offset).ifPresent(hover -> {
                paragraphs.add(hover.signature().isEmpty() ? "" : "<b>" + escaped(hover.signature()) + "</b>");
                paragraphs.add(withoutTags(hover.doc().text().isEmpty() ? libraryJavadoc(analysis, offset)
                        : html(hover.doc())));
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
        try {
            Target target = Navigation.declaration(analysis, offset).map(Link::target).orElse(null);
            Optional<IMember> member =
                    target instanceof Target.InClass binary ? JavaElements.find(binary, editor) : Optional.empty();
            try (Reader reader = member.isEmpty() ? null : JavadocContentAccess.getContentReader(member.get(), true)) {
                StringWriter text = new StringWriter();
                if (reader != null) {
                    reader.transferTo(text);
                }
                return text.toString().strip();
            }
        } catch (JavaModelException | IOException e) {
            // A hover without documentation is still of use.
            return "";
        }
    }

    private static String html(DocComments.Doc doc) {
        return !doc.isMarkdown() ? doc.text() : HtmlRenderer.builder().build()
                .render(Parser.builder().build().parse(doc.text())).replaceAll("(</?)strong>", "$1b>").strip();
    }

    /** Javadoc is HTML but for its own tags. */
    private static String withoutTags(String javadoc) {
        return Pattern.compile("\\{@\\w+\\s*([^{}]*(?:\\{[^{}]*}[^{}]*)*)}").matcher(javadoc)
                .replaceAll(tag -> Matcher.quoteReplacement(escaped(tag.group(1))))
                .replaceAll("(?m)^\\s*@(\\w+)", "<br><b>$1</b>");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
