package org.rangedsl.ide.meaning;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.eclipse.xtext.xbase.XSynchronizedExpression;
import org.eclipse.xtext.xbase.XThrowExpression;
import org.rangedsl.constructs.patterns.PatternReads;
import org.rangedsl.constructs.ranges.BracketCalls;
import org.rangedsl.constructs.ranges.IntToIndex;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ide.meaning.Effects.Failure;
import org.rangedsl.ide.meaning.Effects.Place;
import org.rangedsl.ide.meaning.Effects.Trait;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.Annotation;
import org.rangedsl.model.ArrayCreation;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.AssertStatement;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.BreakStatement;
import org.rangedsl.model.Cast;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.ContinueStatement;
import org.rangedsl.model.DeconstructingLoop;
import org.rangedsl.model.Deconstruction;
import org.rangedsl.model.Dimension;
import org.rangedsl.model.ExpressionTarget;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.Hole;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.ListClause;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.PostfixOperation;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.TryStatement;
import org.rangedsl.model.Tuple;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.UnaryOperation;
import org.rangedsl.model.YieldStatement;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.TargetTypes;

/** Works out the effects of code. Where it cannot know, it names too many. */
public final class EffectFinder {
    private final Semantics semantics;
    private final EvidentValues evident;
    private final CallEffects calls;

    public EffectFinder(Semantics semantics) {
        this(semantics, true);
    }

    EffectFinder(Semantics semantics, boolean trustsGuards) {
        this.semantics = semantics;
        evident = new EvidentValues(semantics, trustsGuards);
        calls = new CallEffects(semantics, this, evident);
    }

    /** Of a node and its parts, without what the code around it does with its value. */
    public Effects of(EObject node) {
        if (node instanceof XExpression value && !ControlFlow.isStatement(node)
                && (semantics.constantOf(value).isPresent() || SideEffects.isQualifier(value, semantics))
                || node instanceof TypeBody || node instanceof TypeRef || node instanceof Annotation) {
            return Effects.NONE;
        } else if (node instanceof Lambda) {
            return Effects.of(Trait.CREATES);
        }
        Effects all = own(node).and(Effects.all(Nodes.children(node).stream().map(this::inPlace)));
        boolean holdsNoObject = node instanceof XExpression value && !(node instanceof ObjectCreation)
                && semantics.typeOf(value).filter(type -> !Identities.matter(type, semantics)).isPresent();
        return holdsNoObject ? all.without(Trait.CREATES) : all;
    }

    /** Of a value that is to be evaluated only once. Java does not promise a new object for each use of a lambda. */
    public Effects ofShared(XExpression value) {
        return ConversionFinder.isFunction(Nodes.withoutParentheses(value)) ? of(value).without(Trait.CREATES)
                : of(value);
    }

    /** With the conversion that its value undergoes where it stands. */
    public Effects inPlace(EObject node) {
        return node instanceof XExpression value ? of(node).and(ofConversion(value)) : of(node);
    }

    /** Only of that conversion. */
    public Effects ofConversion(XExpression value) {
        TypeMirror type = ControlFlow.isStatement(value) ? null : semantics.typeOf(value).orElse(null);
        EObject user = value.eContainer();
        if (type == null || user instanceof Parenthesized) {
            return Effects.NONE;
        } else if (user instanceof Hole || (user instanceof BinaryOperation
                || user instanceof Assignment sum && "+=".equals(sum.getOperator()))
                && Identities.isText((XExpression) user, semantics)) {
            return calls.ofLookingInto(type).and(calls.ofFormatting()).and(Effects.of(Failure.FORMAT)
                    .onlyIf(user instanceof Hole hole && hole.getFormat() != null && !type.getKind().isPrimitive()));
        }
        Optional<TypeMirror> target = TargetTypes.orParameter(value, semantics);
        if (ConversionFinder.of(semantics).at(value, semantics)
                .filter(choice -> choice.conversion() instanceof IntToIndex).isPresent()) {
            return Effects.of(Failure.BOUNDS).onlyIf(!evident.isNotNegative(value));
        } else if (type.getKind().isPrimitive()) {
            return Effects.of(Trait.CREATES).onlyIf(target.filter(box -> !box.getKind().isPrimitive()).isPresent()
                    && Identities.areCompared(semantics));
        }
        boolean isUnboxed = target.filter(wanted -> wanted.getKind().isPrimitive()).isPresent()
                || needsPrimitive(value);
        return BracketCalls.lengthFor(value, semantics).map(calls::ofImplicit)
                .orElseGet(() -> ofDereferencing(value).onlyIf(isUnboxed && semantics.types().isBox(type)));
    }

