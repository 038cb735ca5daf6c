package org.rangedsl.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.FloatOrder;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.matching.model.SequenceAccessors;
import org.rangedsl.matching.model.TestedType;
import org.rangedsl.matching.model.ValueDomain;

/** A few types, with accessors that run, and enough of their values to tell any two generated patterns apart. */
final class World {
    sealed interface Shape permits Dot, Box, Open, Color { }

    interface Lidded {
        boolean open();
    }

    record Dot() implements Shape { }

    record Box(boolean open, Shape inside) implements Shape, Lidded { }

    non-sealed interface Open extends Shape { }

    record Blob() implements Open { }

    record Jar(boolean open) implements Open, Lidded { }

    enum Color implements Shape { RED, GREEN, BLUE }

    record Pair(Object first, Object second) { }

    /** A Java class as the analysis sees it. */
    record JavaType(Class<?> type) implements TestedType {
        @Override
        public Set<TestedType> ancestors() {
            Set<TestedType> all = new LinkedHashSet<>(List.of(this, new JavaType(Object.class)));
            Arrays.stream(type.getInterfaces()).forEach(parent -> all.addAll(new JavaType(parent).ancestors()));
            return all;
        }

        @Override
        public boolean excludes(TestedType unrelated) {
            return !type.isInterface() || !((JavaType) unrelated).type.isInterface();
        }

        @Override
        public List<JavaType> permitted() {
            return type.isSealed() ? Arrays.stream(type.getPermittedSubclasses()).map(JavaType::new).toList()
                    : List.of();
        }

        @Override
        public boolean isConcrete() {
            return !type.isInterface();
        }
    }

    /** An accessor that throws on a receiver of the wrong type. Scalars are their ordinals, as longs. */
    record Getter(String key, Class<?> owner, ValueDomain domain, Cost cost) implements Accessor {
        @Override
        public boolean mayShareReceiver(Accessor other) {
            return !new JavaType(owner).isDisjointFrom(new JavaType(((Getter) other).owner));
        }

        Object apply(Object receiver) {
            owner.cast(receiver);
            return switch (key) {
                case "subject" -> receiver;
                case "open" -> ((Lidded) receiver).open() ? 1L : 0L;
                case "inside" -> ((Box) receiver).inside();
                case "color" -> (long) ((Color) receiver).ordinal();
                case "first" -> ((Pair) receiver).first();
                case "second" -> ((Pair) receiver).second();
                case "size" -> (long) ((List<?>) receiver).size();
                default -> ofList((List<?>) receiver);
            };
        }

        private Object ofList(List<?> list) {
            int[] numbers = Arrays.stream(key.split(" ")).mapToInt(Integer::parseInt).toArray();
            if (numbers.length == 2) {
                return list.subList(numbers[0], list.size() - numbers[1]);
            }
            return list.get(numbers[0] < 0 ? list.size() + numbers[0] : numbers[0]);
        }
    }

    /** Lists of booleans. */
    record Flags(boolean isPlain) implements SequenceAccessors {
        @Override
        public Accessor length() {
            return call("size", List.class, ValueDomain.Scalar.LENGTH);
        }

        @Override
        public Accessor element(int position) {
            return call(Integer.toString(position), List.class, ValueDomain.Scalar.BOOLEAN);
        }

        @Override
        public Accessor slice(int before, int after) {
            return call(before + " " + after, List.class, reference(List.class));
        }
    }

    /** A static type of subjects. */
    enum Input {
        SHAPE(reference(Shape.class), shapes(3)),
        FLAT_SHAPE(reference(Shape.class), shapes(1)),
        SMALL(new ValueDomain.Scalar(ValueDomain.Kind.INTEGER, Intervals.of(-3, 12)),
                boxed(Intervals.of(-3, 12).points())),
        FLOATING(FloatOrder.DOUBLE.domain(), doubles()),
        TEXT(new ValueDomain.Scalar(ValueDomain.Kind.STRING, Intervals.of(0, ValueDomain.UNNAMED)),
                List.of(0L, 1L, 2L, 3L, 4L, ValueDomain.UNNAMED)),
        FLAGS(reference(List.class), lists());

        private final ValueDomain domain;
        private final List<Object> values;

        Input(ValueDomain domain, List<Object> values) {
            this.domain = domain;
            this.values = values;
        }

        ValueDomain domain() {
            return domain;
        }

        List<Object> subjects() {
            return values;
        }
    }

    static final Getter COLOR = new Getter("color", Color.class,
            new ValueDomain.Scalar(ValueDomain.Kind.ENUM, Intervals.of(0, 2)), Accessor.Cost.FREE);

    private World() {
    }

    static Getter call(String key, Class<?> owner, ValueDomain domain) {
        return new Getter(key, owner, domain, Accessor.Cost.CALL);
    }

    static ValueDomain reference(Class<?> type) {
        return new ValueDomain.Reference(List.of(new JavaType(type)), Set.of(), ValueDomain.Nullness.NULLABLE);
    }

    static ResolvedPattern instance(Class<?> type) {
        return new ResolvedPattern.Instance(new JavaType(type));
    }

    static boolean hasNull(Object value) {
        if (value instanceof Pair pair) {
            return hasNull(pair.first()) || hasNull(pair.second());
        }
        return value == null || value instanceof Box box && hasNull(box.inside());
    }

    private static List<Object> shapes(int depth) {
        List<Object> all = new ArrayList<>(Arrays.asList(null, new Dot(), new Blob(), new Jar(true), new Jar(false)));
        all.addAll(List.of(Color.values()));
        for (Object inside : depth == 1 ? List.<Object>of(new Dot()) : shapes(depth - 1)) {
            all.add(new Box(true, (Shape) inside));
            all.add(new Box(false, (Shape) inside));
        }
        return all;
    }

    private static List<Object> doubles() {
        return boxed(Arrays.stream(new double[] {Double.NEGATIVE_INFINITY, -2, -1, -0.5, 0, 0.5, 1, 2,
            Double.POSITIVE_INFINITY, Double.NaN}).mapToObj(FloatOrder.DOUBLE::ordinalOf).toList());
    }

    private static List<Object> lists() {
        List<Object> all = new ArrayList<>();
        all.add(null);
        for (int bits = 1; bits < 64; bits++) {
            all.add(boxed(Integer.toBinaryString(bits).chars().skip(1).mapToObj(digit -> digit - 48L).toList()));
        }
        return all;
    }

    private static List<Object> boxed(List<Long> ordinals) {
        return ordinals.stream().map(Function.<Object>identity()).toList();
    }
}
