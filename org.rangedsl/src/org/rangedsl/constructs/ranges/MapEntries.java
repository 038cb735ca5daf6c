package org.rangedsl.constructs.ranges;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;
import org.rangedsl.typing.WritableType;

/**
 * The brackets on a map. {@code Map.get} takes any object, so the key is checked and widened here.
 *
 * <pre>
 * namesById[1]        namesById.get((long) 1)
 * </pre>
 */
record MapEntries(IndexAccess access, BoundIndexing.Entry entry, Semantics semantics) {
    static final String MAP = "java.util.Map";

    /** Marks a key that javac is asked to give the map's key type. */
    private record Targeted(IndexAccess access) {
    }

    /** Empty, with an error, for an entry that is assigned to through a wildcard. */
    static Optional<BoundIndexing> bind(IndexAccess access, TypeMirror receiver, Semantics semantics) {
        JavaTypes types = semantics.types();
        List<? extends TypeMirror> arguments = require(types.asSuper(receiver, MAP), "the type of a map")
                .getTypeArguments();
        TypeMirror key = arguments.isEmpty() ? types.named("java.lang.Object") : arguments.get(0);
        TypeMirror value = arguments.isEmpty() ? key : arguments.get(1);
        boolean isWritten = NameUses.isWritten(access);
        if (isWritten && Stream.of(key, value).anyMatch(type -> WritableType.isCaptured(type)
                && ((TypeVariable) type).getLowerBound().getKind() == TypeKind.NULL)) {
            semantics.error(access, DiagnosticCode.INDEX_READ_ONLY,
                    semantics.describe(receiver) + " is read-only: nothing can be put in for a wildcard");
            return Optional.empty();
        }
        List<MemberMethod> getters = methods(receiver, "get", 1, access, semantics);
        TypeMirror result = getters.stream().filter(get -> JavaTypes.is(get.parameters().get(0), "java.lang.Object"))
                .map(MemberMethod::result).findFirst().orElse(value);
        if (types.asSuper(receiver, RuntimeTypes.TEXT_MAP).isPresent()) {
            Optional<TypeMirror> given = ConversionFinder.of(semantics).typeOf(access.getIndexes().get(0), semantics);
            return Optional.of(new BoundIndexing.Entry(given.flatMap(SpanClass::of).filter(SpanClass::readsAsText)
                    .<TypeMirror>map(span -> types.named(new SpanClass(span.element(), SpanClass.Access.READ_ONLY)
                            .qualifiedName())).orElse(key), result, Optional.of(value).filter(any -> isWritten),
                    given.filter(type -> type.getKind() == TypeKind.NULL).isPresent()
                            || InferredTypes.dependsOnTarget(access.getIndexes().get(0), semantics)));
        }
        return Optional.of(new BoundIndexing.Entry(TargetTypes.withoutCapture(key), result,
                Optional.of(value).filter(any -> isWritten),
                getters.size() > 1 || methods(receiver, "put", 2, access, semantics).size() > 1));
    }

    private static List<MemberMethod> methods(TypeMirror receiver, String name, int arity, IndexAccess at,
            Semantics semantics) {
        return semantics.members().methods(receiver, name, at).stream()
                .filter(method -> method.parameters().size() == arity).toList();
    }

    void check() {
        String wanted = "a key of this map must be " + semantics.describe(entry.key());
        List<XExpression> parts = isTargeted() || isConverted() ? ConversionFinder.leaves(key(), semantics)
                : List.of(key());
        for (XExpression part : parts) {
            if (isTargeted() && needsTarget(part)) {
                if (semantics.isRejected(part)
                        || semantics.errorsAt(new Targeted(access)).size() > semantics.errorsAt(key()).size()) {
                    semantics.error(part, DiagnosticCode.NOT_INDEXABLE, wanted + ", and this cannot be one");
                }
            } else if (widened().isEmpty() && ConversionFinder.of(semantics).at(part, semantics).isEmpty()) {
                semantics.typeOf(part).filter(type -> !semantics.types().converts(type, entry.key()))
                        .ifPresent(type -> semantics.error(part, DiagnosticCode.NOT_INDEXABLE,
                                wanted + ", but this is " + semantics.describe(type)));
            }
        }
    }

