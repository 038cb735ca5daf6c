package org.rangedsl.constructs.ranges;

import static org.rangedsl.code.Invariant.require;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.calls.ArgumentTypes;
import org.rangedsl.constructs.calls.OverloadProbing;
import org.rangedsl.constructs.calls.OverloadResolver;
import org.rangedsl.constructs.calls.ResolvedCall;
import org.rangedsl.constructs.ranges.IndexOperand.Form;
import org.rangedsl.constructs.spans.ParamsKind;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** Decides what a pair of brackets means, and reports what is missing. */
final class IndexBinder {
    private static final Binder<IndexAccess, Optional<BoundIndexing>> BINDER = (access, semantics) ->
            new IndexBinder(access, semantics).bind();

    private final IndexAccess access;
    private final Semantics semantics;
    private final XExpression index;
    private final boolean written;

    private IndexBinder(IndexAccess access, Semantics semantics) {
        this.access = access;
        this.semantics = semantics;
        index = Nodes.withoutParentheses(access.getIndexes().get(0));
        written = NameUses.isWritten(access);
    }

    /** Empty while a type is unknown, and after an error. */
    static Optional<BoundIndexing> of(IndexAccess access, Semantics semantics) {
        // The editor asks about half-typed brackets too.
        return access.getIndexes().isEmpty() ? Optional.empty() : semantics.bound(BINDER, access);
    }

    /** The meaning of brackets in a member without errors. */
    static BoundIndexing bound(IndexAccess access, Semantics semantics) {
        return require(of(access, semantics), "the meaning of brackets");
    }

    static TypeMirror valueType(MemberMethod setter) {
        return setter.parameters().get(setter.parameters().size() - 1);
    }

    private Optional<BoundIndexing> bind() {
        Optional<IndexableType> receiver = semantics.typeOf(access.getReceiver())
                .map(type -> IndexableTypeFinder.of(type, access, semantics));
        if (receiver.filter(known -> known.kind() != IndexableType.Kind.ARRAY).isEmpty() && mayBeJava()) {
            return Optional.of(new BoundIndexing.Plain());
        }
        if (receiver.filter(this::isMap).isPresent()) {
            return MapEntries.bind(access, receiver.get().type(), semantics);
        }
        if (receiver.isEmpty() || !ArgumentTypes.areKnown(access.getIndexes(), semantics)
                || semantics.types().lacksSupertype(receiver.get().type())) {
            return Optional.empty();
        }
        Optional<BoundIndexing> direct = direct(receiver.get());
        if (OverloadProbing.of(access, semantics).areOpen()) {
            return Optional.empty();
        }
        if (direct.isPresent() || access.getIndexes().size() > 1) {
            return direct.or(() -> notIndexable(receiver.get(), "has no one 'get' that takes these indexes"));
        }
        boolean range = ConversionFinder.of(semantics).typeOf(index, semantics)
                .filter(type -> JavaTypes.is(type, RuntimeTypes.RANGE)).isPresent();
        return range ? slice(receiver.get())
                : IndexOperand.of(index, semantics).flatMap(position -> element(receiver.get(), position));
    }

    /** A map that has a {@code get} or {@code set} for positions is indexed by those alone. */
    private boolean isMap(IndexableType receiver) {
        return access.getIndexes().size() == 1 && receiver.kind() == IndexableType.Kind.OTHER
                && semantics.types().asSuper(receiver.type(), MapEntries.MAP).isPresent()
                && !semantics.types().lacksSupertype(receiver.type())
                && candidates(receiver, "get").stream().noneMatch(getter -> takes(getter, 1))
                && candidates(receiver, "set").stream().noneMatch(setter -> takes(setter, 2));
    }

    private static boolean takes(MemberMethod method, int arguments) {
        int count = method.parameters().size();
        return count == arguments
                || count == arguments + 1 && (method.element().isVarArgs() || ParamsKind.isMarked(method));
    }

