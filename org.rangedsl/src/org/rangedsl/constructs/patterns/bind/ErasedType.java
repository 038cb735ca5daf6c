package org.rangedsl.constructs.patterns.bind;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.matching.model.TestedType;
import org.rangedsl.typing.JavaTypes;

/** A reference type as {@code instanceof} sees it. There is one for each erasure, so identity is equality. */
public final class ErasedType implements TestedType {
    private final ErasedTypeTable types;
    private final TypeMirror mirror;
    /** Null for an array. */
    private final TypeElement element;
    private final Openness openness;
    private Set<ErasedType> ancestors;
    private List<ErasedType> permitted;

    private enum Openness {
        ARRAY, FINAL_CLASS, CLASS, INTERFACE
    }

    ErasedType(ErasedTypeTable types, TypeMirror mirror) {
        this.types = types;
        this.mirror = mirror;
        this.element = mirror.getKind() == TypeKind.ARRAY ? null : (TypeElement) ((DeclaredType) mirror).asElement();
        this.openness = element == null ? Openness.ARRAY : opennessOf(element);
    }

    private static Openness opennessOf(TypeElement element) {
        if (element.getKind().isInterface()) {
            return Openness.INTERFACE;
        }
        // The classes of an enum's constants have no names, and no interfaces of their own.
        boolean closed = element.getModifiers().contains(Modifier.FINAL) || element.getKind() == ElementKind.ENUM;
        return closed ? Openness.FINAL_CLASS : Openness.CLASS;
    }

    public TypeMirror mirror() {
        return mirror;
    }

    public Optional<TypeElement> element() {
        return Optional.ofNullable(element);
    }

    @Override
    public Set<ErasedType> ancestors() {
        if (ancestors == null) {
            Set<ErasedType> all = new LinkedHashSet<>(List.of(this));
            if (element == null) {
                component().ifPresent(inner -> inner.ancestors().forEach(each -> all.add(types.arrayOf(each))));
                all.addAll(List.of(types.named("java.lang.Cloneable"), types.named("java.io.Serializable")));
            } else {
                all.addAll(types.supertypes(mirror));
            }
            all.add(types.object());
            ancestors = all;
        }
        return ancestors;
    }

    @Override
    public boolean excludes(TestedType unrelated) {
        ErasedType other = (ErasedType) unrelated;
        if (openness == Openness.ARRAY && other.openness == Openness.ARRAY) {
            return component().isEmpty() || other.component().isEmpty()
                    || component().get().isDisjointFrom(other.component().get());
        }
        return !(openness == Openness.INTERFACE && other.isExtensible()
                || other.openness == Openness.INTERFACE && isExtensible());
    }

    @Override
    public List<ErasedType> permitted() {
        if (permitted == null) {
            List<? extends TypeMirror> subtypes = isExtensible() ? element.getPermittedSubclasses() : List.of();
            // With a subtype missing from the class path, nothing can be said of what the others leave.
            permitted = subtypes.stream().allMatch(JavaTypes::isKnown) ? subtypes.stream().map(types::of)
                    .filter(subtype -> subtype != this && subtype.isSubtypeOf(this)).toList() : List.of();
        }
        return permitted;
    }

    @Override
    public boolean isConcrete() {
        return element == null || openness != Openness.INTERFACE && !element.getModifiers().contains(Modifier.ABSTRACT);
    }

    private boolean isExtensible() {
        return openness == Openness.INTERFACE || openness == Openness.CLASS;
    }

    private Optional<ErasedType> component() {
        return Optional.of(((ArrayType) mirror).getComponentType()).filter(type -> !type.getKind().isPrimitive())
                .map(types::of);
    }
}
