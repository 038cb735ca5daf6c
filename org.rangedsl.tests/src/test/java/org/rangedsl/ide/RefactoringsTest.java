package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ide.refactoring.LocalRefactoring;
import org.rangedsl.ide.refactoring.Relocation;
import org.rangedsl.ide.refactoring.TypeExtraction;
import org.rangedsl.tests.Program;

/** Extracting, inlining and moving. A selection stands between two {@code §}. */
class RefactoringsTest {
    private static final String HEAD = "import java.util.*; class Main { ";

    /** The members afterwards, on one line; or else what the user is told. */
    private static String outcome(LocalRefactoring refactoring, boolean replacesAll, String members) {
        String marked = HEAD + members + " }";
        Editing editing = Editing.of(marked);
        ChangePlan plan = refactoring.plan(editing.project(), editing.file(),
                new Region(editing.caret(), Math.max(editing.caret(), marked.lastIndexOf('§') - 1)),
                new LocalRefactoring.Extracted("it", replacesAll), CancelIndicator.NullImpl);
        return plan.errors().isEmpty() && plan.warnings().isEmpty()
                ? plan.applyTo(editing.project()).sources().get(0).text().replaceAll("\\s+", " ")
                        .replaceAll(".*class Main \\{ | }$", "")
                : "! " + plan.errors() + plan.warnings();
    }

