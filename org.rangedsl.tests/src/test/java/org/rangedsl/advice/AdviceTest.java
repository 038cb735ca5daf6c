package org.rangedsl.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.tests.Program;

/** A message says how to mend the mistake, and a fix that is offered does mend it. */
class AdviceTest {

    private static final String CLASS = """
            import java.util.List;
            class A {
                enum Size { SMALL, LARGE }
                record Box(int width) { }
                static int sum(ReadOnlySpan<int> all, out int count) { count = 0; return 0; }
                void f(String text, List<String> words, int[] numbers, Object any, int n, Size size) {
                    %s
                }
            }
            """;

    private static List<Diagnostic> errors(String text) {
        return new Pipeline(Settings.of(Settings.Goal.COMPILATION)).run(CompileRequest.of(
                List.of(Program.source("A.rdsl", text)), List.of(Program.RUNTIME))).translation().diagnostics();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            n = text.lenght();                         # did you mean 'length'?       # n = text.length();
            n = nubmers[^1];                           # did you mean 'numbers'?      # n = numbers[^1];
            any = any is Box { widht: 1 };             # did you mean 'width'?        # any = any is Box { width: 1 };
            any = size is SMAL;                        # did you mean 'SMALL'?        # any = size is SMALL;
            Strng s = text[1..];                       # did you mean 'String'?       # String s = text[1..];
            any = new ArrayList<>();                   # it needs an import           # import java.util.ArrayList;
            Map.Entry<A, A> e;                         # it needs an import           # import java.util.Map;
            any = words[1..=3];                        # never includes its end       #
            text = $"{String::valueOf}";               # ':' starts the format        #
            n = n switch { 1 => 2, _ => 3 };           # switch (value) { case        #
            words.forEach(w => w.trim());              # write '->'                   # w -> w.trim()
            foreach (var w in words) { }               # for (var item : items)       # for (var w : words) { }
            string s = text;                           # did you mean 'String'?       # String s = text;
            bool b = true;                             # did you mean 'boolean'?      # boolean b = true;
            n = text.Length;                           # did you mean 'length()'?     # n = text.length();
            n = numbers.Length;                        # did you mean 'length'?       # n = numbers.length;
            n = words.Count;                           # did you mean 'size()'?       # n = words.size();
            var s = any as String;                     # value is String name         #
            int? m = null;                             # write 'Integer'              # Integer m = null;
            String? s = null;                          # leave out the '?'            # String s = null;
            sum(numbers, ref n);                       # use 'out'                    #
            Span<int> s = stackalloc int[3];           # no 'stackalloc'              # = new int[3];
            text = nameof(words);                      # no 'nameof'                  # text = "words";
            text = @"a\\b";                            # no verbatim strings          # text = "a\\\\b";
            int[] a = [1, 2, 3];                       # no collection literals       # int[] a = {1, 2, 3};
            any = List.of([1, 2]);                     # no collection literals       #
            text = text[1:3];                          # write 'a[1..3]'              # text = text[1..3];
            text = text ?: "";                         # write '??'                   # text = text ?? "";
            if (any !is String) { }                    # write 'is not'               # any is not String
            if (n is 1 | 2) { }                        # write 'or'                   # n is 1 or 2
            if (any is String | Box) { }               # write 'or'                   # is String or Box
            switch (size) { case SMALL | LARGE -> { } }# write 'or'                   # case SMALL or LARGE
            switch (text) { case "a" | "b" -> { } }    # write 'or'                   # case "a" or "b"
            ReadOnlySpan<char> s = text; n = s;        # ReadOnlySpan<char> cannot    #
            for (int i = 0, j = ; i < j; i++) n = i;   # expected an expression       #
            n = sum(text);                             # ReadOnlySpan<int>,out int    #
            """)
    void isGivenOnce(String statement, String advice, String mended) {
        String text = CLASS.formatted(statement);
        List<Diagnostic> errors = errors(text);
        assertEquals(List.of(7), errors.stream().map(Diagnostic::line).toList(), errors::toString);
        assertTrue(errors.get(0).message().contains(advice), errors::toString);
        assertEquals(mended != null, errors.get(0).fix().isPresent());
        errors.get(0).fix().ifPresent(fix -> {
            String fixed = Edit.apply(text, List.of(Edit.of(fix)));
            assertTrue(fixed.contains(mended), fixed);
            assertEquals(List.of(), errors(fixed));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"static (int, int) f(int a) { return (a, a); }",
        "(int low, String high) f() { return (1, \"a\"); }", "public (List<int[]>, long) f() { return null; }",
        "void f() { (int, int) pair = null; }", "void f((int, int) pair) { }", "private (int, int) pair;"})
    void aTupleTypeLeadsToARecord(String member) {
        List<Diagnostic> errors = errors("class A {\n    int before;\n    " + member + "\n}");
        assertEquals(List.of(3), errors.stream().map(Diagnostic::line).toList(), errors::toString);
        assertTrue(errors.get(0).message().contains("declare a record"), errors::toString);
    }
}
