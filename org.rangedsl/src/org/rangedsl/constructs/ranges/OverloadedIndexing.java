package org.rangedsl.constructs.ranges;

import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.calls.OverloadProbing;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.SimpleName;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/**
 * A sketch of brackets that javac can type without help, by overloading. For a string, a list or an array it is the
 * only sketch that they need.
 *
 * <pre>
 * text[1..]
 * indexed(text).slice(range)
 * </pre>
 */
record OverloadedIndexing(IndexAccess access) {
    /** As in {@code var first} and {@code var (name, number)}. */
    private static final Set<String> BEFORE_UNTYPED_NAME = Set.of("var", "(", ",");

    /** Empty where the receiver's own members have to be named. */
    Optional<Code> sketch(Optional<BoundIndexing> indexing, JavaWriter out) {
        if (!hasSimpleForm(out.semantics()) || !suits(indexing, out.semantics())) {
            return Optional.empty();
        }
        if (indexing.isEmpty()) {
            out.unbound(access);
            out.semantics().guesses().notePendingStandIn();
        }
        Code receiver = out.code(access.getReceiver());
        // As an argument, a generic call would take its type from the overload.
        Code indexed = StandIns.call("indexed",
                access.getReceiver() instanceof MethodCall ? StandIns.alone(receiver) : receiver);
        return Optional.of(Code.format("%s.%s(%s)", indexed, isSlice() ? "slice" : "at",
                StandIns.standalone(out.code(access.getIndexes().get(0)))).marked(this));
    }

    /** javac's time would double with each level of such stand-ins within each other. */
    private boolean hasSimpleForm(Semantics semantics) {
        XExpression receiver = access.getReceiver();
        return access.getIndexes().size() == 1 && (isSlice() || access.getIndexes().get(0) instanceof FromEndIndex)
                && (receiver instanceof SimpleName || receiver instanceof FieldAccess || receiver instanceof MethodCall)
                && !NameUses.isWritten(access) && !NameUses.maySkip(access)
                && semantics.tree().text(receiver).indexOf('[') < 0;
    }

    private boolean isSlice() {
        return access.getIndexes().get(0) instanceof RangeExpression;
    }

    private boolean suits(Optional<BoundIndexing> indexing, Semantics semantics) {
        Optional<TypeMirror> shown = semantics.typeAt(this);
        if (shown.isEmpty()) {
            return semantics.guesses().areAllowed() && semantics.typeOf(access.getReceiver()).isEmpty()
                    && !awaitsDeclaration(semantics);
        }
        if (indexing.isEmpty()) {
            return semantics.guesses().areAllowed() && !OverloadProbing.of(access, semantics).areOpen();
        }
        boolean isRight = typeOf(indexing.get()).map(type -> JavaTypes.withoutCaptures(type.toString()))
                .filter(JavaTypes.withoutCaptures(shown.get().toString())::equals).isPresent();
        if (!isRight) {
            semantics.guesses().noteWrongStandIn();
        }
        return isRight;
    }

    /** The first sketch gives no type to a {@code var} of a pattern, and javac would compare all overloads in vain. */
    private boolean awaitsDeclaration(Semantics semantics) {
        Lexemes tokens = semantics.tree().lexemes();
        return semantics.sketch().isEmpty() && access.getReceiver() instanceof SimpleName name
                && LocalScopes.of(semantics).resolve(name).orElse(null) instanceof PatternVariable variable
                && BEFORE_UNTYPED_NAME.contains(tokens.symbol(tokens.indexAt(Nodes.region(variable).start()) - 1));
    }

    /** Empty for a class's own {@code get(Index)} or {@code get(Range)}, which may throw a checked exception. */
    private static Optional<TypeMirror> typeOf(BoundIndexing indexing) {
        return indexing instanceof BoundIndexing.Element element ? element.receiver().elementType()
                : indexing instanceof BoundIndexing.Slice slice ? slice.receiver().sliceType() : Optional.empty();
    }
}
