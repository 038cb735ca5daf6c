package org.rangedsl.polishing;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.code.Temporaries;
import org.rangedsl.compiler.Region;

/**
 * Releases the storage of a call's arguments in a statement, if the call's result is returned or stored.
 *
 * <pre>
 * int total = Arguments.release(sum(...), arguments);    int total = sum(...);
 *                                                        arguments.release();
 * </pre>
 */
record Releases(GeneratedTree file, Tree member) {
    /** Takes a statement of a block. Empty if it stays. */
    List<CodeEdit> of(TreePath statement) {
        Tree tree = statement.getLeaf();
        if (tree instanceof ReturnTree exit) {
            // A local class could hide the name of the result's type.
            return releaseIn(exit.getExpression()).flatMap(call -> GeneratedTree.resultType(statement)
                    .filter(any -> !file.mentions(member, "class ", "record ", "enum ", "interface ", "\\u"))
                    .map(type -> returning(exit, call, type))).orElse(List.of());
        }
        ExpressionTree value = tree instanceof VariableTree variable ? variable.getInitializer()
                : tree instanceof ExpressionStatementTree plain && plain.getExpression() instanceof AssignmentTree store
                        ? store.getExpression() : null;
        return releaseIn(value).map(call -> unwrap(call, tree, "")).orElse(List.of());
    }

    private Optional<MethodInvocationTree> releaseIn(ExpressionTree value) {
        return value instanceof MethodInvocationTree call && file.callsHelper(call, "Arguments.release")
                ? Optional.of(call) : Optional.empty();
    }

    private List<CodeEdit> returning(ReturnTree exit, MethodInvocationTree release, String type) {
        String name = new Temporaries().fresh("result", candidate -> file.mentions(member, candidate));
        Region keyword = new Region(file.start(exit), file.start(exit) + "return".length());
        return Stream.concat(Stream.of(new CodeEdit(keyword, Code.text(type + " " + name + " ="))),
                unwrap(release, exit, file.separator(exit) + "return " + name + ";").stream()).toList();
    }

    private List<CodeEdit> unwrap(MethodInvocationTree release, Tree statement, String after) {
        String storage = file.source(release.getArguments().get(1));
        return List.of(new CodeEdit(file.region(release), file.copy(release.getArguments().get(0))), file.insertion(
                file.end(statement), file.separator(statement) + storage + ".release();" + after, release));
    }
}
