package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.migrate.Direction;
import org.rangedsl.ide.migrate.MigrationPlan;
import org.rangedsl.tests.Migrations;
import org.rangedsl.tests.Program;

/** The Java that a team is left with. */
class EjectorTest {
    private static final String CLASS = """
            /*
              Licence.
             */
            package p;

            import java.util.List;

            class A {
                static final int DOT = '.';
                List<String> names;
                volatile List<String> shared;
                A next;

                Object f(Object o, int[] a, int c) {
                    %s
                }
            }
            """;

    private static String classWith(String body) {
        return CLASS.formatted(body.replace("¶", "\n        "));
    }

    private static MigrationPlan plan(String path, String text) {
        return Migrations.plan(new Direction.ToJava(), List.of(Program.source(path, text)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            return names[^1];                     => return names.get(names.size() - 1);
            return next.names.remove(^1);         => return next.names.remove(next.names.size() - 1);
            return names[1..];                    => return names.subList(1, names.size());
            return next?.names ?? names;          => List<String> list = next == null ? null : next.names;¶\
            return list != null ? list : names;
            return shared[^1];                    => List<String> list = shared;¶return list.get(list.size() - 1);
            return $"{c} is {o}";                 => return c + " is " + o;
            return c is DOT or >= '0' and <= '9'; => return c == DOT || (c >= '0' && c <= '9');
            for (int i : 0..a.length) c++;¶return c; => for (int i = 0; i < a.length; i++) c++;¶return c;
            switch (o) {¶    case A it -> { c++; }¶    case _ -> { }¶}¶return c; => \
            if (o instanceof A it) {¶    c++;¶}¶return c;
            if (o is not A other) return null;¶return other; => if (!(o instanceof A other)) return null;¶return other;
            """)
    void readsAsAPersonWritesAndNeedsNoRuntime(String rdsl, String java) {
        MigrationPlan plan = plan("A.rdsl", classWith(rdsl));
        assertEquals(classWith(java), plan.files().get(0).result().text());
        assertEquals("No ejected file needs the runtime library.", plan.notes().get(0));
        assertEquals(rdsl.contains("[1..]"), plan.notes().toString().contains("IllegalArgumentException: A.java"));
    }

    @Test
    void anImportTakesItsPlaceAmongTheOthers() {
        assertEquals(classWith("return Arrays.copyOfRange(a, 1, a.length);")
                .replace("import", "import java.util.Arrays;\nimport"),
                plan("A.rdsl", classWith("return a[1..];")).files().get(0).result().text());
    }

    @Test
    void aFieldThatMayHaveChangedIsNotReadAgain() {
        List<SourceFile> java = Migrations.ejected(List.of(Program.source("A.rdsl", """
                public class A {
                    static String text = "abc";
                    static int change() { text = "z"; return 1; }
                    public static void main(String[] args) { System.out.println(text[change()..^1]); }
                }""")));
        assertEquals(List.of("b"), Program.of(java).run("A"));
    }

    @Test
    void namesTheFilesThatNeedTheRuntimeOrHadTwinsAndLeavesOurFolder() {
        Path target = Path.of("src", "main", "java", "A.java");
        assertEquals(List.of("Still needs the runtime library: " + target,
                "Its twins are gone, so rebuild the compiled callers of " + target),
                plan("src/main/rdsl/A.rdsl", "class A { static int f(Span<int> all) { return all[0]; } }").notes());
    }
}
