package org.rangedsl.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.project.Project;
import org.rangedsl.syntax.Members;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.tests.Fixture;
import org.rangedsl.tests.Program;

/** An error stays in its member. The properties {@code rounds} and {@code seed} make this a long run. */
class RecoveryTest {

    private static final double CONFINED = 0.95;

    private static List<Diagnostic> check(SourceFile... sources) {
        return new Pipeline(Settings.of(Settings.Goal.CHECK))
                .run(CompileRequest.of(List.of(sources), List.of(Program.RUNTIME))).translation().diagnostics();
    }

    private static List<String> places(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(error -> error.file().baseName() + ":" + error.line() + " " + error.code().id())
                .toList();
    }

    @Test
    void everyKindOfErrorIsReportedAtOnceAndInOrder() {
        assertEquals(List.of("A:3 syntax", "A:4 syntax", "A:7 java", "A:8 not-indexable", "A:10 syntax", "A:11 java",
                "A:12 unresolved-name", "A:14 syntax", "A:16 java"), places(check(Program.source("A.rdsl", """
                class A {
                    int a(String s) {
                        int n = Math.abs(2;
                        return n + ;
                    }
                    int b(int n) {
                        String s = 5;
                        return n[^1];
                    }
                    int c(int n, ) { return n; }
                    String d() { return 5; }
                    int e(String s) { return s[1..].lenght(); }
                    void f() {
                        if (true) {
                    }
                    int g() { return "a"[1..]; }
                    int h() { return a("") + c(1, 2); }
                }
                """))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"String name() { return \"a\"[1..; }", "String name( { return \"\"; }",
        "String name() return \"\"; }", "String () { return \"\"; }", "name() { return \"\"; }",
        "String name() { return \"open; }", "String name(int) { }", "String name() { return \"\";"})
    void theUsersOfABrokenMemberGetOnlyTheirOwnErrors(String member) {
        SourceFile broken = Program.source("Lib.rdsl", "class Lib {\n    " + member + "\n    int n;\n}\n");
        SourceFile user = Program.source("User.rdsl", """
                class User {
                    char f(Lib lib) { var name = lib.name(); return name[^1]; }
                    String g() { return 1; }
                }
                """);
        assertEquals(List.of("Lib:2 syntax", "User:3 java"), places(check(broken, user)));
        assertEquals(List.of("User:3 java"), places(Analysis.of(new Project(List.of(broken, user),
                Environment.of(List.of(Program.RUNTIME), List.of())), user, CancelIndicator.NullImpl).diagnostics()));
    }

    @Test
    void deletingATokenBreaksOnlyItsMember() throws IOException {
        List<SourceFile> programs = Fixture.all("").stream()
                .filter(fixture -> fixture.expectedDiagnostics().isEmpty() && fixture.source().text().length() < 5000)
                .map(Fixture::source).toList();
        Random random = new Random(Long.getLong("seed", 1));
        List<String> spread = new ArrayList<>();
        int rounds = Integer.getInteger("rounds", 150);
        int broken = 0;
        while (broken < rounds) {
            SyntaxTree tree = SourceParser.parse(programs.get(random.nextInt(programs.size())));
            Region token = tree.lexemes().get(random.nextInt(tree.lexemes().size())).region();
            String text = tree.file().text();
            SourceFile damaged =
                    new SourceFile(tree.file().path(), text.substring(0, token.start()) + text.substring(token.end()));
            if (!SourceParser.parse(damaged).errors().isEmpty()) {
                broken++;
                // Outside any member, the damage lies between the token's neighbours.
                int index = tree.lexemes().indexAt(token.start());
                Region member = Members.at(token.start(), tree.root()).map(Nodes::region).orElse(new Region(
                        index == 0 ? 0 : tree.lexemes().get(index - 1).end(), tree.lexemes().get(index + 1).start()));
                LineMap lines = tree.file().lines();
                List<Diagnostic> errors = check(damaged).stream().filter(Diagnostic::isError).toList();
                assertFalse(errors.isEmpty());
                assertEquals(List.of(),
                        errors.stream().filter(error -> error.code() == DiagnosticCode.INTERNAL).toList());
                errors.stream().filter(error -> error.line() < lines.line(member.start())
                        || error.line() > lines.line(member.end())).findFirst().ifPresent(error -> spread.add(
                                "without " + token.in(text) + " in line " + lines.line(token.start()) + ": " + error));
            }
        }
        System.out.println((rounds - spread.size()) + " of " + rounds + " deletions stay in their member");
        assertTrue(spread.size() <= (1 - CONFINED) * rounds, () -> String.join("\n", spread));
    }
}
