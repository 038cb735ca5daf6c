package org.rangedsl.lowering;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.Cast;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** Finds the places where an implicit conversion applies. */
public final class ConversionFinder {
    private static final Binder<Conditional, Boolean> NUMERIC = ConversionFinder::hasPrimitiveBranches;

    private final List<Conversion> all;
    private final Binder<XExpression, Optional<Choice>> binder = this::bind;
    private final Binder<XExpression, Optional<TypeMirror>> specialBranch = this::findSpecialBranch;

    /** A conversion that applies to a value. */
    public record Choice(Conversion conversion, Conversion.Rank rank, TypeMirror target) {
    }

    /** Marks a value that the sketch types apart from its target. */
    private record Detached(XExpression value) {
    }

    public ConversionFinder(List<Conversion> all) {
        this.all = List.copyOf(all);
    }

    /** The conversions of the language that a file is read in. */
    public static ConversionFinder of(Semantics semantics) {
        return ((LanguageRules) semantics.rules()).conversions();
    }

    public boolean concerns(TypeMirror target) {
        return all.stream().anyMatch(conversion -> conversion.concerns(target));
    }

    public boolean concernsArgument(XExpression value, TypeMirror source, Semantics semantics) {
        return all.stream().anyMatch(conversion -> conversion.concernsArgument(value, source, semantics));
    }

    public boolean isNeverInferred(TypeMirror target) {
        return all.stream().anyMatch(conversion -> conversion.isNeverInferred(target));
    }

    /** The conversion of a value that has no expression of its own: a record's part, an element, an output. */
    public Optional<Conversion> ofValue(TypeMirror source, TypeMirror target, Semantics semantics) {
        return all.stream().filter(conversion -> conversion.convertsValue(source, target, semantics)).findFirst();
    }

    /** Such a value as it is given to a variable of a type. */
    public Expression assignable(Expression value, TypeMirror target, Builder make) {
        return ofValue(value.type(), target, make.names().semantics())
                .map(conversion -> conversion.lowerValue(value, target, make)).orElse(value);
    }

    /** The conversion that an expression undergoes where it stands. */
    public Optional<Choice> at(XExpression value, Semantics semantics) {
        return semantics.sketch().isEmpty() ? Optional.empty() : semantics.bound(binder, value);
    }

    /** The best conversion of a value to a type. */
    public Optional<Choice> find(XExpression value, TypeMirror source, TypeMirror target, Semantics semantics) {
        return all.stream().flatMap(conversion -> conversion.rank(value, source, target, semantics).stream()
                .map(rank -> new Choice(conversion, rank, target))).min(Comparator.comparing(Choice::rank));
    }

    /** The type of an expression once its branches have been converted to each other. */
    public Optional<TypeMirror> typeOf(XExpression value, Semantics semantics) {
        return semantics.bound(specialBranch, value).or(() -> semantics.typeOf(value));
    }

    /** The expressions that are converted in the place of this one: its branches, unless Java unifies them. */
    public static List<XExpression> parts(XExpression value, Semantics semantics) {
        return isNumeric(value, semantics) ? List.of() : ControlFlow.alternativesOf(value);
    }

    /** The {@link #parts} at any depth that have none of their own; else the expression itself. */
    public static List<XExpression> leaves(XExpression value, Semantics semantics) {
        List<XExpression> parts = parts(value, semantics);
        return parts.isEmpty() ? List.of(value)
                : parts.stream().flatMap(part -> leaves(part, semantics).stream()).toList();
    }

    /** Whether an expression has no type but the one that it is given. */
    public static boolean isFunction(XExpression value) {
        return value instanceof Lambda || value instanceof MethodReference;
    }

