package org.rangedsl.ui.assist;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.core.JavaModelException;
import org.eclipse.jdt.ui.JavadocContentAccess;
import org.rangedsl.ide.text.Target;
import org.rangedsl.syntax.DocComments;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.navigation.JavaElements;

/** Documentation as the simple HTML that hovers show. */
final class JavadocHtml {
    private JavadocHtml() {
    }

    static String of(DocComments.Doc doc) {
        return withoutTags(!doc.isMarkdown() ? doc.text() : HtmlRenderer.builder().build()
                .render(Parser.builder().build().parse(doc.text())).replaceAll("(</?)strong>", "$1b>").strip());
    }

    /** From the source that the Java tools have attached to a library. */
    static String ofLibrary(Target.InClass target, SourceEditor editor) {
        try {
            Optional<IMember> member = JavaElements.find(target, editor);
            try (Reader reader = member.isEmpty() ? null : JavadocContentAccess.getContentReader(member.get(), true)) {
                return reader == null ? "" : withoutTags(CharStreams.toString(reader).strip());
            }
        } catch (JavaModelException | IOException e) {
            // A hover without documentation is still of use.
            return "";
        }
    }

    /** Javadoc is HTML but for its own tags. */
    private static String withoutTags(String javadoc) {
        return Pattern.compile("\\{@\\w+\\s*([^{}]*(?:\\{[^{}]*}[^{}]*)*)}").matcher(javadoc)
                .replaceAll(tag -> Matcher.quoteReplacement(escaped(tag.group(1))))
                .replaceAll("(?m)^\\s*@(\\w+)", "<br><b>$1</b>");
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
