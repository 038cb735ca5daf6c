package org.rangedsl.ide.completion;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Matches the names that start with what was typed, in any case or by their capitals: {@code AL}, {@code toUpC}. */
final class PrefixMatcher implements Predicate<String> {
    private final String typed;
    private final Pattern humps;

    PrefixMatcher(String typed) {
        this.typed = typed;
        humps = Pattern.compile(Stream.of(typed.split("(?=\\p{Lu})")).map(Pattern::quote)
                .collect(Collectors.joining("\\P{Lu}*+")));
    }

    @Override
    public boolean test(String name) {
        return name.regionMatches(true, 0, typed, 0, typed.length())
                || name.charAt(0) == typed.charAt(0) && humps.matcher(name).lookingAt();
    }

    /** Lower for a better match. */
    int rank(String name) {
        return name.equals(typed) ? 0 : name.startsWith(typed) ? 1 : 2;
    }

    boolean isEmpty() {
        return typed.isEmpty();
    }
}
