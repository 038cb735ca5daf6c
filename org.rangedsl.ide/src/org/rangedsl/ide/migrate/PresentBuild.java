package org.rangedsl.ide.migrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;

/**
 * What a build has before a migration, and so what it still needs after one.
 *
 * @param translates whether it is known to compile {@code .rdsl} files
 * @param hasRuntime whether it is known to have the runtime library
 * @param hasRangeDsl whether any of its sources are RangeDSL already
 * @param descriptor the text of its {@code module-info.java}
 */
public record PresentBuild(boolean translates, boolean hasRuntime, boolean hasRangeDsl, Optional<String> descriptor) {

    private static final Pattern REQUIREMENT =
            Pattern.compile(" requires (?:transitive |static )*org \\. rangedsl \\. runtime ;");

    /** A heading and a line for each step, or no line. Takes the version of RangeDSL. */
    public List<String> nextSteps(MigrationPlan plan, String version) {
        List<String> steps = new ArrayList<>();
        if (!translates) {
            steps.add("  - rangedsl-maven-plugin with <extensions>true</extensions>, Gradle's plugin org.rangedsl, or"
                    + " 'rdsl build' in place of javac");
        }
        if (!hasRuntime) {
            steps.add("  - the runtime library, org.rangedsl:org.rangedsl.runtime:" + version
                    + " ('rdsl classpath' prints its jar)");
        }
        if (descriptor.filter(text -> !requiresRuntime(text)).isPresent()) {
            steps.add("  - 'requires org.rangedsl.runtime;' in module-info.java");
        }
        plan.newSourceLevel().ifPresent(level -> {
            steps.add("  - the source level " + level + ", so that switches keep Java's meaning: --source " + level
                    + ", <source>" + level + "</source> on the Maven plugin, or rangedsl.source in Gradle");
            if (hasRangeDsl) {
                steps.add("  - a look at the patterns in the .rdsl files that you had before: at that level they treat"
                        + " null as Java does");
            }
        });
        if (steps.isEmpty() || plan.files().isEmpty()) {
            return List.of();
        }
        steps.add(0, "The build needs next:");
        return steps;
    }

    /** Goes by tokens, since the name may stand in a comment, or be spread over lines. */
    private static boolean requiresRuntime(String descriptor) {
        Lexemes tokens = Scanner.scan(descriptor);
        return REQUIREMENT.matcher(IntStream.range(0, tokens.size()).mapToObj(tokens::symbol)
                .collect(Collectors.joining(" "))).find();
    }
}
