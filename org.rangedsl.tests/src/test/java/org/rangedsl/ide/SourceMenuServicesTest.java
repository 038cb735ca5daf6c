package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.core.dom.AST;
import org.eclipse.jdt.core.dom.ASTParser;
import org.eclipse.jdt.core.dom.CompilationUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.completion.TemplateSite;
import org.rangedsl.ide.corrections.LocalAssignment;
import org.rangedsl.ide.corrections.MissingType;
import org.rangedsl.ide.corrections.TryWrapping;
import org.rangedsl.ide.syntax.DeclarationsAsJava;
import org.rangedsl.ide.syntax.IndenterMask;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.tests.Fixture;

/** What Eclipse's Source menu, templates and further quick fixes ask of the editor services. */
class SourceMenuServicesTest {
    private static List<String> syntaxErrorsOf(String java) {
        ASTParser parser = ASTParser.newParser(AST.getJLSLatest());
        parser.setCompilerOptions(Map.of(JavaCore.COMPILER_SOURCE, "21", JavaCore.COMPILER_COMPLIANCE, "21"));
        parser.setSource(java.toCharArray());
        return Stream.of(((CompilationUnit) parser.createAST(null)).getProblems()).filter(IProblem::isError)
                .map(problem -> problem.getSourceLineNumber() + ": " + problem.getMessage()).toList();
    }

    private static void assertCompilesTo(String wanted, Editing editing, List<Edit> edits) {
        Editing after = editing.after(edits);
        assertTrue(after.file().text().replaceAll("\\s+", " ").contains(wanted), after.file().text());
        assertEquals(List.of(), after.analysis().diagnostics().stream().filter(Diagnostic::isError).toList());
    }

    @Test
    void theDeclarationsOfEachFixtureAreJava() throws IOException {
        for (Fixture fixture : Fixture.all("")) {
            SourceFile source = fixture.source();
            SyntaxTree tree = SourceParser.parse(source);
            int length = source.text().length();
            int caret = source.text().indexOf("() {\n", length / 2) + "() {".length();
            DeclarationsAsJava java = new DeclarationsAsJava(tree, caret);
            assertEquals(java.offsetOf(length), java.text().length());
            assertEquals(length, IndenterMask.of(tree).length());
            if (!source.text().contains("// error")) {
                assertEquals(List.of(), syntaxErrorsOf(java.text()), source.toString());
            }
        }
    }

