package org.rangedsl.ide.meaning;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.constructs.nulls.NullablePrimitives;
import org.rangedsl.constructs.patterns.PatternReads;
import org.rangedsl.constructs.patterns.bind.SwitchClassifier;
import org.rangedsl.constructs.ranges.BracketCalls;
import org.rangedsl.ide.names.EntityDescriber;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.syntax.Style;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.Tuple;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/**
 * All that a refactoring must keep in one file, as plain data. What is known about a node is filed under the first
 * token that is its own, such as its operator, since that token goes wherever the node does.
 */
public final class FileMeaning {
    private final SourceFile file;
    private final Map<Question, List<Sense>> answers = new LinkedHashMap<>();
    private final Map<Integer, StaticValue> valuesByToken = new LinkedHashMap<>();
    private final Map<Region, StaticValue> valuesByRegion = new HashMap<>();
    private final Map<String, Integer> declarations = new HashMap<>();
    private final NameIndex names;

    /** An aspect of the token at an offset. */
    public record Question(int offset, Aspect aspect) { }

    public FileMeaning(SourceFile file, Semantics semantics) {
        this.file = file;
        names = NameIndex.of(semantics);
        for (Occurrence name : names.all()) {
            if (name.role() == Occurrence.Role.DECLARATION) {
                declarations.putIfAbsent(name.entity().key(), name.region().start());
            } else {
                answer(name.region().start(), Aspect.NAME, Sense.of("", name.entity()));
            }
        }
        // The binders expect a model without gaps.
        if (semantics.tree().errors().isEmpty()) {
            Nodes.all(semantics.tree().root(), EObject.class).forEach(node -> collect(node, semantics));
        }
    }

    public SourceFile file() {
        return file;
    }

    public NameIndex names() {
        return names;
    }

    public Map<Question, List<Sense>> answers() {
        return answers;
    }

    public Map<Integer, StaticValue> valuesByToken() {
        return valuesByToken;
    }

    /** The value of the expression that fills a region. */
    public Optional<StaticValue> valueIn(Region region) {
        return Optional.ofNullable(valuesByRegion.get(region));
    }

    /** Where each entity that the file declares has its name, by its key. */
    public Map<String, Integer> declarations() {
        return declarations;
    }

    private void collect(EObject node, Semantics semantics) {
        int token = ownToken(node, semantics.tree().lexemes());
        EntityDescriber entities = EntityDescriber.in(semantics);
        if (node instanceof TypeBody && semantics.elementOf(node).orElse(null) instanceof TypeElement type) {
            // The class of a compact source file has no token of its own, and goes by its name.
            if (!(node.eContainer() instanceof TypeDeclaration declared && declared.isImplicit())) {
                declarations.putIfAbsent(entities.of(type).key(), token);
            }
            answers.put(new Question(Nodes.region(node).start(), Aspect.OVERRIDES), Overriding.in(type, semantics));
        } else if (node instanceof VariableDeclarator field && field.getValue() != null
                && field.eContainer() instanceof FieldDeclaration
                && names.at(token).filter(name -> name.entity().style() == Style.CONSTANT).isPresent()) {
            answer(token, Aspect.CONSTANT, Sense.of(semantics.constantOf(field.getValue())));
        } else if (node instanceof SwitchBlock block) {
            answer(token, Aspect.SWITCH_RULES, Sense.of(SwitchClassifier.isPatternSwitch(block, semantics)));
        }
        PatternReads.of(node, semantics).ifPresent(members -> answers.put(new Question(token, Aspect.PARTS),
                IntStream.range(0, members.size()).mapToObj(at -> Sense.of(at, entities.of(members.get(at))))
                        .toList()));
        if (node instanceof XExpression value && !ControlFlow.isStatement(node)
                && !(node instanceof XBlockExpression || node instanceof LocalVariables || node instanceof Tuple)
                && !SideEffects.isQualifier(value, semantics)) {
            StaticValue.of(value, semantics).ifPresent(known -> {
                valuesByRegion.put(Nodes.region(node), known);
                if (!(node instanceof Parenthesized)) {
                    valuesByToken.put(token, known);
                }
            });
            collectCalls(value, token, semantics);
            collectOperation(value, token, semantics);
        }
    }

