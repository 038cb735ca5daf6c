package org.rangedsl.ide.refactoring;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.spans.ParamsKind;
import org.rangedsl.ide.meaning.Declarations;
import org.rangedsl.ide.refactoring.InlinedBody.Fit;
import org.rangedsl.ide.refactoring.InlinedBody.Use;
import org.rangedsl.ide.refactoring.PassedValues.Value;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Parameter;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Gives an inlined body the receiver and the arguments of its call: where it uses them, or in variables before it. */
final class ValuePassing {
    private final InlinedBody body;
    private final MethodCall call;
    private final CallInlining.Host host;
    private final PassedValues values;
    private final BodyText text;
    private final Semantics semantics;
    private final Preludes preludes;
    private final Map<Value, String> variables = new HashMap<>();
    private final List<NewText> stores = new ArrayList<>();

    ValuePassing(InlinedBody body, MethodCall call, CallInlining.Host host, PassedValues values, BodyText text) {
        this.body = body;
        this.call = call;
        this.host = host;
        this.values = values;
        this.text = text;
        semantics = host.sites().semantics();
        preludes = host.preludes();
    }

    Optional<String> obstacle() {
        if (values.all().stream().anyMatch(value -> value.isGathered() && elementType().isEmpty())) {
            return Optional.of("its arguments are gathered into a collection");
        }
        return Optional.of("an 'out' argument is no local variable")
                .filter(any -> values.all().stream().anyMatch(value -> value.isOut() && !isSimpleOut(value)));
    }

    private boolean isSimpleOut(Value value) {
        return value.arguments().get(0) instanceof OutArgument argument && (argument.getTarget() == null
                || Declarations.in(semantics).localOf(argument.getTarget()).isPresent());
    }

    /** The anchor is needed if any value takes a statement. */
    void passAll(Optional<EObject> anchor) {
        if (!PassedValues.hasReceiver(call, semantics)) {
            keepThis();
        }
        values.all().forEach(value -> pass(value, anchor));
        values.all().stream().filter(values::needsNullCheck)
                .forEach(value -> preludes.add(statementOf(anchor), nullCheck(value)));
    }

    /** The statements that set the variables of {@code out} arguments after the body. */
    List<NewText> stores() {
        return stores;
    }

    /** A name that is free both at the call and in the body. */
    String fresh(String hint) {
        return preludes.fresh(hint, call, name -> !name.equals(hint)
                && body.header().tree().mentions(name, body.header().member()));
    }

    /** The call may stand in an inner class, or where a local hides a field. */
    private void keepThis() {
        List<TypeElement> around = semantics.members().enclosingClasses(call);
        String self = text.owner().flatMap(declaring -> around.stream()
                        .filter(type -> semantics.types().isSubclass(type.asType(), declaring.asElement())).findFirst())
                .filter(type -> type != around.get(0)).map(type -> type.getSimpleName() + ".this").orElse("this");
        for (FreeNames.Name name : body.names().all()) {
            if (name.kind() == FreeNames.Kind.THIS) {
                text.splices().replace(name.region(), self);
            } else if (name.kind() == FreeNames.Kind.MEMBER && (text.isHidden(name) || host.prefersVariables())) {
                text.splices().replace(name.region(), new NewText().add(self + ".").copy(body.file(), name.region()));
            }
        }
    }

    private static EObject statementOf(Optional<EObject> anchor) {
        return require(anchor, "the statement in front of which a value is stored");
    }

    private void pass(Value value, Optional<EObject> anchor) {
        if (value.isOut()) {
            passOut(value, statementOf(anchor));
        } else if (!values.isStored(value)) {
            value.input().uses().forEach(use -> substitute(use, textOf(value), tightnessOf(value),
                    value.needsCastAt(use) ? Optional.of(typeOf(value)) : Optional.empty()));
        } else if (value.input().uses().isEmpty() && !value.isGathered() && !values.needsNullCheck(value)
                && value.fit() != Fit.CONVERTED && ControlFlow.mayBeStatement(value.arguments().get(0))) {
            preludes.add(statementOf(anchor), textOf(value).add(";"));
        } else {
            String name = fresh(value.parameter().map(Parameter::getName).orElse("receiver"));
            preludes.add(statementOf(anchor), typeOf(value).add(" " + name + " = ").add(textOf(value)).add(";"));
            rename(value, name);
        }
    }

