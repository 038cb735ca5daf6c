package org.rangedsl.constructs.outs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Members;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.lowering.PendingDeclarations;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.ParameterList;
import org.rangedsl.model.Variable;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.Semantics;

/**
 * Java allows no declaration before a constructor call, so each argument and the body declare a variable anew. Its
 * value travels between them in an extra parameter, which a private twin of the constructor provides.
 *
 * <pre>
 * A(String s) { this(parse(s, out int n)); use(n); }
 * A(String s) { this(s, 0, (Void) null); }
 * private A(String s, int nValue, Void twin) { this(switch (0) {... nValue = n; ...}); int n = nValue; use(n); }
 * </pre>
 */
final class ConstructorVariableCopies {

    private static final Binder<EObject, Set<Integer>> ARITIES = ConstructorVariableCopies::findArities;

    private final ConstructorCall call;
    private final ConstructorDeclaration constructor;
    private final Lowering out;
    private final Builder make;
    private final SyntaxTree tree;
    /** Each has a value once it is sure to be assigned. */
    private final Map<Variable, Declare> variables = new LinkedHashMap<>();
    private final List<Statement> afterCall = new ArrayList<>();
    private final List<Code> extraParameters = new ArrayList<>();
    private final List<Expression> extraArguments = new ArrayList<>();

    ConstructorVariableCopies(ConstructorCall call, Lowering out) {
        this.call = call;
        this.constructor = call.constructor();
        this.out = out;
        make = out.at(constructor);
        tree = out.semantics().tree();
    }

    Node write() {
        call.outs().forEach(parameter -> variables.put(parameter, OutParameters.local(parameter, out)));
        for (XExpression argument : call.arguments()) {
            Expression value = argument instanceof OutArgument direct ? holder(direct) : block(argument);
            out.substitute(argument, () -> value);
        }
        XExpression statement = (XExpression) call.call().eContainer();
        List<Statement> start = new ArrayList<>(List.of(out.statement(statement)));
        start.addAll(declarations(variable -> call.isNeededInBody(variable, tree)));
        start.addAll(afterCall);
        out.substitute(statement, () -> out.at(statement).group(start));
        return extraParameters.isEmpty() ? out.copy(constructor) : twins();
    }

    private List<Declare> declarations(Predicate<Variable> isNeeded) {
        return variables.keySet().stream().filter(isNeeded).map(variables::get).toList();
    }

    private Expression block(XExpression argument) {
        Builder here = out.at(argument);
        List<Statement> steps = new ArrayList<>(declarations(variable -> tree.mentions(variable.getName(), argument)));
        PendingDeclarations.Isolated written = out.declarations().isolated(() -> (Expression) out.converted(argument));
        steps.addAll(written.declarations());
        call.declaredIn(argument).forEach(variable -> out.declarations().of(variable)
                .ifPresent(declaration -> variables.put(variable, declaration.withValue(Expression.NONE))));
        List<Variable> passed =
                variables.keySet().stream().filter(variable -> call.passesOn(argument, variable, tree)).toList();
        if (passed.isEmpty()) {
            return here.sequence(steps, written.value());
        }
        Local value = here.temporary("argument", out.convertedType(argument));
        steps.add(here.declare(value, written.value()));
        for (Variable variable : passed) {
            Declare own = variables.get(variable);
            TypeMirror type = own.local().type();
            Local carrier = parameter(variable.getName() + "Value", type, own.type(), here.defaultValue(type));
            steps.add(here.store(carrier, here.read(own.local())));
            variables.put(variable, own.withValue(here.read(carrier)));
        }
        return here.sequence(steps, here.read(value));
    }

    /** Adds a parameter to the twin. */
    private Local parameter(String hint, TypeMirror type, Code typeName, Expression argument) {
        Local parameter = make.temporary(hint, type);
        extraParameters.add(Code.format("%s %s", new Code.Quoted(typeName), out.names().of(parameter)));
        extraArguments.add(argument);
        return parameter;
    }

    private Expression holder(OutArgument argument) {
        Builder here = out.at(argument);
        TypeMirror type = out.typeOf(argument);
        if (argument.isDiscard()) {
            return here.create(type);
        }
        Expression holder = here.read(parameter("holder", type, here.typeName(type), here.create(type)));
        if (argument.getVariable() != null) {
            variables.put(argument.getVariable(), OutArguments.declaration(argument, out));
        }
        afterCall.add(here.evaluate(here.assign(argument.getVariable() == null ? out.value(argument.getTarget())
                : here.read(variables.get(argument.getVariable()).local()), "=",
                OutArguments.valueIn(holder, argument, out))));
        return holder;
    }

    /** With a number of parameters that nothing else has, a twin neither takes a call nor loses its own to another. */
    private int unusedArity(int least) {
        Set<Integer> used = out.semantics().bound(ARITIES, tree.root());
        int arity = least;
        while (used.contains(arity) || !out.claim(List.of(constructor.eContainer(), arity))) {
            arity++;
        }
        return arity;
    }

    private static Set<Integer> findArities(EObject root, Semantics semantics) {
        Set<Integer> arities = new HashSet<>();
        for (EObject node : Nodes.all(root, EObject.class)) {
            EObject owner = node.eContainer();
            if (node instanceof ParameterList list && !(owner instanceof MethodDeclaration)) {
                arities.add(list.getParameters().size());
            } else if (node instanceof ArgumentList list
                    && (!(owner instanceof MethodCall) || ControlFlow.isConstructorCall(owner))) {
                arities.add(list.getValues().size());
            } else if (node instanceof MethodReference reference && "new".equals(reference.getName())) {
                semantics.typeOf(reference).flatMap(semantics.members()::function)
                        .ifPresent(function -> arities.add(function.parameters().size()));
            }
        }
        return arities;
    }

    private Node twins() {
        JavaWriter text = out.text();
        List<Code> parameters = new ArrayList<>();
        List<Expression> arguments = new ArrayList<>();
        for (Parameter parameter : constructor.getParameters().getParameters()) {
            parameters.add(parameter.isOut() ? text.code(parameter) : Code.format("%s%s %s",
                    OutParameters.type(parameter, text), parameter.isVarArgs() ? "[]" : "", parameter.getName()));
            arguments.add(make.constant(parameter.isOut() ? OutParameters.holder(parameter, text) : parameter.getName(),
                    make.noType(TypeKind.NONE)));
        }
        TypeMirror marker = make.types().named("java.lang.Void");
        int count = parameters.size() + extraParameters.size();
        for (int arity = unusedArity(count + 1); count < arity; count++) {
            parameter("twin", marker, make.typeName(marker), make.cast(marker, make.nullValue()));
        }
        parameters.addAll(extraParameters);
        arguments.addAll(extraArguments);
        Node first = out.copy(constructor, part -> part != constructor.getBody() ? out.node(part) : make.block(
                List.of(make.evaluate(make.helper(Expression.NONE, "this", arguments, make.noType(TypeKind.VOID))))));
        Code typeParameters = constructor.getTypeParameters().isEmpty() ? Code.EMPTY
                : Code.format("<%s> ", Code.join(", ", text.codes(constructor.getTypeParameters())));
        Code head = Code.format("private %s%s(%s)%s", typeParameters,
                constructor.getName(), Code.join(", ", parameters), text.copy(constructor, new Region(
                        Nodes.region(constructor.getParameters()).end(), Nodes.region(constructor.getBody()).start()),
                        text::code));
        return new Members(List.of(first, new Syntax(List.of(out.statement(constructor.getBody())),
                Origin.copied(constructor, List.of(head, Code.EMPTY)))), make.origin());
    }
}
