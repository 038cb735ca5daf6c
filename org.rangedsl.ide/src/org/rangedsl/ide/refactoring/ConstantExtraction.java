package org.rangedsl.ide.refactoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ide.meaning.Callees;
import org.rangedsl.ide.meaning.Declarations;
import org.rangedsl.ide.meaning.EffectFinder;
import org.rangedsl.ide.meaning.Effects;
import org.rangedsl.ide.refactoring.LocalRefactoring.Extracted;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.Member;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/**
 * Gives an expression a static final field.
 *
 * @param values the expression and those that are replaced with it, in source order
 */
record ConstantExtraction(Selected selected, String name, List<XExpression> values, TypeBody body) {
    static List<ChangePlan> of(Selected selected, Extracted extracted) {
        XExpression value = selected.expression().orElse(null);
        if (value == null) {
            return List.of(ChangePlan.refused(Selected.NO_EXPRESSION));
        }
        if (!(Surroundings.memberOf(value).orElse(null) instanceof Member member)) {
            return List.of(ChangePlan.refused("No field can be declared in front of this expression."));
        } else if (needsInstance(value, selected.semantics()) || !selected.outerLocals(List.of(value)).isEmpty()) {
            return List.of(ChangePlan.refused("A constant can use neither local variables nor 'this'."));
        }
        TypeBody body = (TypeBody) member.eContainer();
        // The constants of an enum come before all its fields.
        List<XExpression> values = !extracted.replacesAll() ? List.of(value) : new Repetitions(selected)
                .ofValue(value, body).stream().filter(other -> body.getConstants().stream()
                        .noneMatch(constant -> EcoreUtil.isAncestor(constant, other))).toList();
        ConstantExtraction extraction = new ConstantExtraction(selected, extracted.name(), values, body);
        return selected.typesOf(value).stream().map(type -> extraction.plan(type, member)).toList();
    }

    /** Whether some code may run other code of the project, which may read any static field. */
    private boolean mayRunCode(EObject code) {
        return Nodes.all(code, XExpression.class).stream().anyMatch(node -> node instanceof Lambda
                || Callees.runsProjectCode(node, selected.semantics()));
    }

    private static boolean needsInstance(XExpression value, Semantics semantics) {
        return Nodes.all(value, XExpression.class).stream().anyMatch(node ->
                (node instanceof SimpleName || node instanceof MethodCall call && call.getReceiver() == null)
                        && semantics.elementOf(node).filter(element -> !element.getModifiers().contains(Modifier.STATIC)
                                && (element.getKind().isField() || element instanceof ExecutableElement)).isPresent());
    }

    private ChangePlan plan(TypeMirror type, Member member) {
        Semantics semantics = selected.semantics();
        Layout layout = new Layout(semantics.tree());
        SourceTypes types = new SourceTypes(semantics);
        NewText declaration = new NewText().add(Surroundings.isInInterface(member) ? "" : "private static final ")
                .add(types.of(type, member) + " ").introduce(name).add(" = ")
                .add(selected.valueText(values.get(0), layout.indentation(member), List.of())).add(";");
        boolean isConstant = semantics.constantOf(values.get(0)).isPresent()
                && (type.getKind().isPrimitive() || JavaTypes.is(type, "java.lang.String"));
        Edit usual = layout.field(body, neededAt(isConstant), declaration.toString());
        Edit field = fieldsReadBy(values.get(0)).map(EObject::eContainer)
                .filter(read -> Nodes.region(read).end() > usual.region().start() && values.stream().noneMatch(use ->
                        Surroundings.memberOf(use).orElse(null) instanceof FieldDeclaration user
                                && Nodes.region(user).start() <= Nodes.region(read).start()))
                .max(Comparator.comparingInt(read -> Nodes.region(read).end()))
                .map(read -> layout.after(read, declaration.toString())).orElse(usual);
        List<TracedEdit> edits = new ArrayList<>(List.of(declaration.within(selected.file(), field)));
        values.forEach(each -> edits.add(selected.replace(each, new NewText().introduce(name))));
        return ChangePlan.of(selected.file(), edits, types)
                .warning(isConstant ? List.of() : risk(field.region().start()).stream().toList());
    }

    /** Unless it is a constant, the field must have its value before any initialiser runs code that may use it. */
    private int neededAt(boolean isConstant) {
        return body.getMembers().stream().filter(member -> !isConstant && member instanceof FieldDeclaration
                        && Surroundings.isStatic(member) && mayRunCode(member))
                .mapToInt(member -> Nodes.region(member).start())
                .reduce(Nodes.region(values.get(0)).start(), Math::min);
    }

    private Optional<String> risk(int place) {
        Semantics semantics = selected.semantics();
        Effects effects = new EffectFinder(semantics).ofShared(values.get(0));
        if (effects.changesState() || effects.creates() || effects.readsState()) {
            return Optional.of("The expression will be evaluated only once, when the class is loaded.");
        } else if (!effects.mayBeSkipped()) {
            return Optional.of("The expression will be evaluated when the class is loaded, and may throw then.");
        }
        return mayBeReadEarly(place) || readsLaterField(place)
                ? Optional.of("A static field may be read before the class has given it its value.") : Optional.empty();
    }

    /** Superclasses, an enum's constants and earlier members are initialised first. */
    private boolean mayBeReadEarly(int place) {
        Semantics semantics = selected.semantics();
        Stream<Member> ofSupertypes = semantics.elementOf(body).stream()
                .flatMap(type -> semantics.types().supertypes(type.asType()).stream().skip(1))
                .flatMap(parent -> Declarations.in(semantics).of(parent.asElement()).stream())
                .flatMap(parent -> ((TypeBody) parent).getMembers().stream()).filter(Surroundings::isStatic);
        Stream<Member> own = body.getMembers().stream().filter(member -> Surroundings.isStatic(member)
                ? Nodes.region(member).end() <= place : !body.getConstants().isEmpty());
        return Stream.concat(ofSupertypes, own)
                .filter(member -> !(member instanceof MethodDeclaration || member instanceof TypeDeclaration))
                .anyMatch(member -> mayRunCode(member) || EcoreUtil.isAncestor(member, values.get(0)));
    }

    /** A method that the value calls may read one too. */
    private boolean readsLaterField(int place) {
        return fieldsReadBy(mayRunCode(values.get(0)) ? body : values.get(0))
                .anyMatch(field -> Nodes.region(field).start() >= place
                        && (field.getValue() == null || selected.semantics().constantOf(field.getValue()).isEmpty()));
    }

    /** Only the static ones of this class. */
    private Stream<VariableDeclarator> fieldsReadBy(EObject code) {
        Semantics semantics = selected.semantics();
        return Nodes.all(code, XExpression.class).stream()
                .filter(node -> node instanceof SimpleName || node instanceof FieldAccess)
                .flatMap(node -> semantics.elementOf(node).stream())
                .filter(field -> field.getKind().isField() && field.getModifiers().contains(Modifier.STATIC))
                .flatMap(field -> Declarations.in(semantics).ofField(field).stream())
                .filter(field -> field.eContainer().eContainer() == body);
    }
}
