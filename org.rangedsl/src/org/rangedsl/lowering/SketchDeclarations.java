package org.rangedsl.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.scoping.PatternVariableScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/**
 * Collects the declarations that the sketch of an expression needs, and puts them in front of the statement around it,
 * or else into a block made for the purpose. A variable so declared has the scope that the language gives it.
 */
public final class SketchDeclarations {

    private final JavaWriter out;
    private final Deque<List<Code>> open = new ArrayDeque<>();
    private final Map<PatternVariable, Code> types = new HashMap<>();

    /** Code, and the statements that must come before it. */
    public record Isolated(List<Code> declarations, Code code) {

        /** The declarations, and then the code as part of a statement. */
        public List<Code> followedBy(String template) {
            return Stream.concat(declarations.stream(), Stream.of(Code.format(template, code)))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }

    SketchDeclarations(JavaWriter out) {
        this.out = out;
    }

    /** Declares a variable of the source without a value. */
    public void variable(PatternVariable variable, Code type) {
        types.put(variable, type);
        add(Code.format("%s %s;", type, new Code.Copy(Nodes.region(variable))).tracedTo(Nodes.region(variable)));
    }

    /** The type that a variable has been declared with, if the code so far has declared it. */
    public Optional<Code> typeOf(PatternVariable variable) {
        return Optional.ofNullable(types.get(variable));
    }

    public void add(Code statement) {
        open.element().add(statement);
    }

    /** Writes code and keeps its declarations apart, for a construct that has a scope of its own to put them in. */
    public Isolated isolated(Supplier<Code> writing) {
        open.push(new ArrayList<>());
        Code code = writing.get();
        return new Isolated(open.pop(), code);
    }

    Code around(XExpression node, Supplier<Code> writing) {
        if (!PatternVariableScopes.isDeclaringUnit(node)) {
            return writing.get();
        }
        Isolated unit = isolated(writing);
        if (unit.declarations.isEmpty()) {
            return unit.code;
        }
        return (ControlFlow.isStatement(node) ? beforeStatement(node, unit)
                : node.eContainer() instanceof Lambda lambda ? inLambda(lambda, unit)
                : Code.expressionBlock(unit.followedBy("yield %s;")).parenthesized()).tracedTo(Nodes.region(node));
    }

    private Code beforeStatement(XExpression statement, Isolated unit) {
        SyntaxTree tree = out.semantics().tree();
        for (PatternVariable variable : PatternVariableScopes.assignedBeforeLoop(statement, tree)) {
            unit.declarations.add(Code.format("if (false) %s = %s;", variable.getName(), variable.getName()));
        }
        List<Code> lines = unit.followedBy(ControlFlow.isYieldingArm(statement) ? "yield %s" : "%s");
        return PatternVariableScopes.needNoBlock(statement, tree) ? Code.lines(lines) : Code.block(lines);
    }

    /** Until javac has chosen the lambda's type, its body must stay fit for both a value and {@code void}. */
    private Code inLambda(Lambda lambda, Isolated body) {
        Semantics semantics = out.semantics();
        TypeMirror result = TargetTypes.resultType(lambda, semantics).orElse(null);
        boolean voidBody = semantics.typeOf(lambda.getBody()).filter(type -> type.getKind() == TypeKind.VOID)
                .isPresent();
        if (result == null ? voidBody : result.getKind() == TypeKind.VOID) {
            return Code.block(body.followedBy("%s;"));
        }
        return result != null || !ControlFlow.mayBeStatement(lambda.getBody())
                ? Code.block(body.followedBy("return %s;"))
                : StandIns.any(StandIns.standalone(Code.expressionBlock(body.followedBy("yield %s;"))));
    }
}