    private boolean needsPrimitive(XExpression value) {
        EObject user = value.eContainer();
        if (user instanceof BinaryOperation operation && operation.getOperator().matches("[=!]=")) {
            return Stream.of(operation.getLeft(), operation.getRight()).flatMap(side -> semantics.typeOf(side).stream())
                    .anyMatch(type -> type.getKind().isPrimitive());
        } else if (user instanceof Conditional choice) {
            return choice.getCondition() == value
                    || semantics.typeOf(choice).filter(type -> type.getKind().isPrimitive()).isPresent();
        }
        return user instanceof BinaryOperation || user instanceof UnaryOperation || user instanceof PostfixOperation
                || user instanceof Assignment assignment && !NameUses.storesValue(assignment)
                || user instanceof XIfExpression || ControlFlow.bodyOf(user) != null || user instanceof Dimension
                || user instanceof IndexAccess || user instanceof FromEndIndex || user instanceof RangeExpression;
    }

    /** What has been done of a node before its arguments or its body are reached. */
    Effects ofEntering(EObject node) {
        if (node instanceof ObjectCreation) {
            return Callees.of(node, semantics).map(found -> calls.ofLoading(found, node)).orElse(Effects.UNKNOWN);
        } else if (node instanceof XSynchronizedExpression
                || node instanceof TryStatement attempt && !attempt.getResources().isEmpty()) {
            return Effects.UNKNOWN;
        }
        return Effects.NONE;
    }

    /** What a pattern reads and a loop fetches, between the subject and the body. */
    Effects ofTakingApart(EObject node) {
        XExpression subject = node instanceof ForEachLoop loop ? loop.getIterable()
                : node instanceof DeconstructingLoop loop ? loop.getIterable() : null;
        Effects parts = PatternReads.of(node, semantics).map(members -> Effects.all(members.stream().map(calls::ofPart))
                .and(Effects.reading(Place.CONTENTS).onlyIf(matchesElements(node)))).orElse(Effects.NONE);
        if (subject == null || subject instanceof RangeExpression) {
            return parts;
        }
        boolean isPlain = semantics.typeOf(subject).filter(type -> type.getKind() == TypeKind.ARRAY
                || SpanClass.isConfined(type) || JavaTypes.nameOf(type).startsWith("java.util.")).isPresent();
        return parts.and(isPlain ? Effects.reading(Place.CONTENTS).and(ofDereferencing(subject)) : Effects.UNKNOWN);
    }

    /** No method is called for the elements of an array, or to compare a span with a string. */
    private boolean matchesElements(EObject match) {
        return !Nodes.all(match, ListClause.class).isEmpty() || Nodes.children(match).stream()
                .filter(XExpression.class::isInstance).flatMap(subject -> semantics.typeOf(subject).stream())
                .anyMatch(SpanClass::isConfined);
    }

    private Effects own(EObject node) {
        if (isAccess(node)) {
            return ofAccess((XExpression) node, false);
        } else if (node instanceof MethodCall || node instanceof ObjectCreation) {
            return calls.of((XExpression) node).and(ofReceiver(node)).and(ofStores(node));
        } else if (node instanceof Assignment assignment) {
            return ofStores(node).and(ofOperator(assignment.getOperator(), assignment, assignment.getValue()));
        } else if (node instanceof BinaryOperation operation) {
            return ofOperator(operation.getOperator(), operation, operation.getRight());
        } else if (NameUses.isStep(node)) {
            return ofStores(node);
        } else if (node instanceof Deconstruction assignment) {
            return ofStores(node).and(ofTakingApart(node))
                    .and(ofDereferencing(assignment.getValue()).onlyIf(!(assignment.getValue() instanceof Tuple)));
        } else if (node instanceof MethodReference reference) {
            return Effects.of(Trait.CREATES).and(ofDereferencing(reference.getReceiver()));
        } else if (node instanceof RangeExpression || node instanceof FromEndIndex || node instanceof Dimension) {
            return Effects.of(Failure.BOUNDS).onlyIf(ControlFlow.bodyOf(node.eContainer()) == null
                    && !Nodes.children(node).stream().allMatch(end -> !(end instanceof XExpression value)
                            || evident.isNotNegative(value)));
        } else if (node instanceof Cast cast) {
            return Effects.of(Failure.CAST).onlyIf(mayFail(cast));
        } else if (node instanceof ArrayCreation || node instanceof ArrayInitializer || node instanceof Interpolation) {
            return Effects.of(Trait.CREATES);
        }
        return ofControl(node).and(ofEntering(node)).and(ofTakingApart(node));
    }

    private static boolean isAccess(EObject node) {
        return node instanceof SimpleName || node instanceof FieldAccess || node instanceof IndexAccess;
    }

    private Effects ofControl(EObject node) {
        if (node instanceof XThrowExpression || node instanceof CoalescingThrow || node instanceof AssertStatement) {
            return Effects.of(Failure.OTHER);
        } else if (node instanceof SwitchBlock choice) {
            return Effects.all(choice.getSubjects().stream().map(this::ofDereferencing));
        }
        return Effects.of(Trait.JUMPS).onlyIf(node instanceof XReturnExpression || node instanceof BreakStatement
                || node instanceof ContinueStatement || node instanceof YieldStatement);
    }

