package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.SignatureText;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ide.refactoring.MethodInlining;
import org.rangedsl.ide.refactoring.MethodInlining.Extent;
import org.rangedsl.ide.refactoring.MethodSignature;
import org.rangedsl.ide.refactoring.MethodSignature.Slot;
import org.rangedsl.ide.refactoring.SignatureChange;
import org.rangedsl.tests.Program;

/** Runs the cases of {@code methods.txt}, which says how they are written. */
class MethodRefactoringsTest {
    private static final String PRELUDE = """
            class Log {
                static int say(int n) { System.out.println(n); return n; }
                static String say(String text) { System.out.println(text); return text; }
                static void show(Object value) { System.out.println("= " + value); }
            }
            """;

    @TestFactory
    Stream<DynamicTest> cases() throws IOException {
        String all = Resources.toString(MethodRefactoringsTest.class.getResource("/ide/methods.txt"),
                StandardCharsets.UTF_8);
        return Stream.of(all.split("(?m)^=== ")).skip(1)
                .map(text -> DynamicTest.dynamicTest(text.lines().findFirst().orElseThrow(), () -> check(text)));
    }

    private static void check(String text) {
        List<String> parts = List.of(text.split("(?m)^--- "));
        List<String> head = parts.get(0).lines().toList();
        String newline = head.get(0).contains("CRLF") ? "\r\n" : "\n";
        List<SourceFile> sources = new ArrayList<>(List.of(Program.source("Log.java", PRELUDE)));
        SourceFile start = null;
        int caret = -1;
        for (String part : parts.subList(1, parts.size())) {
            String[] nameAndText = part.split("\n", 2);
            String marked = nameAndText[1].replace("\n", newline);
            sources.add(Program.source(nameAndText[0], marked.replace("§", "")));
            if (marked.contains("§")) {
                start = sources.get(sources.size() - 1);
                caret = marked.indexOf('§');
            }
        }
        Project before = new Project(sources, Environment.of(List.of(Program.RUNTIME), List.of()));
        ChangePlan plan = plan(head.get(1), Lookup.of(before, start, CancelIndicator.NullImpl), caret);
        List<SourceFile> after = plan.applyTo(before).sources();
        String result = after.stream().skip(1).map(SourceFile::text).collect(Collectors.joining())
                .replace(newline, "\n");
        String said = "refused " + plan.errors() + " warned " + plan.warnings();

        assertEquals(head.stream().anyMatch(line -> line.startsWith("refused ")), !plan.errors().isEmpty(), said);
        assertEquals(head.stream().anyMatch(line -> line.startsWith("warned ")), !plan.warnings().isEmpty(),
                said + result);
        for (String line : head.subList(2, head.size())) {
            String[] expectation = line.split(" ", 2);
            String wanted = expectation[1].replace("\\n", "\n");
            assertEquals(!expectation[0].equals("lacks"),
                    (expectation[0].matches("has|lacks") ? result : said).contains(wanted),
                            line + "\n" + said + "\n" + result);
        }
        assertTrue(after.stream().skip(1).noneMatch(file -> file.text().replace(newline, "").contains("\n")),
                "line ends");
        if (plan.errors().isEmpty() && !said.contains("will have an error")) {
            assertEquals(Program.of(sources).run("Main"), Program.of(after).run("Main"), result);
        }
    }

    private static ChangePlan plan(String command, Lookup lookup, int caret) {
        if (command.startsWith("inline")) {
            return MethodInlining.plan(lookup, caret,
                    command.equals("inline one") ? Extent.ONE_CALL : Extent.ALL_CALLS_AND_DECLARATION);
        }
        String[] fields = command.split("\\|", -1);
        List<Slot> slots = Stream.of(fields[3].split(";")).filter(slot -> !slot.isBlank()).map(slot -> {
            String[] words = slot.strip().split(":", -1);
            return words[0].matches("\\d")
                    ? new Slot(OptionalInt.of(Integer.parseInt(words[0])), words[1], words[2], "")
                    : Slot.added(words[0], words[1], words[2]);
        }).toList();
        return SignatureChange.plan(lookup, caret, new MethodSignature(fields[0], fields[1], fields[2], slots,
                SignatureText.split(fields[4])), fields.length > 5);
    }
}
