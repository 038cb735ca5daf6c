package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.completion.Completions;
import org.rangedsl.ide.completion.Proposal;
import org.rangedsl.ide.navigation.HoverProvider;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ide.refactoring.LocalRefactoring;
import org.rangedsl.ide.refactoring.Rename;
import org.rangedsl.ide.syntax.Colouring;
import org.rangedsl.ide.syntax.FileOutline;
import org.rangedsl.ide.syntax.Symbol;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.DocComments;
import org.rangedsl.tests.OnJava25;

/** The editor services on Java 25's syntax. */
@OnJava25
class NewerSyntaxInEditorsTest {
    private static final String COMPACT = """
            import module java.sql;
            record Point(int x, int y) { }
            /// Adds *one*.
            int next(int n) { return n + 1; }
            void main() {
                Object any = new Point(1, 2);
                if (any instanceof Point(var left, _)) { %s }
            }
            """;

    @Test
    void theOutlineHasTheImplicitClass() {
        Symbol outer = FileOutline.of(SourceParser.parse(editing("").file())).get(0);
        assertEquals("Main [Point, next, main]",
                outer.name() + " " + outer.children().stream().map(Symbol::name).toList());
    }

    @Test
    void aSafeRefactoringInTheImplicitClassGetsNoWarning() {
        Editing editing = editing("§next(left);");
        Region call = new Region(editing.caret(), editing.caret() + "next(left)".length());
        for (LocalRefactoring each : List.of(LocalRefactoring.EXTRACT_VARIABLE, LocalRefactoring.EXTRACT_METHOD)) {
            ChangePlan plan = each.plan(editing.project(), editing.file(), call, "it", CancelIndicator.NullImpl);
            assertEquals(List.of(List.of(), List.of()), List.of(plan.errors(), plan.warnings()));
        }
    }

    @Test
    void moduleIsAKeywordInAnImport() {
        SourceFile file = editing("").file();
        assertEquals(List.of("import", "module"), Colouring.ofTokens(Scanner.scan(file.text())).stream().limit(2)
                .map(colour -> colour.region().in(file.text())).toList());
    }

    @ParameterizedTest
    @CsvSource({"next(le§);, left", "nex§, next(int n)", "Timest§, Timestamp", "ArrayLis§, ArrayList",
        "IO.printl§, println()"})
    void completesWithoutAnImport(String code, String label) {
        Editing editing = editing(code);
        Proposal first = Completions.at(editing.project(), editing.file(), editing.caret()).get(0);
        assertEquals(List.of(label, List.of()), List.of(first.label(), first.imports()));
    }

    @Test
    void aHoverShowsMarkdown() {
        Editing editing = editing("ne§xt(left);");
        assertEquals(new DocComments.Doc("Adds *one*.", true),
                HoverProvider.at(editing.analysis(), editing.caret()).orElseThrow().doc());
    }

    @ParameterizedTest
    @CsvSource({"next(le§ft);, left", "ne§xt(left);, next", "any = (Po§int) any;, Point"})
    void renames(String code, String name) {
        Editing editing = editing(code);
        ChangePlan rename = Rename.plan(Lookup.of(editing.analysis()), editing.caret(), "fresh");
        assertEquals(List.of(List.of(), List.of()), List.of(rename.errors(), rename.warnings()));
        assertEquals(editing.file().text().replace(name, "fresh"),
                editing.after(rename.edits().get(editing.file().path())).file().text());
    }

    private static Editing editing(String statement) {
        return Editing.of(COMPACT.formatted(statement));
    }
}
