package org.rangedsl.matching;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rangedsl.matching.World.Input;
import org.rangedsl.matching.model.FloatOrder;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.matching.model.ValueDomain;

/** Makes patterns over the {@link World}. */
final class RandomPatterns {
    private final Random random;
    private final World.Flags sequence;
    private int variables;
    private int alternatives;

    RandomPatterns(Random random) {
        this.random = random;
        this.sequence = new World.Flags(random.nextBoolean());
    }

    ResolvedPattern of(Input input) {
        return combined(() -> switch (input) {
            case SHAPE -> shape(2);
            case FLAT_SHAPE -> shape(0);
            case SMALL -> small();
            case FLOATING -> floating();
            case TEXT -> new ResolvedPattern.Within(Intervals.of(random.nextInt(5)));
            case FLAGS -> flags();
        });
    }

    private ResolvedPattern combined(Supplier<ResolvedPattern> simple) {
        return switch (random.nextInt(16)) {
            case 0 -> ResolvedPattern.ANY;
            case 1 -> variable();
            case 2 -> alternative(() -> new ResolvedPattern.Not(combined(simple)));
            case 3, 4 -> alternative(() -> new ResolvedPattern.Or(List.of(combined(simple), combined(simple))));
            case 5 -> ResolvedPattern.and(combined(simple), combined(simple));
            case 6, 7 -> ResolvedPattern.and(simple.get(), variable());
            default -> simple.get();
        };
    }

    private ResolvedPattern alternative(Supplier<ResolvedPattern> pattern) {
        alternatives++;
        ResolvedPattern made = pattern.get();
        alternatives--;
        return made;
    }

    private ResolvedPattern variable() {
        return alternatives > 0 ? ResolvedPattern.ANY : new ResolvedPattern.Bind(variables++);
    }

    private ResolvedPattern shape(int depth) {
        return switch (random.nextInt(9)) {
            case 0 -> World.instance(World.Dot.class);
            case 1 -> World.instance(World.Open.class);
            case 2 -> World.instance(World.Color.class);
            case 3 -> ResolvedPattern.and(World.instance(World.Color.class),
                    new ResolvedPattern.Part(World.COLOR, new ResolvedPattern.Within(Intervals.of(random.nextInt(3)))));
            case 4 -> ResolvedPattern.and(World.instance(World.Lidded.class), open(World.Lidded.class));
            case 5 -> new ResolvedPattern.Not(World.instance(Object.class));
            default -> ResolvedPattern.and(World.instance(World.Box.class), open(World.Box.class), depth == 0
                    ? ResolvedPattern.ANY
                    : new ResolvedPattern.Part(World.call("inside", World.Box.class, Input.SHAPE.domain()),
                            combined(() -> shape(depth - 1))));
        };
    }

    private ResolvedPattern open(Class<?> owner) {
        return new ResolvedPattern.Part(World.call("open", owner, ValueDomain.Scalar.BOOLEAN), flag());
    }

    private ResolvedPattern flag() {
        return switch (random.nextInt(5)) {
            case 0 -> ResolvedPattern.ANY;
            case 1 -> variable();
            default -> new ResolvedPattern.Within(Intervals.of(random.nextInt(2)));
        };
    }

    private ResolvedPattern small() {
        long constant = random.nextInt(-3, 13);
        return new ResolvedPattern.Within(switch (random.nextInt(7)) {
            case 0 -> Intervals.of(Long.MIN_VALUE, constant);
            case 1 -> Intervals.of(constant, Long.MAX_VALUE);
            case 2 -> Intervals.of(constant, constant + 4);
            default -> Intervals.of(constant);
        });
    }

    private ResolvedPattern floating() {
        long constant = FloatOrder.DOUBLE.ordinalOf(random.nextInt(-1, 2));
        Intervals numbers = FloatOrder.DOUBLE.numbers();
        return new ResolvedPattern.Within(switch (random.nextInt(4)) {
            case 0 -> Intervals.of(numbers.min(), constant - random.nextInt(2));
            case 1 -> Intervals.of(constant + random.nextInt(2), numbers.max());
            case 2 -> Intervals.of(FloatOrder.NAN);
            default -> Intervals.of(constant);
        });
    }

    private ResolvedPattern flags() {
        ResolvedPattern list = random.nextBoolean()
                ? new ResolvedPattern.Elements(sequence, flags(4), Optional.empty(), List.of())
                : new ResolvedPattern.Elements(sequence, flags(3), Optional.of(variable()), flags(3));
        return ResolvedPattern.and(World.instance(List.class), list);
    }

    private List<ResolvedPattern> flags(int bound) {
        return Stream.generate(this::flag).limit(random.nextInt(bound)).toList();
    }
}