    private static Optional<List<Edit>> surround(Editing editing, int length) {
        return editing.project().ask(editing.file(), semantics ->
                new TryWrapping(semantics, (type, name) -> "throw new Error(" + name + ");").around(
                        new Region(editing.caret(), editing.caret() + length), TryWrapping.Clauses.ONE_FOR_EACH))
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            §final int a = 1, b[] = {2};¶ use(a + b[0]); | int a, b[]; try { a = 1; b = new int[] {2}; } catch (Exc
            §var rest = names[1..];¶ use(rest);          | List<String> rest; try { rest = names[1..]; } catch
            §Span<int> all = numbers;¶ use(all[0]);      | Span<int> all; try { all = numbers; } catch
            §var (x, y) = (1, 2);¶ use(x); use(text);    | try { var (x, y) = (1, 2); use(x); } catch
            us§e(1); if (any is 1) { use(2);¶ use(3); }  | try { use(1); if (any is 1) { use(2); use(3); } } catch
            if (any is 1) §wait(); else use(2);          | if (any is 1) try { wait(); } catch (InterruptedException e)
            use(switch (any) { case 1 -> §"a"; default -> 2; }); | case 1 -> { try { yield "a"; } catch
            §int e = 1;¶ use(e);                         | catch (Exception e2) { throw new Error(e2); }
            §wait(); System.in.read();¶                  | Error(e); } catch (IOException e) {
            outer: §for (int i : 0..2) { break outer; }  | try { outer: for
            """)
    void surroundsStatementsWithTry(String code, String wanted) {
        Editing editing = Editing.inMethod(code.replace("¶", ""));
        int length = code.contains("¶") ? code.indexOf('¶') - code.indexOf('§') - 1 : 0;
        assertCompilesTo(wanted, editing, surround(editing, length).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"class Main { int §n = 1; }", "class Main { Main() { §super(); } }", "§", "class Main { }§",
        "class Main { void m() { §m(; } }", "class Main { void m() {\nm();\n§\n} }"})
    void surroundsNothingElse(String text) {
        assertEquals(Optional.empty(), surround(Editing.of(text), 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            names.§stream();                    | Stream<String> stream = names.stream();
            text[1..];§                         | String text2 = text[1..];
            any.getClass()§                     | Class<?> class2 = any.getClass();
            §$"{text}"                          | String text2 = $"{text}";
            §names?.size();                     | Integer size2 = names?.size();
            this.§counter; counter++;           | int counter2 = this.counter;
            §new Box(1, null); int box = 1;     | Box box2 = new Box(1, null);
            """)
    void assignsAStatementToALocal(String code, String wanted) {
        Editing editing = Editing.inMethod(code);
        assertCompilesTo(wanted, editing,
                LocalAssignment.at(editing.project(), editing.file(), editing.caret()).orElseThrow().edits());
    }

    @ParameterizedTest
    @ValueSource(strings = {"§use(1);", "§counter = 1;", "§missing();", "if (any is 1) §text.length();", "§"})
    void assignsNothingElse(String code) {
        Editing editing = Editing.inMethod(code);
        assertEquals(Optional.empty(), LocalAssignment.at(editing.project(), editing.file(), editing.caret()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class Main { §Gone gone = new Gone(); }                     | [CLASS, RECORD]  []
            class Main { Runnable task = new §Gone(); }                 | [CLASS, RECORD]  [java.lang.Runnable]
            class Main { Number n = new §Gone(); }                      | [CLASS] java.lang.Number []
            class Main implements §Gone { }                             | [INTERFACE]  []
            class Main { void m() { throw new §Gone(); } }              | [CLASS] java.lang.Exception []
            @§Gone class Main { }                                       | [ANNOTATION]  []
            class Main { int n = §Gone.count(); }                       | [CLASS, INTERFACE, ENUM, RECORD]  []
            class Main { boolean m(Object o) { return o is §Gone g; } } | [CLASS, INTERFACE, ENUM, RECORD]  []
            class Main { boolean m(Object o) { return o is §Gone; } }   | [CLASS, INTERFACE, ENUM, RECORD]  []
            """)
    void tellsWhatAMissingTypeMustBe(String text, String wanted) {
        Editing editing = Editing.of(text);
        assertEquals(List.of("Gone " + wanted), MissingType.at(editing.analysis(), Region.at(editing.caret())).stream()
                .map(type -> type.name() + " " + type.kinds().stream().map(Enum::name).toList() + " "
                        + type.superclass() + " " + type.interfaces()).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            class Main { § }                                            | MEMBER
            class Main { mai§ void m() { } }                            | MEMBER
            class Main { void m() { § } }                               | STATEMENT
            class Main { void m(int n) { if (n is 1) sys§ } }           | STATEMENT
            class Main { void m(int n) { switch (n) { case 1: sys§ } } } | STATEMENT
            class Main { Runnable r = () -> { sys§ }; }                 | STATEMENT
            class Main { Runnable r = () -> sys§; }                     | STATEMENT
            class Main { Runnable r = run§; }                           | EXPRESSION
            class Main { void m() { m(run§); } }                        | EXPRESSION
            class Main { void m() { this.sys§ } }                       |
            class Main { void m(Object o) { if (o is sys§) { } } }      |
            class Main { /* sys§ */ }                                   |
            class Main extends ma§ { }                                  |
            """)
    void knowsWhichTemplatesSuitAPlace(String text, TemplateSite.Place wanted) {
        Editing editing = Editing.of(text);
        Optional<TemplateSite> site = TemplateSite.at(editing.file(), editing.caret());
        assertEquals(Optional.ofNullable(wanted), site.map(TemplateSite::place));
        site.map(found -> found.likeness(editing.project()))
                .ifPresent(java -> assertEquals(List.of(), syntaxErrorsOf(java.text()), java.text()));
    }
}
