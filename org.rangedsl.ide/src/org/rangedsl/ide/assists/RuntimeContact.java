package org.rangedsl.ide.assists;

import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.constructs.calls.CandidateMethods;
import org.rangedsl.constructs.spans.ParamsKind;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeRef;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/**
 * Finds out whether plain Java has to do with RangeDSL's runtime. With its first new construct such a file would
 * get RangeDSL's conversions and overload rules everywhere, and a call that nobody touched could change.
 */
final class RuntimeContact {

    private static final String PREFIX = RuntimeTypes.PACKAGE + ".";

    private RuntimeContact() {
    }

    static boolean isRuntimeType(TypeMirror type) {
        return JavaTypes.anyPart(type, part -> JavaTypes.nameOf(JavaTypes.upperBound(part)).startsWith(PREFIX));
    }

    static boolean existsIn(Semantics semantics) {
        return Nodes.all(semantics.tree().root(), EObject.class).stream().anyMatch(node ->
                (node instanceof TypeRef || Nodes.receiverOf(node) != null || node instanceof MethodCall
                        || node instanceof SimpleName)
                        && semantics.typeOf(node).filter(RuntimeContact::isRuntimeType).isPresent()
                || overloadsAt(node, semantics).stream().anyMatch(overload -> hasOwnRules(overload, semantics)));
    }

    /** A class calls a constructor of its superclass even where it does not say so. */
    private static List<MemberMethod> overloadsAt(EObject node, Semantics semantics) {
        if (node instanceof ArgumentList) {
            return CandidateMethods.of(node.eContainer(), semantics);
        }
        return !(node instanceof TypeBody) ? List.of() : semantics.members().enclosingClasses(node).stream().findFirst()
                .map(TypeElement::getSuperclass).filter(parent -> parent.getKind() == TypeKind.DECLARED)
                .map(parent -> semantics.members().constructors((DeclaredType) parent, node)).orElse(List.of());
    }

    private static boolean hasOwnRules(MemberMethod overload, Semantics semantics) {
        return ParamsKind.isMarked(overload) || overload.parameters().stream()
                .anyMatch(type -> isRuntimeType(type) || givesRuntimeType(JavaTypes.innermostElement(type), semantics));
    }

    /** What a lambda returns is converted too. An interface of the JDK would show that in its type arguments. */
    private static boolean givesRuntimeType(TypeMirror type, Semantics semantics) {
        return type.getKind() == TypeKind.DECLARED && !JavaTypes.nameOf(type).startsWith("java.")
                && semantics.members().function(type).filter(function -> isRuntimeType(function.result())).isPresent();
    }
}