    private Effects ofOperator(String operator, XExpression operation, XExpression right) {
        boolean isWhole = semantics.typeOf(operation).flatMap(semantics.types()::unboxed)
                .filter(type -> type.getKind() == TypeKind.FLOAT || type.getKind() == TypeKind.DOUBLE).isEmpty();
        return Effects.of(Failure.ARITHMETIC).onlyIf(operator.matches("[/%]=?") && isWhole && !evident.isNotZero(right))
                .and(Effects.of(Trait.CREATES).onlyIf(Identities.isText(operation, semantics)));
    }

    private boolean mayFail(Cast cast) {
        TypeMirror from = semantics.typeOf(cast.getOperand()).orElse(null);
        TypeMirror to = semantics.typeOf(cast).orElse(null);
        return !ConversionFinder.isFunction(Nodes.withoutParentheses(cast.getOperand())) && (from == null || to == null
                || !from.getKind().isPrimitive() && !semantics.types().converts(from, to));
    }

    /** A node stores into its targets only after it has evaluated all its parts. */
    private Effects ofStores(EObject node) {
        Stream<? extends EObject> candidates = node instanceof Deconstruction assignment
                ? Nodes.all(assignment.getTarget(), ExpressionTarget.class).stream()
                        .map(ExpressionTarget::getExpression)
                : node instanceof MethodCall || node instanceof ObjectCreation
                        ? Callees.argumentsOf(node).stream().filter(OutArgument.class::isInstance)
                                .map(argument -> ((OutArgument) argument).getTarget())
                        : Nodes.children(node).stream().limit(1);
        return Effects.all(candidates.filter(XExpression.class::isInstance)
                .map(target -> Nodes.withoutParentheses((XExpression) target))
                .map(target -> isAccess(target) ? ofAccess(target, true) : Effects.UNKNOWN));
    }

    private Effects ofAccess(XExpression access, boolean isStore) {
        if (!isStore && Declarations.isOnlyWritten(access)) {
            return access instanceof IndexAccess brackets ? Optional.ofNullable(BracketCalls.of(brackets, semantics)
                    .get(BracketCalls.Purpose.LENGTH)).map(calls::ofImplicit).orElse(Effects.NONE) : Effects.NONE;
        }
        Function<Place, Effects> touch = isStore ? Effects::writing : Effects::reading;
        if (access instanceof IndexAccess brackets) {
            return ofBrackets(brackets, isStore, touch.apply(Place.CONTENTS));
        }
        String name = access instanceof FieldAccess field ? field.getName() : ((SimpleName) access).getName();
        Element variable = semantics.elementOf(access).orElse(null);
        if ("this".equals(name) || "super".equals(name)) {
            return Effects.NONE;
        } else if (access instanceof SimpleName && (variable == null || !variable.getKind().isField())) {
            return touch.apply(new Place(Place.Kind.LOCAL, name));
        }
        if (variable != null && variable.getModifiers().contains(Modifier.VOLATILE)) {
            return Effects.UNKNOWN;
        }
        // System.out is final and can be set all the same, which matters to code that keeps it.
        boolean isFinal = variable != null && variable.getModifiers().contains(Modifier.FINAL)
                && !(JavaTypes.is(variable.getEnclosingElement().asType(), "java.lang.System")
                        && Nodes.receiverOf(access.eContainer()) != access);
        return touch.apply(new Place(isFinal ? Place.Kind.FINAL_FIELD : Place.Kind.FIELD, name)).and(ofReceiver(access))
                .and(variable == null ? Effects.NONE : calls.ofLoading(variable, access));
    }

    private Effects ofBrackets(IndexAccess access, boolean isStore, Effects onArray) {
        Map<BracketCalls.Purpose, ExecutableElement> methods = BracketCalls.of(access, semantics);
        if (Identities.isText(access.getReceiver(), semantics) && evident.isWithinBounds(access)) {
            return Effects.of(Trait.CREATES);
        }
        boolean isCopy = semantics.typeOf(access.getIndexes().get(0))
                .filter(type -> JavaTypes.is(type, RuntimeTypes.RANGE)).isPresent();
        return ofReceiver(access).and(methods.isEmpty()
                ? onArray.and(Effects.of(Failure.BOUNDS).onlyIf(!evident.isWithinBounds(access)))
                        .and(Effects.of(Trait.CREATES).onlyIf(isCopy))
                : Effects.all(methods.entrySet().stream()
                        .filter(call -> (call.getKey() == BracketCalls.Purpose.WRITE) == isStore)
                        .map(call -> calls.ofImplicit(call.getValue()))));
    }

    private Effects ofReceiver(EObject link) {
        XExpression receiver = link instanceof ObjectCreation creation ? creation.getOuter() : Nodes.receiverOf(link);
        return receiver == null || NameUses.isNullSafe(link) ? Effects.NONE : ofDereferencing(receiver);
    }

    private Effects ofDereferencing(XExpression value) {
        return Effects.of(evident.startsAsNull(value) ? Failure.OTHER : Failure.NULL).onlyIf(!evident.isObject(value));
    }
}
