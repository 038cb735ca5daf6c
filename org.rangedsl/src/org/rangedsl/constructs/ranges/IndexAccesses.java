package org.rangedsl.constructs.ranges;

import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.calls.OverloadProbing;
import org.rangedsl.constructs.calls.ParamsPacking;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.lowering.ReusableValue;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.syntax.BoundsFailures;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.WritableType;

/**
 * Reads an element or a slice. {@link IndexAssignments} writes one.
 *
 * <pre>
 * list[^1]
 * list.get(list.size() - 1)
 * </pre>
 */
public final class IndexAccesses implements Construct<IndexAccess> {
    @Override
    public Class<IndexAccess> subject() {
        return IndexAccess.class;
    }

    @Override
    public boolean isNewSyntax(IndexAccess access) {
        return access.getIndexes().size() > 1;
    }

    /** Saves a round for each link of a chain such as {@code s[1..][^1]}. */
    @Override
    public Optional<TypeMirror> type(IndexAccess access, Semantics semantics) {
        if (NameUses.maySkip(access) || NameUses.isWritten(access)) {
            return Optional.empty();
        }
        BoundIndexing indexing = IndexBinder.of(access, semantics).orElse(null);
        Optional<TypeMirror> type = indexing instanceof BoundIndexing.Element element ? element.receiver().elementType()
                : indexing instanceof BoundIndexing.Entry entry ? Optional.of(entry.result())
                : sliced(indexing).flatMap(IndexableType::sliceType);
        // A generic method's result is left to javac.
        return type.filter(known -> JavaTypes.isKnown(known)
                && !JavaTypes.anyPart(known, part -> part.getKind() == TypeKind.TYPEVAR));
    }

    @Override
    public Optional<TypeMirror> expectedType(IndexAccess access, XExpression operand, Semantics semantics) {
        BoundIndexing indexing = operand == access.getReceiver() ? null
                : IndexBinder.of(access, semantics).orElse(null);
        return indexing instanceof BoundIndexing.Direct direct
                ? Optional.of(direct.any().targets().get(access.getIndexes().indexOf(operand)))
                : indexing instanceof BoundIndexing.Entry entry ? Optional.of(entry.key()) : Optional.empty();
    }

    @Override
    public void check(IndexAccess access, Semantics semantics) {
        if (IndexBinder.of(access, semantics).orElse(null) instanceof BoundIndexing.Entry entry) {
            new MapEntries(access, entry, semantics).check();
        }
    }

    @Override
    public Optional<Code> sketch(IndexAccess access, JavaWriter out) {
        BoundIndexing indexing = IndexBinder.of(access, out.semantics()).orElse(null);
        if (indexing instanceof BoundIndexing.Plain) {
            return Optional.empty();
        }
        if (indexing instanceof BoundIndexing.Entry entry) {
            Code map = out.operand(access.getReceiver());
            Code key = new MapEntries(access, entry, out.semantics()).sketchKey(out);
            Code value = Code.format("%s.get(%s)", map, key);
            return Optional.of(storedType(entry).map(type -> !out.names().isExact(type, access)
                    ? StandIns.variableLike(value)
                    : StandIns.variable(out.type(type, access), StandIns.standalone(map), key)).orElse(value));
        }
        Optional<Code> overloaded = new OverloadedIndexing(access).sketch(Optional.ofNullable(indexing), out);
        if (overloaded.isPresent()) {
            return overloaded;
        }
        if (indexing == null) {
            OverloadProbing probes = OverloadProbing.of(access, out.semantics());
            Code[] operands = !probes.areOpen() ? StandIns.operands(out, Nodes.children(access)) : new Code[] {
                StandIns.standalone(out.code(access.getReceiver())), probes.operands(access.getIndexes(), out)};
            return Optional.of(Code.format("%s.element", StandIns.unknown(access, out, operands)));
        }
        Optional<TypeMirror> stored = storedType(indexing);
        if (stored.isPresent() && out.names().isExact(stored.get(), access)) {
            return Optional.of(StandIns.variable(out.type(stored.get(), access),
                    StandIns.operands(out, Nodes.children(access))));
        }
        Code value = sketchOfRead(access, indexing, out);
        return Optional.of(stored.isPresent() ? StandIns.variableLike(value) : value);
    }