    private void collectCalls(XExpression value, int token, Semantics semantics) {
        EntityDescriber entities = EntityDescriber.in(semantics);
        receiverClass(value, semantics)
                .ifPresent(type -> answer(token, Aspect.RECEIVER, Sense.of("", entities.of(type))));
        if (value instanceof MethodCall || value instanceof ObjectCreation) {
            Callees.gathering(value, semantics).ifPresent(sense -> answer(token, Aspect.GATHERING, sense));
        } else if (value instanceof IndexAccess access) {
            BracketCalls.of(access, semantics).forEach((purpose, method) -> answer(token, switch (purpose) {
                case LENGTH -> Aspect.LENGTH;
                case READ -> Aspect.ELEMENT;
                case WRITE -> Aspect.STORE;
            }, Sense.of("", entities.of(method))));
        }
        BracketCalls.lengthFor(value, semantics).ifPresent(method -> answer(
                ownToken(ControlFlow.outermostWhole(value).eContainer(), semantics.tree().lexemes()), Aspect.LENGTH,
                Sense.of("", entities.of(method))));
    }

    private void collectOperation(XExpression value, int token, Semantics semantics) {
        if (Nodes.receiverOf(value) != null) {
            answer(token, Aspect.NULLS, Sense.of(NameUses.maySkip(value)));
        } else if (value instanceof BinaryOperation operation && operation.getOperator().matches("[<>]=?|[=!]=")
                && !(operation.getLeft() instanceof XNullLiteral || operation.getRight() instanceof XNullLiteral)) {
            answer(token, Aspect.NULLS, Sense.of(Stream.of(operation.getLeft(), operation.getRight())
                    .anyMatch(side -> NullablePrimitives.of(side, semantics).isPresent())));
        }
        // Equal constants are one object.
        if ((value instanceof BinaryOperation || value instanceof Interpolation) && Identities.isText(value, semantics)
                && Identities.areCompared(semantics)) {
            answer(token, Aspect.CONSTANT, Sense.of(semantics.constantOf(value)));
        }
    }

    /** The class whose instance {@code this} means, or an instance member without a receiver is taken from. */
    private static Optional<TypeElement> receiverClass(XExpression value, Semantics semantics) {
        if (value instanceof SimpleName name && List.of("this", "super").contains(name.getName())) {
            return semantics.members().enclosingClasses(value).stream().findFirst();
        }
        Optional<? extends Element> member = value instanceof SimpleName ? semantics.elementOf(value)
                : value instanceof MethodCall call && call.getReceiver() == null ? Callees.of(call, semantics)
                : Optional.empty();
        return member.filter(found -> (found.getKind() == ElementKind.FIELD || found.getKind() == ElementKind.METHOD)
                        && !found.getModifiers().contains(Modifier.STATIC))
                .flatMap(found -> semantics.members().enclosingClasses(value).stream()
                        .filter(type -> type == found.getEnclosingElement()
                                || !found.getModifiers().contains(Modifier.PRIVATE)
                                && semantics.types().isSubclass(type.asType(), found.getEnclosingElement()))
                        .findFirst());
    }

    private void answer(int offset, Aspect aspect, Sense sense) {
        answers.put(new Question(offset, aspect), List.of(sense));
    }

    private static int ownToken(EObject node, Lexemes tokens) {
        int offset = Nodes.region(node).start();
        for (EObject child : Nodes.children(node)) {
            if (Nodes.region(child).start() == offset) {
                offset = tokens.get(tokens.indexAt(Nodes.region(child).end())).start();
            }
        }
        return offset;
    }
}
