package org.rangedsl.typing;

import static org.rangedsl.code.Invariant.require;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Writes types with the shortest names that are sure to mean them, and notes the imports that this takes. */
public final class TypeNames {
    private final Style style;
    private final Map<String, String> imports = new TreeMap<>();
    private final Set<String> qualifiers = new HashSet<>();
    private final Predicate<String> isTemporary;

    /** How top-level classes are named. */
    public enum Style {
        QUALIFIED, IMPORTED
    }

    /** The predicate knows the variables that have been generated so far. */
    public TypeNames(Style style, Predicate<String> isTemporary) {
        this.style = style;
        this.isTemporary = isTemporary;
    }

    public List<String> imports() {
        return List.copyOf(imports.values());
    }

    /** Whether written code has a name before a dot, where a new variable of that name would hide it. */
    public boolean isQualifier(String name) {
        return qualifiers.contains(name);
    }

    /** The name of a top-level class of the JDK or the runtime. */
    public String of(String qualifiedName, CodeSite site) {
        return style == Style.QUALIFIED ? qualifiedName : className(classNamed(qualifiedName, site), site);
    }

    /** The closest type that can be written. */
    public String of(TypeMirror type, CodeSite site) {
        return print(new WritableType(type, site).type(), site);
    }

    /** What stands before the dot of a static member of a top-level class of the JDK or the runtime. */
    public String qualifier(String qualifiedName, CodeSite site) {
        return qualifier(of(qualifiedName, site), qualifiedName, site);
    }

    /** What stands before the dot of a static member of a class. */
    public String qualifier(TypeElement type, CodeSite site) {
        return qualifier(className(type, site), type.getQualifiedName().toString(), site);
    }

    /** Where variables hide both the class and its package, only a cast still names the class. */
    private String qualifier(String shortName, String qualifiedName, CodeSite site) {
        for (String name : List.of(shortName, qualifiedName)) {
            String first = name.split("\\.", 2)[0];
            if (!first.isEmpty() && !site.mayHaveVariable(first) && !isTemporary.test(first)) {
                qualifiers.add(first);
                return name;
            }
        }
        return "((" + shortName + ") null)";
    }

    private static TypeElement classNamed(String qualifiedName, CodeSite site) {
        return (TypeElement) site.file().types().named(qualifiedName).asElement();
    }

    private String print(TypeMirror type, CodeSite site) {
        return switch (type.getKind()) {
            case ARRAY -> print(((ArrayType) type).getComponentType(), site) + "[]";
            case DECLARED -> declared((DeclaredType) type, site);
            case TYPEVAR -> require(site.nameOf(((TypeVariable) type).asElement()), "the name of a type variable");
            case WILDCARD -> wildcard((WildcardType) type, site);
            default -> type.getKind().name().toLowerCase(Locale.ROOT);
        };
    }

    private String wildcard(WildcardType type, CodeSite site) {
        if (type.getExtendsBound() != null) {
            return "? extends " + print(type.getExtendsBound(), site);
        }
        return type.getSuperBound() == null ? "?" : "? super " + print(type.getSuperBound(), site);
    }

    private String declared(DeclaredType type, CodeSite site) {
        TypeElement element = (TypeElement) type.asElement();
        String name = element.getNestingKind() == NestingKind.MEMBER && isParameterized(type.getEnclosingType())
                && !isInAnonymousClass(element)
                ? print(type.getEnclosingType(), site) + "." + element.getSimpleName() : className(element, site);
        return type.getTypeArguments().isEmpty() ? name : type.getTypeArguments().stream()
                .map(argument -> print(argument, site)).collect(Collectors.joining(", ", name + "<", ">"));
    }

    private static boolean isParameterized(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED && (!((DeclaredType) type).getTypeArguments().isEmpty()
                || isParameterized(((DeclaredType) type).getEnclosingType()));
    }

    private static boolean isInAnonymousClass(TypeElement member) {
        return member.getEnclosingElement() instanceof TypeElement outer
                && (outer.getNestingKind() == NestingKind.ANONYMOUS || isInAnonymousClass(outer));
    }

    private String className(TypeElement element, CodeSite site) {
        String simple = element.getSimpleName().toString();
        String qualified = element.getQualifiedName().toString();
        if (element.getNestingKind() == NestingKind.LOCAL) {
            return simple;
        }
        Optional<Element> meaning = site.typeNamed(simple);
        boolean inScope = meaning.filter(element::equals).isPresent();
        if (element.getNestingKind() == NestingKind.MEMBER) {
            return inScope ? simple : className((TypeElement) element.getEnclosingElement(), site) + "." + simple;
        }
        if (style == Style.QUALIFIED || site.file().isAmbiguous(simple)) {
            return qualified;
        }
        if ((inScope || meaning.isEmpty()) && site.mayImport(element)) {
            return imports.computeIfAbsent(simple, key -> qualified).equals(qualified) ? simple : qualified;
        }
        return inScope && imports.getOrDefault(simple, qualified).equals(qualified) ? simple : qualified;
    }
}
