package org.rangedsl.polishing;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/**
 * Makes an {@code if} of a returned or assigned value that binds variables, for {@link ConditionSplitting} to go on.
 *
 * <pre>
 * return test &amp;&amp; Patterns.bind(x = value) ? x : other;
 * if (test &amp;&amp; Patterns.bind(x = value)) { return x; } return other;
 * </pre>
 */
record ChoiceStatements(GeneratedTree file, Locals locals) {
    /** A conditional that is converted to one of these may have promoted its numbers first. */
    private static final Pattern TAKES_NUMBERS = Pattern.compile("(?s)(.*\\W)?(Object|Number|Comparable|Serializable"
            + "|Constable|ConstantDesc|[Ff]loat|[Dd]ouble|Long|Integer|[Ss]hort|[Bb]yte|char|Character|Boolean)"
            + "\\s*(<.*)?");

    private record Branches(Code condition, Code then, Code otherwise) { }

    /** Takes a statement of a block. Empty if it stays. */
    List<CodeEdit> of(TreePath statement) {
        Tree tree = statement.getLeaf();
        if (!file.mentions(tree, ".bind(", ".exists(")) {
            return List.of();
        }
        Optional<Code> code = Optional.empty();
        if (tree instanceof ReturnTree exit && exit.getExpression() != null) {
            code = ofReturn(exit, GeneratedTree.resultType(statement));
        } else if (tree instanceof VariableTree variable && variable.getInitializer() != null) {
            code = locals.of(tree).filter(local -> local.type().isPresent() && !local.isUsedIn(file.region(tree)))
                    .flatMap(local ->
                    ofAssignment(local, variable.getInitializer(), tree).map(branches -> Code.concat(new Code.Copy(
                            new Region(file.start(tree), local.nameOffset() + local.name().length())),
                            ";" + file.newline(tree), branches)));
        } else if (tree instanceof ExpressionStatementTree plain
                && plain.getExpression() instanceof AssignmentTree assignment) {
            code = locals.of(assignment.getVariable())
                    .flatMap(local -> ofAssignment(local, assignment.getExpression(), tree));
        }
        return code.filter(any -> !file.source(tree).contains("//") && !file.source(tree).contains("/*"))
                .map(whole -> List.of(new CodeEdit(file.region(tree), whole))).orElse(List.of());
    }

    private Optional<ConditionalExpressionTree> choiceIn(ExpressionTree value, Optional<String> type) {
        return GeneratedTree.withoutParentheses(value) instanceof ConditionalExpressionTree choice
                && new Conjunction(testOf(choice), file, locals).gapAfterBindings().isPresent()
                && type.filter(TAKES_NUMBERS.asMatchPredicate().negate()).isPresent()
                && !unboxesNull(choice, type.orElseThrow()) ? Optional.of(choice) : Optional.empty();
    }

    /** Java allows that only within a conditional. */
    private static boolean unboxesNull(ConditionalExpressionTree choice, String type) {
        return List.of("int", "long", "boolean").contains(type)
                && Stream.of(choice.getTrueExpression(), choice.getFalseExpression())
                        .anyMatch(side -> GeneratedTree.withoutParentheses(side).getKind() == Tree.Kind.NULL_LITERAL);
    }

    private static ExpressionTree testOf(ConditionalExpressionTree choice) {
        return GeneratedTree.withoutParentheses(choice.getCondition());
    }

    private Optional<Code> ofAssignment(Local local, ExpressionTree value, Tree statement) {
        String newline = file.newline(statement);
        String start = newline + local.name() + " = ";
        return branchesOf(value, local.type()).map(branches -> Code.concat("if (", branches.condition(), ") {" + start,
                branches.then(), ";" + newline + "} else {" + start, branches.otherwise(), ";" + newline + "}"));
    }

    private Optional<Code> ofReturn(ReturnTree exit, Optional<String> type) {
        String newline = file.newline(exit);
        return branchesOf(exit.getExpression(), type).map(branches -> Code.concat("if (", branches.condition(),
                ") {" + newline + "return ", branches.then(), ";" + newline + "}" + newline + "return ",
                branches.otherwise(), ";"));
    }

    private Optional<Branches> branchesOf(ExpressionTree whole, Optional<String> type) {
        ExpressionTree value = GeneratedTree.withoutParentheses(whole);
        Conjunction chain = new Conjunction(value, file, locals);
        return choiceIn(value, type).map(choice -> new Branches(file.copy(testOf(choice)),
                        file.copy(choice.getTrueExpression()), file.copy(choice.getFalseExpression())))
                .or(() -> chain.gapAfterBindings()
                        .filter(any -> type.equals(Optional.of("boolean")) || chain.endsWithPrimitive())
                        .map(gap -> new Branches(new Code.Copy(new Region(file.start(value), gap.start())),
                                gap.length() == 0 ? Code.text("true")
                                        : new Code.Copy(new Region(gap.end(), file.end(value))), Code.text("false"))));
    }
}
