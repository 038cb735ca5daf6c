package org.rangedsl.driver;

import java.util.List;
import org.rangedsl.constructs.calls.ConvertingCalls;
import org.rangedsl.constructs.calls.ImplicitCalls;
import org.rangedsl.constructs.calls.JavaTypeGuesses;
import org.rangedsl.constructs.calls.OverloadedLambdas;
import org.rangedsl.constructs.calls.ShieldedLambdas;
import org.rangedsl.constructs.nulls.CoalescingThrows;
import org.rangedsl.constructs.nulls.Coalescings;
import org.rangedsl.constructs.nulls.LiftedComparisons;
import org.rangedsl.constructs.nulls.NestedNullOperators;
import org.rangedsl.constructs.nulls.NullSafeChains;
import org.rangedsl.constructs.nulls.NullSafeLinks;
import org.rangedsl.constructs.nulls.NullUnboxings;
import org.rangedsl.constructs.outs.ConstructorVariables;
import org.rangedsl.constructs.outs.OutArguments;
import org.rangedsl.constructs.outs.OutBodies;
import org.rangedsl.constructs.outs.OutCalls;
import org.rangedsl.constructs.outs.OutParameters;
import org.rangedsl.constructs.outs.OutReturns;
import org.rangedsl.constructs.patterns.AssertedMatches;
import org.rangedsl.constructs.patterns.DeconstructingLoops;
import org.rangedsl.constructs.patterns.Deconstructions;
import org.rangedsl.constructs.patterns.IsExpressions;
import org.rangedsl.constructs.patterns.PatternSwitches;
import org.rangedsl.constructs.patterns.ReturnedSwitches;
import org.rangedsl.constructs.patterns.Tuples;
import org.rangedsl.constructs.ranges.CoalescingAssignments;
import org.rangedsl.constructs.ranges.IndexAccesses;
import org.rangedsl.constructs.ranges.IndexArguments;
import org.rangedsl.constructs.ranges.IndexAssignments;
import org.rangedsl.constructs.ranges.IndexToInt;
import org.rangedsl.constructs.ranges.IndexValues;
import org.rangedsl.constructs.ranges.IntToIndex;
import org.rangedsl.constructs.ranges.RangeLoops;
import org.rangedsl.constructs.ranges.RangeValues;
import org.rangedsl.constructs.spans.AppendedSpans;
import org.rangedsl.constructs.spans.ConvertedLoopVariables;
import org.rangedsl.constructs.spans.DirectMethods;
import org.rangedsl.constructs.spans.MovedAnnotations;
import org.rangedsl.constructs.spans.NullVariants;
import org.rangedsl.constructs.spans.ParamsParameters;
import org.rangedsl.constructs.spans.SpanDeclarationChecks;
import org.rangedsl.constructs.spans.SpanLoops;
import org.rangedsl.constructs.spans.SpanTypes;
import org.rangedsl.constructs.spans.SpanValueChecks;
import org.rangedsl.constructs.spans.SplitLoops;
import org.rangedsl.constructs.spans.SuppliedSpans;
import org.rangedsl.constructs.spans.ToBytes;
import org.rangedsl.constructs.spans.ToSpan;
import org.rangedsl.constructs.spans.ToVariant;
import org.rangedsl.constructs.spans.TypedCopies;
import org.rangedsl.constructs.spans.VariantComparisons;
import org.rangedsl.constructs.strings.FormatCalls;
import org.rangedsl.constructs.strings.Interpolations;
import org.rangedsl.constructs.strings.ToFormattable;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.ConvertingCasts;
import org.rangedsl.lowering.InitializerCaptures;
import org.rangedsl.lowering.LanguageRules;
import org.rangedsl.lowering.LoopHeaders;

/** All that RangeDSL adds to Java. A new construct adds its line here. */
final class ConstructList {
    private static final ConversionFinder CONVERSIONS = new ConversionFinder(List.of(
            new IntToIndex(),
            new IndexToInt(),
            new ToSpan(),
            new ToBytes(),
            new ToVariant(),
            new ToFormattable()));

    /**
     * Where two constructs claim one node, the earlier wraps the later. That matters here:
     * <ul>
     * <li>{@link NestedNullOperators} casts a whole operator, and {@link NullSafeChains} skips all that any later
     * construct makes of the chain's last link;</li>
     * <li>{@link CoalescingAssignments} takes {@code a[^1] ??= b} before {@link IndexAssignments} sees it;</li>
     * <li>{@link OutCalls} evaluates arguments early, so it comes before {@link IndexArguments} shares a receiver;</li>
     * <li>{@link SplitLoops} takes a loop over {@code split} or {@code lines} before any other construct does.</li>
     * </ul>
     */
    static final LanguageRules CONSTRUCTS = new LanguageRules(List.of(
            new InitializerCaptures(),
            new LoopHeaders(),
            new NestedNullOperators(),
            new NullSafeChains(),
            new Coalescings(),
            new CoalescingThrows(),
            new CoalescingAssignments(),
            new LiftedComparisons(),
            new NullUnboxings(),
            new NullVariants(),
            new SuppliedSpans(),

            new ImplicitCalls(),
            new ConstructorVariables(),
            new OutParameters(),
            new OutBodies(),
            new OutReturns(),
            new OutCalls(),
            new OutArguments(),
            new ConvertingCalls(),
            new ShieldedLambdas(),
            new OverloadedLambdas(),
            new ConvertingCasts(),
            new SpanTypes(),
            new MovedAnnotations(),
            new ParamsParameters(),
            new SplitLoops(),
            new ConvertedLoopVariables(),
            new SpanLoops(),
            new AppendedSpans(),
            new DirectMethods(),
            new TypedCopies(),
            new VariantComparisons(),
            new SpanDeclarationChecks(),
            new SpanValueChecks(),

            new Interpolations(),
            new FormatCalls(),

            new IsExpressions(),
            new AssertedMatches(),
            new PatternSwitches(),
            new ReturnedSwitches(),
            new Tuples(),
            new Deconstructions(),
            new DeconstructingLoops(),

            new IndexAssignments(),
            new IndexAccesses(),
            new IndexArguments(),
            new IndexValues(),
            new RangeValues(),
            new RangeLoops(),

            new NullSafeLinks(),
            new JavaTypeGuesses()), CONVERSIONS);

    private ConstructList() {
    }
}
