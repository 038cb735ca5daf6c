package org.rangedsl.flattening;

import static org.rangedsl.code.Invariant.require;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Names;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.MethodCall;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/**
 * Redirects a call to the method's twin, where Java is sure to choose and type it as it did the method.
 *
 * <pre>
 * last(...)
 * Lists.&lt;String&gt;last$flat0a(...)
 * </pre>
 */
record TwinCalls(Flattener flattener, Call call) {

    /** The text between the receiver and the arguments, if the twin can be called. */
    Optional<Code> head() {
        if (!call.isOf(MethodCall.class) || !flattener.twins.hasBodyInTwin(method()) || hasRival()
                || TwinRules.resultOf(method()).isPresent() && flattener.forms.shapeOf(call.type(), call).isEmpty()) {
            return Optional.empty();
        }
        Lexemes lexemes = semantics().tree().lexemes();
        Region name = lexemes.get(lexemes.indexAt(Nodes.region(node().getArguments()).start()) - 1).region();
        int start = call.receiver() == Expression.NONE ? Nodes.region(node()).start()
                : Nodes.region(node().getReceiver()).end();
        JavaWriter text = flattener.out.text();
        Optional<String> typeArguments = node().getTypeArguments().isEmpty() && TwinRules.losesElementType(method())
                ? inferredArguments() : Optional.of("");
        Optional<Code> head = typeArguments.flatMap(arguments -> qualifier(arguments).map(qualifier ->
                Code.of(text.copy(node(), new Region(start, name.start()), text::code),
                        Code.text(qualifier + arguments + TwinRules.name(method())).tracedTo(name))));
        head.ifPresent(any -> flattener.noteCall(method()));
        return head;
    }

    private MethodCall node() {
        return (MethodCall) call.origin().node();
    }

    private ExecutableElement method() {
        return require(call.method(), "the method of a call");
    }

    private Semantics semantics() {
        return flattener.names.semantics();
    }

    private boolean hasRival() {
        Stream<Element> searched = node().getReceiver() == null
                ? semantics().members().enclosingClasses(node()).stream().map(Element.class::cast)
                : semantics().types().supertypes(call.receiver() != Expression.NONE ? call.receiver().type()
                        : flattener.out.typeOf(node().getReceiver())).stream().map(DeclaredType::asElement);
        return searched.anyMatch(type -> flattener.twins.hasRival(method(), (TypeElement) type));
    }

    private Optional<String> qualifier(String typeArguments) {
        if (node().getReceiver() != null) {
            return Optional.of("");
        }
        List<TypeElement> classes = semantics().members().enclosingClasses(node());
        Optional<TypeElement> inheritor = classes.stream().filter(type -> type.equals(method().getEnclosingElement())
                || semantics().symbols().elements().getAllMembers(type).contains(method())).findFirst();
        if (inheritor.isPresent() && typeArguments.isEmpty()) {
            return Optional.of("");
        }
        if (!FlatForms.isStatic(call) && inheritor.equals(classes.stream().findFirst())) {
            return Optional.of("this.");
        }
        // A static import does not cover the twin.
        Names names = flattener.names;
        TypeElement owner = inheritor.orElse((TypeElement) method().getEnclosingElement());
        return Optional.of(semantics().types().mirrors().erasure(owner.asType())).filter(type ->
                names.canWrite(type, node())).map(type -> FlatForms.isStatic(call)
                ? names.qualifier(owner, node()) + "." : ((Code.Text) names.type(type, node())).text() + ".this.");
    }

    private Optional<String> inferredArguments() {
        TreePath path = semantics().sketch().flatMap(sketch -> sketch.expression(node())).orElse(null);
        if (path == null || !(path.getLeaf() instanceof MethodInvocationTree tree) || !(flattener.java().trees()
                .getTypeMirror(new TreePath(path, tree.getMethodSelect())) instanceof ExecutableType actual)) {
            return Optional.empty();
        }
        Map<Element, TypeMirror> inferred = new HashMap<>();
        for (int index = 0; index < actual.getParameterTypes().size(); index++) {
            match(call.parameterType(index), actual.getParameterTypes().get(index), inferred);
        }
        match(method().getReturnType(), actual.getReturnType(), inferred);
        List<TypeMirror> arguments = method().getTypeParameters().stream().map(inferred::get).toList();
        return arguments.stream().allMatch(argument -> argument != null && argument.getKind() != TypeKind.WILDCARD
                && flattener.names.canWrite(argument, node()))
                ? Optional.of(flattener.names.typeArguments(arguments, node())) : Optional.empty();
    }

    private static void match(TypeMirror declared, TypeMirror actual, Map<Element, TypeMirror> inferred) {
        if (declared == null || actual == null) {
            return;
        }
        if (declared.getKind() == TypeKind.TYPEVAR) {
            inferred.putIfAbsent(((TypeVariable) declared).asElement(), actual);
        } else if (declared instanceof ArrayType array && actual instanceof ArrayType other) {
            match(array.getComponentType(), other.getComponentType(), inferred);
        } else if (declared instanceof WildcardType wildcard && actual instanceof WildcardType other) {
            match(wildcard.getExtendsBound(), other.getExtendsBound(), inferred);
            match(wildcard.getSuperBound(), other.getSuperBound(), inferred);
        } else if (declared instanceof DeclaredType type && actual instanceof DeclaredType other
                && type.getTypeArguments().size() == other.getTypeArguments().size()) {
            for (int index = 0; index < type.getTypeArguments().size(); index++) {
                match(type.getTypeArguments().get(index), other.getTypeArguments().get(index), inferred);
            }
        }
    }
}
