package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.writing.CopiedImports;

/** Which imports copied code needs, and which of them a file gets when it is pasted. */
class CopiedImportsTest {
    private static CopiedImports copied(String imports, String members) {
        String text = imports + " class Main { static int own() { return 1; } " + members + " }";
        Editing origin = Editing.of(text);
        return CopiedImports.of(origin.file(), new Region(text.indexOf(members), text.length() - 1),
                origin.analysis().facts().names());
    }

    @Test
    void findsTheNamesInNewConstructsToo() {
        assertEquals(new CopiedImports(List.of("java.io.File", "java.util.Map.Entry", "java.util.Optional"),
                        List.of("java.lang.Math.PI", "java.lang.Math.abs()")),
                copied("import static java.lang.Math.*; import java.io.File; import java.util.*;"
                        + " import java.util.Map.Entry;",
                        "record Local() { } boolean f(java.lang.Object o) { return o is Entry<?, ?> { key: File }"
                        + " or Local && Optional.of($\"{abs(PI)}{own()}\").isEmpty(); }"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class Main { § }                                     | java.util.Date, static java.lang.Math.max
            class Main { Date unresolved; § }                    | java.util.Date, static java.lang.Math.max
            import java.util.*; class Main { § }                 | static java.lang.Math.max
            import java.sql.Date; class Main { § }               | static java.lang.Math.max
            import java.sql.*; class Main { Date day; § }        | static java.lang.Math.max
            class Main { class Date { } § }                      | static java.lang.Math.max
            import static java.lang.Math.*; class Main { § }     | java.util.Date
            class Main { /* § */ }                               | ''
            """)
    void importsOnlyWhatHasNoMeaningYet(String text, String wanted) {
        Editing target = Editing.of(text);
        CopiedImports copied = new CopiedImports(List.of("java.lang.String", "java.util.Date", "p.Origin.Inner"),
                List.of("java.lang.Math.max()"));

        assertEquals(wanted, String.join(", ", copied.missingIn(target.file(), Region.at(target.caret()),
                "class Inner { String text; Inner next; Date day = new Date(max(1, 2)); }",
                () -> target.analysis().facts().names())));
    }
}
