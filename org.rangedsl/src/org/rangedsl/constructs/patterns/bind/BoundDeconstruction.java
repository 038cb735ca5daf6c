package org.rangedsl.constructs.patterns.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.DeclaredTarget;
import org.rangedsl.model.ExpressionTarget;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.Tuple;
import org.rangedsl.model.TupleDesignation;
import org.rangedsl.model.TupleTarget;
import org.rangedsl.model.VarTarget;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.WritableType;

/** Which value goes to which target in a deconstruction. */
public final class BoundDeconstruction {
    /** A target, and what is done with its value. */
    public sealed interface Target {
    }

    /** A variable, something assignable, or a discard. */
    public record Leaf(EObject node) implements Target {
    }

    /** A value that is taken apart. */
    public record Split(PartFinder.Positional positional, List<Target> parts) implements Target {
    }

    /** An expression on the right side, with its target. */
    public record Source(XExpression value, Target target) {
    }

    private final Semantics semantics;
    private final PartFinder parts;
    private final List<Source> sources = new ArrayList<>();
    private final Map<PatternVariable, TypeMirror> inferred = new HashMap<>();
    private int failures;

    public BoundDeconstruction(EObject at, Semantics semantics) {
        this.semantics = semantics;
        this.parts = new PartFinder(semantics, at);
    }

    /** The expressions of the right side, in order. */
    public List<Source> sources() {
        return sources;
    }

    public boolean isComplete() {
        return failures == 0;
    }

    /** The type of a declared variable, as written or as inferred. */
    public Code typeOf(PatternVariable variable, JavaWriter out) {
        if (variable.eContainer() instanceof DeclaredTarget declared) {
            return out.code(declared.getType());
        }
        if (!inferred.containsKey(variable)) {
            return StandIns.UNKNOWN_TYPE;
        }
        semantics.guesses().declare(variable, inferred.get(variable));
        return out.type(inferred.get(variable), variable);
    }

    /** The declaration of such a variable, without a value. */
    public Declare declaration(PatternVariable variable, Lowering out) {
        TypeMirror type = ownType(variable, semantics)
                .orElseGet(() -> new WritableType(inferred.get(variable), variable, semantics).type());
        return new Declare(out.local(variable, type), typeOf(variable, out.text()), Expression.NONE,
                Origin.of(variable));
    }

    /** The type that a target has of its own. */
    public static Optional<TypeMirror> ownType(EObject leaf, Semantics semantics) {
        if (leaf instanceof ExpressionTarget target) {
            return semantics.typeOf(target.getExpression());
        }
        return leaf.eContainer() instanceof DeclaredTarget declared ? semantics.typeOf(declared.getType())
                : Optional.empty();
    }

    /** A target without its {@code var} or type: a variable, an expression target, a tuple, or else a discard. */
    public static EObject plain(EObject target) {
        if (target instanceof VarTarget implicit) {
            return implicit.getDesignation();
        }
        return target instanceof DeclaredTarget declared && declared.getVariable() != null ? declared.getVariable()
                : target;
    }

    /** The elements of a tuple of targets; none for any other. */
    public static List<? extends EObject> elements(EObject target) {
        if (plain(target) instanceof TupleDesignation tuple) {
            return tuple.getElements();
        }
        return target instanceof TupleTarget tuple ? tuple.getElements() : List.of();
    }

    public static boolean isDiscard(EObject leaf) {
        return !(leaf instanceof PatternVariable || leaf instanceof ExpressionTarget);
    }

    public void bind(EObject target, XExpression value) {
        List<? extends EObject> elements = elements(target);
        if (!(Nodes.withoutParentheses(value) instanceof Tuple tuple)) {
            sources.add(new Source(value, bind(target, semantics.typeOf(value))));
            return;
        }
        List<XExpression> values = tuple.getElements();
        if (elements.size() == values.size()) {
            IntStream.range(0, values.size()).forEach(at -> bind(elements.get(at), values.get(at)));
            return;
        }
        if (!elements.isEmpty() || !isDiscard(plain(target))) {
            fail(target, elements.isEmpty() ? "a tuple is no object, so it must be taken apart as in (a, b)"
                    : "the tuple has " + values.size() + " elements, not " + elements.size());
        }
        SubjectBinder.operands(values).forEach(operand -> sources.add(new Source(operand, new Leaf(tuple))));
    }

    /** Binds a target to a value of a type, which may be unknown. */
    public Target bind(EObject target, Optional<TypeMirror> value) {
        List<? extends EObject> elements = elements(target);
        EObject plain = plain(target);
        TypeMirror type = value.filter(JavaTypes::isKnown).orElse(null);
        boolean hasOwnType = plain instanceof ExpressionTarget || plain.eContainer() instanceof DeclaredTarget;
        if (hasOwnType ? ownType(plain, semantics).isEmpty() : type == null) {
            failures++;
        } else if (!hasOwnType && type.getKind() == TypeKind.VOID) {
            fail(target, "there is no value for this");
        } else if (hasOwnType && SpanClass.isConfined(type)) {
            ownType(plain, semantics).filter(own -> JavaTypes.is(own, ErasedTypeTable.OBJECT)).ifPresent(own ->
                    semantics.error(target, DiagnosticCode.SPAN_ESCAPE, escape(type, own, semantics)));
        } else if (!elements.isEmpty()) {
            return split(target, elements, type);
        } else if (!hasOwnType && plain instanceof PatternVariable variable) {
            inferred.put(variable, type);
        }
        return new Leaf(plain);
    }

    private Target split(EObject target, List<? extends EObject> elements, TypeMirror type) {
        for (PartFinder.Positional positional : parts.positional(type)) {
            if (positional.parts().size() == elements.size()) {
                return new Split(positional, IntStream.range(0, elements.size())
                        .mapToObj(at -> bind(elements.get(at), Optional.of(positional.parts().get(at).type())))
                        .toList());
            }
        }
        fail(target, parts.explain(type, elements.size()));
        return new Leaf(target);
    }

    static String escape(TypeMirror span, TypeMirror target, Semantics semantics) {
        return semantics.describe(span) + " cannot outlive its call, so it cannot become " + semantics.describe(target);
    }

    private void fail(EObject target, String message) {
        failures++;
        semantics.error(target, DiagnosticCode.NOT_DECONSTRUCTIBLE, message);
    }
}
