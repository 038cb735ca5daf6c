package org.rangedsl.ir.simplify;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Comments;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Expression.Operation;
import org.rangedsl.ir.Expression.Parentheses;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Block;
import org.rangedsl.ir.Statement.Comment;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Evaluate;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.ir.Statement.If;
import org.rangedsl.ir.Uses;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.syntax.SyntaxTree;

/**
 * Removes and moves the variables that the compiler has declared in one list of statements.
 *
 * <pre>
 * int r; if (test) { r = value; use(r); }       if (test) { int r = value; use(r); }
 * int copy = count; use(copy);                  use(count);
 * int value = read(); int width = value;        int width = read();
 * </pre>
 *
 * @param isBlock whether the scope of the variables ends with the list
 */
record Variables(Simplify pass, List<Statement> statements, boolean isBlock) {

    void simplify() {
        for (int at = 0; at < statements.size(); at++) {
            while (at < statements.size() && statements.get(at) instanceof Declare declaration
                    && isOurs(declaration) && change(declaration, at)) {
                at = Math.max(at - 1, 0);
            }
        }
    }

    private boolean isOurs(Declare declaration) {
        return !declaration.origin().isCopied() && !declaration.needsValue()
                && pass.total(declaration.local()).declarations() == 1;
    }

    private boolean change(Declare declaration, int at) {
        Local local = declaration.local();
        List<Integer> users = usersOf(local, at);
        if (users == null) {
            return false;
        }
        Expression value = declaration.value();
        boolean isBlank = value == Expression.NONE || value instanceof Constant && !value.origin().isCopied();
        if (users.isEmpty()) {
            return local.isTemporary() && (isBlank || value instanceof Read && hasOwnType(declaration))
                    && replace(at, List.of());
        }
        return pass.names.isEjecting() && nameBinding(declaration, at)
                || isBlank && merge(declaration, at, users) || value != Expression.NONE
                && (local.isTemporary() && (useOriginal(declaration, at, users) || takeName(declaration, at, users)
                        || storeEarly(declaration, at, users)) || inline(declaration, at, users));
    }

    /** The later statements that use a local; null if they do not have all its uses. */
    private List<Integer> usersOf(Local local, int declared) {
        List<Integer> users = new ArrayList<>();
        int missing = pass.total(local).uses();
        for (int at = declared + 1; at < statements.size() && missing > 0; at++) {
            int count = pass.uses.of(local, statements.get(at)).uses();
            if (count > 0) {
                users.add(at);
                missing -= count;
            }
        }
        return missing == 0 ? users : null;
    }

    private boolean hasOwnType(Declare declaration) {
        return pass.haveSameType(declaration.value().type(), declaration.local().type())
                && pass.names.at(declaration).canWrite(declaration.local().type());
    }

    private boolean replace(int at, List<Statement> others) {
        pass.note(List.of(statements.remove(at)), others);
        statements.addAll(at, others);
        return true;
    }

    /** Moves a declaration to the statement that first assigns the variable, or at least in front of that. */
    private boolean merge(Declare declaration, int at, List<Integer> users) {
        int first = users.get(0);
        Optional<? extends Node> merged = merged(declaration, statements.get(first))
                .or(() -> users.size() == 1 ? sink(declaration, statements.get(first)) : Optional.empty());
        if (merged.isEmpty() && declaration.local().isTemporary() && statements.subList(at, first).stream()
                .anyMatch(between -> !(between instanceof Comment
                        || between instanceof Declare other && other.value() == Expression.NONE))
                && declaration.value() == Expression.NONE) {
            statements.add(first - 1, statements.remove(at));
            return true;
        }
        return merged.isPresent() && replace(first, List.of((Statement) merged.get())) && replace(at, List.of());
    }

    private Optional<Node> merged(Declare declaration, Statement first) {
        return first.assignment().filter(store -> store.stored().equals(Optional.of(declaration.local()))
                        && pass.uses.of(declaration.local(), store.value()).uses() == 0
                        && !new Comments(pass.names.semantics().tree()).areAround(store))
                .map(store -> new Declare(declaration.local(), declaration.type(), store.value(),
                        first.origin().withoutLayout()));
    }

