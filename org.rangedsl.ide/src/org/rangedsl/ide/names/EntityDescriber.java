package org.rangedsl.ide.names;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.ide.syntax.Style;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.Semantics;

/** Describes the compiler's elements as entities, each once. */
public final class EntityDescriber {
    private static final Binder<EObject, EntityDescriber> OF_FILE = (root, semantics) -> new EntityDescriber(semantics);

    private final Semantics semantics;
    private final Elements elements;
    private final Map<Element, Entity> described = new HashMap<>();
    private final AtomicInteger unaddressed = new AtomicInteger();

    private EntityDescriber(Semantics semantics) {
        this.semantics = semantics;
        this.elements = semantics.symbols().elements();
    }

    /** A file has only one, so that its locals have the same keys for all who ask. */
    public static EntityDescriber in(Semantics semantics) {
        return semantics.bound(OF_FILE, semantics.tree().root());
    }

    public Entity of(Element element) {
        Entity entity = described.get(element);
        if (entity == null) {
            Element meant = component(element).map(Element.class::cast).orElse(element);
            entity = meant == element ? describe(element) : of(meant);
            described.put(element, entity);
        }
        return entity;
    }

    /** To a reader, a record's component, field, accessor and compact constructor's parameter are one thing. */
    private Optional<? extends RecordComponentElement> component(Element element) {
        Element owner = element.getEnclosingElement();
        boolean implicit = element.getKind() == ElementKind.FIELD
                || element instanceof ExecutableElement method && method.getParameters().isEmpty();
        if (element.getKind() == ElementKind.PARAMETER && owner instanceof ExecutableElement constructor
                && constructor.getKind() == ElementKind.CONSTRUCTOR
                && constructor.getParameters().contains(element) && isCanonical(constructor)) {
            owner = owner.getEnclosingElement();
            implicit = true;
        }
        return !implicit || !(owner instanceof TypeElement type) ? Optional.empty() : type.getRecordComponents()
                .stream().filter(component -> component.getSimpleName().equals(element.getSimpleName())).findFirst();
    }

    private boolean isCanonical(ExecutableElement constructor) {
        return ((TypeElement) constructor.getEnclosingElement()).getRecordComponents().stream().map(this::erased)
                .toList().equals(constructor.getParameters().stream().map(this::erased).toList());
    }

    private Entity describe(Element element) {
        Optional<Entity.Address> address = Addresses.of(element, semantics.symbols());
        // What has no address is met in one run of one file only, so a number will do.
        String key = address.map(known -> known.binary() + (known.isCallable() ? "()" : ""))
                .orElseGet(() -> semantics.tree().file().path() + "#" + unaddressed.incrementAndGet());
        Set<String> family = new HashSet<>(Set.of(key));
        String name = element.getSimpleName().toString();
        if (element.getKind() == ElementKind.CONSTRUCTOR) {
            family.addAll(of(element.getEnclosingElement()).family());
            name = element.getEnclosingElement().getSimpleName().toString();
        }
        Element method = element instanceof RecordComponentElement component ? component.getAccessor() : element;
        List<ExecutableElement> overridden = method != null && method.getKind() == ElementKind.METHOD
                ? overridden((ExecutableElement) method) : List.of();
        overridden.forEach(other -> family.add(of(other).key()));
        return new Entity(key, name, family, style(element), SignatureText.of(element, elements), address,
                overridden.stream().map(other -> other.getEnclosingElement() + "." + other.getSimpleName()).toList());
    }

    private List<ExecutableElement> overridden(ExecutableElement method) {
        TypeElement owner = (TypeElement) method.getEnclosingElement();
        return semantics.types().supertypes(owner.asType()).stream().map(DeclaredType::asElement)
                .flatMap(type -> ElementFilter.methodsIn(
                        semantics.symbols().declared(type, method.getSimpleName().toString())).stream())
                .filter(other -> other != method && elements.overrides(method, other, owner))
                .toList();
    }

    private String erased(Element variable) {
        return Addresses.erased(variable, semantics.symbols());
    }

    private static Style style(Element element) {
        boolean isStatic = element.getModifiers().contains(Modifier.STATIC);
        return switch (element.getKind()) {
            case ENUM_CONSTANT -> Style.CONSTANT;
            case FIELD -> !isStatic ? Style.FIELD
                    : element.getModifiers().contains(Modifier.FINAL) ? Style.CONSTANT : Style.STATIC_FIELD;
            case RECORD_COMPONENT -> Style.FIELD;
            case METHOD -> isStatic ? Style.STATIC_METHOD : Style.METHOD;
            case PARAMETER -> Style.PARAMETER;
            case LOCAL_VARIABLE, EXCEPTION_PARAMETER, RESOURCE_VARIABLE, BINDING_VARIABLE -> Style.LOCAL;
            case ANNOTATION_TYPE -> Style.ANNOTATION;
            default -> Style.TYPE;
        };
    }
}