    /** The key as an {@code Object}, in a sketch. */
    Code sketchKey(JavaWriter out) {
        if (semantics.typeOf(key()).isEmpty() && !isTargeted()) {
            out.unbound(access);
        }
        Code key = out.code(key());
        return StandIns.standalone(!isTargeted() ? key
                : StandIns.targeted(out.type(entry.key(), access), key).marked(new Targeted(access)));
    }

    /** The key as an argument that is boxed as the map's keys are. */
    Expression key(Lowering out) {
        Builder make = out.at(access);
        Optional<PrimitiveType> primitive = widened().or(() -> semantics.typeOf(key())
                .filter(type -> type.getKind().isPrimitive() && !isConverted()).map(PrimitiveType.class::cast));
        Expression key = widened().isPresent() ? make.cast(widened().get(), out.value(key())) : out.value(key());
        if (primitive.isPresent() && hasUntypedArms(key())) {
            // As an argument, each arm would be boxed by itself.
            TypeMirror box = semantics.types().boxed(primitive.get());
            return make.callStatic(JavaTypes.nameOf(box), "valueOf", box, key);
        }
        // 'get' gives its argument no target, which a lambda needs, and which makes javac check each branch.
        return widened().isEmpty() && isTargeted() && !InferredTypes.dependsOnTarget(key(), semantics)
                ? make.targeted(entry.key(), key) : key;
    }

    /** Whether a choice has an arm that Java does not count as a number, so that it promotes none as an argument. */
    private boolean hasUntypedArms(XExpression value) {
        return value instanceof SwitchBlock || ControlFlow.alternativesOf(value).stream()
                .anyMatch(arm -> hasUntypedArms(arm) || InferredTypes.dependsOnTarget(arm, semantics));
    }

    Expression get(Expression map, Expression key, Builder make) {
        if (SpanClass.isConfined(entry.key())) {
            return make.call(map, "get", key);
        }
        return make.helper(map, ".get", List.of(entry.isOverloaded()
                ? make.targeted(semantics.types().named("java.lang.Object"), key) : key), entry.result());
    }

    /** Adds the step that evaluates the key. */
    AssignmentTarget target(Expression map, Prelude steps, Lowering out) {
        Builder make = out.at(access);
        Expression key = steps.isStable(key()) && !entry.isOverloaded() ? key(out)
                : steps.saveAs(key(out), entry.key(), "key");
        return new AssignmentTarget(get(map, key, make), value -> make.call(map, "put", key, value));
    }

    private XExpression key() {
        return access.getIndexes().get(0);
    }

    /** Whether the key needs the map's key type to have a type, so that javac must judge it. */
    private boolean isTargeted() {
        return !isConverted() && ConversionFinder.leaves(key(), semantics).stream().anyMatch(this::needsTarget)
                && semantics.types().unboxed(entry.key()).isEmpty();
    }

    private boolean needsTarget(XExpression part) {
        return ConversionFinder.isFunction(part) || InferredTypes.dependsOnTarget(part, semantics);
    }

    private boolean isConverted() {
        return ConversionFinder.leaves(key(), semantics).stream()
                .anyMatch(leaf -> ConversionFinder.of(semantics).at(leaf, semantics).isPresent());
    }

    /** The primitive type that the key must become before it is boxed, unless it has that type. */
    private Optional<PrimitiveType> widened() {
        return semantics.typeOf(key()).filter(type -> type.getKind().isPrimitive())
                .flatMap(type -> semantics.types().unboxed(entry.key()).filter(wanted -> wanted.getKind()
                        != type.getKind() && semantics.types().convertsStrictly(type, wanted)));
    }
}
