package org.rangedsl.constructs.outs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.code.Rendering;
import org.rangedsl.code.Temporaries;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.spans.OutHolders;
import org.rangedsl.lowering.HoistedDeclarations;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.ParameterList;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SimpleName;
import org.rangedsl.scoping.PatternVariableScopes;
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

    private final ConstructorDeclaration constructor;
    private final MethodCall call;
    private final JavaWriter out;
    private final SyntaxTree tree;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final List<Code> afterCall = new ArrayList<>();
    private final List<Code> extraParameters = new ArrayList<>();
    private final List<Code> extraArguments = new ArrayList<>();

    /** The value is null while the variable is not sure to be assigned. */
    private record Variable(String name, Code type, Code value, EObject origin) {
        Code declaration() {
            return (value == null ? Code.format("%s %s;", type, name) : Code.format("%s %s = %s;", type, name, value))
                    .tracedTo(Nodes.region(origin));
        }

        Variable holding(Code newValue) {
            return new Variable(name, type, newValue, origin);
        }
    }

    ConstructorVariableCopies(ConstructorDeclaration constructor, MethodCall call, JavaWriter out) {
        this.constructor = constructor;
        this.call = call;
        this.out = out;
        tree = out.semantics().tree();
    }

    Code write() {
        OutParameterOwner.of(constructor).stream().flatMap(callable -> callable.outs().stream()).forEach(parameter ->
                variables.put(parameter.getName(),
                        new Variable(parameter.getName(), OutParameters.type(parameter, out), null, parameter)));
        for (XExpression argument : call.getArguments().getValues()) {
            Code code = argument instanceof OutArgument direct && !out.isSketch()
                    ? holder(direct) : block(argument);
            if (argument instanceof OutArgument direct) {
                copyBack(direct, code);
            }
            out.substitute(argument, () -> code);
        }
        List<Code> start = new ArrayList<>(List.of(out.code(call.eContainer())));
        variables.values().stream().filter(variable -> variable.origin instanceof Parameter
                || isUsedAfter(variable.name, call) || variable.origin.eContainer().eContainer() == call.getArguments())
                .forEach(variable -> start.add(variable.declaration()));
        start.addAll(afterCall);
        out.substitute(call.eContainer(), () -> Code.lines(start));
        return extraParameters.isEmpty() ? out.copy(constructor) : twins();
    }

    private Code block(XExpression argument) {
        List<Code> statements = new ArrayList<>();
        variables.values().stream().filter(variable -> tree.mentions(variable.name, argument))
                .forEach(variable -> statements.add(variable.declaration()));
        HoistedDeclarations.Isolated written = out.declarations().isolated(() -> out.converted(argument));
        statements.addAll(written.declarations());
        List<String> assigned = new ArrayList<>();
        for (PatternVariable variable : Nodes.all(argument, PatternVariable.class)) {
            if (PatternVariableScopes.ownerOf(variable) == constructor) {
                out.declarations().typeOf(variable).ifPresent(type ->
                        variables.put(variable.getName(), new Variable(variable.getName(), type, null, variable)));
            }
        }
        variables.keySet().stream().filter(name -> !(argument instanceof OutArgument)
                && (isUsedAfter(name, argument) || variables.get(name).origin instanceof Parameter)
                && DefiniteAssignment.assigns(argument, name)).forEach(assigned::add);
        Code value = written.code();
        if (!assigned.isEmpty() && !out.isSketch()) {
            value = Code.text(out.fresh("argument", argument));
            statements.add(Code.format("%s %s = %s;", out.variableType(out.convertedType(argument), argument), value,
                    written.code()));
        }
        assigned.forEach(name -> carry(variables.get(name), statements));
        if (statements.isEmpty()) {
            return value;
        }
        statements.add(Code.format("yield %s;", value));
        return Code.expressionBlock(statements).tracedTo(Nodes.region(argument));
    }

    private void carry(Variable variable, List<Code> statements) {
        Code carrier = StandIns.any();
        if (!out.isSketch()) {
            carrier = Code.text(out.fresh(variable.name + "Value", call));
            extraParameters.add(Code.format("%s %s", variable.type, carrier));
            String type = Rendering.of(variable.type, tree.mended(), Rendering.Layout.EXACT).text();
            extraArguments.add(Code.text(Temporaries.defaultValue(type)));
            statements.add(Code.format("%s = %s;", carrier, variable.name));
        }
        variables.put(variable.name, variable.holding(carrier));
    }

    private Code holder(OutArgument argument) {
        TypeMirror type = out.semantics().typeOf(argument).orElseThrow();
        if (argument.isDiscard()) {
            return OutHolders.create(type, argument, out);
        }
        Code name = Code.text(out.fresh("holder", argument));
        extraParameters.add(Code.format("%s %s", out.type(type, argument), name));
        extraArguments.add(OutHolders.create(type, argument, out));
        if (argument.getVariable() != null) {
            String variable = argument.getVariable().getName();
            variables.put(variable,
                    new Variable(variable, OutArguments.variableType(argument, out), null, argument.getVariable()));
        }
        return name;
    }

    private void copyBack(OutArgument argument, Code holder) {
        if (argument.isDiscard()) {
            return;
        }
        Code value = out.isSketch() ? StandIns.any() : OutArguments.valueIn(holder, argument, out);
        if (argument.getTarget() == null || argument.getTarget() instanceof SimpleName) {
            afterCall.add(Code.format("%s = %s;", argument.getTarget() == null ? argument.getVariable().getName()
                    : tree.text(argument.getTarget()), value).tracedTo(Nodes.region(argument)));
        } else {
            out.semantics().error(argument, DiagnosticCode.SYNTAX,
                    "an 'out' argument of a constructor call must be a variable");
        }
    }

    private boolean isUsedAfter(String name, EObject node) {
        return !tree.mentions(name, new Region(Nodes.region(node).end(), Nodes.region(constructor).end())).isEmpty();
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

    private Code twins() {
        List<Code> parameters = new ArrayList<>();
        List<Code> arguments = new ArrayList<>();
        for (Parameter parameter : constructor.getParameters().getParameters()) {
            parameters.add(parameter.isOut() ? out.code(parameter) : Code.format("%s%s %s",
                    OutParameters.type(parameter, out), parameter.isVarArgs() ? "[]" : "", parameter.getName()));
            arguments.add(Code.text(parameter.isOut() ? OutParameters.holder(parameter, out) : parameter.getName()));
        }
        Code marker = out.type("java.lang.Void", constructor);
        parameters.addAll(extraParameters);
        arguments.addAll(extraArguments);
        for (int arity = unusedArity(parameters.size() + 1); parameters.size() < arity; ) {
            parameters.add(Code.format("%s %s", marker, out.fresh("twin", constructor)));
            arguments.add(Code.format("(%s) null", marker));
        }
        Code first = out.copy(constructor, part -> part != constructor.getBody() ? out.code(part)
                : Code.block(List.of(Code.format("this(%s);", Code.join(", ", arguments)))));
        Code typeParameters = constructor.getTypeParameters().isEmpty() ? Code.EMPTY
                : Code.format("<%s> ", Code.join(", ", out.codes(constructor.getTypeParameters())));
        Code rest = out.copy(constructor, new Region(Nodes.region(constructor.getParameters()).end(),
                Nodes.region(constructor).end()), out::code);
        return Code.lines(List.of(first, Code.format("private %s%s(%s)%s", typeParameters, constructor.getName(),
                Code.join(", ", parameters), rest)));
    }
}
