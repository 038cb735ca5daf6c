package org.rangedsl.polishing;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IfTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/** Makes {@code else if} of an {@code else} block that the compiler has written around one {@code if} of its own. */
final class ElseIfs extends TreePathScanner<Void, Void> {
    private final GeneratedTree file;
    private final List<CodeEdit> edits = new ArrayList<>();

    private ElseIfs(GeneratedTree file) {
        this.file = file;
    }

    static List<CodeEdit> in(TreePath member, GeneratedTree file) {
        ElseIfs finder = new ElseIfs(file);
        finder.scan(member, null);
        return finder.edits;
    }

    @Override
    public Void visitIf(IfTree branch, Void nothing) {
        if (branch.getElseStatement() instanceof BlockTree block && block.getStatements().size() == 1
                && block.getStatements().get(0) instanceof IfTree inner && file.isWritten(file.start(block))
                && file.isWritten(file.start(inner)) && file.isWritten(file.end(inner) - 1)
                && inner.getThenStatement() instanceof BlockTree) {
            Region opening = new Region(file.start(block), file.start(inner));
            Region closing = new Region(file.end(inner), file.end(block));
            if (opening.in(file.text()).strip().equals("{") && closing.in(file.text()).strip().equals("}")) {
                edits.add(new CodeEdit(opening, Code.EMPTY));
                edits.add(new CodeEdit(closing, Code.EMPTY));
            }
        }
        return super.visitIf(branch, nothing);
    }
}
