package org.rangedsl.scoping;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.model.AndPattern;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.ListClause;
import org.rangedsl.model.NotPattern;
import org.rangedsl.model.OrPattern;
import org.rangedsl.model.PositionalClause;
import org.rangedsl.model.PropertyEntry;
import org.rangedsl.model.PropertyName;
import org.rangedsl.model.SlicePattern;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.Semantics;

/** The types in a pattern that is still being written, and that the compiler therefore cannot bind. */
public record PatternTypes(Semantics semantics) {

    /** The type whose property a name is. */
    public Optional<TypeMirror> ownerOf(PropertyName name) {
        PropertyEntry entry = (PropertyEntry) name.eContainer();
        int step = entry.getPath().indexOf(name);
        return step == 0 ? narrowed(entry.eContainer().eContainer())
                : property(entry.getPath().get(step - 1)).map(PatternProperty::type);
    }

    public Optional<PatternProperty> property(PropertyName name) {
        return name.getName() == null ? Optional.empty()
                : ownerOf(name).flatMap(owner -> property(owner, name.getName(), name));
    }

    private Optional<PatternProperty> property(TypeMirror owner, String name, EObject at) {
        return PatternProperty.find(owner, name, at, semantics);
    }

    /** The type of the value that a pattern is matched against. */
    public Optional<TypeMirror> inputOf(EObject pattern) {
        EObject parent = pattern.eContainer();
        if (parent instanceof IsExpression test) {
            return Optional.ofNullable(test.getSubject()).flatMap(semantics::typeOf);
        }
        if (parent instanceof SwitchCase && parent.eContainer() instanceof SwitchBlock block) {
            return block.getSubjects().size() == 1 ? semantics.typeOf(block.getSubjects().get(0)) : Optional.empty();
        }
        if (parent instanceof AndPattern both && both.getRight() == pattern) {
            return narrowed(both.getLeft());
        }
        if (parent instanceof AndPattern || parent instanceof OrPattern || parent instanceof NotPattern) {
            return inputOf(parent);
        }
        if (parent instanceof PropertyEntry entry && !entry.getPath().isEmpty()) {
            return property(entry.getPath().get(entry.getPath().size() - 1)).map(PatternProperty::type);
        }
        if (parent instanceof SlicePattern) {
            return narrowed(parent.eContainer().eContainer());
        }
        if (parent instanceof ListClause) {
            return narrowed(parent.eContainer()).flatMap(type -> element(type, pattern));
        }
        return parent instanceof PositionalClause clause ? component(clause, pattern) : Optional.empty();
    }

    private Optional<TypeMirror> narrowed(EObject pattern) {
        if (pattern instanceof AndPattern both && both.getRight() != null) {
            return narrowed(both.getRight());
        }
        if (pattern instanceof StructuralPattern structural && structural.getType() != null) {
            return semantics.typeOf(structural.getType()).or(() -> named(structural.getType()));
        }
        return pattern == null ? Optional.empty() : inputOf(pattern);
    }

    private Optional<TypeMirror> named(TypeRef type) {
        return type.getSegments().isEmpty() ? Optional.empty()
                : meaning(type.getSegments().get(type.getSegments().size() - 1)).map(Element::asType);
    }

    /** The type, or the constant, that a possibly dotted name means up to one of its parts. */
    public Optional<Element> meaning(TypeSegment segment) {
        List<TypeSegment> segments = ((TypeRef) segment.eContainer()).getSegments();
        int step = segments.indexOf(segment);
        String name = String.valueOf(segment.getName());
        if (step == 0) {
            return semantics.scope().resolve(name, segment).or(() -> inputOf(segment.eContainer().eContainer())
                    .flatMap(input -> field(input, name, segment)));
        }
        return meaning(segments.get(step - 1)).filter(TypeElement.class::isInstance)
                .flatMap(outer -> semantics.members().type((TypeElement) outer, name, segment)
                        .map(Element.class::cast).or(() -> field(outer.asType(), name, segment)));
    }

    private Optional<Element> field(TypeMirror owner, String name, EObject at) {
        return semantics.members().field(owner, name, at).map(field -> field.element());
    }

    private Optional<TypeMirror> element(TypeMirror sequence, EObject at) {
        return sequence.getKind() == TypeKind.ARRAY ? Optional.of(((ArrayType) sequence).getComponentType())
                : semantics.members().instanceMethods(sequence, "get", at).stream()
                        .filter(method -> method.parameters().size() == 1 && method.declaresInt(0))
                        .map(MemberMethod::result).findFirst();
    }

    private Optional<TypeMirror> component(PositionalClause clause, EObject pattern) {
        StructuralPattern whole = (StructuralPattern) clause.eContainer();
        if (whole.getType() == null && clause.getElements().size() == 1) {
            return inputOf(whole);
        }
        int position = clause.getElements().indexOf(pattern);
        return narrowed(whole).filter(type -> type.getKind() == TypeKind.DECLARED).flatMap(type ->
                ((TypeElement) ((DeclaredType) type).asElement()).getRecordComponents().stream().skip(position)
                        .findFirst().flatMap(part -> property(type, part.getSimpleName().toString(), pattern)))
                .map(PatternProperty::type);
    }
}
