package org.rangedsl.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.assists.Assist;
import org.rangedsl.ide.migrate.Direction;
import org.rangedsl.ide.migrate.MigratedFile;
import org.rangedsl.ide.migrate.MigrationPlan;
import org.rangedsl.ide.migrate.RewriteChoice;
import org.rangedsl.tests.Migrations;
import org.rangedsl.tests.OnJava25;
import org.rangedsl.tests.Program;

/** Random Java near each rewrite prints the same values, effects and exceptions once migrated, and once ejected. */
class MigrationKeepsMeaningTest {

    private static final int ROUNDS = 2;
    private static final int METHODS = 300;
    private static final int DEPTH = 4;
    private static final String HEADER = "    void %s(String s, List<String> list, int[] a, Object o, Node n,"
            + " Integer box, int k) {%nString t = \"three\"; char c = 'b'; StringBuilder sb = new StringBuilder(t);%n";

    private final Grammar grammar;
    private final String template;
    private int names;

    MigrationKeepsMeaningTest() throws IOException {
        grammar = new Grammar(Files.readAllLines(Fuzzing.resource("migration/near-rewrites.rules")));
        template = Files.readString(Fuzzing.resource("migration/Near.template"));
    }

    @Test
    void programsPrintTheSame() {
        assertEquals(EnumSet.allOf(Assist.Kind.class), migrateAndCompare("statement"));
    }

    @Test
    @OnJava25
    void patternSwitchesDoTheSame() {
        assertTrue(migrateAndCompare("patternSwitch").contains(Assist.Kind.PATTERN));
    }

    /** Gives the kinds of rewrite that were made. */
    private Set<Assist.Kind> migrateAndCompare(String symbol) {
        Set<Assist.Kind> seen = EnumSet.noneOf(Assist.Kind.class);
        for (long seed = Fuzzing.SEED; seed < Fuzzing.SEED + ROUNDS * Fuzzing.SCALE; seed++) {
            SourceFile before = validProgram(symbol, new Dice(seed));
            MigrationPlan plan = Migrations.plan(new Direction.ToRangeDsl(
                    new RewriteChoice(EnumSet.allOf(Assist.Kind.class), 1), false), List.of(before));
            assertEquals(List.of(), plan.errors(), "seed " + seed);
            assertEquals(List.of(), plan.notes().stream().filter(note -> !note.startsWith("A slice with")).toList(),
                    "seed " + seed);
            MigratedFile file = plan.files().get(0);
            seen.addAll(file.rewrites());
            compare(before, file.result(), plan.newSourceLevel(), seed);
            if (plan.newSourceLevel().isEmpty()) {
                compare(before, Migrations.ejected(List.of(file.result())).get(0), OptionalInt.empty(), seed);
            }
        }
        return seen;
    }

    private static void compare(SourceFile before, SourceFile after, OptionalInt level, long seed) {
        List<String> expected = Program.of(List.of(before)).run("Near");
        List<String> actual = Program.at(level, List.of(after)).run("Near");
        assertEquals(expected.size(), actual.size());
        for (int i = 0; i < expected.size(); i++) {
            String method = expected.get(i).replaceAll("^\\[|,.*", "");
            assertEquals(expected.get(i), actual.get(i),
                    () -> "seed " + seed + "\n" + methodIn(before, method) + "became\n" + methodIn(after, method));
        }
    }

    private static String methodIn(SourceFile file, String name) {
        return file.text().split("void " + name + "\\(")[1].split("    void ")[0];
    }

    /** The rules do not track types or captures, so the methods that javac refuses are dropped. */
    private SourceFile validProgram(String symbol, Dice dice) {
        Map<String, String> methods = new LinkedHashMap<>();
        for (int i = 0; i < METHODS; i++) {
            methods.put("case" + i, HEADER.formatted("case" + i) + expand(symbol, DEPTH, dice) + "\n    }\n");
        }
        while (true) {
            SourceFile program = Program.source("Near.java", template.replace("CALLS", methods.keySet().stream()
                    .map(name -> "run(\"" + name + "\", Near::" + name + ");").collect(Collectors.joining("\n")))
                    .replace("METHODS", String.join("", methods.values())));
            List<Diagnostic> errors = Program.of(List.of(program)).diagnostics().stream().filter(Diagnostic::isError)
                    .toList();
            if (errors.isEmpty()) {
                return program;
            }
            for (Diagnostic error : errors) {
                int start = program.text().lastIndexOf("    void case", error.region().start());
                assertTrue(start >= 0, error::toString);
                methods.remove(program.text().substring(start + "    void ".length(),
                        program.text().indexOf('(', start)));
            }
            assertTrue(methods.size() > METHODS / 2, errors::toString);
        }
    }

    private String expand(String call, int depth, Dice dice) {
        String[] words = call.split(" ");
        String rule = dice.pick(grammar.rulesOf(words[0], depth)).rdsl().replace("@1", words[words.length - 1])
                .replace("#", Integer.toString(names++)).replace("¶", "\n");
        return Grammar.EXPANSION.matcher(rule)
                .replaceAll(part -> Matcher.quoteReplacement(expand(part.group(1), depth - 1, dice)));
    }
}
