package org.rangedsl.polishing;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;

/** Removes the braces that the compiler has put around statements, where they hide no name from later code. */
record BareBlocks(GeneratedTree file) {
    private static final Pattern MAY_NOT_COMPLETE =
            Pattern.compile("\\b(return|throw|yield|break|continue|while|for)\\b|\\\\u");

    /** Takes a block that is a statement of another. Empty if it stays. */
    List<CodeEdit> of(TreePath statement) {
        BlockTree block = (BlockTree) statement.getLeaf();
        LineMap lines = file.lines();
        int first = lines.line(file.start(block)) + 1;
        int last = lines.line(file.end(block) - 1);
        if (!file.isWritten(file.start(block)) || block.getStatements().isEmpty()
                || !lines.text(first - 1).strip().equals("{") || !lines.text(last).strip().equals("}")) {
            return List.of();
        }
        List<? extends StatementTree> siblings = ((BlockTree) statement.getParentPath().getLeaf()).getStatements();
        if (siblings.get(siblings.size() - 1) != block && block.getStatements().stream().anyMatch(this::mayDeclare)) {
            return List.of();
        }
        String inner = lines.indentation(file.start(block.getStatements().get(0)));
        String outer = lines.indentation(file.start(block));
        List<CodeEdit> shifts = new ArrayList<>();
        for (int line = first; line < last; line++) {
            if (!file.isInTextBlock(line) && lines.text(line).startsWith(inner)) {
                shifts.add(new CodeEdit(new Region(lines.start(line), lines.start(line) + inner.length()),
                        Code.text(outer)));
            }
        }
        return List.of(new CodeEdit(new Region(lines.start(first - 1), lines.start(last + 1)),
                CodeEdit.applyAll(new Region(lines.start(first), lines.start(last)), shifts)));
    }

    /** A pattern's variable can outlive its statement, if a way through that cannot reach the end. */
    private boolean mayDeclare(StatementTree statement) {
        String text = file.source(statement);
        return statement instanceof VariableTree || statement instanceof ClassTree
                || text.contains("instanceof") && (text.contains("!") || text.contains("else"))
                        && MAY_NOT_COMPLETE.matcher(text).find();
    }
}
