package org.rangedsl.ide.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jface.text.IRegion;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.syntax.SyntaxTree;

/**
 * One run of a formatter.
 *
 * @param original the text as it was before the first run
 * @param selection stretches of that text, in their order
 */
record FormatPass(String original, List<Region> selection, Profile profile) {

    /** Gives the new text. */
    String run(SyntaxTree tree) throws SourceFormatter.Refusal {
        if (profile.style() != FormatStyle.ECLIPSE) {
            return new LibraryPass(tree, profile, editableIn(tree.lexemes())).run();
        }
        // Eclipse's may take the tag around a sample for a block of code with an annotation, and tear the two apart.
        return layOut(tree).flatMap(text -> CodeSamples.countTags(text) == CodeSamples.countTags(original)
                ? Optional.of(text) : new FormatPass(original, selection, profile.sparingSamples()).layOut(tree))
                .orElseThrow(() -> new SourceFormatter.Refusal(List.of(Diagnostic.error(tree.file(), Region.at(0),
                        DiagnosticCode.SYNTAX, "Eclipse's formatter for Java cannot read this file"))));
    }

    private Optional<String> layOut(SyntaxTree tree) {
        Lexemes before = tree.lexemes();
        EditableText editable = editableIn(before);
        MaskedText masked = new MaskedText(tree, JavaMasks.of(tree, profile));
        return javaEdits(masked.text(), editable.selected().stream().map(masked::regionOf).toList(),
                tree.file().lines().terminator())
                .map(edits -> CodeSamples.withAtSignsAsWritten(masked.toSource(edits, editable), before))
                .map(edits -> Scanner.scan(Edit.apply(before.text(), edits)))
                .filter(after -> haveSameTokens(before, after)).map(this::withMarkdownAligned);
    }

    private Optional<List<Edit>> javaEdits(String java, List<Region> regions, String lineEnd) {
        List<Edit> comments = new MarkdownComments(Scanner.scan(java)).masks();
        TextEdit found;
        try {
            found = ToolFactory.createCodeFormatter(profile.options(), ToolFactory.M_FORMAT_EXISTING).format(
                    CodeFormatter.K_COMPILATION_UNIT | CodeFormatter.F_INCLUDE_COMMENTS, Edit.apply(java, comments),
                    joined(regions), 0, lineEnd);
        } catch (IndexOutOfBoundsException lost) {
            // So it fails when a comment in an odd place makes it miss a token.
            return Optional.empty();
        }
        return Optional.ofNullable(found).map(all -> Stream.of(all.getChildren()).map(ReplaceEdit.class::cast)
                .map(edit -> new Edit(new Region(edit.getOffset(), edit.getExclusiveEnd()), edit.getText()))
                .filter(edit -> comments.stream().map(Edit::region).noneMatch(comment ->
                        comment.start() < edit.region().end() && edit.region().start() < comment.end())).toList());
    }

    private String withMarkdownAligned(Lexemes tokens) {
        EditableText editable = editableIn(tokens);
        return Edit.apply(tokens.text(), new MarkdownComments(tokens).alignment().stream()
                .filter(edit -> editable.contains(edit.region())).toList());
    }

    /** What has been inserted at either end of a selected stretch belongs to it. */
    private EditableText editableIn(Lexemes tokens) {
        List<Edit> changes = LayoutChanges.between(original, tokens.text());
        return EditableText.of(tokens, selection.stream().map(stretch -> new Region(
                Edit.moved(stretch.start(),
                        changes.stream().filter(edit -> edit.region().start() < stretch.start()).toList()),
                Edit.moved(stretch.end(), changes))).toList(), profile);
    }

    /** The formatter takes no regions that touch. */
    private static IRegion[] joined(List<Region> regions) {
        List<Region> apart = new ArrayList<>();
        for (Region region : regions) {
            boolean touches = !apart.isEmpty() && apart.get(apart.size() - 1).end() >= region.start();
            apart.add(touches ? new Region(apart.remove(apart.size() - 1).start(), region.end()) : region);
        }
        return apart.stream().map(region -> new org.eclipse.jface.text.Region(region.start(), region.length()))
                .toArray(IRegion[]::new);
    }

    /** A profile may shift a text block as a whole, which keeps its value. */
    private static boolean haveSameTokens(Lexemes before, Lexemes after) {
        return before.size() == after.size() && IntStream.range(0, before.size()).allMatch(at ->
                before.get(at).text().equals(after.get(at).text()) || before.get(at).text().startsWith("\"\"\""));
    }
}
