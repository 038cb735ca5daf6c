package org.rangedsl.constructs.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** Finds the methods or constructors that a call could mean. */
public final class CandidateMethods {
    private CandidateMethods() {
    }

    /** Takes a method call, an object creation or an enum constant. */
    public static List<MemberMethod> of(EObject call, Semantics semantics) {
        if (call instanceof ObjectCreation creation) {
            return ofCreation(creation, semantics);
        }
        if (call instanceof EnumConstant || ControlFlow.isConstructorCall(call)) {
            boolean inherited = call instanceof MethodCall explicit && "super".equals(explicit.getName());
            return semantics.members().enclosingClasses(call).stream().findFirst()
                    .map(type -> inherited ? type.getSuperclass() : type.asType())
                    .map(type -> constructors(type, call, semantics)).orElse(List.of());
        }
        MethodCall method = (MethodCall) call;
        return receiverType(method, semantics).map(type -> semantics.members().methods(type, method.getName(), call))
                .orElseGet(() -> method.getReceiver() == null ? imported(method, semantics) : List.of());
    }

    /** Whether a missing type may keep an overload, or the type of a parameter, from being seen. */
    static boolean mayBeIncomplete(EObject call, List<MemberMethod> candidates, Semantics semantics) {
        if (candidates.isEmpty() || candidates.stream().flatMap(method -> method.parameters().stream())
                .anyMatch(type -> JavaTypes.innermostElement(type).getKind() == TypeKind.ERROR)) {
            return true;
        }
        if (!(call instanceof MethodCall method) || ControlFlow.isConstructorCall(call)) {
            return false;
        }
        Stream<TypeMirror> searched = method.getReceiver() != null ? semantics.typeOf(method.getReceiver()).stream()
                : semantics.members().enclosingClasses(call).stream().map(TypeElement::asType);
        return searched.anyMatch(semantics.types()::lacksSupertype);
    }

    /** The type whose methods a call searches: its receiver's, or the nearest class around it that has the name. */
    public static Optional<TypeMirror> receiverType(MethodCall call, Semantics semantics) {
        if (call.getReceiver() != null) {
            return semantics.typeOf(call.getReceiver());
        }
        return semantics.members().enclosingClasses(call).stream().map(TypeElement::asType)
                .filter(type -> !semantics.members().methods(type, call.getName(), call).isEmpty()).findFirst();
    }

    /** Whether a call has an object as its receiver, written or not, for some method of its name. */
    public static boolean mayBeInstanceCall(MethodCall call, Semantics semantics) {
        return !ControlFlow.isConstructorCall(call)
                && (call.getReceiver() == null || !SideEffects.isQualifier(call.getReceiver(), semantics))
                && of(call, semantics).stream().anyMatch(method -> !method.isStatic());
    }

    private static List<MemberMethod> imported(MethodCall call, Semantics semantics) {
        List<MemberMethod> single = new ArrayList<>();
        List<MemberMethod> onDemand = new ArrayList<>();
        for (ImportDeclaration declaration : semantics.tree().root().getImports()) {
            String path = declaration.getName();
            if (declaration.isStatic() && (declaration.isOnDemand() || path.endsWith("." + call.getName()))) {
                semantics.symbols().find(declaration.isOnDemand() ? path : path.substring(0, path.lastIndexOf('.')))
                        .stream().flatMap(type -> semantics.members().methods(type.asType(), call.getName(), call)
                                .stream())
                        .filter(MemberMethod::isStatic).forEach((declaration.isOnDemand() ? onDemand : single)::add);
            }
        }
        for (MemberMethod method : onDemand) {
            if (single.stream().noneMatch(other ->
                    semantics.types().mirrors().isSubsignature(other.type(), method.type()))) {
                single.add(method);
            }
        }
        return single;
    }

    private static List<MemberMethod> ofCreation(ObjectCreation creation, Semantics semantics) {
        if (!InferredTypes.isDiamond(creation)) {
            return semantics.typeOf(creation.getType()).or(() -> innerClass(creation, semantics).map(Element::asType))
                    .map(type -> constructors(type, creation, semantics)).orElse(List.of());
        }
        Optional<Element> generic = semantics.elementOf(creation.getType()).or(() -> innerClass(creation, semantics));
        List<MemberMethod> constructors = new ArrayList<>();
        if (generic.orElse(null) instanceof TypeElement type) {
            for (MemberMethod constructor : constructors(type.asType(), creation, semantics)) {
                List<Element> inferred = new ArrayList<>(type.getTypeParameters());
                inferred.addAll(constructor.inferred());
                constructors.add(new MemberMethod(constructor.element(), constructor.type(), inferred));
            }
        }
        return constructors;
    }

    private static Optional<Element> innerClass(ObjectCreation creation, Semantics semantics) {
        return Optional.ofNullable(creation.getOuter()).flatMap(semantics::typeOf)
                .flatMap(outer -> semantics.types().supertypes(outer).stream().findFirst())
                .flatMap(outer -> semantics.members().type((TypeElement) outer.asElement(),
                        creation.getType().getSegments().get(0).getName(), creation));
    }

    private static List<MemberMethod> constructors(TypeMirror type, EObject call, Semantics semantics) {
        return type.getKind() == TypeKind.DECLARED ? semantics.members().constructors((DeclaredType) type, call)
                : List.of();
    }
}
