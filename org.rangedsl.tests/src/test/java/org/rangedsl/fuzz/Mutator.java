package org.rangedsl.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a program in the ways that typing does. */
final class Mutator {
    private static final Pattern TOKEN = Pattern.compile("//.*\\s*|\\w+\\s*|\\.\\.|\\?[.?]|->|(?s:.)\\s*");
    private static final List<String> INSERTIONS = List.of("^", "..", "[", "]", "{", "}", "(", ")", "$\"", "\"", ",",
            ":",
            ";", "?.", "?? ", "<", ">", "->", "=", "++", "-", ".", "\\", " is ", "not ", " or ", " and ", " when ",
            "out ", "??= ", "?[", "?? throw ",
            "params ", "var ", "case ", "_ ", "null ", "this ", "new ", "int ", "Span<int> ", "Variant ");

    /** Most of these still parse in an operand's place, and so reach binding with a type that it does not expect. */
    private static final List<String> OPERANDS = List.of("null", "0", "-1", "1L", "0.5", "'c'", "true", "\"s\"", "this",
            "missing", "^1", "(1..2)", "(1, 2)", "(() -> 1)", "(String::new)", "System.gc()", "new int[0]",
            "new Object() { }",
            "java.util.List.of()", "Span.of(new int[1])", "$\"{1:X}\"", "String", "int", "Object", "var", "_");

    private final Random random;

    Mutator(Random random) {
        this.random = random;
    }

    String mutate(String program) {
        if (random.nextInt(10) == 0) {
            return program.substring(0, random.nextInt(program.length()));
        }
        List<String> tokens = new ArrayList<>(TOKEN.matcher(program).results().map(MatchResult::group).toList());
        int at = random.nextInt(tokens.size() - 1);
        switch (random.nextInt(10)) {
            case 0 -> tokens.remove(at);
            case 1 -> Collections.swap(tokens, at, at + 1);
            case 2 -> tokens.add(at, choose(INSERTIONS));
            case 3 -> tokens.add(at, choose(tokens));
            case 4, 5 -> tokens.set(word(tokens), tokens.get(word(tokens)).strip() + " ");
            default -> tokens.set(word(tokens), choose(OPERANDS) + " ");
        }
        return String.join("", tokens);
    }

    private int word(List<String> tokens) {
        while (true) {
            int at = random.nextInt(tokens.size());
            if (Character.isLetterOrDigit(tokens.get(at).charAt(0))) {
                return at;
            }
        }
    }

    private String choose(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
