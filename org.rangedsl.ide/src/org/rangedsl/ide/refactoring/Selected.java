package org.rangedsl.ide.refactoring;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.meaning.Callees;
import org.rangedsl.ide.meaning.Declarations;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.ArrayCreation;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.Deconstruction;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.Tuple;
import org.rangedsl.model.TypeQualifier;
import org.rangedsl.model.Variable;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.TargetTypes;

/** The code that a selection covers. White space and comments at its ends do not count. */
record Selected(Semantics semantics, Region selection) {
    static final String NO_EXPRESSION = "Select a whole expression that has a value.";

    SourceFile file() {
        return semantics.tree().file();
    }

    /** For a caret, the innermost expression there. */
    Optional<XExpression> expression() {
        return around().filter(this::isValue).findFirst();
    }

    /** An expression that stands for its effect without a statement of its own, as the body of a lambda may. */
    Optional<XExpression> action() {
        return around().filter(node -> selection.length() > 0 && ControlFlow.mayBeStatement(node)
                && SideEffects.isResultUnused(node, semantics)).findFirst();
    }

    private Stream<XExpression> around() {
        Region code = code();
        return Surroundings.outwards(Nodes.at(semantics.tree().root(), code.start()))
                .filter(node -> selection.length() == 0 || Nodes.region(node).equals(code))
                .filter(XExpression.class::isInstance).map(XExpression.class::cast);
    }

    boolean isValue(XExpression node) {
        return !ControlFlow.isStatement(node) && !(node instanceof XBlockExpression || node instanceof OutArgument
                        || node instanceof Tuple || node instanceof LocalVariables || NameUses.isWritten(node)
                        || SideEffects.isQualifier(node, semantics) || semantics.tree().text(node).equals("super")
                        || node instanceof TypeQualifier || node instanceof Deconstruction
                        || node instanceof ArrayInitializer && node.eContainer() instanceof ArrayCreation
                        || node instanceof RangeExpression && ControlFlow.bodyOf(node.eContainer()) != null)
                && !typesOf(node).isEmpty();
    }

    /** The types that a variable may need to stand for an expression: its own, and then what is made of it. */
    List<TypeMirror> typesOf(XExpression value) {
        ConversionFinder conversions = ConversionFinder.of(semantics);
        Optional<TypeMirror> own = conversions.typeOf(value, semantics);
        if (own.filter(type -> type.getKind() == TypeKind.VOID).isPresent()) {
            return List.of();
        }
        boolean isNull = own.filter(type -> type.getKind() == TypeKind.NULL).isPresent();
        // A null may stand for all the arguments of a variable number.
        Optional<TypeMirror> array = Optional.of(value.eContainer())
                .filter(list -> isNull && list instanceof ArgumentList)
                .flatMap(list -> Callees.of(list.eContainer(), semantics)).filter(ExecutableElement::isVarArgs)
                .map(method -> Iterables.getLast(method.getParameters()).asType());
        return Stream.of(own.filter(type -> !isNull), conversions.at(Nodes.withoutParentheses(value), semantics)
                                .map(ConversionFinder.Choice::target), TargetTypes.orParameter(value, semantics), array)
                .flatMap(Optional::stream).filter(type -> type.getKind() != TypeKind.VOID).toList();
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
    Map<Variable, List<EObject>> outerLocals(List<? extends EObject> code) {
        Region whole = regionOf(code);
        Map<Variable, List<EObject>> uses = new LinkedHashMap<>();
        for (EObject name : code.stream().flatMap(part -> Nodes.all(part, EObject.class).stream()).toList()) {
            Declarations.in(semantics).localOf(name).filter(variable -> !whole.contains(Nodes.region(variable)))
                    .ifPresent(variable -> uses.computeIfAbsent(variable, key -> new ArrayList<>()).add(name));
        }
        return uses;
    }

    static Region regionOf(List<? extends EObject> code) {
        return new Region(Nodes.region(code.get(0)).start(), Nodes.region(Iterables.getLast(code)).end());
    }

    List<EObject> usesOf(Variable variable) {
        return Declarations.in(semantics).usesOf(variable);
    }

    /** An expression as the value of a variable. Only in brackets may the ends of a range be sums. */
    NewText valueText(XExpression value, String indentation, List<Edit> inside) {
        XExpression inner = Nodes.withoutParentheses(value);
        List<Edit> edits = new ArrayList<>(inside);
        for (EObject end : inner instanceof RangeExpression ? Nodes.children(inner) : List.<EObject>of()) {
            if (end instanceof BinaryOperation || end instanceof Conditional || end instanceof Coalescing) {
                edits.add(new Edit(Region.at(Nodes.region(end).start()), "("));
                edits.add(new Edit(Region.at(Nodes.region(end).end()), ")"));
            }
        }
        Region whole = Nodes.region(inner);
        return new NewText().copy(file(), whole, new Layout(semantics.tree()).reindenting(whole, indentation, edits));
    }

    /** Puts a name or a call in the place of an expression, apart from a word before or after it. */
    TracedEdit replace(EObject value, NewText text) {
        Region place = Nodes.region(value);
        IntFunction<String> gap = offset -> Character.isJavaIdentifierPart(file().text().charAt(offset)) ? " " : "";
        return new NewText().add(gap.apply(place.start() - 1)).inPlaceOf(file(), place, text)
                .add(gap.apply(place.end())).replacing(file(), place);
    }

    /** An edit that holds nothing that was there before. */
    TracedEdit plain(Edit edit) {
        return new NewText().add(edit.text()).replacing(file(), edit.region());
    }
}
