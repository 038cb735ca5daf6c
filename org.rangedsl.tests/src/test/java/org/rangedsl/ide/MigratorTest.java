package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.migrate.MigrationPlan;
import org.rangedsl.ide.migrate.Migrator;
import org.rangedsl.ide.migrate.PresentBuild;
import org.rangedsl.ide.project.Project;
import org.rangedsl.tests.OnJava25;
import org.rangedsl.tests.Program;

/** What a migration makes of whole methods. */
class MigratorTest {

    private static final String LADDER = """
            class A {
              int f(Object o) {
                if (o instanceof String) {
                  String s = (String) o;

                  // The last one counts.
                  return s.charAt(s.length() - 1);
                } else if (o instanceof int[]) {
                  return ((int[]) o).length;
                } else if (o instanceof Long big) {
                  return big.intValue();
                }
                return 0;
              }
            }
            """;

    private static MigrationPlan plan(String java) {
        SourceFile file = Program.source("A.java", java);
        return new Migrator(new Project(List.of(file), Environment.of(List.of(Program.RUNTIME), List.of())),
                Migrator.Reach.FILES_THAT_GAIN, Migrator.Check.WHOLE_PROJECT, CancelIndicator.NullImpl, stage -> { })
                .plan(List.of(file));
    }

    private static String migrated(String java) {
        return plan(java).files().get(0).result().text();
    }

    @Test
    void aLadderBecomesASwitchInTheFilesOwnLayout() {
        assertEquals("""
                class A {
                  int f(Object o) {
                    switch (o) {
                      case String s -> {
                        // The last one counts.
                        return s[^1];
                      }
                      case int[] array -> {
                        return array.length;
                      }
                      case Long big -> {
                        return big.intValue();
                      }
                      case _ -> { }
                    }
                    return 0;
                  }
                }
                """.replace("\n", "\r\n"), migrated(LADDER.replace("\n", "\r\n")));
    }

    @Test
    void twoPatternsInOneBlockGetDifferentNames() {
        String test = " if (%s instanceof Thread) ((Thread) %<s).start();";
        assertEquals("class A { void f(Object a, Object b) { if (a is Thread thread) thread.start();"
                + " if (b is Thread otherThread) otherThread.start(); } }",
                migrated("class A { void f(Object a, Object b) {" + test.formatted("a") + test.formatted("b")
                        + " } }"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"{\" + s + \"}\"", "\"a\" + s.replace(\"b\", \"c\")", "\"\" + s.length()",
        "s.substring(s.isEmpty() ? 0 : 1)", "o instanceof String t ? t : s"})
    void whatWouldReadNoBetterStays(String value) {
        assertEquals(1, plan("class A { String f(String s, Object o) { return " + value + "; } }").unchanged());
    }

    @ParameterizedTest
    @ValueSource(strings = {"String.format(\"%s!\", cell.get())", "cell.value != null ? cell.value : \"none\""})
    void aValueThatMayNotBeOfItsTypeArgumentGetsNoCast(String value) {
        assertEquals(1, plan("class A { static class Cell<T> { T value; T get() { return value; } }\n"
                + "Object f(Cell<String> cell) { return " + value + "; } }").unchanged());
    }

    @Test
    void aNewNameHasOnlyLettersThatTheEncodingOfItsTypeHas() {
        assertEquals("class A { class \u0130z { } int f(Object o) { return o is \u0130z iz ? iz.hashCode() : 0; } }",
                migrated("class A { class \u0130z { } int f(Object o) {"
                        + " return o instanceof \u0130z ? ((\u0130z) o).hashCode() : 0; } }"));
    }

    @Test
    void aNewSourceLevelComesWithACautionForOlderRangeDsl() {
        MigrationPlan plan = new MigrationPlan(plan(LADDER).files(), 0, Map.of(), OptionalInt.of(21), List.of());
        assertEquals(2, new PresentBuild(true, true, false, Optional.empty()).nextSteps(plan, "1").size());
        assertTrue(new PresentBuild(true, true, true, Optional.empty()).nextSteps(plan, "1").get(2)
                .contains("the .rdsl files that you had before"));
    }

    @Test
    @OnJava25
    void javasPatternSwitchKeepsItsMeaningAtTheLevelThatThePlanNames() {
        MigrationPlan plan = plan("""
                public class A {
                    record Box(String text) { }
                    public static void main(String[] arguments) {
                        Object box = new Box(null);
                        System.out.println(switch (box) { case Box(String text) -> "box of " + text; default -> ""; });
                    }
                }
                """);
        assertEquals(OptionalInt.of(Runtime.version().feature()), plan.newSourceLevel());
        assertEquals(List.of("box of null"),
                Program.at(plan.newSourceLevel(), List.of(plan.files().get(0).result())).run("A"));
    }
}
