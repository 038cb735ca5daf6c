package org.rangedsl.ir.simplify;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Expression.Sequence;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.ForEach;
import org.rangedsl.ir.Statement.Loop;
import org.rangedsl.ir.Statement.Source;
import org.rangedsl.ir.Statement.TryRelease;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.Variable;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;

/**
 * Reads a field again in the place of its copy, where no code has run in between. Only a data race can tell, so this
 * is for Java that people will maintain. It works on a member that has not been spilled.
 *
 * <pre>
 * (list = names).get(list.size() - 1)        names.get(names.size() - 1)
 * </pre>
 */
public final class FieldCopies {
    private final Names names;
    private final Set<String> declared;
    private final Map<Local, Expression> fields = new HashMap<>();
    /** The copies that are sure to have their field's value at this point of the evaluation. */
    private final Set<Local> current = new HashSet<>();
    /** The copies that are first read where they are made. */
    private final Set<Local> inPlace = new HashSet<>();

    private FieldCopies(Node member, Names names) {
        this.names = names;
        declared = Nodes.all(member.origin().node(), Variable.class).stream()
                .filter(variable -> !(variable.eContainer() instanceof FieldDeclaration)
                        && !(variable instanceof Parameter))
                .map(Variable::getName).collect(Collectors.toSet());
    }

    public static Node remove(Node member, Names names) {
        FieldCopies copies = new FieldCopies(member, names);
        copies.follow(member);
        return copies.fields.isEmpty() ? member : copies.replace(member);
    }

    private void follow(Node node) {
        if (node instanceof Read read && !current.contains(read.local())) {
            fields.remove(read.local());
        } else if (node instanceof Assign assignment && assignment.target().bare() instanceof Read target) {
            fields.remove(target.local());
        } else if (node instanceof Loop || node instanceof ForEach || node instanceof Closure
                || node instanceof Syntax || node.isOf(ObjectCreation.class)) {
            current.clear();
        }
        if (node instanceof Sequence kept && kept.steps().size() == 1 && kept.value() instanceof Read result) {
            inPlace.add(result.local());
        }
        node.parts().forEach(this::follow);
        if (node instanceof Declare copy && copy.local().isTemporary() && !copy.local().isNamedInSource()
                && isField(copy.value(), inPlace.contains(copy.local())) && !hasEffect(copy.value())
                && names.semantics().types().mirrors().isSameType(copy.value().type(), copy.local().type())) {
            fields.put(copy.local(), copy.value());
            current.add(copy.local());
        } else if (hasEffect(node)) {
            current.clear();
        }
    }

    /** A local of the same name could come to hide the field, and one of another object must fail where it did. */
    private boolean isField(Expression value, boolean mayFail) {
        if (value.isOf(FieldAccess.class)) {
            Node owner = Iterables.getFirst(value.parts(), null);
            return isPlainField(value) && (owner == null || owner instanceof Constant
                    || mayFail && (owner instanceof Read || isField((Expression) owner, true)));
        }
        return value.isOf(SimpleName.class) && isPlainField(value)
                && !declared.contains(((SimpleName) value.origin().node()).getName());
    }

    private boolean isPlainField(Node value) {
        return names.semantics().elementOf(value.origin().node()).filter(field -> field.getKind().isField()
                && !field.getModifiers().contains(Modifier.VOLATILE)).isPresent();
    }

    /** Whether a node may run code or change a variable, once its parts have been evaluated. */
    private boolean hasEffect(Node node) {
        if (node instanceof Call call) {
            return !(call.owner().equals("java.lang.String") && call.values().stream().allMatch(this::isPlainValue));
        } else if (node instanceof Assign assignment) {
            return assignment.stored().filter(Local::isTemporary).isEmpty();
        } else if (node.isOf(SimpleName.class) || node.isOf(FieldAccess.class)) {
            return !(node instanceof Constant || node instanceof Read) && mayInitializeAClass(node.origin().node());
        }
        return node instanceof Binary sum && sum.isBinary("+") && !(isPlainValue(sum.left())
                && isPlainValue(sum.right())) || node instanceof Source || node instanceof TryRelease;
    }

    private boolean mayInitializeAClass(EObject name) {
        List<TypeElement> around = names.semantics().members().enclosingClasses(name);
        return names.semantics().elementOf(name).filter(field -> !field.getModifiers().contains(Modifier.STATIC)
                || field.getEnclosingElement().equals(around.get(0))).isEmpty();
    }

    private boolean isPlainValue(Expression value) {
        return value.type().getKind().isPrimitive() || JavaTypes.is(value.type(), "java.lang.String");
    }

    private Node replace(Node node) {
        if (node instanceof Read read) {
            return fields.getOrDefault(read.local(), read);
        } else if (node instanceof Declare copy && fields.containsKey(copy.local())) {
            return Statement.NONE;
        }
        Node changed = node.map(this::replace);
        return changed instanceof Sequence sequence && sequence.steps().isEmpty() ? sequence.value() : changed;
    }
}