    static Stream<Arguments> cases() throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/resources/ide/refactorings.txt")).split("\n\n")).skip(1)
                .map(text -> text.lines().toList())
                .map(lines -> Arguments.of(LocalRefactoring.valueOf(lines.get(0).split(" ")[0]),
                        lines.get(0).endsWith(" all"), lines.get(1), lines.get(2)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void changesTheCodeOrSaysWhyNot(LocalRefactoring refactoring, boolean replacesAll, String before, String after) {
        String outcome = outcome(refactoring, replacesAll, before);

        assertEquals(after, after.startsWith("! ") && outcome.startsWith("! ") && outcome.contains(after.substring(2))
                ? after : outcome);
    }

    @Test
    void keepsTheLineEndsAndTheTabsOfItsFile() {
        String marked = """
                class Main {
                \tint f(int n) {
                \t\tfor (int i : 0..n) {
                \t\t\t§if (i > 2) {
                \t\t\t\tbreak;
                \t\t\t}§
                \t\t}
                \t\treturn n;
                \t}
                }
                """.replace("\n", "\r\n");
        Editing editing = Editing.of(marked);
        ChangePlan plan = LocalRefactoring.EXTRACT_METHOD.plan(editing.project(), editing.file(),
                new Region(editing.caret(), marked.lastIndexOf('§') - 1), "isLast", CancelIndicator.NullImpl);

        assertEquals("""
                class Main {
                \tint f(int n) {
                \t\tfor (int i : 0..n) {
                \t\t\tif (isLast(i)) break;
                \t\t}
                \t\treturn n;
                \t}

                \tprivate boolean isLast(int i) {
                \t\tif (i > 2) {
                \t\t\treturn true;
                \t\t}
                \t\treturn false;
                \t}
                }
                """.replace("\n", "\r\n"), plan.applyTo(editing.project()).sources().get(0).text());
    }

    private static Project project(String... pathsAndTexts) {
        return new Project(Lists.partition(List.of(pathsAndTexts), 2).stream()
                .map(pair -> Program.source(pair.get(0), pair.get(1))).toList(),
                Environment.of(List.of(Program.RUNTIME), List.of()));
    }

    private static List<String> after(ChangePlan plan, Project project) {
        assertEquals(List.of(List.of(), List.of()), List.of(plan.errors(), plan.warnings()));
        return plan.applyTo(project).sources().stream()
                .map(file -> file.path() + ": " + file.text().replaceAll("\\s+", " ").strip()).toList();
    }

    @Test
    void aMovedFileTakesItsImportsAndThoseOfItsUsersAlong() {
        Project project = project("a/Box.rdsl", "package a; import b.Far; public record Box(Lid lid, Far far) { }",
                "a/Lid.java", "package a; /** Of a {@link a.Box}. */ public class Lid { Box box; }",
                "b/Far.rdsl", "package b; import a.Box; public class Far { boolean b(Object o) { return o is Box; } }",
                "c/User.rdsl", "package c; import a.*; class User { Lid l; Box b; String s = $\"{a.Box.class}\"; }");
        SourceFile box = project.sources().get(0);

        assertEquals(List.of("b/Box.rdsl: package b; import a.Lid; public record Box(Lid lid, Far far) { }",
                "a/Lid.java: package a; import b.Box; /** Of a {@link b.Box}. */ public class Lid { Box box; }",
                "b/Far.rdsl: package b; public class Far { boolean b(Object o) { return o is Box; } }",
                "c/User.rdsl: package c; import a.*; import b.Box; class User { Lid l; Box b;"
                        + " String s = $\"{b.Box.class}\"; }"), after(Relocation.ofFiles(project,
                Map.of(box.path(), Relocation.inPackage("b", box)), CancelIndicator.NullImpl), project));
    }

    @Test
    void aRenamedPackageReachesEveryImport() {
        Project project = project("a/Box.rdsl", "package a; public record Box(Lid lid) { public static int n; }",
                "a/Lid.java", "package a; public class Lid { }",
                "c/User.java", "package c; import a.*; import static a.Box.n; class User { Lid lid; int m = n; }");

        assertEquals(List.of("x/y/Box.rdsl: package x.y; public record Box(Lid lid) { public static int n; }",
                "x/y/Lid.java: package x.y; public class Lid { }",
                "c/User.java: package c; import static x.y.Box.n; import x.y.Lid; class User { Lid lid; int m = n; }"),
                after(Relocation.ofFiles(project, Relocation.renaming("a", "x.y", project.sources().stream()),
                        CancelIndicator.NullImpl), project));
    }

    @Test
    void aMoveSaysWhatItBreaksOrChanges() {
        Project project = project("a/Box.rdsl", "package a; import java.util.*; class Box { List<?> all; }",
                "a/User.java", "package a; class User { Box box; }", "b/List.java", "package b; class List<T> { }");
        SourceFile box = project.sources().get(0);
        String warnings = Relocation.ofFiles(project, Map.of(box.path(), Relocation.inPackage("b", box)),
                CancelIndicator.NullImpl).warnings().toString();

        assertTrue(warnings.contains("will have an error") && warnings.contains("'List' will mean"), warnings);
    }

    @Test
    void aMovedTypeSaysWhichOfItsNamesChange() {
        String outer = "class Outer extends Base { static class Inner { Tag tag; } }";
        Project project = project("Outer.rdsl", outer, "Base.java", "class Base { static class Tag { } }",
                "Tag.java", "class Tag { }");

        assertEquals(List.of("Outer.rdsl:1: 'Tag' will mean something else."), TypeExtraction.at(Lookup.of(project,
                project.sources().get(0), CancelIndicator.NullImpl), outer.indexOf("Inner")).orElseThrow().plan()
                .warnings());
    }

    @Test
    void aMemberTypeGetsAFileOfItsOwn() {
        String outer = "package a; import java.util.List; public class Outer { static int n; Inner inner;"
                + " /** Doc. */ public static class Inner { List<?> all; int m = n; } }";
        Project project = project("a/Outer.rdsl", outer,
                "b/User.rdsl", "package b; class User { boolean b(Object o) { return o is a.Outer.Inner; } }");

        assertEquals(List.of(
                "a/Outer.rdsl: package a; import java.util.List; public class Outer { static int n; Inner inner; }",
                "b/User.rdsl: package b; import a.Inner; class User { boolean b(Object o) { return o is Inner; } }",
                "a/Inner.rdsl: package a; import java.util.List; /** Doc. */ public class Inner { List<?> all;"
                        + " int m = Outer.n; }"), after(TypeExtraction.at(Lookup.of(project, project.sources().get(0),
                CancelIndicator.NullImpl), outer.indexOf("Inner {")).orElseThrow().plan(), project));
    }
}