    private static Code sketchOfRead(IndexAccess access, BoundIndexing indexing, JavaWriter out) {
        Code receiver = out.operand(access.getReceiver());
        if (indexing instanceof BoundIndexing.Direct direct) {
            return Code.format("%s.get(%s)", receiver,
                    ParamsPacking.sketch(direct.any(), access.getIndexes(), access, out));
        }
        // Without the cast, javac would attribute a copy of this argument first.
        Code number = Code.format("(int) %s", StandIns.number(StandIns.operands(out, access.getIndexes())));
        if (indexing instanceof BoundIndexing.Element element) {
            return element.receiver().getter().map(getter -> Code.format("%s.%s(%s)", receiver, getter.name(), number))
                    .orElseGet(() -> Code.format("%s[%s]", receiver, number));
        }
        return sliced(indexing).flatMap(IndexableType::slicer)
                .map(slicer -> Code.format("%s.%s(%s, 0)", receiver, slicer.name(), number))
                .orElseGet(() -> StandIns.same(Code.format("%s.clone()", receiver), number));
    }

    @Override
    public Optional<Expression> lower(IndexAccess access, Lowering out) {
        BoundIndexing indexing = IndexBinder.bound(access, out.semantics());
        if (indexing instanceof BoundIndexing.Plain) {
            return Optional.empty();
        }
        Builder make = out.at(access);
        if (indexing instanceof BoundIndexing.Entry entry) {
            MapEntries entries = new MapEntries(access, entry, out.semantics());
            return Optional.of(entries.get(out.value(access.getReceiver()), entries.key(out), make));
        }
        Prelude steps = out.prelude(access);
        if (indexing instanceof BoundIndexing.Element element) {
            Supplier<Expression> receiver = receiver(access, element, steps, out);
            return Optional.of(steps.finish(element.receiver().element(receiver.get(),
                    offset(element, receiver, steps, out), make)));
        }
        if (indexing instanceof BoundIndexing.Direct direct) {
            IndexArguments.shareReceiver(access.getReceiver(), access.getIndexes(), steps, out);
            return Optional.of(steps.finish(make.call(out.value(access.getReceiver()), direct.any().method(),
                    ParamsPacking.lower(direct.any(), access.getIndexes(), access, out))));
        }
        return sliced(indexing).map(receiver -> new SliceWriter(access, receiver, steps, out).lower(indexing));
    }

    /** The receiver, to be used once, and again for its length if the position needs that. */
    static Supplier<Expression> receiver(IndexAccess access, BoundIndexing.Element element, Prelude steps,
            Lowering out) {
        return element.position().needsLength() ? steps.reuse(access.getReceiver())
                : ReusableValue.repeating(out.value(access.getReceiver()));
    }

    static Expression offset(BoundIndexing.Element element, Supplier<Expression> receiver, Prelude steps,
            Lowering out) {
        Builder make = out.at(element.position().operand());
        boolean isChecked = element.receiver().hasFixedLength() || out.names().isEjecting()
                && JavaTypes.nameOf(element.receiver().type()).startsWith("java.")
                && !BoundsFailures.mayBeNoticedAround(element.position().operand());
        return OffsetWriter.of(element.position(), steps, out).resolve(
                () -> element.receiver().length(receiver.get(), make),
                isChecked ? OffsetWriter.Check.LATER : OffsetWriter.Check.HERE);
    }

    /** The type of the variable that the brackets stand for, if they are written to through a method. */
    static Optional<TypeMirror> storedType(BoundIndexing indexing) {
        Optional<TypeMirror> type = Optional.empty();
        if (indexing instanceof BoundIndexing.Element element) {
            type = element.setter().map(IndexBinder::valueType);
        } else if (indexing instanceof BoundIndexing.Direct direct) {
            type = direct.setter().map(call -> IndexBinder.valueType(call.method()));
        } else if (indexing instanceof BoundIndexing.Entry entry) {
            type = entry.stored();
        }
        return type.map(value -> WritableType.isCaptured(value)
                && ((TypeVariable) value).getLowerBound().getKind() != TypeKind.NULL
                ? ((TypeVariable) value).getLowerBound() : value);
    }

    private static Optional<IndexableType> sliced(BoundIndexing indexing) {
        return indexing instanceof BoundIndexing.Slice slice ? Optional.of(slice.receiver())
                : indexing instanceof BoundIndexing.ValueSlice slice ? Optional.of(slice.receiver()) : Optional.empty();
    }
}
