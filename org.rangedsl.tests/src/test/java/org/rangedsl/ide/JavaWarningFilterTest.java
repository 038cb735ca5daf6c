package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.dom.AST;
import org.eclipse.jdt.core.dom.ASTParser;
import org.eclipse.jdt.core.dom.CompilationUnit;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.ide.analysis.JavaWarningFilter;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.tests.Program;

/** Which of the warnings of Eclipse's compiler on generated Java reach the source. */
class JavaWarningFilterTest {
    private static List<JavaWarningFilter.Kept> keptIn(GeneratedFile java, String... furtherOptions) {
        Map<String, String> options = new HashMap<>();
        JavaCore.setComplianceOptions(JavaCore.VERSION_17, options);
        options.put(JavaCore.COMPILER_DOC_COMMENT_SUPPORT, JavaCore.ENABLED);
        options.put(JavaCore.COMPILER_PB_INVALID_JAVADOC_TAGS, JavaCore.ENABLED);
        List.of(furtherOptions).forEach(option -> options.put(option, JavaCore.WARNING));
        ASTParser parser = ASTParser.newParser(AST.getJLSLatest());
        parser.setCompilerOptions(options);
        parser.setEnvironment(new String[] {Program.RUNTIME.toString()}, null, null, true);
        parser.setResolveBindings(true);
        parser.setUnitName(java.relativePath());
        parser.setSource(java.text().toCharArray());
        return new JavaWarningFilter(java, SourceParser.parse(java.source()))
                .keep(List.of(((CompilationUnit) parser.createAST(null)).getProblems()));
    }

    /** Each as "text: message". */
    private static List<String> warningsIn(String members, String... furtherOptions) {
        GeneratedFile java = Editing.of("import java.io.*;\nimport java.util.*;\nclass Main {\n" + members + "}\n")
                .analysis().generated().orElseThrow();
        return keptIn(java, furtherOptions).stream()
                .map(kept -> kept.region().in(java.source().text()) + ": " + kept.message()).toList();
    }

    @Test
    void aNullVariableIsFoundInsideTheNewConstructs() {
        String message = "s: Null pointer access: The variable s can only be null at this location";
        assertEquals(List.of(message, message, message), warningsIn("""
                char last() { String s = null; return s[^1]; }
                String rest() { String s = null; return s[1..]; }
                String hole() { String s = null; return $"{s.length()}"; }
                """));
    }

    @Test
    void aPrivateMethodThatTakesASpanIsUnusedOnlyIfNothingCallsIt() {
        assertEquals(List.of("idle(ReadOnlySpan<int> all): The method idle(ReadOnlySpan<int>) from the type Main is"
                + " never used locally"), warningsIn("""
                private static int first(ReadOnlySpan<int> all) { return all[0]; }
                private static int idle(ReadOnlySpan<int> all) { return all[1]; }
                int run(int[] all) { return first(all); }
                """));
    }

    @Test
    void whatOnlyAPatternUsesIsUsed() {
        assertEquals(List.of(), warningsIn("""
                private static final int LIMIT = 3;
                private static final int WIDTH = 8;
                private int size() { return 1; }
                String run(int n, Main other) {
                    int ignored = n + 1;
                    return other is { size: > LIMIT } ? $"{n,WIDTH}" : switch (n, ignored) {
                        case (1, _) -> "one";
                        default -> "other";
                    };
                }
                """));
    }

    @Test
    void aMemberWithErrorsStillCountsAsAUse() {
        assertEquals(List.of("idle: The value of the field Main.idle is not used"), warningsIn("""
                private int count;
                private int idle;
                int run(String s) { return count + s[^"one"]; }
                """));
    }

    @Test
    void theNullCheckOfAPatternIsNeitherRedundantNorAHint() {
        assertEquals(List.of("s: Redundant null check: The variable s cannot be null at this location",
                "t: Potential null pointer access: The variable t may be null at this location"), warningsIn("""
                boolean ours() { String s = "a"; return s is { length: 1 }; }
                boolean theirs() { String s = "a"; return s != null && s is { length: 1 }; }
                int noHint(String s) { return s is { length: 1 } ? 0 : s.length(); }
                int hint(String t) { return (t is null or { length: 1 } ? 0 : 1) + t.length(); }
                """, JavaCore.COMPILER_PB_REDUNDANT_NULL_CHECK, JavaCore.COMPILER_PB_POTENTIAL_NULL_REFERENCE));
    }

    @Test
    void anOperationOfOursIsNotJudged() {
        assertEquals(List.of("(String) text: Unnecessary cast from String to String"), warningsIn("""
                boolean same() { return (1 is 1); }
                boolean lifted(List<String> all) { Integer one = 1; return all?.size() == one; }
                int span() { ReadOnlySpan<String> none = (String[]) null; return none.length(); }
                int theirs(String text) { String copy = (String) text; return copy[^1]; }
                """, JavaCore.COMPILER_PB_REDUNDANT_NULL_CHECK, JavaCore.COMPILER_PB_UNNECESSARY_TYPE_CHECK));
    }

    @Test
    void aSuppressionIsNeededAlsoWhereItsCodeHasMoved() {
        assertEquals(List.of("\"rawtypes\": Unnecessary @SuppressWarnings(\"rawtypes\")"), warningsIn("""
                @SuppressWarnings("unchecked")
                static List<String> first(ReadOnlySpan<Object> all) { return (List<String>) all[0]; }
                @SuppressWarnings("rawtypes")
                void plain() { }
                """));
    }

    @Test
    void theDocumentationOfOurParametersIsRight() {
        assertEquals(List.of("gone: Javadoc: Parameter gone is not declared"), warningsIn("""
                /**
                 * Unlike {@link #other(Span)}.
                 * @param all some
                 * @param count their number
                 * @param gone nothing
                 */
                public static void count(Span<int> all, out int count) { count = all.length(); }
                public static void other(Span<int> all) { }
                """, JavaCore.COMPILER_PB_INVALID_JAVADOC));
    }

    @Test
    void deprecationIsFoundWhereTheCallIsImplicit() {
        assertEquals(List.of("year: The method getYear() from the type Date is deprecated"), warningsIn("""
                boolean run(Date date) { return date is { year: 99 }; }
                """));
    }

    @Test
    void aTypeThatIsOnlyTestedIsNotRaw() {
        assertEquals(List.of("Set: Set is a raw type. References to generic type Set<E> should be parameterized"),
                warningsIn("""
                boolean run(Object any) { return any is List { empty: true }; }
                Set none() { return null; }
                """));
    }
}
