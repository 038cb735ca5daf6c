package org.rangedsl.ir;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.code.Temporaries;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.typing.CodeSite;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SourceSite;
import org.rangedsl.typing.TypeNames;
import org.rangedsl.typing.WritableType;

/** Chooses the names of types, temporaries and labels in one file, so that none hides or is hidden by another. */
public final class Names {

    private final Semantics semantics;
    private final TypeNames types;
    private final boolean isEjecting;
    private final Map<EObject, Temporaries> byMember = new HashMap<>();
    private final Set<String> handedOut = new HashSet<>();
    private final Map<Object, String> byKey = new HashMap<>();

    public Names(Semantics semantics, TypeNames.Style style, boolean isEjecting) {
        this.semantics = semantics;
        this.isEjecting = isEjecting;
        types = new TypeNames(style, handedOut::contains);
    }

    /** A readable name for a variable of a type. */
    public static String hint(TypeMirror type) {
        TypeMirror bound = JavaTypes.upperBound(type);
        String name = bound.getKind() == TypeKind.DECLARED
                ? ((DeclaredType) bound).asElement().getSimpleName().toString() : "";
        if (name.isEmpty()) {
            return bound.getKind() == TypeKind.ARRAY ? "array" : "value";
        }
        return "String".equals(name) ? "text" : name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
    }

    public Semantics semantics() {
        return semantics;
    }

    /** Whether the Java is to replace its source, so that people will maintain it. */
    public boolean isEjecting() {
        return isEjecting;
    }

    /** Builds nodes for a part of the model. */
    public Builder at(EObject node) {
        return new Builder(this, Origin.of(node));
    }

    /** Builds nodes that are traced to where another comes from. */
    public Builder at(Node node) {
        return new Builder(this, node.origin().withoutLayout());
    }

    /** The classes that the names so far rely on being imported. */
    public List<String> imports() {
        return types.imports();
    }

    /** The closest type that can be written at a node. */
    public Code type(TypeMirror type, EObject at) {
        return type(type, new SourceSite(at, semantics));
    }

    public Code type(TypeMirror type, CodeSite site) {
        return Code.text(types.of(type, site));
    }

    /** The name of a top-level class of the JDK or the runtime, imported if that is safe. */
    public Code type(String qualifiedName, EObject at) {
        return Code.text(types.of(qualifiedName, new SourceSite(at, semantics)));
    }

    /** Such a class before the dot of a static member, where a variable could hide its name. */
    public String qualifier(String qualifiedName, EObject at) {
        return types.qualifier(qualifiedName, new SourceSite(at, semantics));
    }

    public String qualifier(TypeElement type, EObject at) {
        return types.qualifier(type, new SourceSite(at, semantics));
    }

    /** Type arguments in angle brackets; nothing if there are none, or one that cannot be written. */
    public String typeArguments(List<? extends TypeMirror> arguments, EObject at) {
        return arguments.isEmpty() || !arguments.stream().allMatch(argument -> canWrite(argument, at)) ? ""
                : arguments.stream().map(argument -> types.of(argument, new SourceSite(at, semantics)))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    /** Whether a variable can be declared with just this type. */
    public boolean canWrite(TypeMirror type, EObject at) {
        return type.getKind() != TypeKind.NONE && type.getKind() != TypeKind.VOID
                && WritableType.canWrite(type, new SourceSite(at, semantics));
    }

    /** Whether the closest type that can be written says as much as {@code var} would. */
    public boolean isExact(TypeMirror type, EObject at) {
        return new WritableType(type, at, semantics).isExact();
    }

    public String of(Local local) {
        return local.isTemporary() ? of(local, local.hint(), local.site()) : local.hint();
    }

    /** A fresh name that stays the same whenever it is asked for with the same key. */
    public String of(Object key, String hint, EObject at) {
        return byKey.computeIfAbsent(key, unused -> fresh(hint, at));
    }

    /** A name for a variable or label that nothing else in the member around a node has. */
    public String fresh(String hint, EObject at) {
        EObject member = ControlFlow.outermostMember(at);
        String name = byMember.computeIfAbsent(member, key -> new Temporaries())
                .fresh(hint, taken -> semantics.tree().mentions(taken, member) || types.isQualifier(taken));
        handedOut.add(name);
        return name;
    }
}