    /** Brackets are left to javac until something is known to speak against it. */
    private boolean mayBeJava() {
        if (access.getIndexes().size() > 1 || index instanceof FromEndIndex || index instanceof RangeExpression) {
            return false;
        }
        List<XExpression> parts = ConversionFinder.parts(index, semantics);
        return (parts.isEmpty() ? Stream.of(index) : parts.stream()).allMatch(part -> semantics.typeOf(part)
                .map(semantics.types()::promotesToInt).orElseGet(() -> !semantics.isRejected(part)));
    }

    private Optional<BoundIndexing> direct(IndexableType receiver) {
        Optional<ResolvedCall> getter = directGetter(receiver);
        if (!written) {
            return getter.map(call -> new BoundIndexing.Direct(getter, Optional.empty()));
        }
        List<ResolvedCall> setters = new OverloadResolver(access.getIndexes(), access, semantics)
                .chooseSetter(candidates(receiver, "set")).map(OverloadResolver.Best::calls).orElse(List.of());
        Optional<ResolvedCall> setter = bestSetter(setters.stream().map(ResolvedCall::method).toList(),
                getter.map(call -> call.method().result()))
                .flatMap(best -> setters.stream().filter(call -> call.method() == best).findFirst())
                .filter(this::isDirect);
        if (!isRead()) {
            return setter.map(call -> new BoundIndexing.Direct(Optional.empty(), setter));
        }
        boolean agree = getter.isPresent() && setter.isPresent() && getter.get().expansion().isEmpty()
                && getter.get().targets().toString().equals(setter.get().targets().toString());
        return agree ? Optional.of(new BoundIndexing.Direct(getter, setter)) : Optional.empty();
    }

    private Optional<ResolvedCall> directGetter(IndexableType receiver) {
        return new OverloadResolver(access.getIndexes(), access, semantics).choose(candidates(receiver, "get"))
                .flatMap(OverloadResolver.Best::only).filter(this::isDirect);
    }

    /** With one index, a method for {@code int} takes part only to win where it fits better. */
    private List<MemberMethod> candidates(IndexableType receiver, String name) {
        return semantics.members().instanceMethods(receiver.type(), name, access).stream()
                .filter(method -> access.getIndexes().size() > 1 || !method.parameters().isEmpty()
                        && (method.declaresInt(0) || declaresIndexOrRange(method))).toList();
    }

    private boolean isDirect(ResolvedCall call) {
        return access.getIndexes().size() > 1 || declaresIndexOrRange(call.method());
    }

    private static boolean declaresIndexOrRange(MemberMethod method) {
        String name = JavaTypes.nameOf(method.element().getParameters().get(0).asType());
        return RuntimeTypes.INDEX.equals(name) || RuntimeTypes.RANGE.equals(name);
    }

    private Optional<BoundIndexing> element(IndexableType receiver, IndexOperand position) {
        Optional<MemberMethod> setter = written ? bestSetter(receiver.setters(), receiver.elementType())
                : Optional.empty();
        if (receiver.elementType().isEmpty() && (isRead() || setter.isEmpty())) {
            return notIndexable(receiver, "cannot be indexed: it has no get(int)");
        }
        if (written && setter.isEmpty() && receiver.kind() != IndexableType.Kind.ARRAY) {
            return fault(receiver, DiagnosticCode.INDEX_READ_ONLY, "is read-only: its elements cannot be assigned");
        }
        if (position.needsLength() && !receiver.isCountable()) {
            return notCountable(receiver);
        }
        if (position.form() == Form.FROM_START && receiver.kind() != IndexableType.Kind.OTHER) {
            IndexOperand.checkNotNegative(position.operand(), semantics);
        } else if (position.form() == Form.FROM_END && position.constant(semantics).equals(Optional.of(0))) {
            semantics.warning(index, DiagnosticCode.ALWAYS_OUT_OF_BOUNDS,
                    "^0 is the length, so this always fails; the last element is ^1");
        }
        return Optional.of(new BoundIndexing.Element(receiver, position, setter));
    }

