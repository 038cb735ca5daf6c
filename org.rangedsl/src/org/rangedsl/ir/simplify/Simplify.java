package org.rangedsl.ir.simplify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Block;
import org.rangedsl.ir.Statement.Group;
import org.rangedsl.ir.Statement.Loop;
import org.rangedsl.ir.Statement.TryRelease;
import org.rangedsl.ir.Uses;

/** Brings a spilled member closer to what a person writes. It changes no meaning, and may be left out. */
public final class Simplify {

    /** What is left after so many is correct too. */
    private static final int MOST_PASSES = 4;

    final Names names;
    final Uses uses = new Uses();
    private final Map<Local, Uses.Count> totals;
    private final Shapes shapes;

    private Simplify(Node member, Names names) {
        this.names = names;
        totals = new HashMap<>(uses.in(member));
        shapes = new Shapes(this);
    }

    public static Node apply(Node member, Names names) {
        Simplify pass = new Simplify(member, names);
        Node result = member;
        Node before = null;
        for (int count = 0; count < MOST_PASSES && result != before; count++) {
            before = result;
            result = pass.simplify(result);
        }
        return result;
    }

    /** What the whole member does with a local. */
    Uses.Count total(Local local) {
        return totals.getOrDefault(local, Uses.Count.NONE);
    }

    /** Keeps the totals true when some nodes take the place of others. */
    void note(List<? extends Node> removed, List<? extends Node> added) {
        removed.forEach(node -> uses.in(node)
                .forEach((local, count) -> totals.merge(local, count.negated(), Uses.Count::plus)));
        added.forEach(node -> uses.in(node).forEach((local, count) -> totals.merge(local, count, Uses.Count::plus)));
    }

    boolean haveSameType(TypeMirror first, TypeMirror second) {
        return first.getKind() != TypeKind.NONE && names.semantics().types().mirrors().isSameType(first, second);
    }

    private Node simplify(Node node) {
        if (node instanceof Loop loop) {
            return shapes.withoutEndCopy((Loop) loop.map(part -> part instanceof Group ? part.map(this::simplify)
                    : simplify(part)));
        } else if (node instanceof TryRelease attempt) {
            return attempt.map(part -> part == attempt.body() ? simplify(part) : part);
        } else if (node instanceof Block || node instanceof Group) {
            List<Statement> own = Statement.all(node.parts());
            List<Statement> statements = new ArrayList<>(own);
            new Variables(this, statements, node instanceof Block).simplify();
            statements.replaceAll(statement -> (Statement) simplify(statement));
            shapes.removeBraces(statements, node instanceof Block);
            boolean isSame = own.size() == statements.size()
                    && IntStream.range(0, own.size()).allMatch(at -> own.get(at) == statements.get(at));
            return isSame ? node : node.with(statements);
        }
        return shapes.shorten(node.map(this::simplify));
    }
}
