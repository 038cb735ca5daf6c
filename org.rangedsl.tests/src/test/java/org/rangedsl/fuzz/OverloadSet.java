package org.rangedsl.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Overloads of one name and calls of them, to be written with {@code params} or with Java's {@code ...}. */
final class OverloadSet {
    static final int CALLS = 8;

    /** What the arguments are made from. */
    static final String VALUES = """
            import java.util.*;
            import java.util.function.*;
            class Values {
                static int i = 1; static long l = 2; static char c = 'c'; static boolean yes = true;
                static Integer box = 3; static String s = "s"; static Object o = "o"; static Number n = 4;
                static StringBuilder sb = new StringBuilder();
                static String[] strings = {"a", "b"}; static int[] ints = {1, 2, 3}; static Object[] objects = {1};
                static List<String> names = new ArrayList<>(List.of("x"));
                static List<? extends Number> numbers = List.of(1);
                static Supplier<String> text = () -> "t";
                static <T> T id(T value) { return value; }
                static <T extends Number> T number(T value) { return value; }
                static String make() { return "m"; }
                static int size(Object[] all) { return all == null ? 0 : all.length; }
                static int size(int[] all) { return all == null ? 0 : all.length; }
                static int size(long[] all) { return all == null ? 0 : all.length; }
                static int size(Iterable<?> all) { return all == null ? 0 : ((Collection<?>) all).size(); }
            }
            """;

    /** Each type, and arguments that may suit it. */
    private static final Map<String, List<String>> ARGUMENTS = new TreeMap<>(Map.ofEntries(
            Map.entry("int", List.of("1", "i", "c", "box", "id(box)", "yes ? 1 : i", "names.size()")),
            Map.entry("long", List.of("l", "i", "box", "yes ? i : l", "number(2L)")),
            Map.entry("Integer", List.of("box", "1", "number(box)", "null")),
            Map.entry("Number", List.of("n", "box", "1.5", "numbers.get(0)", "yes ? n : box")),
            Map.entry("String", List.of("s", "\"a\"", "id(s)", "null", "yes ? s : null", "names.get(0)", "s + i")),
            Map.entry("CharSequence", List.of("s", "sb", "id(sb)", "yes ? s : sb")),
            Map.entry("Object", List.of("o", "s", "i", "names", "ints", "List.of()", "new ArrayList<>()", "id(o)",
                    "switch (i) { case 1 -> s; default -> o; }")),
            Map.entry("String[]", List.of("strings", "null", "id(strings)")),
            Map.entry("List<String>", List.of("names", "List.of()", "List.of(s)", "new ArrayList<>()", "id(names)")),
            Map.entry("Collection<? extends Number>", List.of("numbers", "List.of(1)", "new HashSet<>()", "Set.of()")),
            Map.entry("Comparator<String>", List.of("Comparator.reverseOrder()", "String::compareTo", "(a, b) -> 0",
                    "Comparator.comparing(x -> x.length())", "(String a, String b) -> a.length()")),
            Map.entry("Runnable", List.of("() -> { }", "() -> make()", "Values::make", "() -> { throw new Error(); }")),
            Map.entry("Supplier<String>", List.of("() -> s", "() -> make()", "text", "Values::make",
                    "() -> { return id(s); }")),
            Map.entry("IntSupplier", List.of("() -> i", "() -> box", "names::size")),
            Map.entry("Consumer<String>", List.of("x -> { }", "x -> x.trim()", "x -> { if (yes) return; }")),
            Map.entry("Function<String, Integer>", List.of("x -> 1", "x -> x.length()", "(String x) -> 1",
                    "x -> { return i; }", "String::length")),
            Map.entry("T", List.of("s", "1", "names", "o", "id(s)")),
            Map.entry("N", List.of("box", "1", "n", "s")),
            Map.entry("List<T>", List.of("names", "numbers", "List.of(1)", "new ArrayList<>()")),
            Map.entry("Supplier<T>", List.of("() -> s", "text", "() -> 1"))));

    private static final List<String> ELEMENTS = List.of("int", "long", "String", "Object", "CharSequence", "Number",
            "T", "N", "Runnable", "List<String>");
    private static final List<String> KINDS = List.of("ReadOnlySpan<%s>", "ReadOnlySpan<%s>", "Span<%s>", "%s[]",
            "%s[]",
            "List<%s>", "Collection<%s>", "Iterable<%s>");
    private static final Pattern WHOLE = Pattern.compile("null|ints|.*strings.*|.*names\\)?|numbers|.*(List|Set).*");

    private final String name;
    private final String kind;
    private final Place place;
    private final List<Overload> overloads = new ArrayList<>();
    private final List<String> calls = new ArrayList<>();

    /** How the overloads are declared and reached. */
    private enum Place {
        STATIC, INSTANCE, INHERITED, CONSTRUCTOR
    }

    /** The element type is null if there is no {@code params}. */
    private record Overload(List<String> fixed, String element) {
    }

