package org.rangedsl.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import org.rangedsl.fuzz.Grammar.Rule;

/** Expands a {@link Grammar} at random into a piece of RangeDSL and its translation. */
final class ProgramGenerator {
    private final Grammar grammar;
    private final Random random;
    private int names;

    ProgramGenerator(Grammar grammar, Random random) {
        this.grammar = grammar;
        this.random = random;
    }

    Rule generate(String symbol, int depth) {
        return expand(symbol, List.of(), List.of(), depth);
    }

    private Rule expand(String symbol, List<String> arguments, List<Variable> scope, int depth) {
        List<Variable> variables = scope.stream().filter(variable -> variable.symbol().equals(symbol)).toList();
        if (!variables.isEmpty() && random.nextInt(3) < (depth <= 1 || symbol.endsWith("Var") ? 2 : 1)) {
            String name = choose(variables).name();
            return new Rule(name, name);
        }
        Rule rule = choose(grammar.rulesOf(symbol, depth));
        String suffix = Integer.toString(++names);
        List<Rule> parts = new ArrayList<>();
        String rdsl = Grammar.EXPANSION.matcher(instantiate(rule.rdsl(), suffix, arguments)).replaceAll(found -> {
            Rule part = expandPart(found.group(1).split(" "), scope, depth - 1 - random.nextInt(4) / 3);
            parts.add(part);
            return Matcher.quoteReplacement(part.rdsl());
        });
        String template = instantiate(rule.java(), suffix, arguments)
                .replace("{|", "(switch (0) { default -> {").replace("|}", "} })");
        return new Rule(rdsl, Grammar.EXPANSION.matcher(template).replaceAll(
                found -> Matcher.quoteReplacement(parts.get(Integer.parseInt(found.group(1)) - 1).java())));
    }

    private Rule expandPart(String[] words, List<Variable> outer, int depth) {
        List<Variable> scope = new ArrayList<>(outer);
        List<String> arguments = new ArrayList<>();
        for (String word : List.of(words).subList(1, words.length)) {
            if (word.equals("closed")) {
                scope.removeIf(variable -> variable.symbol().endsWith("Var"));
            } else if (word.startsWith("+")) {
                scope.add(new Variable(word.substring(1, word.indexOf('=')), word.substring(word.indexOf('=') + 1)));
            } else {
                arguments.add(word);
            }
        }
        return expand(words[0], arguments, scope, depth);
    }

    private static String instantiate(String template, String suffix, List<String> arguments) {
        String text = template.replace("#", suffix);
        for (int i = 0; i < arguments.size(); i++) {
            text = text.replace("@" + (i + 1), arguments.get(i));
        }
        return text;
    }

    private <T> T choose(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private record Variable(String symbol, String name) {
    }
}
