package org.rangedsl.constructs.spans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.Types;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.Member;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.ParameterList;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/**
 * Checks a {@code params} parameter, and marks it so that callers find it in a class file.
 *
 * <pre>
 * params ReadOnlySpan&lt;int&gt; xs
 * &#64;Params ReadOnlyIntSpan xs
 * </pre>
 */
public final class ParamsParameters implements Construct<Parameter> {
    @Override
    public Class<Parameter> subject() {
        return Parameter.class;
    }

    @Override
    public boolean isNewSyntax(Parameter parameter) {
        return parameter.isParams();
    }

    @Override
    public Optional<Code> spell(Parameter parameter, JavaWriter out) {
        if (!parameter.isParams()) {
            return Optional.empty();
        }
        List<Code> words = new ArrayList<>(List.of(Code.format("@%s", out.type(RuntimeTypes.PARAMS, parameter))));
        words.addAll(out.codes(parameter.getModifiers()));
        Region rest = new Region(Nodes.region(parameter.getType()).start(), Nodes.region(parameter).end());
        words.add(out.copy(parameter, rest, out::code));
        return Optional.of(Code.join(" ", words));
    }

    @Override
    public void check(Parameter parameter, Semantics semantics) {
        if (!parameter.isParams()) {
            return;
        }
        if (!(parameter.eContainer() instanceof ParameterList list)) {
            semantics.error(parameter, DiagnosticCode.PARAMS_NOT_LAST,
                    "'params' may mark only the last parameter of a method or constructor");
        } else if (!endsWith(list, parameter)) {
            semantics.error(parameter, DiagnosticCode.PARAMS_NOT_LAST,
                    "the 'params' parameter '" + parameter.getName() + "' must be the last");
        } else if (parameter.isVarArgs()) {
            semantics.error(parameter, DiagnosticCode.PARAMS_TYPE, "'params' replaces '...': write one or the other");
        } else {
            checkType(parameter, semantics);
            checkOverloads(list, semantics);
        }
    }

    private static boolean endsWith(ParameterList list, Parameter parameter) {
        return list.getParameters().get(list.getParameters().size() - 1) == parameter;
    }

    private static void checkType(Parameter parameter, Semantics semantics) {
        semantics.typeOf(parameter.getType())
                .filter(type -> parameter.getDimensions().isEmpty() && ParamsKind.of(type).isEmpty())
                .ifPresent(type -> semantics.error(parameter.getType(), DiagnosticCode.PARAMS_TYPE,
                        "the type of a 'params' parameter is ReadOnlySpan<T>, Span<T>, T[], List<T>, Collection<T> or"
                                + " Iterable<T>, not " + semantics.tree().text(parameter.getType())));
    }

    private static void checkOverloads(ParameterList list, Semantics semantics) {
        EObject method = list.eContainer();
        if (!(method.eContainer() instanceof TypeBody body) || method instanceof TypeDeclaration) {
            return;
        }
        for (Member other : body.getMembers()) {
            Optional<ParameterList> parameters = Nodes.children(other).stream()
                    .filter(ParameterList.class::isInstance).map(ParameterList.class::cast).findFirst()
                    .filter(found -> found.getParameters().size() == list.getParameters().size()
                            && found.getParameters().stream().noneMatch(Parameter::isParams));
            if (parameters.isPresent() && haveSameErasure(method, other, semantics)) {
                boolean isLater = Nodes.region(other).start() > Nodes.region(method).start();
                semantics.error(isLater ? parameters.get() : list, DiagnosticCode.PARAMS_DUPLICATE,
                        "this overload differs from another only by 'params'; remove the one without it");
            }
        }
    }

    private static boolean haveSameErasure(EObject first, EObject second, Semantics semantics) {
        Types types = semantics.types().mirrors();
        return semantics.elementOf(first).orElse(null) instanceof ExecutableElement one
                && semantics.elementOf(second).orElse(null) instanceof ExecutableElement other
                && one.getSimpleName().equals(other.getSimpleName())
                && one.getParameters().size() == other.getParameters().size()
                && IntStream.range(0, one.getParameters().size()).allMatch(index ->
                        JavaTypes.isKnown(one.getParameters().get(index).asType())
                                && types.isSameType(types.erasure(one.getParameters().get(index).asType()),
                                        types.erasure(other.getParameters().get(index).asType())));
    }
}