    OverloadSet(String name, Dice dice) {
        this.name = name;
        kind = dice.pick(KINDS);
        place = dice.pick(List.of(Place.values()));
        List<String> types = dice.shuffled(List.copyOf(ARGUMENTS.keySet())).subList(0, 3 + dice.below(4));
        Set<String> erasures = new HashSet<>();
        for (int tries = 2 + dice.below(5); tries > 0; tries--) {
            List<String> fixed = Stream.generate(() -> dice.pick(types)).limit(dice.below(3)).toList();
            Overload overload = new Overload(fixed, dice.oneIn(4) ? null : dice.pick(ELEMENTS));
            List<String> keys = List.of("java" + erasure(overload, "%s[]"), "rdsl" + erasure(overload, kind));
            boolean isLegal = !kind.matches("(List|Collection|Iterable).*") || overload.element() == null
                    || !overload.element().matches("int|long");
            if (isLegal && Collections.disjoint(erasures, keys)) {
                erasures.addAll(keys);
                overloads.add(overload);
            }
        }
        for (int tries = overloads.isEmpty() ? 0 : CALLS; tries > 0; tries--) {
            addCall(dice.pick(overloads), dice);
        }
    }

    private static String erasure(Overload overload, String kind) {
        Stream<String> last = Stream.ofNullable(overload.element()).map(element ->
                element.matches("int|long") && kind.contains("Span") ? element + kind : kind.formatted(element));
        return Stream.concat(overload.fixed().stream(), last).map(type -> type.replaceAll("<.*>", "")
                .replaceAll("\\bT\\b", "Object").replaceAll("\\bN\\b", "Number")).collect(Collectors.joining(","));
    }

    private void addCall(Overload aim, Dice dice) {
        List<String> types = new ArrayList<>(aim.fixed());
        if (aim.element() != null) {
            types.addAll(Collections.nCopies(dice.below(3), aim.element()));
        }
        List<String> arguments = new ArrayList<>(types.stream().map(type -> dice.pick(ARGUMENTS.get(type))).toList());
        if (aim.element() != null && types.size() == aim.fixed().size() && dice.oneIn(2)) {
            arguments.add(dice.pick("strings", "ints", "objects", "null", "id(strings)"));
        }
        if (!meansAnotherThing(arguments)) {
            String list = "(" + String.join(", ", arguments) + ")";
            calls.add(switch (place) {
                case STATIC -> name + ".call" + list;
                case CONSTRUCTOR -> "new " + name + list + (dice.oneIn(3) ? " { }" : "") + ".chosen";
                default -> "new " + name + "().call" + list;
            });
        }
    }

    /**
     * By design, an array is no collection and a collection no array, and the conversion of an array to a span comes
     * after Java's phases.
     */
    private boolean meansAnotherThing(List<String> arguments) {
        List<Overload> whole = overloads.stream().filter(overload ->
                overload.fixed().size() + (overload.element() == null ? 0 : 1) == arguments.size()).toList();
        String last = arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1);
        boolean mayBeWhole = WHOLE.matcher(last).matches() || "objects".equals(last);
        mayBeWhole |= last.contains("throw") && kind.startsWith("Iterable");
        return mayBeWhole && !"%s[]".equals(kind) && whole.stream().anyMatch(overload -> overload.element() != null)
                && (!kind.contains("Span") || whole.size() > 1);
    }

    List<String> calls() {
        return calls;
    }

    /** The classes, with {@code params} or with {@code ...}. */
    String declarations(boolean inJava) {
        List<String> members = IntStream.range(0, overloads.size()).mapToObj(index -> member(index, inJava)).toList();
        int inherited = place == Place.INHERITED ? members.size() / 2 : 0;
        return "class %sBase { String chosen; %s }%nclass %s extends %sBase { %s }%n".formatted(name,
                String.join("\n    ", members.subList(0, inherited)), name, name,
                String.join("\n    ", members.subList(inherited, members.size())));
    }

    private String member(int index, boolean inJava) {
        Overload overload = overloads.get(index);
        List<String> parameters = new ArrayList<>();
        overload.fixed().forEach(type -> parameters.add(type + " p" + parameters.size()));
        String result = "\"overload " + index + "\"";
        if (overload.element() != null) {
            parameters.add((inJava ? overload.element() + "..." : "params " + kind.formatted(overload.element()))
                    + " rest");
            result += " + \" with \" + " + (!inJava && kind.contains("Span") ? "rest.length()" : "Values.size(rest)");
        }
        String list = "(" + String.join(", ", parameters) + ")";
        String variables = Stream.of("T", "N extends Number")
                .filter(variable -> Pattern.compile("\\b" + variable.charAt(0) + "\\b").matcher(list).find())
                .collect(Collectors.joining(", ", "<", "> ")).replace("<> ", "");
        return place == Place.CONSTRUCTOR ? variables + name + list + " { chosen = " + result + "; }"
                : (place == Place.STATIC ? "static " : "") + variables + "String call" + list + " { return " + result
                        + "; }";
    }
}
