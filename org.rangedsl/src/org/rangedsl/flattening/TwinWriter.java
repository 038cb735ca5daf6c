package org.rangedsl.flattening;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Members;
import org.rangedsl.ir.Node.Suppressed;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Comment;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.ir.Uses;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Interception;

/**
 * Gives a method its twin. A static, private or direct method becomes a bridge to it; any other keeps its body, since
 * every call must pass through it.
 *
 * <pre>
 * static int sum(ReadOnlyIntSpan xs) BODY
 * static int sum(ReadOnlyIntSpan xs) { return sum$flat0i(xs.base(), ...); }
 * static int sum$flat0i(int[] xs$base, ...) BODY
 * </pre>
 */
record TwinWriter(Flattener flattener, Syntax method, ExecutableElement element) {

    /** The inline tag keeps Javadoc from asking for a tag for each parameter. */
    private static final List<String> HIDDEN = List.of("/**", " * For compiled callers. {@inheritDoc}",
            " * @hidden", " */", "");

    /** Takes the statements that the method must start with, and the flattened body. */
    Node bridge(List<Statement> prologue, Statement body) {
        Builder make = flattener.names.at(method);
        List<Statement> statements = new ArrayList<>(prologue);
        Optional<Local> holder = flattener.results.parameterOf(method);
        List<Expression> values = new ArrayList<>(values((parameter, shape) ->
                flattener.splitter.accessors(shape, make.read(parameter), make.read(parameter))));
        holder.ifPresent(own -> values.add(ReturnedSpans.newHolder(own.type(), make)));
        Expression call = make.helper(Expression.NONE, TwinRules.name(element), values, element.getReturnType());
        statements.add(returning(holder.isEmpty() ? call : make.helper(call, ".get", List.of(), call.type())));
        Set<String> checks = new HashSet<>();
        Uses uses = new Uses();
        boolean isPrivate = element.getModifiers().contains(Modifier.PRIVATE);
        if (isPrivate && Functions.parametersOf(method, flattener).stream().filter(flattener.forms::isFlattened)
                .flatMap(parameter -> flattener.forms.partsOf(parameter).stream())
                .anyMatch(part -> uses.of(part, body).reads() == 0)) {
            checks.add("UnusedVariable");
        }
        Syntax bridge = Functions.withBody(method, make.block(statements));
        Node both = together(isPrivate ? Suppressed.in(bridge, Set.of("UnusedMethod")) : bridge,
                twin(flattener.forms::partsOf, holder, body, checks));
        return holder.isEmpty() || isPrivate || TwinRules.signature(element).isEmpty() ? both
                : together(both, forwardingTwin(Optional.empty()));
    }

    /** A method that keeps its body, and the twin that calls it. */
    Node forwarder() {
        return together(method, forwardingTwin(flattener.results.parameterOf(method)));
    }

    private Node forwardingTwin(Optional<Local> holder) {
        Builder make = flattener.names.at(method);
        Map<Local, List<Local>> parts = new HashMap<>();
        String name = element.getSimpleName().toString();
        Expression call = make.helper(Expression.NONE, name, values((parameter, shape) -> {
            parts.put(parameter, flattener.forms.isFlattened(parameter) ? flattener.forms.partsOf(parameter)
                    : flattener.forms.newParts(parameter, shape));
            return List.of(flattener.splitter.wrap(parts.get(parameter).stream().<Expression>map(make::read).toList(),
                    parameter.type(), make));
        }), element.getReturnType());
        boolean mayOverride = Interception.isPossible(element)
                && node().eContainer().eContainer() instanceof TypeDeclaration type && !type.getExtended().isEmpty();
        return twin(parts::get, holder, make.block(holder.map(own -> List.of(
                make.evaluate(make.helper(make.read(own), ".set", List.of(call), call.type())),
                returning(make.read(own)))).orElseGet(() -> List.of(returning(call)))),
                mayOverride ? Set.of("MissingOverride") : Set.of());
    }

    private MethodDeclaration node() {
        return (MethodDeclaration) method.origin().node();
    }

