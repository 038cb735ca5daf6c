package org.rangedsl.ide.assists;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Spells out a new text for a stretch of code, from new pieces and from parts that stay, in their order. */
final class Splice {

    /** A rewrite may make a line this long, or as long as one that it touches was. */
    private static final int COLUMNS = 100;

    private final SourceFile file;
    private final Region whole;
    private final List<Edit> edits = new ArrayList<>();
    private final StringBuilder pending = new StringBuilder();
    private int position;

    Splice(Region whole, Semantics semantics) {
        this.file = semantics.tree().file();
        this.whole = whole;
        position = whole.start();
    }

    Splice(EObject whole, Semantics semantics) {
        this(Nodes.region(whole), semantics);
    }

    Splice write(String text) {
        pending.append(text);
        return this;
    }

    Splice keep(EObject part) {
        return keep(Nodes.region(part));
    }

    Splice keep(Region part) {
        replaceUpTo(part.start());
        position = part.end();
        return this;
    }

    /** Keeps an operand, in parentheses unless it is a term or a sum. */
    Splice keepOperand(XExpression operand) {
        return Operands.isTermOrSum(operand) ? keep(operand) : write("(").keep(operand).write(")");
    }

    List<Edit> finish() {
        replaceUpTo(whole.end());
        return List.copyOf(edits);
    }

    Assist toAssist(Assist.Kind kind, boolean readsBetter) {
        List<Edit> all = finish();
        return new Assist(kind, whole, all, readsBetter && keepsLinesShort());
    }

    /** New words stay apart from a keyword that touches them. */
    private void replaceUpTo(int end) {
        String source = file.text();
        if (!pending.isEmpty() && position == whole.start() && isWord(source.charAt(position - 1), pending.charAt(0))) {
            pending.insert(0, ' ');
        }
        if (!pending.isEmpty() && end == whole.end()
                && isWord(pending.charAt(pending.length() - 1), source.charAt(end))) {
            pending.append(' ');
        }
        if (end > position || !pending.isEmpty()) {
            edits.add(new Edit(new Region(position, end), pending.toString()));
        }
        pending.setLength(0);
        position = end;
    }

    private static boolean isWord(char first, char second) {
        return Character.isJavaIdentifierPart(first) && Character.isJavaIdentifierPart(second);
    }

    private boolean keepsLinesShort() {
        LineMap lines = file.lines();
        int start = lines.start(lines.line(whole.start()));
        int last = lines.line(whole.end());
        String before = file.text().substring(start, lines.start(last) + lines.text(last).length());
        String after = Edit.apply(before, edits.stream().map(edit -> new Edit(
                new Region(edit.region().start() - start, edit.region().end() - start), edit.text())).toList());
        return width(after) <= Math.max(COLUMNS, width(before));
    }

    private static int width(String text) {
        return text.lines().mapToInt(String::length).max().orElse(0);
    }
}
