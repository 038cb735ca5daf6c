package org.rangedsl.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Expression.Operation;
import org.rangedsl.ir.Expression.Parentheses;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Expression.Unary;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Arguments;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.ir.Origin;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.ArrayCreation;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Cast;
import org.rangedsl.model.CatchClause;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.Dimension;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.Member;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.NestedAnnotation;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.ParameterList;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.UnaryOperation;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.TargetTypes;

/** Makes the node for what the user wrote in Java. The text around its parts, comments too, goes into its origin. */
record SourceTrees(Lowering out) {

    Node of(EObject node, Function<EObject, Node> lowering) {
        if (node instanceof SimpleName || node instanceof FieldAccess access
                && SideEffects.isQualifier(access, out.semantics())) {
            return name((XExpression) node);
        } else if (node instanceof MethodCall || node instanceof ObjectCreation) {
            return call((XExpression) node, lowering);
        } else if (node instanceof XExpression code && new SourceStatements(out, this, lowering).isStatement(code)) {
            return new SourceStatements(out, this, lowering).of(code);
        } else if (!isPart(node) || node instanceof Modifier || node instanceof ParameterList) {
            return new Syntax(List.of(), Origin.copied(node, List.of(out.text().code(node))));
        }
        List<EObject> children = Nodes.children(node).stream().filter(SourceTrees::isPart).toList();
        List<Node> parts = new ArrayList<>(children.size());
        children.forEach(child -> parts.add(lowering.apply(child)));
        Origin origin = origin(node, children.stream().map(Nodes::region).toList());
        if (node instanceof ArgumentList) {
            return new Arguments(parts.stream().map(Expression.class::cast).toList(), origin);
        }
        return node instanceof XExpression value && !(node instanceof LocalVariables) ? expression(value, parts, origin)
                : new Syntax(parts, origin);
    }

    /** What may have code in it, and what the passes change in the header of a member. */
    static boolean isPart(EObject node) {
        if (node instanceof Modifier || node instanceof ParameterList) {
            return node.eContainer() instanceof Member;
        }
        return node instanceof XExpression && !(node instanceof NestedAnnotation)
                || node instanceof Member || node instanceof TypeBody
                || node instanceof EnumConstant || node instanceof VariableDeclarator || node instanceof ArgumentList
                || node instanceof SwitchCase || node instanceof CatchClause || node instanceof CompilationUnit
                || node instanceof Dimension dimension && dimension.getSize() != null;
    }

    /** A node's text around some stretches. A stretch is null for a part that is missing. */
    Origin origin(EObject node, List<Region> parts) {
        List<EObject> children = Nodes.children(node);
        List<Code> gaps = new ArrayList<>(parts.size() + 1);
        Region whole = Nodes.region(node);
        int start = whole.start();
        int next = 0;
        for (int at = 0; at <= parts.size(); at++) {
            Region part = at == parts.size() ? Region.at(whole.end()) : parts.get(at) == null ? Region.at(start)
                    : parts.get(at);
            int first = next;
            while (next < children.size() && Nodes.region(children.get(next)).start() < part.start()) {
                next++;
            }
            gaps.add(out.text().copy(children.subList(first, next), new Region(start, part.start()), out.text()::code));
            start = part.end();
        }
        return Origin.copied(node, gaps);
    }

    /** Only javac knows whether a field that a local class inherits hides a local. */
    private Expression name(XExpression name) {
        Semantics semantics = out.semantics();
        Origin origin = origin(name, List.of());
        Element meaning = semantics.elementOf(name).orElse(null);
        if (!(meaning instanceof VariableElement variable)) {
            return meaning == null ? new Operation(Operation.Kind.SOURCE, List.of(), out.typeOf(name), origin)
                    : new Constant(origin.gaps().get(0), out.at(name).noType(TypeKind.NONE), origin);
        }
        Optional<Variable> local = variable.getKind().isField() ? Optional.empty()
                : LocalScopes.of(semantics).resolve((SimpleName) name);
        if (variable.getConstantValue() != null || "this".contentEquals(variable.getSimpleName())
                || "super".contentEquals(variable.getSimpleName())) {
            return new Constant(origin.gaps().get(0), out.typeOf(name), origin);
        }
        return local.isPresent() ? new Read(out.local(local.get(), variable.asType()), out.typeOf(name), origin)
                : new Operation(Operation.Kind.SOURCE, List.of(), out.typeOf(name), origin);
    }

    private Expression call(XExpression node, Function<EObject, Node> lowering) {
        XExpression receiver = node instanceof MethodCall call ? call.getReceiver()
                : ((ObjectCreation) node).getOuter();
        ArgumentList list = node instanceof MethodCall call ? call.getArguments()
                : ((ObjectCreation) node).getArguments();
        TypeBody body = node instanceof ObjectCreation creation ? creation.getBody() : null;
        boolean isEvaluated = receiver != null && !SideEffects.isQualifier(receiver, out.semantics());
        Expression target = isEvaluated ? (Expression) lowering.apply(receiver) : Expression.NONE;
        Arguments arguments = (Arguments) lowering.apply(list);
        Node members = body == null ? Expression.NONE : lowering.apply(body);
        Origin origin = origin(node, Arrays.asList(isEvaluated ? Nodes.region(receiver) : null, Nodes.region(list),
                body == null ? null : Nodes.region(body)));
        return new Call(target, origin.gaps().get(1), arguments, members, out.semantics().elementOf(node)
                .filter(ExecutableElement.class::isInstance).map(ExecutableElement.class::cast), typeOf(node), origin);
    }

    /** At the end of a chain with {@code ?.}, the last link has a type of its own. */
    private TypeMirror typeOf(XExpression node) {
        return Nodes.receiverOf(node) != null && NameUses.maySkip(node)
                ? out.semantics().typeAt(node).orElseGet(() -> out.typeOf(node)) : out.typeOf(node);
    }

    private Expression expression(XExpression node, List<Node> parts, Origin origin) {
        TypeMirror type = typeOf(node);
        if (node instanceof Lambda lambda) {
            return new Closure(parts.get(0), TargetTypes.resultType(lambda, out.semantics())
                    .orElseGet(() -> out.at(node).noType(TypeKind.NONE)), type, origin);
        } else if (parts.isEmpty() && !(node instanceof ArrayInitializer || node instanceof ArrayCreation)) {
            return new Constant(origin.gaps().get(0), type, origin);
        } else if (NameUses.isStep(node)) {
            return new Assign((Expression) parts.get(0), "++", Expression.NONE, type,
                    origin.withLayout(List.of(origin.gaps().get(0), Code.EMPTY, origin.gaps().get(1))));
        }
        Expression none = Expression.NONE;
        Node shape = node instanceof Parenthesized ? new Parentheses(none, origin)
                : node instanceof Assignment assignment ? new Assign(none, assignment.getOperator(), none, type, origin)
                : node instanceof BinaryOperation operation
                ? new Binary(none, operation.getOperator(), none, type, origin)
                : node instanceof UnaryOperation operation ? new Unary(operation.getOperator(), none, type, origin)
                : node instanceof Conditional ? new Choice(none, none, none, type, origin)
                : new Operation(kindOf(node), parts, type, origin);
        return (Expression) shape.with(parts);
    }

    private static Operation.Kind kindOf(XExpression node) {
        return node instanceof Cast ? Operation.Kind.CAST : node instanceof InstanceOf ? Operation.Kind.TYPE_TEST
                : node instanceof FieldAccess ? Operation.Kind.FIELD
                : node instanceof IndexAccess ? Operation.Kind.ELEMENT : Operation.Kind.SOURCE;
    }
}
