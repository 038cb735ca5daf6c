package org.rangedsl.constructs.patterns.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.patterns.bind.BoundSwitch;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lowering.HoistedDeclarations;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** Writes the statements of a switch's groups so that each can stand in a block of its own, in any order. */
final class CaseBodies {
    private final BoundSwitch choice;
    private final String keyword;
    private final JavaWriter out;
    private final SyntaxTree tree;
    /** The locals of the groups so far, which Java keeps in scope for the later ones. */
    private final Map<String, VariableDeclarator> earlier = new HashMap<>();

    /** The keyword is {@code yield} or {@code return}. */
    CaseBodies(BoundSwitch choice, String keyword, JavaWriter out) {
        this.keyword = keyword;
        this.choice = choice;
        this.out = out;
        this.tree = out.semantics().tree();
    }

    /** Writes the first so many statements of a group. Groups must be asked for in the order of the source. */
    List<Code> write(BoundSwitch.Group group, int count) {
        List<Code> body = new ArrayList<>(unassigned(group));
        List<XExpression> statements = group.statements().subList(0, count);
        if (count > 0 && ControlFlow.isYieldingArm(statements.get(0))) {
            body.addAll(result(((ExpressionStatement) statements.get(0)).getExpression()));
        } else if (count > 0 && group.last().isArrow() && statements.get(0) instanceof XBlockExpression block) {
            body.addAll(new StatementText(out).copy(block, block.getExpressions()));
        } else {
            body.addAll(new StatementText(out).copy(group.last(), statements));
        }
        for (XExpression statement : group.statements()) {
            if (statement instanceof LocalVariables locals) {
                locals.getVariables().forEach(variable -> earlier.put(variable.getName(), variable));
            }
        }
        return body;
    }

    /** A label can be jumped to, so no value of a variable from before it is ever read, and a new one will do. */
    private List<Code> unassigned(BoundSwitch.Group group) {
        Map<String, Code> declarations = new LinkedHashMap<>();
        for (SwitchCase arm : group.isStacked() ? group.cases() : List.<SwitchCase>of()) {
            for (PatternVariable variable : BoundSwitch.variables(arm)) {
                if (group.statements().stream().anyMatch(each -> tree.mentions(variable.getName(), each))) {
                    declarations.putIfAbsent(variable.getName(), Code.format("%s %s;",
                            VariableWriter.type(variable, choice.binding(), out), variable.getName()));
                }
            }
        }
        Lexemes lexemes = tree.lexemes();
        int end = group.statements().isEmpty() || earlier.isEmpty() ? 0 : Nodes.region(group.last()).end();
        for (int at = end == 0 ? lexemes.size() : lexemes.indexAt(Nodes.region(group.statements().get(0)).start());
                at < lexemes.size() && lexemes.get(at).start() < end; at++) {
            VariableDeclarator local = lexemes.is(at - 1, ".") ? null : earlier.get(lexemes.symbol(at));
            if (local != null) {
                declarations.computeIfAbsent(local.getName(), name -> redeclaration(local));
            }
        }
        return List.copyOf(declarations.values());
    }

    private Code redeclaration(VariableDeclarator local) {
        Semantics semantics = out.semantics();
        Optional<TypeMirror> type = TargetTypes.declaredType(local, semantics)
                .or(() -> Optional.ofNullable(local.getValue()).flatMap(semantics::typeOf));
        return Code.format("%s %s;", type.map(known -> out.type(known, local)).orElse(StandIns.UNKNOWN_TYPE),
                local.getName());
    }

    /** The statements that give the switch a value. */
    List<Code> result(XExpression value) {
        HoistedDeclarations.Isolated result = out.declarations().isolated(() -> out.code(value));
        List<Code> statements = new ArrayList<>(result.declarations());
        // javac reads 'yield (a, b) ...' as a call, wherever the comma belongs.
        boolean ambiguous = "yield".equals(keyword) && tree.text(value).startsWith("(")
                && tree.text(value).contains(",");
        statements.add(Code.format("%s %s;", keyword, ambiguous ? result.code().parenthesized() : result.code())
                .tracedTo(Nodes.region(value)));
        return statements;
    }
}
