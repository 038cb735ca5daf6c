package org.rangedsl.compiler;

import java.util.List;
import org.rangedsl.calls.Calls;
import org.rangedsl.calls.ImplicitCalls;
import org.rangedsl.calls.ShieldedLambdas;
import org.rangedsl.lowering.BrokenLiterals;
import org.rangedsl.lowering.Constructs;
import org.rangedsl.lowering.Conversions;
import org.rangedsl.lowering.ConvertingCasts;
import org.rangedsl.lowering.LoopHeaders;
import org.rangedsl.nulls.Coalescings;
import org.rangedsl.nulls.LiftedComparisons;
import org.rangedsl.nulls.NullSafeChains;
import org.rangedsl.nulls.NullSafeLinks;
import org.rangedsl.nulls.NullUnboxings;
import org.rangedsl.outs.ConstructorVariables;
import org.rangedsl.outs.OutArguments;
import org.rangedsl.outs.OutBodies;
import org.rangedsl.outs.OutCalls;
import org.rangedsl.outs.OutParameters;
import org.rangedsl.outs.OutReturns;
import org.rangedsl.patterns.DeconstructingLoops;
import org.rangedsl.patterns.Deconstructions;
import org.rangedsl.patterns.IsExpressions;
import org.rangedsl.patterns.PatternSwitches;
import org.rangedsl.patterns.ReturnedSwitches;
import org.rangedsl.patterns.Tuples;
import org.rangedsl.ranges.IndexAccesses;
import org.rangedsl.ranges.IndexArguments;
import org.rangedsl.ranges.IndexAssignments;
import org.rangedsl.ranges.IndexToInt;
import org.rangedsl.ranges.IndexValues;
import org.rangedsl.ranges.IntToIndex;
import org.rangedsl.ranges.RangeLoops;
import org.rangedsl.ranges.RangeValues;
import org.rangedsl.spans.ConvertedLoopVariables;
import org.rangedsl.spans.Escapes;
import org.rangedsl.spans.EscapingValues;
import org.rangedsl.spans.MovedAnnotations;
import org.rangedsl.spans.NullVariants;
import org.rangedsl.spans.ParamsParameters;
import org.rangedsl.spans.SpanLoops;
import org.rangedsl.spans.SpanTypes;
import org.rangedsl.spans.SuppliedSpans;
import org.rangedsl.spans.ToSpan;
import org.rangedsl.spans.ToVariant;
import org.rangedsl.spans.TypedCopies;
import org.rangedsl.spans.VariantComparisons;
import org.rangedsl.strings.FormatCalls;
import org.rangedsl.strings.Formattables;
import org.rangedsl.strings.Interpolations;

/** All that RangeDSL adds to Java. A new construct adds its line here. */
final class Language {
    private static final Conversions CONVERSIONS = new Conversions(List.of(
            new IntToIndex(),
            new IndexToInt(),
            new ToSpan(),
            new ToVariant(),
            new Formattables()));

    /** Where two constructs claim one node, the earlier wraps the later. */
    static final Constructs CONSTRUCTS = new Constructs(List.of(
            new BrokenLiterals(),
            new LoopHeaders(),
            new NullSafeChains(),
            new Coalescings(),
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
            new Calls(),
            new ShieldedLambdas(),
            new ConvertingCasts(),
            new SpanTypes(),
            new MovedAnnotations(),
            new ParamsParameters(),
            new ConvertedLoopVariables(),
            new SpanLoops(),
            new TypedCopies(),
            new VariantComparisons(),
            new Escapes(),
            new EscapingValues(),

            new Interpolations(),
            new FormatCalls(),

            new IsExpressions(),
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

            new NullSafeLinks()), CONVERSIONS);

    private Language() {
    }
}