    private Node together(Node first, Node twin) {
        List<Node> all = new ArrayList<>(first instanceof Members ? first.parts() : List.of(first));
        all.addAll(List.of(new Comment(false, Origin.of(node(), Region.at(Nodes.region(node()).end()))), twin));
        return new Members(all, Origin.of(node()));
    }

    private List<Expression> values(BiFunction<Local, FlatShape, List<Expression>> flattened) {
        Builder make = flattener.names.at(method);
        List<Expression> values = new ArrayList<>();
        for (Local parameter : Functions.parametersOf(method, flattener)) {
            values.addAll(FlatShape.of(parameter.type()).map(shape -> flattened.apply(parameter, shape))
                    .orElseGet(() -> List.of(!parameter.isTemporary() ? make.read(parameter)
                            : make.constant(flattener.names.of(parameter.site(), "", node()), parameter.type()))));
        }
        return values;
    }

    private Statement returning(Expression call) {
        Builder make = flattener.names.at(method);
        return call.type().getKind() == TypeKind.VOID ? make.evaluate(call) : make.exit(Exit.Kind.RETURN, call);
    }

    /** The header quotes the method's own text, so that each name means the same and each annotation is legal. */
    private Node twin(Function<Local, List<Local>> parts, Optional<Local> holder, Statement body, Set<String> known) {
        JavaWriter text = flattener.out.text();
        Builder make = flattener.names.at(method);
        List<Code> parameters = new ArrayList<>();
        for (Local parameter : Functions.parametersOf(method, flattener)) {
            parameters.addAll(FlatShape.of(parameter.type()).isEmpty() ? List.of(text.code(parameter.site()))
                    : parts.apply(parameter).stream().map(part -> Code.format("%s %s", make.typeName(part.type()),
                            flattener.names.of(part))).toList());
        }
        Optional<Code> held = holder.map(own -> make.typeName(own.type()));
        holder.ifPresent(own -> parameters.add(Code.format("%s %s", held.get(), flattener.names.of(own))));
        boolean isDocumented = element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED);
        Set<String> checks = new HashSet<>(known);
        checks.addAll(isDocumented ? List.of("InheritDoc", "InvalidBlockTag") : List.of());
        checks.addAll(node().getTypeParameters().isEmpty() ? List.of() : List.of("TypeParameterUnusedInFormals"));
        List<Node> header = new ArrayList<>(List.of(new Suppressed(checks, make.origin())));
        List<Code> gaps = new ArrayList<>(List.of(isDocumented ? Code.lines(HIDDEN.stream().map(Code::text).toList())
                : Code.EMPTY, Code.EMPTY));
        for (org.rangedsl.model.Modifier word : node().getModifiers()) {
            if (word.getAnnotation() == null
                    ? !"synchronized".equals(word.getKeyword()) || !Interception.isPossible(element)
                    : !("." + word.getAnnotation().getName()).endsWith(".Override")) {
                header.add(new Syntax(List.of(), Origin.copied(word, List.of(new Code.Quoted(text.code(word))))));
                gaps.add(Code.text(" "));
            }
        }
        gaps.add(Code.of(gaps.remove(gaps.size() - 1), new Code.Quoted(Code.concat(listed(node().getTypeParameters(),
                "<", "> "), listed(node().getAnnotations(), "", " "),
                held.orElseGet(() -> text.code(node().getReturnType())), "[]".repeat(node().getDimensions().size()),
                " ", holder.isPresent() ? TwinRules.name(element) : TwinRules.nameWithoutResult(element),
                Code.join(", ", parameters).parenthesized(), " ", listed(node().getExceptions(), "throws ", " ")))));
        header.add(body);
        gaps.add(Code.EMPTY);
        return new Syntax(header, Origin.copied(node(), gaps));
    }

    private Code listed(List<? extends EObject> parts, String before, String after) {
        return parts.isEmpty() ? Code.EMPTY : Code.concat(before,
                Code.join(before.isEmpty() ? " " : ", ", flattener.out.text().codes(parts)), after);
    }
}
