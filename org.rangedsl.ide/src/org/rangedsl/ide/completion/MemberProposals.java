package org.rangedsl.ide.completion;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.ide.completion.Proposal.Kind;
import org.rangedsl.ide.names.SignatureText;
import org.rangedsl.scoping.PatternProperty;
import org.rangedsl.typing.Semantics;

/** Proposes those members of a type that the code at the caret may use. */
record MemberProposals(Semantics semantics, EObject at, ProposalCollector out) {
    static final Predicate<Element> STATIC = member -> member.getModifiers().contains(Modifier.STATIC);

    void fieldsAndMethods(TypeMirror type, Predicate<Element> wanted) {
        if (type.getKind() == TypeKind.ARRAY) {
            out.add("length", "int", Kind.FIELD, "length");
        }
        fields(type, wanted);
        names(type).filter(out.prefix()).flatMap(name -> semantics.members().methods(type, name, at).stream())
                .filter(method -> wanted.test(method.element())).forEach(out::method);
    }

    void fields(TypeMirror type, Predicate<Element> wanted) {
        names(type).filter(out.prefix()).flatMap(name -> semantics.members().field(type, name, at).stream())
                .filter(field -> wanted.test(field.element()))
                .forEach(field -> out.variable(field.element(), field.type()));
    }

    void types(TypeElement outer) {
        names(outer.asType()).filter(out.prefix()).flatMap(name -> semantics.members().type(outer, name, at).stream())
                .forEach(type -> out.type(type, type.getSimpleName().toString(), List.of()));
    }

    /** What a property pattern can read, without what every object has. */
    void properties(TypeMirror type) {
        if (type.getKind() == TypeKind.ARRAY) {
            out.add("length", "int", Kind.PROPERTY, "length");
        }
        PatternProperty.all(type, at, semantics).forEach(property -> out.add(property.name(),
                SignatureText.of(property.type()), Kind.PROPERTY, ProposalCollector.escape(property.name())));
    }

    private Stream<String> names(TypeMirror type) {
        return semantics.members().names(type);
    }
}
