package org.rangedsl.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.tests.OnJava25;
import org.rangedsl.tests.Program;

/** From level 21, a switch gives Java's results and exceptions, whether it is copied or has a pattern of ours. */
@OnJava25
class SwitchesAgreeWithJavaTest {
    private static final int ROUNDS = 4;
    private static final int SWITCHES = 80;
    private static final OptionalInt LEVEL = OptionalInt.of(25);
    private static final SourceFile WORLD = Program.source("World.java", JavaSwitch.WORLD);

    @TestFactory
    Stream<DynamicTest> randomSwitches() {
        return LongStream.range(Fuzzing.SEED, Fuzzing.SEED + (long) ROUNDS * Fuzzing.SCALE)
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> compare(new Dice(seed))));
    }

    private static void compare(Dice dice) {
        List<JavaSwitch> all = Stream.generate(() -> new JavaSwitch(dice)).limit(SWITCHES).toList();
        List<JavaSwitch> valid = all;
        for (Program java = program(all, ".java", false); java.compilation().hasErrors();
                java = program(valid, ".java", false)) {
            valid = without(valid, java.diagnostics().stream().filter(Diagnostic::isError));
        }
        assertTrue(valid.size() > SWITCHES / 5, "too few switches are valid: " + valid.size());

        Program renamed = program(valid, SourceFile.EXTENSION, false);
        assertEquals(main(valid, false), renamed.java());
        compareOutput(valid, false);

        // A case with a pattern of ours may not be covered by the earlier ones together; one of Java's may.
        List<JavaSwitch> ours = without(valid, program(valid, SourceFile.EXTENSION, true).diagnostics().stream()
                .filter(found -> found.isError() && found.code() == DiagnosticCode.PATTERN_SUBSUMED));
        assertTrue(ours.size() > valid.size() / 2, "too many switches are refused");
        compareOutput(ours, true);
    }

    private static void compareOutput(List<JavaSwitch> switches, boolean withNeutralPattern) {
        List<String> expected = program(switches, ".java", false).run("Main");
        List<String> actual = program(switches, SourceFile.EXTENSION, withNeutralPattern).run("Main");
        for (int i = 0; i < switches.size(); i++) {
            assertArrayEquals(expected.get(i).split(" "), actual.get(i).split(" "),
                    switches.get(i).method("m", withNeutralPattern));
        }
    }

    private static List<JavaSwitch> without(List<JavaSwitch> switches, Stream<Diagnostic> errors) {
        Set<Integer> refused = errors.map(error -> error.line() - 2).collect(Collectors.toSet());
        assertTrue(refused.stream().allMatch(index -> index >= 0 && index < switches.size()), refused::toString);
        return IntStream.range(0, switches.size()).filter(i -> !refused.contains(i)).mapToObj(switches::get).toList();
    }

    private static Program program(List<JavaSwitch> switches, String extension, boolean withNeutralPattern) {
        return Program.at(LEVEL,
                List.of(Program.source("Main" + extension, main(switches, withNeutralPattern)), WORLD));
    }

    /** Each switch is on a line of its own, from the second on. */
    private static String main(List<JavaSwitch> switches, boolean withNeutralPattern) {
        StringBuilder text = new StringBuilder("public class Main extends World {\n");
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < switches.size(); i++) {
            text.append(switches.get(i).method("m" + i, withNeutralPattern)).append('\n');
            calls.append("System.out.println(all(Main::m").append(i).append("));");
        }
        return text + "public static void main(String[] args) { " + calls + " } }";
    }
}
