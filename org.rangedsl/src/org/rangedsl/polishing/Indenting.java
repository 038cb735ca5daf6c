package org.rangedsl.polishing;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePathScanner;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;

/** Indents the statements of each block that the compiler has written. Within a statement, the layout stays. */
final class Indenting extends TreePathScanner<Void, Void> {
    private final GeneratedTree file;
    private final LineMap lines;
    private final String unit;
    private final Map<Integer, String> indentations = new TreeMap<>();

    Indenting(GeneratedTree file) {
        this.file = file;
        lines = file.lines();
        unit = Rendering.indentationUnit(file.file().source().lines());
        file.members().forEach(member -> scan(member, null));
    }

    String unit() {
        return unit;
    }

    /** What a line is to start with. */
    String of(int line) {
        String changed = indentations.get(line);
        return changed != null ? changed : lines.indentation(lines.start(line));
    }

    List<CodeEdit> edits() {
        return indentations.entrySet().stream().flatMap(line -> {
            int start = lines.start(line.getKey());
            String old = lines.indentation(start);
            return old.equals(line.getValue()) ? Stream.empty()
                    : Stream.of(new CodeEdit(new Region(start, start + old.length()), Code.text(line.getValue())));
        }).toList();
    }

    @Override
    public Void visitBlock(BlockTree block, Void nothing) {
        if (file.end(block) >= 0 && file.isWritten(file.start(block)) && file.startsLine(file.end(block) - 1)) {
            String outer = of(lines.line(startOfOwner(block)));
            int done = lines.line(file.start(block));
            for (StatementTree statement : block.getStatements()) {
                int first = lines.line(file.start(statement));
                int last = lines.line(file.end(statement) - 1);
                if (first > done) {
                    shift(done + 1, last, of(first), outer + unit);
                }
                done = Math.max(done, last);
            }
            indentations.put(lines.line(file.end(block) - 1), outer);
        }
        return super.visitBlock(block, nothing);
    }

    /** The head of a statement may take several lines, and its block is indented from the first. */
    private int startOfOwner(BlockTree block) {
        Tree owner = getCurrentPath().getParentPath().getLeaf();
        if (owner instanceof MethodTree method) {
            return file.start(method.getReturnType() == null ? method : method.getReturnType());
        }
        return owner instanceof StatementTree && !(owner instanceof BlockTree || owner instanceof ClassTree)
                ? file.start(owner) : file.start(block);
    }

    private void shift(int first, int last, String from, String to) {
        for (int line = first; line <= last && !from.equals(to); line++) {
            if (!file.isInTextBlock(line) && !lines.text(line).isBlank() && of(line).startsWith(from)) {
                indentations.put(line, to + of(line).substring(from.length()));
            }
        }
    }
}
