package org.rangedsl.ide.formatting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jdt.core.formatter.DefaultCodeFormatterConstants;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.SyntaxTree;

/**
 * Lays out a file, or some of its lines.
 *
 * @param profile the options of Eclipse's formatter; what it lacks is as in the built-in profile
 */
public record SourceFormatter(Map<String, String> profile) {
    /** The file has syntax errors, or Java that is too new for the formatter. */
    public static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;
        private final transient List<Diagnostic> errors;

        Refusal(List<Diagnostic> errors) {
            super("Line " + errors.get(0).line() + ": " + errors.get(0).message());
            this.errors = errors;
        }

        public List<Diagnostic> errors() {
            return errors;
        }
    }

    public List<Edit> format(SourceFile file) throws Refusal {
        return format(file, new Region(0, file.text().length()));
    }

    public List<Edit> format(SourceFile file, Region selection) throws Refusal {
        SyntaxTree tree = LargeStack.call(() -> SourceParser.parse(file));
        if (!tree.errors().isEmpty()) {
            throw new Refusal(tree.errors());
        }
        return LargeStack.call(() -> format(tree, selection)).orElseThrow(() -> new Refusal(List.of(Diagnostic.error(
                file, Region.at(0), DiagnosticCode.SYNTAX, "Eclipse's formatter for Java cannot read this file"))));
    }

    private Optional<List<Edit>> format(SyntaxTree tree, Region selection) {
        MaskedText masked = new MaskedText(tree, JavaMasks.of(tree));
        Region part = masked.regionOf(selection);
        Map<String, String> options = new HashMap<>(DefaultCodeFormatterConstants.getEclipseDefaultSettings());
        options.putAll(profile);
        JavaCore.setComplianceOptions(JavaCore.latestSupportedJavaVersion(), options);
        TextEdit found = ToolFactory.createCodeFormatter(options, ToolFactory.M_FORMAT_EXISTING).format(
                CodeFormatter.K_COMPILATION_UNIT | CodeFormatter.F_INCLUDE_COMMENTS, masked.text(), part.start(),
                part.length(), 0, tree.file().lines().terminator());
        return Optional.ofNullable(found).map(all -> Stream.of(all.getChildren()).map(ReplaceEdit.class::cast)
                        .map(edit -> new Edit(new Region(edit.getOffset(), edit.getExclusiveEnd()), edit.getText()))
                        .toList())
                .map(edits -> masked.toSource(edits, selection)).filter(edits -> keepsTheTokens(tree, edits));
    }

    /** A profile may shift a text block as a whole, which keeps its value. */
    private static boolean keepsTheTokens(SyntaxTree tree, List<Edit> edits) {
        Lexemes before = tree.lexemes();
        Lexemes after = Scanner.scan(Edit.apply(before.text(), edits));
        return before.size() == after.size() && IntStream.range(0, before.size()).allMatch(at ->
                before.get(at).text().equals(after.get(at).text()) || before.get(at).text().startsWith("\"\"\""));
    }
}