    Code sketch(XExpression value, JavaWriter out) {
        Semantics semantics = out.semantics();
        Optional<Choice> choice = at(value, semantics);
        if (choice.isPresent()) {
            return choice.get().conversion().sketch(value, choice.get().target(), out);
        }
        // javac may give no type to a value that does not fit its target, or infer the target: it is shown it alone.
        boolean detach = semantics.sketch().isPresent() && (semantics.isMarked(new Detached(value))
                || semantics.typeOf(value).isEmpty() || InferredTypes.infersClass(value, semantics));
        Optional<TypeMirror> target = detach ? target(value, semantics).filter(this::concerns) : Optional.empty();
        Code plain = out.unconverted(value);
        return target.map(type -> StandIns.typed(type, value, out, StandIns.standalone(plain))
                .marked(new Detached(value))).orElse(plain);
    }

    private Optional<Choice> bind(XExpression value, Semantics semantics) {
        return target(value, semantics).flatMap(target -> semantics.typeOf(value)
                .filter(source -> (concerns(target) || concernsArgument(value, source, semantics))
                        && !isDowncast(value, source, target, semantics))
                .flatMap(source -> find(value, source, target, semantics)));
    }

    private Optional<TypeMirror> target(XExpression value, Semantics semantics) {
        boolean container = value instanceof Parenthesized || value instanceof SwitchBlock
                || value instanceof Conditional && !isNumeric(value, semantics);
        if (container || isFunction(value) || value instanceof ArrayInitializer || value instanceof OutArgument
                || ControlFlow.isStatement(value)) {
            return Optional.empty();
        }
        Optional<XExpression> whole = ControlFlow.wholeOf(value);
        for (Optional<XExpression> outer = whole; outer.isPresent(); outer = ControlFlow.wholeOf(outer.get())) {
            if (isNumeric(outer.get(), semantics)) {
                return Optional.empty();
            }
        }
        return TargetTypes.of(value, semantics).or(() -> whole.flatMap(outer -> typeOfSibling(outer, semantics)));
    }

    /** In {@code c ? 0 : ^1} with no type expected, one branch gives the other its type. */
    private Optional<TypeMirror> typeOfSibling(XExpression whole, Semantics semantics) {
        XExpression outermost = ControlFlow.outermostWhole(whole);
        // An argument that Java accepts as it is keeps its meaning.
        return outermost.eContainer() instanceof ArgumentList ? Optional.empty()
                : semantics.bound(specialBranch, outermost);
    }

    private Optional<TypeMirror> findSpecialBranch(XExpression value, Semantics semantics) {
        List<XExpression> parts = parts(value, semantics);
        if (parts.isEmpty()) {
            return semantics.typeOf(value).filter(this::concerns);
        }
        List<TypeMirror> types = parts.stream().flatMap(part -> findSpecialBranch(part, semantics).stream()).toList();
        return types.stream().reduce((first, second) ->
                semantics.types().mirrors().isSubtype(first, second) ? second : first);
    }

    private static boolean isNumeric(XExpression value, Semantics semantics) {
        return value instanceof Conditional conditional && semantics.bound(NUMERIC, conditional);
    }

    private static boolean hasPrimitiveBranches(Conditional conditional, Semantics semantics) {
        Optional<Boolean> first = isBoolean(conditional.getThen(), semantics);
        return first.isPresent() && first.equals(isBoolean(conditional.getElse(), semantics));
    }

    /** Empty if the branch is neither a number nor a boolean. */
    private static Optional<Boolean> isBoolean(XExpression branch, Semantics semantics) {
        XExpression inner = Nodes.withoutParentheses(branch);
        if (inner instanceof Conditional nested) {
            return isNumeric(nested, semantics) ? isBoolean(nested.getThen(), semantics) : Optional.empty();
        }
        return semantics.typeOf(inner).flatMap(semantics.types()::unboxed)
                .map(type -> type.getKind() == TypeKind.BOOLEAN);
    }

    private static boolean isDowncast(XExpression value, TypeMirror source, TypeMirror target, Semantics semantics) {
        return Nodes.withParentheses(value).eContainer() instanceof Cast
                && semantics.types().convertsStrictly(target, source);
    }
}
