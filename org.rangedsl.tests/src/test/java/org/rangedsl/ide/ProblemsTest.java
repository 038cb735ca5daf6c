package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Problems;

/** An editor shows each independent error, and checking one body again gives what analysing the whole file gives. */
class ProblemsTest {
    private static final String TEXT = """
            class Main {
                final int size;
                static final int[] NUMBERS = {1, 2, 3, 4, 5, 6};
                Main(String text) { size = text[1..].length(); }
                int before(int n) { return n[^1]; }
                int edited(ReadOnlySpan<char> text) {
                    /*HERE*/
                    return text is [var first, ..] ? first : size;
                }
                String after() { return size; }
            }
            """ + "// A line that makes the file long enough.\n".repeat(100);

    private final Editing editing = Editing.of(TEXT);
    private final Problems before = Problems.of(editing.analysis());

    private Optional<Problems> after(String text) {
        return before.afterEdit(editing.project(), new SourceFile(editing.file().path(), text),
                CancelIndicator.NullImpl);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "String wrong = 1;", "text.lenght();", "Object kept = text;", "int n = ;", "size = 2;",
        "var rest = after()[1..];\nrest.missing();", "if (size > 0) { return NUMBERS[^0]; }"})
    void anEditWithinABody(String statements) {
        String text = TEXT.replace("/*HERE*/", statements);
        assertEquals(Editing.of(text).analysis().diagnostics().toString(),
                after(text).orElseThrow().diagnostics().toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"String s = numbers[^1];", "int n = $\"{text}\";", "numbers[^1] = text;",
        "names.add(numbers[^1]);", "if (text) { use(numbers[^1]); }", "use(numbers[^1] && true);",
        "use($\"{text.charAt(text)}\");", "int n = switch (shape) { case Box(1, _) -> text; default -> 2; };",
        "String s = counter;"})
    void anUnresolvedNameHidesNoTypeError(String statement) {
        assertEquals(List.of(DiagnosticCode.JAVA, DiagnosticCode.UNRESOLVED_NAME), codesIn(statement + " missing();"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"int n = missing[^1];", "var rest = text[1..].missing(); int n = rest[^1];",
        "missing[text] = 1;", "var ages = missing(); use(ages[text]);", "missing = () -> { };",
        "ReadOnlySpan<char> span = missing(text[1..]);", "Byte[] bytes = { null }; bytes[^1] ??= 8; missing();",
        "class Base { Base(params int[] all) { } } class Sub extends Base { Sub() { } } class Bare extends Base { }"
            + " missing();"})
    void anUnresolvedNameCausesNoTypeError(String statements) {
        assertEquals(List.of(DiagnosticCode.UNRESOLVED_NAME), codesIn(statements));
    }

    private static List<DiagnosticCode> codesIn(String statements) {
        return Editing.inMethod(statements).analysis().diagnostics().stream().map(Diagnostic::code).toList();
    }

    @Test
    void anyOtherChangeNeedsTheWholeAnalysis() {
        assertEquals(Optional.empty(), after(TEXT.replace("String after", "int after")));
        assertEquals(Optional.empty(), after(TEXT.replace("/*HERE*/", "return 1; } int more(String text) {")));
        assertEquals(Optional.empty(), after(TEXT.replace("/*HERE*/", "if (true) {")));
        assertEquals(Optional.empty(), before.afterEdit(editing.with("Other.rdsl", "class Other { }").project(),
                editing.file(), CancelIndicator.NullImpl));
    }
}
