package org.rangedsl.fuzz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rules that random programs are made from. Each pairs RangeDSL with its naive translation to Java.
 *
 * <p>In a rule file, {@code [name]} starts the rules of a symbol. A rule is a line of RangeDSL, and after {@code =>} on
 * the next line its Java, unless that is the same. In a rule:
 *
 * <ul>
 * <li>{@code `symbol a b`} is an expansion of the symbol, in which {@code @1} is {@code a} and {@code @2} is {@code b};
 * <li>{@code `symbol +other=x`} may also use {@code x} as an expansion of {@code other};
 * <li>{@code `symbol closed`} stands in a lambda or a class, and uses no assignable local from outside;
 * <li>{@code `2`}, in the Java, is the translation of the rule's second expansion;
 * <li>{@code #} is a number that makes names unique;
 * <li><code>{| statements |}</code> is a block that yields a value.
 * </ul>
 */
final class Grammar {
    static final Pattern EXPANSION = Pattern.compile("`([^`]+)`");

    private static final Pattern HEADING = Pattern.compile("\\[([a-zA-Z]+)]");
    private static final int UNKNOWN_HEIGHT = 1_000;

    private final Map<String, List<Rule>> rules = new HashMap<>();
    private final Map<String, Integer> heights = new HashMap<>();

    Grammar(List<String> lines) {
        List<Rule> section = new ArrayList<>();
        for (String line : lines) {
            Matcher heading = HEADING.matcher(line);
            if (heading.matches()) {
                section = rules.computeIfAbsent(heading.group(1), symbol -> new ArrayList<>());
            } else if (line.strip().startsWith("=>")) {
                section.add(new Rule(section.remove(section.size() - 1).rdsl(), line.strip().substring(2).strip()));
            } else if (!line.isBlank() && !line.startsWith("//")) {
                section.add(Rule.sameInJava(line));
            }
        }
        for (int round = 0; round < rules.size(); round++) {
            rules.forEach((symbol, choices) ->
                    heights.put(symbol, choices.stream().mapToInt(this::height).min().orElseThrow()));
        }
    }

    /** The rules that can be finished within a depth, or else those that finish soonest. */
    List<Rule> rulesOf(String symbol, int depth) {
        int allowed = Math.max(depth, heights.get(symbol));
        return rules.get(symbol).stream().filter(rule -> height(rule) <= allowed).toList();
    }

    private int height(Rule rule) {
        return EXPANSION.matcher(rule.rdsl()).results()
                .mapToInt(found -> 1 + heights.getOrDefault(found.group(1).split(" ")[0], UNKNOWN_HEIGHT))
                .max().orElse(0);
    }

    /** A rule, or a finished piece of a program. */
    record Rule(String rdsl, String java) {
        static Rule sameInJava(String rdsl) {
            int[] count = {0};
            return new Rule(rdsl, EXPANSION.matcher(rdsl).replaceAll(found -> "`" + ++count[0] + "`"));
        }
    }
}
