package org.rangedsl.constructs.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rangedsl.constructs.patterns.Specimens.Box;
import org.rangedsl.constructs.patterns.Specimens.Color;
import org.rangedsl.constructs.patterns.Specimens.Input;
import org.rangedsl.constructs.patterns.Specimens.Lidded;

/** Makes the text of one random pattern, together with its meaning. */
final class RandomSyntax {
    /** A pattern. Its meaning appends the values of its variables, in the order of the text. */
    record Sample(String text, BiPredicate<Object, List<Object>> meaning) {
        static Sample of(String text, Predicate<Object> meaning) {
            return new Sample(text, (value, bound) -> meaning.test(value));
        }

        boolean test(Object value, List<Object> bound) {
            return meaning.test(value, bound);
        }
    }

    private final Random random;
    private final List<String> variables = new ArrayList<>();
    private int alternatives;

    RandomSyntax(Random random) {
        this.random = random;
    }

    List<String> variables() {
        return variables;
    }

    Sample of(Input input) {
        return combined(() -> switch (input) {
            case SHAPE -> shape(1);
            case COLOR -> random.nextInt(5) == 0 ? nothing() : color("");
            case INT -> integer();
            case DOUBLE -> floating();
            case TEXT -> random.nextInt(5) == 0 ? nothing() : text("abc".substring(random.nextInt(3)).substring(0, 1));
            case OBJECT -> object();
            case FLAGS -> flags();
        });
    }

    private Sample combined(Supplier<Sample> simple) {
        int choice = random.nextInt(14);
        if (choice < 2) {
            return variable();
        }
        if (choice < 6) {
            alternatives++;
            Sample left = combined(simple);
            Sample right = combined(simple);
            alternatives--;
            List<Object> none = List.of();
            return switch (choice) {
                case 2 -> Sample.of("(not " + left.text() + ")", value -> !left.test(value, none));
                // Negated, so that the right side is not narrowed to a type that it does not fit.
                case 3 -> Sample.of("(not " + left.text() + " and " + right.text() + ")",
                        value -> !left.test(value, none) && right.test(value, none));
                default -> Sample.of("(" + left.text() + " or " + right.text() + ")",
                        value -> left.test(value, none) || right.test(value, none));
            };
        }
        Sample sample = simple.get();
        if (choice > 7) {
            return sample;
        }
        Sample named = variable();
        return new Sample("(" + sample.text() + " and " + named.text() + ")",
                (value, bound) -> sample.test(value, bound) && named.test(value, bound));
    }

    private Sample variable() {
        if (alternatives > 0 || random.nextInt(3) == 0) {
            return Sample.of("_", value -> true);
        }
        variables.add("v" + variables.size());
        return new Sample("var v" + (variables.size() - 1), (value, bound) -> bound.add(value));
    }

    private static Sample nothing() {
        return Sample.of("null", value -> value == null);
    }

    private static Sample type(Class<?> type) {
        return Sample.of(type.getSimpleName(), type::isInstance);
    }

    private static Sample text(String text) {
        return Sample.of('"' + text + '"', text::equals);
    }

    private Sample color(String qualifier) {
        Color color = Color.values()[random.nextInt(3)];
        return Sample.of(qualifier + color, color::equals);
    }

    private Sample shape(int depth) {
        switch (random.nextInt(9)) {
            case 0:
                return type(Specimens.Dot.class);
            case 1:
                return type(Specimens.Open.class);
            case 2:
                return type(Color.class);
            case 3:
                return color("Color.");
            case 4:
                return nothing();
            case 5:
                Sample lid = flag();
                return new Sample("Lidded { open: " + lid.text() + " }",
                        (value, bound) -> value instanceof Lidded lidded && lid.test(lidded.open(), bound));
            default:
                Sample open = flag();
                Sample inside = depth == 0 ? variable() : combined(() -> shape(depth - 1));
                return new Sample("Box(" + open.text() + ", " + inside.text() + ")", (value, bound) ->
                        value instanceof Box box && open.test(box.open(), bound) && inside.test(box.inside(), bound));
        }
    }

    private Sample flag() {
        Boolean flag = random.nextBoolean();
        return random.nextInt(3) == 0 ? variable() : Sample.of(flag.toString(), flag::equals);
    }

    private Sample integer() {
        int constant = random.nextInt(-1, 6);
        return switch (random.nextInt(5)) {
            case 0 -> Sample.of("< " + constant, value -> value instanceof Integer number && number < constant);
            case 1 -> Sample.of(">= " + constant, value -> value instanceof Integer number && number >= constant);
            default -> Sample.of(Integer.toString(constant), Integer.valueOf(constant)::equals);
        };
    }

    private Sample floating() {
        int constant = random.nextInt(-1, 2);
        return switch (random.nextInt(6)) {
            case 0 -> Sample.of("< " + constant, value -> value instanceof Double number && number < constant);
            case 1 -> Sample.of("<= " + constant, value -> value instanceof Double number && number <= constant);
            case 2 -> Sample.of("> " + constant, value -> value instanceof Double number && number > constant);
            case 3 -> Sample.of(">= " + constant, value -> value instanceof Double number && number >= constant);
            case 4 -> Sample.of("Double.NaN", value -> value instanceof Double number && number.isNaN());
            default -> Sample.of(constant + ".0", value -> value instanceof Double number && number == constant);
        };
    }

    private Sample object() {
        return switch (random.nextInt(9)) {
            case 0 -> Sample.of("int", Integer.class::isInstance);
            case 1 -> type(Long.class);
            case 2 -> type(String.class);
            case 3 -> Sample.of("1L", Long.valueOf(1)::equals);
            case 4 -> text("a");
            case 5 -> nothing();
            default -> integer();
        };
    }

    private Sample flags() {
        List<Sample> prefix = Stream.generate(this::flag).limit(random.nextInt(3)).toList();
        Sample slice = random.nextBoolean() ? variable() : null;
        List<Sample> suffix = Stream.generate(this::flag).limit(slice == null ? 0 : random.nextInt(3)).toList();
        List<String> texts = new ArrayList<>();
        prefix.forEach(element -> texts.add(element.text()));
        if (slice != null) {
            texts.add(".. " + slice.text());
        }
        suffix.forEach(element -> texts.add(element.text()));
        return new Sample(texts.toString(), (value, bound) -> {
            if (!(value instanceof boolean[] flags)) {
                return false;
            }
            int end = flags.length - suffix.size();
            return (slice == null ? end == prefix.size() : end >= prefix.size()) && allMatch(prefix, flags, 0, bound)
                    && (slice == null || slice.test(Arrays.copyOfRange(flags, prefix.size(), end), bound))
                    && allMatch(suffix, flags, end, bound);
        });
    }

    private static boolean allMatch(List<Sample> elements, boolean[] flags, int start, List<Object> bound) {
        for (int at = 0; at < elements.size(); at++) {
            if (!elements.get(at).test(flags[start + at], bound)) {
                return false;
            }
        }
        return true;
    }
}