    /** A call throws for null once its arguments are evaluated. */
    private NewText nullCheck(Value value) {
        NewText receiver = values.isStored(value) ? new NewText().add(variables.get(value)) : textOf(value);
        return new NewText().add(text.nameOf((TypeElement) semantics.types().named("java.util.Objects").asElement())
                + ".requireNonNull(").add(receiver).add(");");
    }

    /** A variable that the call declares serves as the parameter. Any other is set only once the body is done. */
    private void passOut(Value value, EObject anchor) {
        OutArgument argument = (OutArgument) value.arguments().get(0);
        if (argument.getVariable() != null) {
            preludes.add(anchor, typeOf(value).add(" ").add(host.splices().copy(argument.getVariable())).add(";"));
            rename(value, argument.getVariable().getName());
            return;
        }
        String name = fresh(require(value.parameter(), "the parameter of an out argument").getName());
        preludes.add(anchor, typeOf(value).add(" " + name + ";"));
        rename(value, name);
        if (argument.getTarget() != null) {
            stores.add(host.splices().copy(argument.getTarget()).add(" = " + name + ";"));
        }
    }

    private void rename(Value value, String name) {
        variables.put(value, name);
        value.input().uses().forEach(use -> substitute(use, new NewText().add(name), Tightness.PRIMARY,
                Optional.empty()));
    }

    private void substitute(Use use, NewText value, Tightness tightness, Optional<NewText> type) {
        NewText typed = type.map(name -> tightness.cast(value, name)).orElse(value);
        Tightness whole = type.isPresent() ? Tightness.CAST : tightness;
        Region place = Nodes.region(use.node());
        if (body.names().isMemberOfReceiver(use.node())) {
            Region name = require(body.names().all().stream().filter(each -> each.node() == use.node()).findFirst(),
                    "the name of a member of the receiver").region();
            text.splices().replace(name,
                    new NewText().add(whole.fit(typed, Tightness.PRIMARY)).add(".").copy(body.file(), name));
        } else {
            text.splices().replace(place, new NewText().inPlaceOf(body.file(), place,
                    whole.fit(typed, Tightness.neededAt(use.node()))));
            host.tightness().put(use.node(), whole);
        }
    }

    private NewText textOf(Value value) {
        List<NewText> arguments = value.arguments().stream().map(host.splices()::copy).toList();
        if (!value.isGathered()) {
            return arguments.get(0);
        }
        String element = host.types().of(require(elementType(), "the element type of the gathered arguments"), call);
        return new NewText().add("new " + element + "[] {").join(arguments, ", ").add("}");
    }

    private Tightness tightnessOf(Value value) {
        return value.isGathered() ? Tightness.CAST : host.tightnessOf(value.arguments().get(0));
    }

    /** That of the array which stands for gathered arguments. A span can be made of one too. */
    private Optional<TypeMirror> elementType() {
        TypeMirror type = text.signature().getParameterTypes().get(body.header().parameters().size() - 1);
        Optional<TypeMirror> element = type instanceof ArrayType array ? Optional.of(array.getComponentType())
                : ParamsKind.of(type).filter(ParamsKind::isSpan).map(kind -> kind.elementOf(type, semantics));
        return element.map(semantics.types().mirrors()::erasure);
    }

    private NewText typeOf(Value value) {
        return value.parameter().map(parameter -> text.of(parameter.getType())
                        .add("[]".repeat(parameter.getDimensions().size() + (parameter.isVarArgs() ? 1 : 0))))
                .orElseGet(() -> new NewText().add(host.types().of(require(text.owner(), "the method's class"), call)));
    }
}
