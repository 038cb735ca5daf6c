package org.rangedsl.constructs.outs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.SketchDeclarations;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.Variable;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Shows javac the scopes and the flow of {@link ConstructorVariableCopies}, with no twin. */
final class ConstructorSketch {

    private final ConstructorCall call;
    private final JavaWriter out;
    private final SyntaxTree tree;
    private final Map<Variable, Code> types = new LinkedHashMap<>();
    private final Set<Variable> assigned = new HashSet<>();
    private final List<Code> afterCall = new ArrayList<>();

    ConstructorSketch(ConstructorCall call, JavaWriter out) {
        this.call = call;
        this.out = out;
        tree = out.semantics().tree();
    }

    Code write() {
        call.outs().forEach(parameter -> types.put(parameter, OutParameters.type(parameter, out)));
        for (XExpression argument : call.arguments()) {
            Code code = block(argument);
            if (argument instanceof OutArgument direct && !direct.isDiscard()) {
                copyBack(direct);
            }
            out.substitute(argument, () -> code);
        }
        EObject statement = call.call().eContainer();
        List<Code> start = new ArrayList<>(List.of(out.code(statement)));
        start.addAll(declarations(variable -> call.isNeededInBody(variable, tree)));
        start.addAll(afterCall);
        out.substitute(statement, () -> Code.lines(start));
        return out.copy(call.constructor());
    }

    private List<Code> declarations(Predicate<Variable> isNeeded) {
        return types.keySet().stream().filter(isNeeded).map(variable -> Code.concat(types.get(variable), " ",
                variable.getName(), assigned.contains(variable) ? Code.format(" = %s;", StandIns.any()) : ";")
                .tracedTo(Nodes.region(variable))).toList();
    }

    private Code block(XExpression argument) {
        List<Code> statements = new ArrayList<>(declarations(variable -> tree.mentions(variable.getName(), argument)));
        SketchDeclarations.Isolated written = out.declarations().isolated(() -> out.converted(argument));
        call.declaredIn(argument).forEach(variable ->
                out.declarations().typeOf(variable).ifPresent(type -> types.put(variable, type)));
        types.keySet().stream().filter(variable -> call.passesOn(argument, variable, tree)).forEach(assigned::add);
        statements.addAll(written.followedBy("yield %s;"));
        return statements.size() == 1 ? written.code()
                : Code.expressionBlock(statements).tracedTo(Nodes.region(argument));
    }

    private void copyBack(OutArgument argument) {
        if (argument.getTarget() == null || argument.getTarget() instanceof SimpleName) {
            afterCall.add(Code.format("%s = %s;", argument.getTarget() == null ? argument.getVariable().getName()
                    : tree.text(argument.getTarget()), StandIns.any()).tracedTo(Nodes.region(argument)));
        } else {
            out.semantics().error(argument, DiagnosticCode.SYNTAX,
                    "an 'out' argument of a constructor call must be a variable");
        }
    }
}
