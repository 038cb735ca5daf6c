package org.rangedsl.matching;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rangedsl.matching.World.Input;
import org.rangedsl.matching.model.Domain;
import org.rangedsl.matching.model.FloatOrder;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.Pattern;

/** Makes patterns over the {@link World}. */
final class RandomPatterns {
    private final Random random;
    private int variables;
    private int alternatives;

    RandomPatterns(Random random) {
        this.random = random;
    }

    Pattern of(Input input) {
        return combined(() -> switch (input) {
            case SHAPE -> shape(2);
            case FLAT_SHAPE -> shape(0);
            case SMALL -> small();
            case FLOATING -> floating();
            case TEXT -> new Pattern.Within(Intervals.of(random.nextInt(5)));
            case FLAGS -> flags();
        });
    }

    private Pattern combined(Supplier<Pattern> simple) {
        return switch (random.nextInt(16)) {
            case 0 -> Pattern.ANY;
            case 1 -> variable();
            case 2 -> alternative(() -> new Pattern.Not(combined(simple)));
            case 3, 4 -> alternative(() -> new Pattern.Or(List.of(combined(simple), combined(simple))));
            case 5 -> Pattern.and(combined(simple), combined(simple));
            case 6, 7 -> Pattern.and(simple.get(), variable());
            default -> simple.get();
        };
    }

    private Pattern alternative(Supplier<Pattern> pattern) {
        alternatives++;
        Pattern made = pattern.get();
        alternatives--;
        return made;
    }

    private Pattern variable() {
        return alternatives > 0 ? Pattern.ANY : new Pattern.Bind(variables++);
    }

    private Pattern shape(int depth) {
        return switch (random.nextInt(9)) {
            case 0 -> World.instance(World.Dot.class);
            case 1 -> World.instance(World.Open.class);
            case 2 -> World.instance(World.Color.class);
            case 3 -> Pattern.and(World.instance(World.Color.class),
                    new Pattern.Part(World.COLOR, new Pattern.Within(Intervals.of(random.nextInt(3)))));
            case 4 -> Pattern.and(World.instance(World.Lidded.class), open(World.Lidded.class));
            case 5 -> new Pattern.Not(World.instance(Object.class));
            default -> Pattern.and(World.instance(World.Box.class), open(World.Box.class), depth == 0 ? Pattern.ANY
                    : new Pattern.Part(World.call("inside", World.Box.class, Input.SHAPE.domain()),
                            combined(() -> shape(depth - 1))));
        };
    }

    private Pattern open(Class<?> owner) {
        return new Pattern.Part(World.call("open", owner, Domain.Scalar.BOOLEAN), flag());
    }

    private Pattern flag() {
        return switch (random.nextInt(5)) {
            case 0 -> Pattern.ANY;
            case 1 -> variable();
            default -> new Pattern.Within(Intervals.of(random.nextInt(2)));
        };
    }

    private Pattern small() {
        long constant = random.nextInt(-3, 13);
        return new Pattern.Within(switch (random.nextInt(7)) {
            case 0 -> Intervals.of(Long.MIN_VALUE, constant);
            case 1 -> Intervals.of(constant, Long.MAX_VALUE);
            case 2 -> Intervals.of(constant, constant + 4);
            default -> Intervals.of(constant);
        });
    }

    private Pattern floating() {
        long constant = FloatOrder.DOUBLE.ordinalOf(random.nextInt(-1, 2));
        Intervals numbers = FloatOrder.DOUBLE.numbers();
        return new Pattern.Within(switch (random.nextInt(4)) {
            case 0 -> Intervals.of(numbers.min(), constant - random.nextInt(2));
            case 1 -> Intervals.of(constant + random.nextInt(2), numbers.max());
            case 2 -> Intervals.of(FloatOrder.NAN);
            default -> Intervals.of(constant);
        });
    }

    private Pattern flags() {
        Pattern list = random.nextBoolean()
                ? new Pattern.Elements(new World.Flags(), flags(4), Optional.empty(), List.of())
                : new Pattern.Elements(new World.Flags(), flags(3), Optional.of(variable()), flags(3));
        return Pattern.and(World.instance(List.class), list);
    }

    private List<Pattern> flags(int bound) {
        return Stream.generate(this::flag).limit(random.nextInt(bound)).toList();
    }
}
