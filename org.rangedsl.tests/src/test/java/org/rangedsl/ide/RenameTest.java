package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ide.refactoring.Rename;
import org.rangedsl.ide.text.Edit;

/** Renames that go through, that warn, and that are refused. */
class RenameTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            String m(Object o) { return o is String ol§d ? $"{old[1..]}" : ""; }
            record R(int ol§d) { R { assert old > 0; } boolean m() { return this is { old: 1 } && old() > old; } }
            int getOld() { return 0; } boolean b = this is { ol§d: 1 };
            int ol§d[], other; boolean m(out int copy) { (copy, other) = (old[^1], old.length); return true; }
            boolean m(out int ol§d) { old = 1; return m(out old) && old > 0; }
            void m(out int n) { n = 1; m(out var ol§d); n = old; }
            int ol§d(params ReadOnlySpan<int> all) { return old(1, 2) + old() + (this?.old(3) ?? 0); }
            void m(java.util.Map<String, int[]> all) { for (var (_, ol§d) : all.entrySet()) { old[^1]++; } }
            void m(int[] all) { for (int ol§d : Span.of(all)[1..]) { all[0] = old; } }
            record ol§d(int n) { } boolean m(Object o) { return o is Main.old(1) or old { n: 2 } or old[] and [old _]; }
            static final int ol§d = 1; String m(int n) { return n is old or > Main.old ? $"{n,old}" : ""; }
            int ol§d; Integer m(Main other) { return other?.old; }
            class G<ol§d> { old[] a, b[]; <T extends old> old m() { return a[^1]; } }
            enum E { ol§d, OTHER } int m(E e) { return switch (e) { case old -> 1; case not E.old -> 2; }; }
            """)
    void renamesWithinAFile(String members) {
        Editing editing = Editing.of("class Main { " + members + " }");
        String after = editing.file().text().replace("old", "fresh").replace("getOld", "getFresh");
        ChangePlan rename = rename(editing, "fresh");
        assertEquals(List.of(List.of(), List.of()), List.of(rename.errors(), rename.warnings()));
        assertEquals(after, editing.after(rename.edits().get(editing.file().path())).file().text());
    }

    @Test
    void aTypeTakesItsConstructorsImportsAndFileAlong() {
        String user = "package q; import p.Main; import static p.Main.N; class User { Main main = new Main(N); }";
        Editing editing = Editing.of("package p; public class Ma§in { public static int N; public Main(int n) { } }")
                .with("User.rdsl", user);
        ChangePlan rename = rename(editing, "Start");
        assertEquals(List.of(), rename.warnings());
        assertEquals(user.replace("Main", "Start"), Edit.apply(user, rename.edits().get(Path.of("User.rdsl"))));
        assertEquals(2, rename.edits().get(Path.of("Main.rdsl")).size());
        assertEquals(Map.of(Path.of("Main.rdsl"), Path.of("Start.rdsl")), rename.moves());
    }

    @Test
    void reachesJavaFilesAndTheLinksInComments() {
        String user = "/** Calls {@link Main#old()}, not {@link User#old}. */ class User { int old = Main.old(); }";
        ChangePlan rename = rename(Editing.of("class Main { static int ol§d() { return 1; } }")
                .with("User.java", user), "fresh");

        assertEquals(List.of(), rename.warnings());
        assertEquals(user.replace("old(", "fresh("), Edit.apply(user, rename.edits().get(Path.of("User.java"))));
    }

    @Test
    void renamesWhatJavaDeclaresFromEitherLanguage() {
        String tool = "public class Tool { /** @param old a number */ static int twice(int old) { return old; } }";
        Editing editing = Editing.of("class Main { String text = $\"{To§ol.twice(1)}\"; }").with("Tool.java", tool);
        Lookup fromJava = Lookup.of(editing.project(), editing.project().sources().get(1), CancelIndicator.NullImpl);

        assertEquals(Map.of(Path.of("Tool.java"), Path.of("Helper.java")), rename(editing, "Helper").moves());
        assertEquals(2, Rename.plan(fromJava, tool.indexOf("twice"), "doubled").edits().size());
        assertEquals(tool.replace("old", "fresh"), Edit.apply(tool,
                Rename.plan(fromJava, tool.lastIndexOf("old"), "fresh").edits().get(Path.of("Tool.java"))));
    }

    @Test
    void saysWhereASyntaxErrorMayHideAUse() {
        ChangePlan rename = rename(Editing.of("class Main { static int ol§d; }")
                .with("User.rdsl", "class User { void m( { int n = Main.old; } }"), "fresh");
        assertEquals(List.of("User.rdsl has syntax errors, so uses in it may be missed."), rename.warnings());
    }

    @Test
    void saysWhereAMemberIsUsedWithoutItsName() {
        ChangePlan rename = rename(Editing.of("class Main { int len§gth() { return 1; } int get(int i) { return i; } }")
                .with("User.rdsl", "class User { int last = new Main()[^1]; }"), "extent");
        assertTrue(rename.warnings().get(0).startsWith("User.rdsl:1 will have an error"), rename.toString());
    }

    @Test
    void refusesWhatWouldChangeAnotherFileThatNeverNamesTheMember() {
        ChangePlan rename = rename(Editing.of("""
                class Main { int len§gth() { return 1; } int size() { return 2; } int get(int i) { return i; } }""")
                .with("Maker.java", "class Maker { static Main make() { return new Main(); } }")
                .with("User.rdsl", "class User { int last = Maker.make()[^1]; }"), "extent");
        assertTrue(rename.errors().toString().contains("User.rdsl:1: Another method will give"), rename.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class Main { int fresh; int m() { int ol§d = 1; return old + fresh; } } | fresh | is taken
            class Main { int ol§d; int m(int fresh) { return old; } }               | fresh | is taken
            class Main { String ol§d() { return ""; } }                             | toString | is taken
            class Main { int ol§d; }                                                | class | not a name
            class Main { int n = "".len§gth(); }                                    | fresh | declared outside
            class Main { public String toStr§ing() { return ""; } }                 | fresh | overrides
            class Main { § }                                                        | fresh | no name here
            """)
    void refuses(String code, String newName, String reason) {
        ChangePlan rename = rename(Editing.of(code), newName);
        assertTrue(rename.errors().toString().contains(reason) && rename.edits().isEmpty(), rename.toString());
    }

    private static ChangePlan rename(Editing editing, String newName) {
        return Rename.plan(Lookup.of(editing.analysis()), editing.caret(), newName);
    }
}
