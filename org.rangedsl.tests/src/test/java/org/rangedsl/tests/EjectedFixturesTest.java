package org.rangedsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Scanner;

/** A fixture prints the same after it is ejected, and its Java has nothing of the compiler's own in it. */
class EjectedFixturesTest {
    /** Each fixture gets a package of its own, so that one run of the compiler takes all. */
    @TestFactory
    Stream<DynamicTest> fixturesPrintTheSame() throws IOException {
        List<Fixture> fixtures = Fixture.all(System.getProperty("fixtures", "")).stream()
                .filter(fixture -> !fixture.expectedOutput().isEmpty()).toList();
        List<SourceFile> java = Migrations.ejected(fixtures.stream().map(fixture -> fixture.inOwnPackage(text -> text))
                .toList());
        Program program = Program.of(java);
        return IntStream.range(0, fixtures.size()).mapToObj(at -> dynamicTest(fixtures.get(at).name(), () -> {
            Fixture fixture = fixtures.get(at);
            assertEquals(String.join("\n", fixture.expectedOutput()), fixture.outputInOwnPackage(program));
            assertEquals(Set.of(), Sets.difference(traces(java.get(at)), traces(fixture.source())));
            assertEquals(comments(fixture.source()), comments(java.get(at)));
        }));
    }

    private static Set<String> traces(SourceFile file) {
        return Pattern.compile("runtime\\.flat|Do not edit|\\w*\\$[a-zA-Z]\\w*").matcher(file.text()).results()
                .map(MatchResult::group).collect(Collectors.toSet());
    }

    private static Set<String> comments(SourceFile file) {
        return Scanner.scan(file.text()).all().stream().filter(token -> token.kind() == Lexeme.Kind.LINE_COMMENT)
                .map(Lexeme::text).collect(Collectors.toSet());
    }
}
