package org.rangedsl.ide.refactoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.meaning.Callees;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.Initializer;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeRef;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** The names in a method whose meaning depends on where the method stands: types, members, and {@code this}. */
final class FreeNames {
    private final List<Name> all = new ArrayList<>();
    private final String owner;
    private final boolean losesInitialiser;
    private boolean needsOwnClass;

    /** What a name needs to mean the same elsewhere. */
    enum Kind { THIS, MEMBER, STATIC_MEMBER, TYPE, TYPE_VARIABLE }

    /**
     * One name.
     *
     * @param type the qualified name of a type, or of the class of a member
     */
    record Name(EObject node, Region region, Kind kind, String type) { }

    FreeNames(MethodHeader header, Semantics semantics) {
        List<TypeElement> around = semantics.members().enclosingClasses(header.member());
        owner = idOf(around.get(0));
        for (EObject node : Nodes.all(header.member(), EObject.class)) {
            add(node, around, semantics);
        }
        losesInitialiser = header.has("static") && Nodes.children(header.member().eContainer()).stream()
                .anyMatch(member -> member instanceof Initializer block && block.isStatic())
                && all.stream().noneMatch(name -> name.kind == Kind.STATIC_MEMBER && name.type.equals(owner));
    }

    /** The qualified name, or what javac calls an anonymous class. */
    static String idOf(TypeElement type) {
        return type.getQualifiedName().isEmpty() ? type.toString() : type.getQualifiedName().toString();
    }

    List<Name> all() {
        return all;
    }

    /** The class that declares the method. */
    String owner() {
        return owner;
    }

    /** Whether the method uses {@code super} or an outer object, which only its own class can. */
    boolean needsOwnClass() {
        return needsOwnClass;
    }

    /** Whether only the call itself makes sure that the class has run its static initialiser. */
    boolean losesInitialiser() {
        return losesInitialiser;
    }

    List<EObject> ofReceiver() {
        return all.stream().filter(name -> name.kind == Kind.THIS || name.kind == Kind.MEMBER).map(Name::node).toList();
    }

    boolean isMemberOfReceiver(EObject node) {
        return all.stream().anyMatch(name -> name.node == node && name.kind == Kind.MEMBER);
    }

    private void add(EObject node, List<TypeElement> around, Semantics semantics) {
        Lexemes tokens = semantics.tree().lexemes();
        Region word = tokens.get(tokens.indexAt(Nodes.region(node).start())).region();
        String text = word.in(semantics.tree().file().text());
        if (node instanceof TypeRef type && !type.getSegments().isEmpty() && type.getAnnotations().isEmpty()) {
            semantics.scope().resolve(text, node).ifPresent(element -> addType(node, word, element));
        } else if (node instanceof FieldAccess access && access.getName().matches("this|super")) {
            needsOwnClass |= semantics.elementOf(access.getReceiver()).filter(around::contains).isPresent();
        } else if (node instanceof ObjectCreation creation && creation.getOuter() == null) {
            needsOwnClass |= semantics.elementOf(creation.getType()).orElse(null) instanceof TypeElement type
                    && type.getNestingKind() == NestingKind.MEMBER && !type.getModifiers().contains(Modifier.STATIC);
        } else if (node instanceof SimpleName && text.matches("this|super")) {
            boolean isOwn = semantics.members().enclosingClasses(node).size() == around.size();
            needsOwnClass |= isOwn && text.equals("super");
            if (isOwn && text.equals("this")) {
                all.add(new Name(node, word, Kind.THIS, owner));
            }
        } else if (node instanceof SimpleName) {
            semantics.elementOf(node).ifPresent(element -> addNamed(node, word, element, around, semantics));
        } else if (node instanceof MethodCall call && call.getReceiver() == null
                && !ControlFlow.isConstructorCall(call)) {
            Callees.of(call, semantics).ifPresent(method -> addNamed(node, word, method, around, semantics));
        }
    }

    private void addType(EObject node, Region word, Element element) {
        if (element instanceof TypeParameterElement) {
            all.add(new Name(node, word, Kind.TYPE_VARIABLE, ""));
        } else if (element instanceof TypeElement type && type.getNestingKind() != NestingKind.LOCAL) {
            all.add(new Name(node, word, Kind.TYPE, idOf(type)));
        }
    }

    private void addNamed(EObject node, Region word, Element element, List<TypeElement> around, Semantics semantics) {
        if (!element.getKind().isField() && element.getKind() != ElementKind.METHOD) {
            addType(node, word, element);
            return;
        }
        TypeElement declaring = (TypeElement) element.getEnclosingElement();
        Optional<TypeElement> through = semantics.members().enclosingClasses(node).stream()
                .filter(type -> type == declaring || !element.getModifiers().contains(Modifier.PRIVATE)
                        && semantics.types().isSubclass(type.asType(), declaring)).findFirst();
        if (through.isPresent() && !around.contains(through.get())) {
            return;
        }
        if (element.getModifiers().contains(Modifier.STATIC)) {
            all.add(new Name(node, word, Kind.STATIC_MEMBER, idOf(declaring)));
        } else if (through.equals(Optional.of(around.get(0)))) {
            all.add(new Name(node, word, Kind.MEMBER, owner));
        } else {
            needsOwnClass = true;
        }
    }
}