    /** Looks for that statement in a node that has all the uses. */
    private Optional<Node> sink(Declare declaration, Node node) {
        List<Node> parts = new ArrayList<>(node.parts());
        List<Integer> users = IntStream.range(0, parts.size())
                .filter(at -> pass.uses.of(declaration.local(), parts.get(at)).uses() > 0).boxed().toList();
        if (users.isEmpty() || Uses.capturesIn(node, parts.get(users.get(0)))) {
            return Optional.empty();
        }
        Node first = parts.get(users.get(0));
        Optional<Node> changed = node instanceof Block ? merged(declaration, (Statement) first) : Optional.empty();
        return changed.or(() -> users.size() == 1 ? sink(declaration, first) : Optional.empty()).map(part -> {
            parts.set(users.get(0), part);
            return node.with(parts);
        });
    }

    /** A copy goes, if the original keeps its value for as long as the copy is used. */
    private boolean useOriginal(Declare copy, int at, List<Integer> users) {
        Uses.Count total = pass.total(copy.local());
        if (!(copy.value() instanceof Read original) || !hasOwnType(copy) || total.writes() > 0 || total.captures() > 0
                || !pass.haveSameType(original.local().type(), copy.local().type())) {
            return false;
        }
        int last = Iterables.getLast(users);
        for (int between = at + 1; between <= last; between++) {
            Statement statement = statements.get(between);
            // The last assignment happens after its value has been read, and copying back changes nothing.
            boolean isLast = between == last;
            Node early = statement.assignment()
                    .filter(store -> store.stored().isPresent() && (isLast || store.value().reads(copy.local())))
                    .<Node>map(Assign::value).orElse(statement);
            if (pass.uses.of(original.local(), early).writes() > 0) {
                return false;
            }
        }
        Lists.reverse(users).forEach(user -> rename(user, Set.of(copy.local()), original.local()));
        return replace(at, List.of());
    }

    /** A temporary that is copied to variables of one name becomes the first of them. */
    private boolean takeName(Declare temporary, int at, List<Integer> users) {
        Local local = temporary.local();
        List<Declare> copies = new ArrayList<>();
        users.forEach(user -> statements.get(user).forEach(node -> {
            if (node instanceof Declare copy && copy.value().reads(local) && copy.local().isNamedInSource()
                    && isOurs(copy) && pass.haveSameType(copy.local().type(), local.type())) {
                copies.add(copy);
            }
        }));
        if (copies.isEmpty() || local.isNamedInSource() || pass.total(local).captures() > 0) {
            return false;
        }
        Declare first = copies.get(0);
        Set<Local> all = copies.stream().map(Declare::local).collect(Collectors.toSet());
        boolean isHandedOver = pass.total(local).reads() == 1 && statements.get(Iterables.getLast(users)) == first;
        boolean neverChange = Stream.concat(Stream.of(local), all.stream())
                .allMatch(each -> pass.total(each).writes() == 0);
        int end = statements.stream().anyMatch(each -> each == first) && copies.size() == 1
                ? Iterables.getLast(users) + 1 : statements.size();
        if (!(neverChange || isHandedOver && pass.total(local).writes() == 0)
                || !copies.stream().allMatch(copy -> copy.local().hint().equals(first.local().hint()))
                || !first.local().isTemporary() && (end == statements.size() && !isBlock || statements.subList(at, end)
                        .stream().anyMatch(each -> hasNamesake(each, first.local(), all)))) {
            return false;
        }
        Set<Local> renamed = new HashSet<>(all);
        renamed.add(local);
        for (int user = statements.size() - 1; user > at; user--) {
            rename(user, renamed, first.local());
        }
        return replace(at, List.of(new Declare(first.local(), first.type(), temporary.value(), temporary.origin())));
    }

    /** The variable of an {@code instanceof} takes the name of its copy, if that follows its statement. */
    private boolean nameBinding(Declare copy, int at) {
        Local local = copy.local();
        if (at == 0 || !local.isNamedInSource() || !(copy.value() instanceof Read binding)
                || !binding.local().isTemporary() || pass.total(binding.local()).declarations() > 0
                || !pass.haveSameType(binding.type(), local.type()) || !(statements.get(at - 1) instanceof If exit)
                || pass.uses.of(binding.local(), exit).uses() + 1 != pass.total(binding.local()).uses()
                || hasNamesake(exit, local, Set.of())) {
            return false;
        }
        rename(at - 1, Set.of(binding.local()), local);
        return replace(at, List.of());
    }

