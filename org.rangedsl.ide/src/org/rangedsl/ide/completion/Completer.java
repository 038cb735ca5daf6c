package org.rangedsl.ide.completion;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.advice.TypeCatalogue;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.writing.Imports;
import org.rangedsl.ide.writing.MethodStubs;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.Member;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.PropertyName;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.scoping.PatternTypes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.Semantics;

/** Tells what kind of place the caret is at, and gathers what may stand there. */
public final class Completer {
    private final Project project;
    private final CompletionProbe probe;
    private final Semantics semantics;
    private final Lexemes lexemes;
    private final int token;
    private final EObject node;
    private final ProposalCollector out;
    private final MemberProposals members;
    private final TemplateProposals templates;

    public Completer(Project project, CompletionProbe probe, Semantics semantics) {
        this.project = project;
        this.probe = probe;
        this.semantics = semantics;
        lexemes = semantics.tree().lexemes();
        token = lexemes.indexAt(probe.word().start());
        node = Nodes.at(semantics.tree().root(), probe.word().start());
        out = new ProposalCollector(probe, new Relevance(semantics, node, probe.word().start()),
                semantics.symbols());
        members = new MemberProposals(semantics, node, out);
        templates = new TemplateProposals(out);
    }

    public List<Proposal> proposals() {
        if (node instanceof PropertyName name) {
            new PatternTypes(semantics).ownerOf(name).ifPresent(members::properties);
        } else if (Set.of(".", "?.", "::").contains(lexemes.symbol(token - 1))) {
            qualified();
        } else if (lexemes.is(token - 1, "import") || lexemes.is(token - 2, "import")) {
            types().inPackage("");
        } else if (node instanceof PatternVariable) {
            templates.afterPattern();
        } else if (node instanceof VariableDeclarator) {
            // "value i" reads as a declaration until the "is" is complete.
            templates.afterExpression();
        } else if (!(node instanceof Parameter)) {
            unqualified();
        }
        return out.ordered();
    }

    /** Whether the caret follows no value, or one whose type is known. */
    boolean knowsReceiver() {
        return Nodes.receiverOf(node) == null || semantics.typeOf(Nodes.receiverOf(node)).isPresent();
    }

    private void qualified() {
        XExpression receiver = node instanceof MethodReference reference ? reference.getReceiver()
                : Nodes.receiverOf(node);
        String qualifier = qualifier();
        Optional<Element> named = receiver != null ? semantics.elementOf(receiver)
                .filter(element -> element.getKind() != ElementKind.PACKAGE) : Optional.empty();
        boolean mayBeValue = receiver != null && named.filter(TypeElement.class::isInstance).isEmpty();
        Optional<TypeMirror> valueType = mayBeValue ? semantics.typeOf(receiver) : Optional.empty();
        if (valueType.isPresent() && valueType.get().getKind() != TypeKind.PACKAGE) {
            members.fieldsAndMethods(valueType.get(), MemberProposals.STATIC.negate());
            return;
        }
        Optional<TypeElement> type = named.or(() -> typeNamed(qualifier)).filter(TypeElement.class::isInstance)
                .map(TypeElement.class::cast);
        if (type.isPresent()) {
            members.fieldsAndMethods(type.get().asType(),
                    node instanceof MethodReference ? member -> true : MemberProposals.STATIC);
            members.types(type.get());
        } else if (!qualifier.isEmpty()) {
            types().inPackage(qualifier);
        }
    }

    /** The dotted name before the caret's dot; empty if something else stands there. */
    private String qualifier() {
        StringBuilder name = new StringBuilder();
        for (int at = token - 2; lexemes.isName(at); at -= 2) {
            name.insert(0, lexemes.symbol(at) + (name.isEmpty() ? "" : "."));
            if (!lexemes.is(at - 1, ".")) {
                return name.toString();
            }
        }
        return "";
    }

    private Optional<Element> typeNamed(String name) {
        int dot = name.lastIndexOf('.');
        if (dot < 0) {
            return name.isEmpty() ? Optional.empty() : semantics.scope().resolve(name, node);
        }
        return typeNamed(name.substring(0, dot)).filter(TypeElement.class::isInstance)
                .flatMap(outer -> semantics.members().type((TypeElement) outer, name.substring(dot + 1), node))
                .or(() -> semantics.symbols().find(name)).map(Element.class::cast);
    }

    private void unqualified() {
        EObject owner = node instanceof TypeSegment ? node.eContainer().eContainer() : node;
        if (owner instanceof StructuralPattern) {
            new PatternTypes(semantics).inputOf(owner).ifPresent(this::casesOf);
            templates.forPattern();
        } else if (node instanceof XExpression && !(node instanceof XBlockExpression)
                || owner instanceof LocalVariables) {
            new ScopeProposals(semantics, node, probe.word().start(), out).all();
            templates.forExpression();
            if (owner instanceof LocalVariables
                    || node.eContainer() instanceof ExpressionStatement statement
                    && !ControlFlow.isYieldingArm(statement)) {
                templates.forStatement();
            }
        } else if (!(owner instanceof XExpression) && !lexemes.is(token - 1, "@")) {
            templates.forMember();
            overrides(owner);
        }
        types().unqualified(probe.original());
    }

    /** Only at the start of a member, since each proposal brings its own modifiers. */
    private void overrides(EObject member) {
        if (member instanceof Member && Nodes.region(member).start() == probe.word().start()
                && member.eContainer() instanceof TypeBody body) {
            for (MemberMethod method : new MethodStubs(semantics, body, new SourceTypes(semantics))
                    .overridable(out.prefix())) {
                SourceTypes types = new SourceTypes(semantics);
                out.override(method, new MethodStubs(semantics, body, types).of(method),
                        Imports.add(types.importedNames(), probe.original(), List.of()));
            }
        }
    }

    /** The constructors that a call can mean: after {@code new}, or as {@code this} or {@code super}. */
    List<MemberMethod> constructors(String name) {
        Optional<TypeElement> own = semantics.members().enclosingClasses(node).stream().findFirst();
        Optional<TypeMirror> type = name.equals("this") ? own.map(Element::asType)
                : name.equals("super") ? own.map(TypeElement::getSuperclass)
                : typeNamed(qualifier().isEmpty() || !lexemes.is(token - 1, ".") ? name : qualifier() + "." + name)
                        .map(Element::asType);
        return type.filter(found -> found.getKind() == TypeKind.DECLARED)
                .map(found -> semantics.members().constructors((DeclaredType) found, node)).orElse(List.of());
    }

    /** The constants of an enum, or the subtypes of a sealed type. */
    private void casesOf(TypeMirror input) {
        members.fields(input, field -> field.getKind() == ElementKind.ENUM_CONSTANT);
        if (input.getKind() == TypeKind.DECLARED) {
            for (TypeMirror permitted : ((TypeElement) ((DeclaredType) input).asElement()).getPermittedSubclasses()) {
                TypeElement subtype = (TypeElement) ((DeclaredType) permitted).asElement();
                out.type(subtype, shortestName(subtype), List.of());
            }
        }
    }

    private String shortestName(TypeElement type) {
        String name = type.getSimpleName().toString();
        if (semantics.scope().resolve(name, node).filter(type::equals).isPresent()) {
            return name;
        }
        return type.getEnclosingElement() instanceof TypeElement outer ? shortestName(outer) + "." + name
                : type.getQualifiedName().toString();
    }

    private TypeProposals types() {
        return new TypeProposals(semantics, node, TypeCatalogue.of(project.sources(), project.classPath()), out);
    }
}
