package org.rangedsl.flattening;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Flow;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.ForEach;
import org.rangedsl.ir.Statement.Labeled;
import org.rangedsl.ir.Statement.Loop;
import org.rangedsl.ir.Statement.TryRelease;
import org.rangedsl.model.Member;
import org.rangedsl.model.TryStatement;

/**
 * Borrows storage for {@code params} arguments from the thread: for a whole loop if the call is in one, and otherwise
 * for the call.
 *
 * <pre>
 * try (IntArguments arguments = IntArguments.takeForLoop(2)) { while (...) { sum(arguments.put(0, a)...) } }
 * IntArguments arguments = IntArguments.take(2); sum(arguments.put(0, a)...); arguments.release();
 * </pre>
 */
final class ParamsStorage {

    /** Each loan for a loop is paid for whether or not its call is reached. */
    private static final int MAX_PER_LOOP = 8;

    private final Flattener flattener;
    private final Map<Node, List<Statement>> resources = new IdentityHashMap<>();

    ParamsStorage(Flattener flattener) {
        this.flattener = flattener;
    }

    /** The storage for a pack, to be evaluated once for each call. It tells what has to be released after the call. */
    Expression take(PackedArguments pack, Consumer<Local> toRelease) {
        Builder make = flattener.names.at(pack.call());
        Optional<TypeMirror> elementClass = pack.typeArguments().stream().findFirst()
                .map(make.types().mirrors()::erasure);
        Optional<Node> loop = loopFor(pack, elementClass)
                .filter(found -> resources.getOrDefault(found, List.of()).size() < MAX_PER_LOOP);
        Builder there = loop.map(flattener.names::at).orElse(make);
        Local storage = make.temporary("arguments", make.types().named(pack.span().storageName()));
        List<Expression> size = new ArrayList<>();
        elementClass.ifPresent(type -> size.add(new Constant(Code.format("%s.class", there.typeName(type)),
                make.types().named("java.lang.Class"), there.origin())));
        size.add(there.constant(pack.elements().size()));
        Expression loan = flattener.splitter.helper(pack.span().storageName(),
                loop.isPresent() ? "takeForLoop" : "take", storage.type(), size, size.get(0));
        if (loop.isEmpty() || !pack.span().element().isPrimitive()) {
            toRelease.accept(storage);
        }
        loop.ifPresent(found -> resources.computeIfAbsent(found, key -> new ArrayList<>())
                .add(there.declare(storage, loan)));
        return loop.isPresent() ? make.read(storage) : make.keep(storage, loan);
    }

    /** A rewritten statement, within a {@code try} if it is a loop that has borrowed storage. */
    Statement lendTo(Statement original, Statement rewritten) {
        List<Statement> borrowed = resources.remove(original);
        return borrowed == null ? rewritten : new TryRelease(flattener.names.at(original).group(borrowed), rewritten,
                original.origin().withoutLayout());
    }

    /** The outermost loop of the same function that can be put into a {@code try} statement, with its labels. */
    private Optional<Node> loopFor(PackedArguments pack, Optional<TypeMirror> elementClass) {
        Node found = null;
        boolean mayCatch = false;
        for (Node outer : flattener.around) {
            if (outer instanceof Closure || outer.isOf(Member.class)) {
                break;
            }
            // References would stay in the storage after an exception that is caught inside the loop.
            mayCatch |= outer.isOf(TryStatement.class) && !pack.span().element().isPrimitive();
            if (outer instanceof Expression) {
                // Compilers must spill the operand stack for a try inside an expression, and have often got it wrong.
                found = null;
            } else if (!mayCatch && isMovableLoop(outer)
                    && elementClass.stream().allMatch(flattener.names.at(outer)::canWrite)
                    || outer instanceof Labeled label && label.body() == found) {
                found = outer;
            }
        }
        return Optional.ofNullable(found);
    }

    /** A pattern in a condition may declare a variable for the statements after the loop. */
    private static boolean isMovableLoop(Node statement) {
        return statement instanceof ForEach
                || statement instanceof Loop loop && !loop.condition().contains(Flow::isBinding);
    }
}
