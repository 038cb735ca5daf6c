package org.rangedsl.ide.writing;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.ide.names.SignatureText;
import org.rangedsl.model.TypeBody;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SourceSite;

/** Writes the methods that a class may or must override. Their lines are indented with tabs. */
public record MethodStubs(Semantics semantics, TypeBody body, SourceTypes types) {
    public static final String UNWRITTEN = "throw new UnsupportedOperationException(\"Not written yet\");";

    /** The inherited ones that the class has not overridden. */
    public List<MemberMethod> overridable(Predicate<String> isWanted) {
        return semantics.elementOf(body).stream().flatMap(own -> semantics.members().names(own.asType())
                        .filter(name -> !name.contains("$") && isWanted.test(name))
                        .flatMap(name -> semantics.members().instanceMethods(own.asType(), name, body).stream())
                        .filter(method -> !method.element().getEnclosingElement().equals(own)))
                .filter(method -> Collections.disjoint(method.element().getModifiers(),
                        Set.of(Modifier.FINAL, Modifier.PRIVATE))).toList();
    }

    /** An interface may repeat a method that every object has. */
    public List<MemberMethod> missing() {
        TypeMirror object = semantics.types().named("java.lang.Object");
        return overridable(name -> true).stream().filter(method -> isAbstract(method)
                && semantics.members().methods(object, method.name(), body).stream().noneMatch(common ->
                        common.element().getModifiers().contains(Modifier.PUBLIC)
                                && semantics.types().mirrors().isSubsignature(method.type(), common.type()))).toList();
    }

    private static boolean isAbstract(MemberMethod method) {
        return method.element().getModifiers().contains(Modifier.ABSTRACT);
    }

    public String of(MemberMethod method) {
        SourceSite site = new SourceSite(body, semantics, method.inferred().stream()
                .collect(Collectors.toMap(variable -> variable, variable -> variable.getSimpleName().toString())));
        List<String> declared = SignatureText.parameterTypes(method.element(), method.type());
        List<String> parameters = new ArrayList<>();
        List<String> arguments = new ArrayList<>();
        for (int at = 0; at < declared.size(); at++) {
            String name = SignatureText.parameterName(method.element(), at).orElse("arg" + at);
            String type = types.of(method.parameters().get(at), site);
            parameters.add((declared.get(at).startsWith("params ") ? "params " + type
                    : declared.get(at).endsWith("...") ? type.replaceFirst("\\[]$", "...") : type) + " " + name);
            arguments.add(type.startsWith("out ") ? "out " + name : name);
        }
        Set<Modifier> modifiers = method.element().getModifiers();
        String thrown = method.type().getThrownTypes().stream().map(type -> types.of(type, site))
                .collect(Collectors.joining(", "));
        String call = (method.result().getKind() == TypeKind.VOID ? "" : "return ") + superOf(method, site) + "."
                + method.name() + "(" + String.join(", ", arguments) + ");";
        return "@Override\n" + (modifiers.contains(Modifier.PUBLIC) ? "public "
                : modifiers.contains(Modifier.PROTECTED) ? "protected " : "") + typeParameters(method, site)
                + types.of(method.result(), site) + " " + method.name() + "(" + String.join(", ", parameters) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown) + " {\n\t" + (isAbstract(method) ? UNWRITTEN : call)
                + "\n}";
    }

    /** A default method is reached through the interface that the class itself names. */
    private String superOf(MemberMethod method, SourceSite site) {
        Element owner = method.element().getEnclosingElement();
        TypeElement own = (TypeElement) require(semantics.elementOf(body), "the class that gets the method");
        return own.getInterfaces().stream().filter(parent -> method.element().isDefault()
                        && semantics.types().isSubclass(parent, owner)).findFirst()
                .map(parent -> types.of(semantics.types().mirrors().erasure(parent), site) + ".super").orElse("super");
    }

    private String typeParameters(MemberMethod method, SourceSite site) {
        return method.inferred().isEmpty() ? "" : method.type().getTypeVariables().stream().map(variable -> {
            List<? extends TypeMirror> bounds = variable.getUpperBound().getKind() == TypeKind.INTERSECTION
                    ? ((IntersectionType) variable.getUpperBound()).getBounds() : List.of(variable.getUpperBound());
            String text = bounds.stream().map(bound -> types.of(bound, site)).collect(Collectors.joining(" & "));
            return variable.asElement().getSimpleName() + (text.equals("Object") ? "" : " extends " + text);
        }).collect(Collectors.joining(", ", "<", "> "));
    }
}