    /** Prefers the setter that Java would pass the assigned value to, and then one for the type that is read. */
    private Optional<MemberMethod> bestSetter(List<MemberMethod> setters, Optional<TypeMirror> element) {
        Optional<TypeMirror> value = isRead() ? element
                : assignment().flatMap(plain -> semantics.typeOf(plain.getValue()));
        JavaTypes types = semantics.types();
        List<MemberMethod> taking = Stream.<BiPredicate<TypeMirror, TypeMirror>>of(types::convertsStrictly,
                types::converts)
                .map(phase -> setters.stream().filter(setter -> value
                        .filter(type -> phase.test(type, valueType(setter))).isPresent()).toList())
                .filter(found -> !found.isEmpty()).findFirst().orElse(List.of());
        return (taking.isEmpty() ? setters : taking).stream().min(Comparator
                .comparing((MemberMethod setter) -> !taking.stream()
                        .allMatch(other -> types.mirrors().isSubtype(valueType(setter), valueType(other))))
                .thenComparing(setter -> element.filter(type -> types.mirrors().isSameType(type, valueType(setter)))
                        .isEmpty()));
    }

    private boolean isRead() {
        EObject parent = Nodes.withParentheses(access).eContainer();
        return !written || NameUses.isStep(parent)
                || assignment().filter(plain -> !"=".equals(plain.getOperator())).isPresent();
    }

    private Optional<Assignment> assignment() {
        return Optional.of(Nodes.withParentheses(access).eContainer()).filter(Assignment.class::isInstance)
                .map(Assignment.class::cast);
    }

    private Optional<BoundIndexing> slice(IndexableType receiver) {
        if (written) {
            semantics.error(access, DiagnosticCode.INDEX_READ_ONLY, "a slice cannot be assigned to");
            return Optional.empty();
        }
        if (receiver.sliceType().isEmpty()) {
            return fault(receiver, DiagnosticCode.NOT_SLICEABLE, "cannot be sliced: it has no slice(int, int)");
        }
        if (!receiver.isCountable()) {
            return notCountable(receiver);
        }
        if (!(index instanceof RangeExpression range)) {
            return Optional.of(new BoundIndexing.ValueSlice(receiver, index));
        }
        Optional<IndexOperand> start = Optional.ofNullable(range.getStart())
                .flatMap(end -> IndexOperand.of(end, semantics));
        Optional<IndexOperand> end = Optional.ofNullable(range.getEnd())
                .flatMap(last -> IndexOperand.of(last, semantics));
        if (start.isEmpty() && range.getStart() != null || end.isEmpty() && range.getEnd() != null) {
            return Optional.empty();
        }
        if (start.isPresent() && end.isPresent() && isReversed(start.get(), end.get())) {
            semantics.warning(range, DiagnosticCode.ALWAYS_OUT_OF_BOUNDS,
                    "this range ends before it starts, so the slice always fails");
        }
        return Optional.of(new BoundIndexing.Slice(receiver, start, end));
    }

    private boolean isReversed(IndexOperand start, IndexOperand end) {
        int first = start.constant(semantics).orElse(-1);
        int last = end.constant(semantics).orElse(-1);
        return first >= 0 && last >= 0 && start.form() == end.form()
                && (start.form() == Form.FROM_START ? first > last : first < last);
    }

    private Optional<BoundIndexing> notIndexable(IndexableType receiver, String complaint) {
        return directGetter(receiver).isPresent()
                ? fault(receiver, DiagnosticCode.INDEX_READ_ONLY, "has no 'set' that matches its 'get'")
                : fault(receiver, DiagnosticCode.NOT_INDEXABLE, complaint);
    }

    private Optional<BoundIndexing> notCountable(IndexableType receiver) {
        return fault(receiver, DiagnosticCode.NOT_COUNTABLE,
                "has no length: it needs length(), getLength(), size(), count() or getCount() that returns int");
    }

    private Optional<BoundIndexing> fault(IndexableType receiver, DiagnosticCode code, String complaint) {
        semantics.error(access, code, semantics.describe(receiver.type()) + " " + complaint);
        return Optional.empty();
    }
}
