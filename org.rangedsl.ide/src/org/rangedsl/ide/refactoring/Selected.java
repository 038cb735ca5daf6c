package org.rangedsl.ide.refactoring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.nulls.NullablePrimitives;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.Tuple;
import org.rangedsl.model.Variable;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.TargetTypes;

/** The code that a selection covers. White space and comments at its ends do not count. */
record Selected(Semantics semantics, Region selection) {
    static final String NO_EXPRESSION = "Select a whole expression that has a value.";

    /** For a caret, the innermost expression there. */
    Optional<XExpression> expression() {
        Region code = code();
        return Surroundings.outwards(Nodes.at(semantics.tree().root(), code.start()))
                .filter(node -> selection.length() == 0 || Nodes.region(node).equals(code))
                .filter(node -> node instanceof XExpression value && isValue(value)).map(XExpression.class::cast)
                .findFirst();
    }

    private boolean isValue(XExpression node) {
        return !ControlFlow.isStatement(node) && !(node instanceof XBlockExpression || node instanceof OutArgument
                        || node instanceof Tuple || node instanceof LocalVariables || NameUses.isWritten(node)
                        || SideEffects.isQualifier(node, semantics) || semantics.tree().text(node).equals("super"))
                && typeOf(node).filter(type -> type.getKind() != TypeKind.VOID).isPresent();
    }

    /** The type that a variable needs to stand for an expression. */
    Optional<TypeMirror> typeOf(XExpression value) {
        ConversionFinder conversions = ConversionFinder.of(semantics);
        return conversions.at(Nodes.withoutParentheses(value), semantics).map(ConversionFinder.Choice::target)
                .filter(target -> !target.getKind().isPrimitive())
                .or(() -> conversions.typeOf(value, semantics).filter(type -> type.getKind() != TypeKind.NULL))
                .or(() -> TargetTypes.orParameter(value, semantics));
    }

    /** Neighbours in one block; empty if the selection cuts through any. The last semicolon may be left out. */
    List<XExpression> statements() {
        Region code = code();
        int end = semantics.tree().file().text().startsWith(";", code.end()) ? code.end() + 1 : code.end();
        return Surroundings.outwards(Nodes.at(semantics.tree().root(), code.start()))
                .filter(node -> ControlFlow.isStatement(node) && !ControlFlow.isYieldingArm(node)
                        && Nodes.region(node).start() == code.start())
                .map(first -> !ControlFlow.isListed(first) ? List.of((XExpression) first)
                        : Nodes.children(first.eContainer()).stream().dropWhile(other -> other != first)
                                .takeWhile(other -> Nodes.region(other).end() <= end).map(XExpression.class::cast)
                                .toList())
                .filter(run -> !run.isEmpty() && Nodes.region(run.get(run.size() - 1)).end() >= code.end()
                        && Nodes.region(run.get(run.size() - 1)).end() <= end).findFirst().orElse(List.of());
    }

    /** From the first token to the last; for a caret, the token that it touches. */
    Region code() {
        Lexemes tokens = semantics.tree().lexemes();
        int first = tokens.indexAt(selection.start());
        if (selection.length() == 0) {
            boolean isAfter = tokens.get(first - 1).end() > selection.start()
                    || tokens.get(first - 1).end() == selection.start() && !tokens.isName(first);
            return tokens.get(isAfter && first > 0 ? first - 1 : first).region();
        }
        return new Region(tokens.get(first).start(),
                Math.max(tokens.get(first).start(), tokens.get(tokens.indexAt(selection.end()) - 1).end()));
    }

    /** The uses, within some code, of the locals that are declared outside it. */
    Map<Variable, List<SimpleName>> outerLocals(List<? extends EObject> code) {
        Region whole = new Region(Nodes.region(code.get(0)).start(), Nodes.region(code.get(code.size() - 1)).end());
        Map<Variable, List<SimpleName>> uses = new LinkedHashMap<>();
        code.stream().flatMap(part -> Nodes.all(part, SimpleName.class).stream()).forEach(name ->
                LocalScopes.of(semantics).resolve(name).filter(variable -> !whole.contains(Nodes.region(variable)))
                        .ifPresent(variable -> uses.computeIfAbsent(variable, key -> new ArrayList<>()).add(name)));
        return uses;
    }

    List<SimpleName> usesOf(Variable variable) {
        return Nodes.all(ControlFlow.outermostMember(variable), SimpleName.class).stream()
                .filter(name -> LocalScopes.of(semantics).resolve(name).filter(variable::equals).isPresent()).toList();
    }

    /** The text of an expression as the value of a variable. Only in brackets may the ends of a range be sums. */
    String valueText(XExpression value, String indentation) {
        if (value instanceof RangeExpression range) {
            return Stream.of(range.getStart(), range.getEnd()).map(end -> end == null ? ""
                    : end instanceof BinaryOperation ? "(" + semantics.tree().text(end) + ")"
                    : semantics.tree().text(end)).collect(Collectors.joining(".."));
        }
        return new Layout(semantics.tree()).moved(Nodes.region(Nodes.withoutParentheses(value)), indentation);
    }

    /** Puts a name or a call in the place of an expression, apart from a keyword before it. */
    Edit replace(XExpression value, String text) {
        Region place = Nodes.region(value);
        return new Edit(place,
                (Character.isJavaIdentifierPart(semantics.tree().file().text().charAt(place.start() - 1)) ? " " : "")
                        + text);
    }

    /** What {@code ?.} does for the code around an expression ends where that becomes a value of its own. */
    List<String> nullWarnings(XExpression value) {
        EObject user = value.eContainer();
        return NameUses.maySkip(value) && Nodes.receiverOf(user) == value && !NameUses.isNullSafe(user)
                || NullablePrimitives.of(value, semantics).isPresent()
                        && Nodes.withParentheses(value).eContainer() instanceof BinaryOperation
                ? List.of("Where '?.' finds null, the code around the expression will throw or behave otherwise.")
                : List.of();
    }
}
