package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.SourceVariable;
import org.rangedsl.tests.Program;

/** The parts by which a debugger finds a span, where the generated Java has none that are named after it. */
class SourceVariableTest {
    private static List<String> partsOf(String name, int line, String text) {
        SourceFile source = new SourceFile(Path.of("Demo.rdsl"), text);
        GeneratedFile java = new RangeDslCompiler()
                .translate(CompileRequest.of(List.of(source), List.of(Program.RUNTIME))).files().get(0);
        return SourceVariable.onLine(line, source, Optional.of(java)).stream()
                .filter(variable -> variable.name().equals(name)).findFirst().orElseThrow().parts();
    }

    @Test
    void aSpanThatIsOnlyAReceiverHasTheFirstArgumentsOfTheCall() {
        assertEquals(List.of("all$base", "head$offset", "comma"), partsOf("head", 4, """
                class Demo {
                    static boolean test(ReadOnlySpan<char> all, int comma) {
                        ReadOnlySpan<char> head = all[..comma];
                        return head.endsWith("GGA") && head.startsWith("GP");
                    }
                }
                """));
    }
}