    /** Whether code has the name of a variable for anything but some locals. */
    private boolean hasNamesake(Node code, Local variable, Set<Local> own) {
        SyntaxTree tree = pass.names.semantics().tree();
        return code.contains(node -> {
            Local local = node instanceof Read read ? read.local() : node instanceof Declare each ? each.local() : null;
            return local != null ? !own.contains(local) && !local.isTemporary() && local.hint().equals(variable.hint())
                    : node.origin().gaps().stream().flatMap(Code::copies)
                            .anyMatch(text -> !tree.mentions(variable.hint(), text).isEmpty());
        });
    }

    private void rename(int at, Set<Local> locals, Local to) {
        Statement statement = statements.get(at);
        if (!Collections.disjoint(pass.uses.in(statement).keySet(), locals)) {
            replace(at, Statement.withoutGroups(List.of((Statement) renamed(statement, locals, to))));
        }
    }

    /** A copy of a local to itself goes. */
    private Node renamed(Node node, Set<Local> locals, Local to) {
        if (node instanceof Read read) {
            return read.local() != to && locals.contains(read.local())
                    ? new Read(to, read.type(), read.origin().withoutLayout()) : read;
        } else if (node instanceof Declare copy && locals.contains(copy.local())) {
            return Statement.NONE;
        }
        Node changed = node.map(part -> renamed(part, locals, to));
        boolean isIdle = changed != node && changed instanceof Evaluate plain
                && plain.assignment().filter(store -> store.stored().equals(Optional.of(to)) && store.value().reads(to)
                        && !store.origin().isCopied()).isPresent();
        return isIdle ? Statement.NONE : changed;
    }

    /** {@code int newB = a + b; a = newA; b = newB;} stores at once, if only copies of other locals lie between. */
    private boolean storeEarly(Declare temporary, int at, List<Integer> users) {
        int user = users.get(0);
        Optional<Local> target = statements.get(user).assignment()
                .filter(store -> store.value().reads(temporary.local())).flatMap(Assign::stored)
                .filter(local -> pass.haveSameType(local.type(), temporary.local().type()));
        boolean mayMove = target.isPresent() && pass.total(temporary.local()).uses() == 1
                && !temporary.value().isOf(ArrayInitializer.class)
                && statements.subList(at + 1, user).stream().allMatch(between ->
                        pass.uses.of(target.get(), between).equals(Uses.Count.NONE) && between.assignment()
                                .filter(store -> store.stored().isPresent() && store.value() instanceof Read
                                        && pass.haveSameType(store.target().type(), store.value().type())).isPresent());
        return mayMove && replace(user, List.of())
                && replace(at, List.of(pass.names.at(temporary).store(target.get(), temporary.value())));
    }

    /** Puts a value in the place of its variable, if only the next statement uses that, and first of all. */
    private boolean inline(Declare declaration, int at, List<Integer> users) {
        Local local = declaration.local();
        Expression value = declaration.value();
        boolean isRead = value instanceof Read
                || value instanceof Call call && call.values().isEmpty() && !call.origin().isCopied()
                        && call.method().filter(own -> own.getTypeParameters().isEmpty()).isPresent();
        if (!isRead || pass.total(local).uses() != 1 || users.get(0) != at + 1 || !hasOwnType(declaration)) {
            return false;
        }
        Statement next = statements.get(at + 1);
        boolean fits = next instanceof Exit exit && exit.kind() == Exit.Kind.RETURN && !exit.origin().isCopied()
                && exit.value().reads(local) && value instanceof Read
                || local.isTemporary() && next instanceof If branch && startsWith(branch.condition(), local);
        return fits && replace(at + 1, List.of((Statement) withValue(next, local, value))) && replace(at, List.of());
    }

    private static boolean startsWith(Expression test, Local local) {
        boolean leads = test instanceof Binary || test.isNegation() || test instanceof Parentheses
                || test instanceof Operation operation && operation.kind() == Operation.Kind.TYPE_TEST;
        return leads ? startsWith((Expression) test.parts().get(0), local) : test.reads(local);
    }

    private static Node withValue(Node node, Local local, Expression value) {
        return node instanceof Read read && read.local() == local ? value
                : node.map(part -> withValue(part, local, value));
    }
}
