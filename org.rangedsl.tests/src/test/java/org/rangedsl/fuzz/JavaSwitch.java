package org.rangedsl.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A random pattern switch of Java 21, over sealed types and nested records. javac decides whether it is valid. */
final class JavaSwitch {
    /** The types, and a value of each shape, with nulls at every depth. */
    static final String WORLD = """
            import java.util.*;
            sealed interface Node permits Leaf, Pair, Wrap, Color { }
            record Leaf(int size, String name) implements Node { }
            record Pair(Node left, Node right) implements Node { }
            record Wrap<T>(T value) implements Node { }
            enum Color implements Node { RED, BLUE }
            class World {
                static List<Node> nodes(int depth) {
                    List<Node> all = new ArrayList<>(Arrays.asList(null, Color.RED, Color.BLUE, new Leaf(1, "a"),
                            new Leaf(2, null), new Wrap<>("text"), new Wrap<>(7)));
                    for (Node inner : depth == 0 ? List.<Node>of() : nodes(depth - 1)) {
                        all.add(new Wrap<>(inner));
                        nodes(0).forEach(other -> all.addAll(List.of(new Pair(inner, other), new Pair(other, inner))));
                    }
                    return all;
                }
                static boolean odd(Object value) { return String.valueOf(value).length() % 2 == 1; }
                static String all(java.util.function.Function<Node, String> choice) {
                    StringJoiner results = new StringJoiner(" ");
                    for (Node node : nodes(2)) {
                        try {
                            results.add(choice.apply(node));
                        } catch (RuntimeException e) {
                            results.add(e.getClass().getName());
                        }
                    }
                    return results.toString();
                }
            }
            """;

    private static final List<String> ALL_NODES =
            List.of("Leaf leaf", "Pair(Node l, Node r)", "Wrap<?> wrap", "Color color");

    private final Dice dice;
    private final List<String> variables = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final List<String> guards = new ArrayList<>();
    private final List<String> results = new ArrayList<>();
    private final String subject;
    private final boolean isStatement;

    JavaSwitch(Dice dice) {
        this.dice = dice;
        subject = dice.oneIn(4) ? "(Object) node" : "node";
        isStatement = dice.oneIn(3);
        if (dice.oneIn(5)) {
            arm("case null", "");
        }
        for (int left = 1 + dice.below(4); left > 0; left--) {
            if (dice.oneIn(7)) {
                arm("case Color." + dice.pick("RED", "BLUE"), "");
            } else {
                arm("case " + (dice.oneIn(5) ? typed(dice.pick("Leaf", "Color", "Pair")) : record(2)), guard());
            }
        }
        switch (dice.below(5)) {
            case 0 -> arm("default", "");
            case 1 -> arm("case null, default", "");
            case 2 -> arm("case " + typed(dice.pick("Object", "Node")), "");
            default -> cover();
        }
    }

    /** Some switches cover a component by its subtypes, and so leave its null to {@code MatchException}. */
    private void cover() {
        for (String last : dice.shuffled(ALL_NODES)) {
            if (last.startsWith("Pair") && dice.oneIn(2)) {
                List.of("Leaf", "Pair", "Wrap<?>", "Color")
                        .forEach(type -> arm("case Pair(" + typed(type) + ", " + any("Node") + ")", ""));
            } else {
                arm("case " + last, "");
            }
        }
    }

    private void arm(String label, String guard) {
        labels.add(label);
        guards.add(guard);
        results.add(variables.stream().map(name -> " + " + name)
                .collect(Collectors.joining("", "\"" + labels.size() + ":\"", "")));
        variables.clear();
    }

    private String guard() {
        return variables.isEmpty() || dice.oneIn(2) ? ""
                : " when " + dice.pick("true", "odd(" + dice.pick(variables) + ")", "!odd(node)",
                        "odd(" + dice.pick(variables) + ") || 1 / (odd(node) ? 1 : 0) > 1");
    }

    private String record(int depth) {
        return switch (dice.below(4)) {
            case 0 -> "Leaf(" + any("int") + ", " + any(dice.pick("String", "CharSequence", "Object")) + ")";
            case 1 -> "Wrap(" + (dice.oneIn(2) ? any(dice.pick("Object", "String", "Integer")) : node(depth)) + ")";
            default -> "Pair(" + node(depth) + ", " + node(depth) + ")";
        };
    }

    private String node(int depth) {
        return depth > 1 && dice.oneIn(3) ? record(depth - 1)
                : any(dice.pick("Node", "Node", "Object", "Leaf", "Color", "Pair", "Record"));
    }

    private String any(String type) {
        return dice.oneIn(6) ? "_" : typed(dice.oneIn(5) ? "var" : type);
    }

    private String typed(String type) {
        if (dice.oneIn(6)) {
            return type + " _";
        }
        variables.add("v" + variables.size());
        return (dice.oneIn(8) ? "final " : "") + type + " " + variables.get(variables.size() - 1);
    }

    /** A method on one line. The neutral pattern is one that only RangeDSL has, and that changes no outcome. */
    String method(String name, boolean withNeutralPattern) {
        StringBuilder cases = new StringBuilder();
        boolean isPending = withNeutralPattern;
        for (int i = 0; i < labels.size(); i++) {
            boolean takesIt = isPending && labels.get(i).matches("case (?!null).*");
            isPending &= !takesIt;
            cases.append(labels.get(i)).append(takesIt ? " and not null" : "").append(guards.get(i))
                    .append(isStatement ? ": return " : " -> ").append(results.get(i)).append("; ");
        }
        return "static String " + name + "(Node node) { " + (isStatement ? "" : "return ") + "switch (" + subject
                + ") { " + cases + "}" + (isStatement ? "" : ";") + " }";
    }
}
