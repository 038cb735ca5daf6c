package org.rangedsl.flattening;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.constructs.spans.ToSpan;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Evaluate;
import org.rangedsl.ir.Uses;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.ParameterList;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.Semantics;

/**
 * Flattens the parameters of a method or lambda. A null that Java code passes for a span becomes an empty one, and a
 * parameter that is assigned to is taken apart.
 *
 * <pre>
 * int count(ReadOnlyCharSpan text) { text = ReadOnlyCharSpan.orEmpty(text); ... }
 * </pre>
 */
record Functions(Flattener flattener) {

    static boolean hasBody(Node method) {
        return Iterables.getLast(method.parts(), null) instanceof Statement;
    }

    static Optional<ExecutableElement> elementOf(Node method, Flattener flattener) {
        return flattener.names.semantics().elementOf(method.origin().node()).filter(ExecutableElement.class::isInstance)
                .map(ExecutableElement.class::cast);
    }

    /** An {@code out} parameter has a local of its own in the body, which is none of these. */
    static List<Local> parametersOf(Node function, Flattener flattener) {
        Semantics semantics = flattener.names.semantics();
        EObject node = function.origin().node();
        List<Parameter> own = node instanceof Lambda lambda ? lambda.getParameters()
                : Nodes.children(node).stream().filter(ParameterList.class::isInstance)
                        .flatMap(list -> ((ParameterList) list).getParameters().stream())
                        .filter(parameter -> !("." + parameter.getName()).endsWith(".this")).toList();
        if (own.isEmpty() || !function.origin().isCopied()) {
            return List.of();
        }
        List<? extends TypeMirror> types = function instanceof Closure lambda
                ? semantics.members().function(lambda.type()).map(MemberMethod::parameters).orElse(List.of())
                : elementOf(function, flattener).map(method -> ((ExecutableType) method.asType()).getParameterTypes())
                        .orElse(List.of());
        return types.size() != own.size() ? List.of() : IntStream.range(0, own.size())
                .mapToObj(at -> own.get(at).isOut() ? Local.temporary("", types.get(at), own.get(at))
                        : flattener.out.local(own.get(at), types.get(at))).toList();
    }

    Node lambda(Closure lambda) {
        Builder make = flattener.names.at(lambda.body());
        List<Statement> prologue = nullChecks(lambda, false);
        Node body;
        if (lambda.body() instanceof Statement block) {
            body = make.surround(prologue, (Statement) flattener.rewrite(block), List.of());
        } else if (lambda.result().getKind() == TypeKind.VOID) {
            List<Statement> steps = new ArrayList<>(prologue);
            steps.addAll(flattener.effects((Expression) lambda.body(), make));
            body = steps.size() == 1 && steps.get(0) instanceof Evaluate only ? only.value() : make.block(steps);
        } else {
            body = make.sequence(prologue, flattener.value((Expression) lambda.body()));
        }
        if (prologue.isEmpty()) {
            return lambda.map(any -> body);
        }
        Lambda node = (Lambda) lambda.origin().node();
        JavaWriter text = flattener.out.text();
        Code head = text.copy(node, new Region(Nodes.region(node).start(), Nodes.region(node.getBody()).start()),
                text::code);
        return new Closure(body, lambda.result(), lambda.type(), lambda.origin().withLayout(List.of(head, Code.EMPTY)));
    }

    Node method(Syntax method) {
        if (!hasBody(method)) {
            return method;
        }
        Builder make = flattener.names.at(method);
        Optional<ExecutableElement> element = elementOf(method, flattener);
        boolean isInTwin = element.filter(flattener.twins::hasBodyInTwin).isPresent();
        boolean isPrivate = element.filter(own -> own.getModifiers().contains(Modifier.PRIVATE)).isPresent();
        List<Statement> prologue = new ArrayList<>(isPrivate ? List.of() : nullChecks(method, isInTwin));
        Syntax header = prologue.isEmpty() ? method : (Syntax) method.map(part -> part.isOf(ParameterList.class)
                ? flattener.out.copy(part.origin().node()) : part);
        Statement body = (Statement) flattener.rewrite(Iterables.getLast(method.parts()));
        if (isInTwin) {
            return new TwinWriter(flattener, header, element.get()).bridge(prologue, body);
        }
        for (Local parameter : parametersOf(method, flattener)) {
            if (flattener.forms.isFlattened(parameter)) {
                Streams.forEachPair(flattener.forms.partsOf(parameter).stream(),
                        flattener.splitter.accessors(flattener.forms.shapeOfFlat(make.read(parameter)),
                                make.read(parameter), make.read(parameter)).stream(),
                        (part, value) -> prologue.add(make.declare(part, value)));
            }
        }
        return withForwarder(withBody(header, afterConstructorCall(prologue, body)));
    }

    /** A method that keeps its body, and its twin if it has one. */
    Node withForwarder(Syntax method) {
        return elementOf(method, flattener).filter(element -> hasBody(method) && flattener.twins.hasTwin(element)
                && ((ExecutableType) element.asType()).getParameterTypes().stream().allMatch(JavaTypes::isKnown))
                .map(element -> new TwinWriter(flattener, method, element).forwarder()).orElse(method);
    }

    static Syntax withBody(Syntax method, Statement body) {
        Node old = Iterables.getLast(method.parts());
        return (Syntax) method.map(part -> part == old ? body : part);
    }

    private static Statement afterConstructorCall(List<Statement> prologue, Statement body) {
        if (prologue.isEmpty()) {
            return body;
        }
        List<Node> all = new ArrayList<>(body.parts());
        all.addAll(1 + Iterables.indexOf(all, each -> each instanceof Evaluate call
                && (ControlFlow.isLeadingConstructorCall(call.value().origin().node())
                        || call.value() instanceof Call implied
                                && Stream.of("this", "super").map(Code::text).anyMatch(implied.head()::equals))),
                prologue);
        return (Statement) body.with(all);
    }

    /** It has the parameters that it assigns to written without {@code final}. */
    private List<Statement> nullChecks(Node function, boolean isForTwin) {
        List<Statement> checks = new ArrayList<>();
        for (Local parameter : parametersOf(function, flattener)) {
            if (SpanClass.isConfined(parameter.type())
                    && (isForTwin || new Uses().of(parameter, function).reads() > 0)) {
                Builder make = flattener.names.at(parameter.site());
                checks.add(make.store(parameter, ToSpan.orEmpty(make.read(parameter), parameter.type(), make)));
                ((Parameter) parameter.site()).getModifiers().stream().filter(word -> "final".equals(word.getKeyword()))
                        .forEach(word -> flattener.out.text().substitute(word, () -> Code.EMPTY));
            }
        }
        return checks;
    }
}
