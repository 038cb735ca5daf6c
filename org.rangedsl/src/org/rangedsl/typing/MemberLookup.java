package org.rangedsl.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeBody;
import org.rangedsl.syntax.Nodes;

/** Finds the members of a type that the code at some place may use. */
public final class MemberLookup {
    private final Semantics semantics;

    /** A field or enum constant as a member of some type. */
    public record Field(VariableElement element, TypeMirror type) {
        public boolean isStatic() {
            return element.getModifiers().contains(Modifier.STATIC);
        }
    }

    MemberLookup(Semantics semantics) {
        this.semantics = semantics;
    }

    /** The accessible methods of a name, static ones too, without those that are overridden. */
    public List<MemberMethod> methods(TypeMirror receiver, String name, EObject at) {
        List<MemberMethod> found = new ArrayList<>();
        boolean isArray = JavaTypes.upperBound(receiver).getKind() == TypeKind.ARRAY;
        for (DeclaredType owner : isArray ? List.of(semantics.types().named("java.lang.Object"))
                : semantics.types().supertypes(receiver)) {
            for (Element member : semantics.symbols().declared(owner.asElement(), name)) {
                if (member.getKind() == ElementKind.METHOD && isMember(member, receiver, at)) {
                    addUnlessOverridden(found, method(owner, member));
                }
            }
        }
        return found;
    }

    public List<MemberMethod> instanceMethods(TypeMirror receiver, String name, EObject at) {
        return methods(receiver, name, at).stream().filter(method -> !method.isStatic()).toList();
    }

    /** A protected constructor is always listed: whether it may be called depends on the kind of call. */
    public List<MemberMethod> constructors(DeclaredType type, EObject at) {
        return semantics.symbols().declared(type.asElement(), "<init>").stream()
                .filter(member -> member.getModifiers().contains(Modifier.PROTECTED) || isAccessible(member, at))
                .map(member -> method(type, member)).toList();
    }

    public Optional<Field> field(TypeMirror receiver, String name, EObject at) {
        for (DeclaredType owner : semantics.types().supertypes(receiver)) {
            for (Element member : semantics.symbols().declared(owner.asElement(), name)) {
                if (member.getKind().isField()) {
                    return Optional.of(new Field((VariableElement) member, mirrors().asMemberOf(owner, member)))
                            .filter(field -> isMember(member, receiver, at));
                }
            }
        }
        return Optional.empty();
    }

    /** The names of all members of a type, accessible or not. */
    public Stream<String> names(TypeMirror type) {
        if (type.getKind().isPrimitive() || !JavaTypes.isKnown(type)) {
            return Stream.empty();
        }
        return semantics.types().supertypes(type).stream()
                .flatMap(supertype -> supertype.asElement().getEnclosedElements().stream())
                .filter(member -> member.getKind() != ElementKind.CONSTRUCTOR && !member.getSimpleName().isEmpty())
                .map(member -> member.getSimpleName().toString()).distinct();
    }

    /** The member type of a name that a class declares or inherits. */
    public Optional<TypeElement> type(TypeElement outer, String name, EObject at) {
        return access(at).members(outer, name).filter(TypeElement.class::isInstance).map(TypeElement.class::cast)
                .findFirst();
    }

    /** The signature of a functional interface's one abstract method. */
    public Optional<MemberMethod> function(TypeMirror type) {
        List<MemberMethod> methods = new ArrayList<>();
        for (DeclaredType owner : semantics.types().supertypes(type)) {
            for (Element member : owner.asElement().getEnclosedElements()) {
                if (member.getKind() == ElementKind.METHOD && owner.asElement().getKind().isInterface()) {
                    addUnlessOverridden(methods, method(owner, member));
                }
            }
        }
        methods.removeIf(method -> !method.element().getModifiers().contains(Modifier.ABSTRACT) || isOfObject(method));
        boolean isInterface = type.getKind() == TypeKind.INTERSECTION
                || type.getKind() == TypeKind.DECLARED && ((DeclaredType) type).asElement().getKind().isInterface();
        return isInterface && methods.size() == 1 ? Optional.of(methods.get(0)) : Optional.empty();
    }

    /** Whether code may name a class, or use a member through its own class. */
    public boolean isAccessible(Element element, EObject at) {
        return access(at).isAccessible(element);
    }

    AccessRules access(EObject at) {
        return new AccessRules(semantics.types(), semantics.tree().packageName(), () -> enclosingClasses(at));
    }

    /** The classes around a node, the innermost first, as far as javac knows them. */
    public List<TypeElement> enclosingClasses(EObject node) {
        List<TypeElement> classes = new ArrayList<>();
        for (EObject outer = node; outer != null; outer = outer.eContainer()) {
            if (outer instanceof TypeBody) {
                semantics.elementOf(outer).map(TypeElement.class::cast).ifPresent(classes::add);
            }
        }
        return classes;
    }

    private boolean isMember(Element member, TypeMirror receiver, EObject at) {
        return access(at).isMember(member, receiver,
                Nodes.receiverOf(at) instanceof SimpleName name && "super".equals(name.getName()));
    }

    private boolean isOfObject(MemberMethod method) {
        Element object = semantics.types().named("java.lang.Object").asElement();
        return semantics.symbols().declared(object, method.name()).stream().anyMatch(member ->
                member.getModifiers().contains(Modifier.PUBLIC)
                && mirrors().isSubsignature(method.type(), (ExecutableType) member.asType()));
    }

    private void addUnlessOverridden(List<MemberMethod> methods, MemberMethod method) {
        for (int i = 0; i < methods.size(); i++) {
            MemberMethod other = methods.get(i);
            if (mayOverride(other, method) && (mirrors().isSubsignature(other.type(), method.type())
                    || mirrors().isSubsignature(method.type(), other.type()))) {
                if (isMoreDerived(method, other)) {
                    methods.set(i, method);
                }
                return;
            }
        }
        methods.add(method);
    }

    /** A quick test that tells most overloads apart. Within one class, only type arguments can make two alike. */
    private static boolean mayOverride(MemberMethod one, MemberMethod other) {
        if (one.element().getEnclosingElement() instanceof TypeElement owner
                && owner == other.element().getEnclosingElement() && owner.getNestingKind() == NestingKind.TOP_LEVEL
                && owner.getTypeParameters().isEmpty()) {
            return false;
        }
        List<? extends TypeMirror> first = one.type().getParameterTypes();
        List<? extends TypeMirror> second = other.type().getParameterTypes();
        boolean isAlike = first.size() == second.size();
        for (int i = 0; isAlike && i < first.size(); i++) {
            TypeKind kind = first.get(i).getKind();
            TypeKind otherKind = second.get(i).getKind();
            isAlike = kind == otherKind || !kind.isPrimitive() && !otherKind.isPrimitive();
        }
        return isAlike && one.element().getSimpleName().equals(other.element().getSimpleName());
    }

    private boolean isMoreDerived(MemberMethod method, MemberMethod other) {
        Element owner = method.element().getEnclosingElement();
        Element otherOwner = other.element().getEnclosingElement();
        if (semantics.types().isSubclass(otherOwner.asType(), owner)) {
            return false;
        }
        return semantics.types().isSubclass(owner.asType(), otherOwner)
                || method.result().getKind() == TypeKind.DECLARED
                && !mirrors().isSubtype(mirrors().erasure(other.result()), mirrors().erasure(method.result()));
    }

    private MemberMethod method(DeclaredType owner, Element member) {
        return MemberMethod.of((ExecutableElement) member, (ExecutableType) mirrors().asMemberOf(owner, member));
    }

    private Types mirrors() {
        return semantics.types().mirrors();
    }
}
