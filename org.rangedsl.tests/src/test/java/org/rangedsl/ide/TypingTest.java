package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.completion.Completions;
import org.rangedsl.ide.names.Occurrence;

/**
 * Types methods character by character, and asks for proposals after each dot and after each letter of a name that is
 * used. The property {@code every} sets how many of those points are passed over; 1 takes them all.
 */
class TypingTest {

    private static final double OFFERED = 0.99;
    private static final double AMONG_FIRST_FIVE = 0.90;
    private static final String FRAME = """
            import java.util.*;
            import java.util.stream.*;

            class Main {
                sealed interface Shape { }
                record Circle(double radius) implements Shape { }
                record Box(int width, int height) implements Shape { }
                record Order(String customer, List<String> items, Size size) { }
                enum Size { SMALL, LARGE }

                private final Map<String, Integer> counts = new HashMap<>();
                %s

            %s

                static int weigh(Size size) {
                    return size.ordinal();
                }
            }
            """;
    private static final List<String> METHODS = List.of("""
                String report(List<Order> orders, String title) {
                    StringBuilder text = new StringBuilder(title.strip());
                    List<String> names = orders.stream()
                            .filter(order -> !order.items().isEmpty() && weigh(order.size()) > 0)
                            .map(order -> order.customer().toUpperCase())
                            .sorted(Comparator.comparing(name -> name.length()))
                            .toList();
                    Map<String, Size> sizes = orders.stream()
                            .collect(Collectors.toMap(order -> order.customer(), order -> order.size()));
                    names.forEach(name -> {
                        int count = counts.getOrDefault(name, 0);
                        if (count > 1 && sizes.containsKey(name)) {
                            text.append(name.substring(1)).append(count);
                        }
                    });
                    for (int i = 0; i < names.size(); i++) {
                        counts.merge(names.get(i), 1, Integer::sum);
                    }
                    try {
                        return text.isEmpty() ? title : text.toString();
                    } finally {
                        counts.clear();
                    }
                }""", """
                String describe(Shape shape, Order order, String[] words) {
                    double area = switch (shape) {
                        case Circle(var radius) when radius > 0 -> Math.PI * radius * radius;
                        case Box { width: > 1, height: var tall } box -> box.width() * tall;
                        default -> 0;
                    };
                    if (order is { size: LARGE, items: [var first, ..] } && first.startsWith(words[0])) {
                        return $"{order.customer()} wants {first.toUpperCase(),8}, {Math.round(area)}";
                    }
                    switch (order.size()) {
                        case SMALL -> System.out.println(words[^1].trim());
                        case LARGE -> {
                            var (customer, items, size) = order;
                            counts.put(customer[1..], items.size() + weigh(size));
                        }
                    }
                    for (int at : 1..words.length) {
                        ReadOnlySpan<char> word = words[at];
                        area += word.trim().length();
                    }
                    return order.customer()?.toLowerCase() ?? String.valueOf(area);
                }""");

    @ParameterizedTest(name = "closes brackets: {0}, {1}")
    @CsvSource(delimiter = '|', value = {"true | int fine;", "false | int fine;",
        "true | int broken() { return Math.abs(1; }", "false | void broken() { if (true) { }"})
    void theWantedNameIsOfferedAndNearTheTop(boolean closesBrackets, String neighbour) {
        List<String> missed = new ArrayList<>();
        List<String> farDown = new ArrayList<>();
        int every = Integer.getInteger("every", 5);
        int points = 0;
        int passed = neighbour.length() + (closesBrackets ? 1 : 0);
        for (String method : METHODS.stream().map(text -> text.indent(4)).toList()) {
            for (Region name : usedNames(method)) {
                boolean isMember = method.charAt(name.start() - 1) == '.';
                for (int typed = name.start() + (isMember ? 0 : 1); typed < name.end(); typed++) {
                    if (passed++ % every == 0) {
                        String sofar = method.substring(0, typed);
                        int rank = rankOf(name.in(method),
                                FRAME.formatted(neighbour, sofar + "§" + (closesBrackets ? closers(sofar) : "")));
                        points++;
                        if (rank < 0 || rank >= 5) {
                            (rank < 0 ? missed : farDown).add(sofar.substring(sofar.lastIndexOf('\n') + 1).strip());
                        }
                    }
                }
            }
        }
        System.out.println(points + " points: " + missed.size() + " missed, " + farDown.size() + " below the fifth");
        assertTrue(missed.size() <= (1 - OFFERED) * points, () -> String.join("\n", missed));
        assertTrue(missed.size() + farDown.size() <= (1 - AMONG_FIRST_FIVE) * points, () -> String.join("\n", farDown));
    }

    @ParameterizedTest
    @ValueSource(strings = {"names.forEach(s -> text.concat(s.strip()).len§);", "names.clear()\n        text.§",
        "if (true) {\n            text.§", "int n = Math.abs(1;\n        use(text.§", "use($\"{Math.abs(text.§"})
    void aSampleOfUnfinishedCode(String statements) {
        Editing editing = Editing.inMethod(statements);
        String marked = new StringBuilder(editing.file().text()).insert(editing.caret(), '§').toString();
        assertTrue(rankOf("length", marked) >= 0);
    }

    private static int rankOf(String name, String marked) {
        Editing editing = Editing.of(marked);
        return Completions.at(editing.project(), editing.file(), editing.caret()).stream()
                .map(proposal -> proposal.label().split("[( ]")[0]).toList().indexOf(name);
    }

    /** The names in a method's body that refer to something. */
    private static List<Region> usedNames(String method) {
        String text = FRAME.formatted("", method);
        int start = text.indexOf(method);
        Analysis analysis = Editing.of(text).analysis();
        assertEquals(List.of(), analysis.diagnostics());
        return analysis.facts().names().all().stream().filter(name -> name.role() != Occurrence.Role.DECLARATION)
                .map(name -> new Region(name.region().start() - start, name.region().end() - start))
                .filter(name -> name.start() > method.indexOf('{') && name.end() < method.length()).toList();
    }

    /** What an editor has put after the caret. A brace at the end of a line is closed on a line of its own. */
    private static String closers(String typed) {
        Deque<String> closers = new ArrayDeque<>();
        LineMap lines = new LineMap(typed);
        for (int at = 0; at < typed.length(); at++) {
            char letter = typed.charAt(at);
            int kind = "([{\"".indexOf(letter);
            if (!closers.isEmpty() && closers.peek().endsWith(String.valueOf(letter))) {
                closers.pop();
            } else if (kind >= 0) {
                closers.push((typed.startsWith("{\n", at) ? "\n" + lines.indentation(at) : "") + ")]}\"".charAt(kind));
            }
        }
        return String.join("", closers);
    }
}
