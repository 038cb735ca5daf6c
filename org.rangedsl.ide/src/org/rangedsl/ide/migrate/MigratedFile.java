package org.rangedsl.ide.migrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.assists.Assist;
import org.rangedsl.ide.assists.CombinedEdits;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/**
 * A Java file that becomes RangeDSL, or the other way round.
 *
 * @param edits in the order of the text; none if the file is only renamed
 */
public record MigratedFile(SourceFile original, SourceFile result, List<Edit> edits, List<Assist.Kind> rewrites) {

    /** Makes each rewrite that reads better, unless one around it has changed the same code. */
    static MigratedFile of(SourceFile original, SyntaxTree tree, List<Assist> assists) {
        CombinedEdits combined = new CombinedEdits();
        List<Assist.Kind> rewrites = new ArrayList<>();
        for (Assist assist : assists) {
            if (assist.readsBetter() && combined.add(assist.edits())) {
                rewrites.add(assist.kind());
            }
        }
        String rewritten = Edit.apply(original.text(), combined.edits());
        tree.root().getImports().stream().filter(line -> !line.isOnDemand() && mentions(line, rewritten) == 1
                && mentions(line, original.text()) > 1).forEach(line -> combined.add(List.of(removal(line, original))));
        List<Edit> edits = combined.edits();
        return new MigratedFile(original, new SourceFile(targetOf(original), Edit.apply(original.text(), edits)), edits,
                rewrites);
    }

    /** An import that a rewrite has left unused would fail a linter. A link in a comment is a use too. */
    private static long mentions(ImportDeclaration line, String text) {
        String name = line.getName().substring(line.getName().lastIndexOf('.') + 1);
        return Pattern.compile("(?<!\\p{javaJavaIdentifierPart})" + Pattern.quote(name)
                + "(?!\\p{javaJavaIdentifierPart})").matcher(text).results().count();
    }

    /** One that is alone between blank lines takes one of those along. */
    private static Edit removal(ImportDeclaration line, SourceFile file) {
        LineMap lines = file.lines();
        Region gone = Edit.removing(Nodes.region(line), file).region();
        int first = lines.line(gone.start());
        int next = lines.line(gone.end());
        boolean isAlone = next > first && next < lines.count() && lines.text(next).isBlank()
                && (first == 1 || lines.text(first - 1).isBlank());
        return new Edit(new Region(gone.start(), isAlone ? lines.start(next + 1) : gone.end()), "");
    }

    static Path targetOf(SourceFile original) {
        return original.path().resolveSibling(original.baseName() + SourceFile.EXTENSION);
    }

    /** How many more slices of the result than of the original leave the check of their bounds to the JDK. */
    long newUncheckedSlices() {
        return uncheckedSlices(result) - uncheckedSlices(original);
    }

    private static long uncheckedSlices(SourceFile file) {
        return Scanner.scan(file.text()).all().stream().mapToLong(token -> switch (token.symbol()) {
            case "subList", "copyOfRange" -> 1;
            case "sliceEnd" -> -1;
            default -> 0;
        }).sum();
    }

    public Path target() {
        return result.path();
    }
}
