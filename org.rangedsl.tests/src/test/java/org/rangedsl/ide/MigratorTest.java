package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.ide.assists.Assist;
import org.rangedsl.ide.migrate.Direction;
import org.rangedsl.ide.migrate.MigrationPlan;
import org.rangedsl.ide.migrate.PresentBuild;
import org.rangedsl.ide.migrate.RewriteChoice;
import org.rangedsl.tests.Migrations;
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
        return plan(java, new RewriteChoice(RewriteChoice.USUAL.kinds(), 1));
    }

    private static MigrationPlan plan(String java, RewriteChoice choice) {
        return Migrations.plan(new Direction.ToRangeDsl(choice, false), List.of(Program.source("A.java", java)));
    }

    private static String inMethod(String statements) {
        return "import java.util.*;\nclass A { void f(List<String> xs, Map<String, Integer> m, int[] a, char c,"
                + " String s) {\n" + statements + "\n} }";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            xs.set(xs.size() - 1, xs.get(xs.size() - 1) + "!"); => xs[^1] += "!";
            xs.set(xs.size() - 2, s);                           => xs[^2] = s;
            xs.remove(xs.size() - 1);                           => xs.remove(^1);
            xs = xs.subList(1, xs.size());                      => xs = xs[1..];
            a = Arrays.copyOfRange(a, 1, a.length - 1);         => a = a[1..^1];
            s = Optional.ofNullable(s).orElse("none").trim();   => s = (s ?? "none").trim();
            if (c >= '0' && c <= '9' || c == '.') return;       => if (c is >= '0' and <= '9' or '.') return;
            if (c != 'a' && c != 'e' && c != 'i') return;       => if (c is not ('a' or 'e' or 'i')) return;
            s = "from " + s + " to " + c;                       => s = $"from {s} to {c}";
            """)
    void rewrites(String java, String rdsl) {
        assertEquals(inMethod(rdsl), migrated(inMethod(java)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"s += s + \"\\n\";", "s = \" \" + s;", "s = \"rule \" + s;", "s = s + \" \" + s;",
        "s = xs.get(0);", "m.put(s, 1);", "a = Arrays.copyOfRange(a, 1, 9);", "if (c > 5 && c < 3 || c == 9) return;",
        "s = Optional.ofNullable(s).orElse(xs.remove(0));",
        "try { xs = xs.subList(1, xs.size()); } catch (IllegalArgumentException e) { }"})
    void leavesAlone(String java) {
        assertEquals(1, plan(inMethod(java)).unchanged());
    }

    @Test
    void aSliceThatMayFailWithAnotherExceptionIsPointedOut() {
        assertEquals(List.of(), plan(inMethod("s = s.substring(1).substring(2) + s.substring(3);")).notes());
        assertEquals(List.of("A slice with bad bounds now always throws IndexOutOfBoundsException: A.rdsl"),
                plan(inMethod("xs = xs.subList(1, 2); s = s.substring(3);")).notes());
    }

    @Test
    void oneSmallGainRenamesNoFileUnlessItsKindIsAskedFor() throws IOException {
        String java = inMethod("s = s.substring(1); m.put(s, 1); s = xs.get(0);");
        assertEquals(1, plan(java, RewriteChoice.USUAL).unchanged());
        assertEquals(List.of(Assist.Kind.SLICE),
                plan(java, RewriteChoice.of(List.of("slice"), List.of(), List.of())).files().get(0).rewrites());
        assertEquals(inMethod("s = s.substring(1); m[s] = 1; s = xs[0];"), plan(java, RewriteChoice.of(List.of(),
                List.of("map-key", "list-index"), List.of("slice"))).files().get(0).result().text());
    }

    @Test
    void anImportGoesWithItsLastUse() {
        String java = "package p;\n\n%sclass A { String f(String s) { return %s; } }";
        assertEquals(java.formatted("", "s ?? \"\""),
                migrated(java.formatted("import java.util.Optional;\n\n", "Optional.ofNullable(s).orElse(\"\")")));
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
        MigrationPlan plan = new MigrationPlan(plan(LADDER).files(), 0, List.of(), OptionalInt.of(21), List.of());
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
                        System.out.println(switch (box) {
                            case Box(String text) -> "box of " + text;
                            default -> arguments[arguments.length - 1].substring(1);
                        });
                    }
                }
                """);
        assertEquals(OptionalInt.of(Runtime.version().feature()), plan.newSourceLevel());
        assertEquals(List.of("box of null"),
                Program.at(plan.newSourceLevel(), List.of(plan.files().get(0).result())).run("A"));
    }
}
