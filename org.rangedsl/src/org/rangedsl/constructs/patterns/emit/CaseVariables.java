package org.rangedsl.constructs.patterns.emit;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.patterns.bind.BoundSwitch;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** Finds the variables that each group of a switch must declare anew, so that it can stand in a block of its own. */
final class CaseVariables {

    private final SyntaxTree tree;
    /** The locals of the groups so far, which Java keeps in scope for the later ones. */
    private final Map<String, VariableDeclarator> earlier = new HashMap<>();

    CaseVariables(SyntaxTree tree) {
        this.tree = tree;
    }

    /**
     * A label can be jumped to, so no value of a variable from before it is ever read, and a new one will do. Groups
     * must be asked for in the order of the source.
     */
    Collection<Variable> of(BoundSwitch.Group group) {
        Map<String, Variable> needed = new LinkedHashMap<>();
        for (SwitchCase arm : group.isStacked() ? group.cases() : List.<SwitchCase>of()) {
            for (PatternVariable variable : BoundSwitch.variables(arm)) {
                if (group.statements().stream().anyMatch(each -> tree.mentions(variable.getName(), each))) {
                    needed.putIfAbsent(variable.getName(), variable);
                }
            }
        }
        Lexemes lexemes = tree.lexemes();
        int end = group.statements().isEmpty() || earlier.isEmpty() ? 0 : Nodes.region(group.last()).end();
        for (int at = end == 0 ? lexemes.size() : lexemes.indexAt(Nodes.region(group.statements().get(0)).start());
                at < lexemes.size() && lexemes.get(at).start() < end; at++) {
            VariableDeclarator local = lexemes.is(at - 1, ".") ? null : earlier.get(lexemes.symbol(at));
            if (local != null) {
                needed.putIfAbsent(local.getName(), local);
            }
        }
        for (XExpression statement : group.statements()) {
            if (statement instanceof LocalVariables locals) {
                locals.getVariables().forEach(variable -> earlier.put(variable.getName(), variable));
            }
        }
        return needed.values();
    }

    static Optional<TypeMirror> typeOf(VariableDeclarator local, Semantics semantics) {
        return TargetTypes.declaredType(local, semantics)
                .or(() -> Optional.ofNullable(local.getValue()).flatMap(semantics::typeOf));
    }

    /** The statements of a group, without the braces that they have after an arrow. */
    static List<XExpression> statementsOf(BoundSwitch.Group group, int count) {
        return count > 0 && group.last().isArrow() && group.statements().get(0) instanceof XBlockExpression block
                ? block.getExpressions() : group.statements().subList(0, count);
    }
}
