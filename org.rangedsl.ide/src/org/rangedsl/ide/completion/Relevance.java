package org.rangedsl.ide.completion;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XWhileExpression;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** Judges how likely a name is to be the one that is being typed. A lower cost is likelier. */
final class Relevance {

    /** The members and types of the JDK that programs use most. */
    private static final Set<String> COMMON = Set.of(("add append apply charAt collect contains containsKey equals"
            + " filter forEach format get getKey getValue isEmpty length map max min of out println put remove size"
            + " split startsWith stream substring toList toString trim valueOf ArrayList Collectors HashMap Integer"
            + " List Map Math Optional Set String StringBuilder System for if int new null return var").split(" "));
    private static final int FITS = 4;
    private static final int MENTIONED = 2;
    private static final int USUAL = 2;

    private final Semantics semantics;
    private final Optional<TypeMirror> expected;
    private final boolean isStatement;
    private final Map<String, Integer> distances = new HashMap<>();

    Relevance(Semantics semantics, EObject node, int offset) {
        this.semantics = semantics;
        isStatement = node.eContainer() instanceof ExpressionStatement;
        expected = node instanceof XExpression value ? expectedOf(value) : Optional.empty();
        Lexemes tokens = semantics.tree().lexemes();
        int caret = tokens.indexAt(offset);
        boolean isMember = tokens.is(caret - 1, ".") || tokens.is(caret - 1, "?.") || tokens.is(caret - 1, "::");
        for (int at = 0; at < tokens.size(); at++) {
            if (tokens.isName(at) && (isMember || !tokens.is(at - 1, "."))) {
                distances.merge(tokens.symbol(at), Math.abs(caret - at), Math::min);
            }
        }
    }

    private Optional<TypeMirror> expectedOf(XExpression value) {
        EObject user = value.eContainer();
        if (user instanceof XIfExpression || user instanceof XWhileExpression) {
            return Optional.of(semantics.types().primitive(TypeKind.BOOLEAN));
        }
        return TargetTypes.orParameter(value, semantics).filter(JavaTypes::isKnown)
                .filter(type -> type.getKind() != TypeKind.VOID && type.getKind() != TypeKind.TYPEVAR
                        && !JavaTypes.is(type, "java.lang.Object"));
    }

    /** Takes the type of the value that the name gives, if it gives one. */
    int costOf(String name, Proposal.Kind kind, Optional<TypeMirror> type) {
        int cost = switch (kind) {
            case LOCAL, PROPERTY -> 0;
            case FIELD, CONSTANT, METHOD -> 3;
            case KEYWORD, CLASS, INTERFACE, ENUM -> 4;
            case TEMPLATE, PACKAGE -> 5;
        };
        if (type.filter(own -> own.getKind() == TypeKind.VOID).isPresent()) {
            cost += isStatement ? 0 : 2;
        } else if (type.filter(this::fits).isPresent()) {
            cost -= FITS;
        }
        return cost - (distances.containsKey(name) ? MENTIONED : 0) - (COMMON.contains(name) ? USUAL : 0);
    }

    /** How many tokens away the name is used. */
    int distanceOf(String name) {
        return distances.getOrDefault(name, Integer.MAX_VALUE);
    }

    private boolean fits(TypeMirror type) {
        Types types = semantics.types().mirrors();
        return expected.filter(wanted -> JavaTypes.isKnown(type)
                && types.isAssignable(types.erasure(type), types.erasure(wanted))).isPresent();
    }
}
