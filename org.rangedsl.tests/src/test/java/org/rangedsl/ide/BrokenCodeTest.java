package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.completion.Completions;
import org.rangedsl.ide.corrections.ActionFinder;
import org.rangedsl.ide.navigation.HoverProvider;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.navigation.Navigation;
import org.rangedsl.ide.navigation.References;

/** The services never fail on half-written code. The properties {@code rounds} and {@code seed} make it a long run. */
class BrokenCodeTest {
    private static final String CODE = Editing.inMethod("""
            Span<int> window = Span.of(numbers)[1..^1];
            for (int i : 0..window.length()) { use($"{window[i],4:D2} {names[^1]?.strip() ?? text}"); }
            var (width, lid) = new Box(1, new Circle(2));
            use(switch (shape) {
                case Circle { radius: > 1 and < 5 } round when any is not null -> round.radius();
                case Box(var across, (var deep)) -> across + text.substring(1).length();
                default -> names is [var first, .., "z"] ? first.length() : 0;
            });
            names.forEach(name -> use(any instanceof String && ((String) any).isEmpty() ? "a" + name : lid));
            """).file().text();

    @Test
    void everyServiceAnswersAfterAnyDeletion() {
        Random random = new Random(Long.getLong("seed", 1));
        for (int round = 0; round < Integer.getInteger("rounds", 25); round++) {
            int start = random.nextInt(CODE.length());
            int end = round % 5 == 0 ? CODE.length() : Math.min(CODE.length(), start + 1 + random.nextInt(12));
            String text = CODE.substring(0, start) + "§" + CODE.substring(end);
            try {
                exercise(Editing.of(text));
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(e + " in:\n" + text, e);
            }
        }
    }

    /** On these, javac crashes or makes up types. */
    @ParameterizedTest
    @ValueSource(strings = {"ze) {", "] numbers, Object any, Shape shape, Size size) {", "implements Shape { }"})
    void aBrokenHeaderGivesItsSyntaxErrorAndSparesOtherFiles(String deleted) {
        Editing editing = Editing.of(CODE.replaceFirst(Pattern.quote(deleted), "§"));
        exercise(editing);
        assertEquals(DiagnosticCode.SYNTAX, editing.analysis().diagnostics().get(0).code());
        Editing user = Editing.of("class User { Main main; int n = \"\".len§gth(); }")
                .with("Broken.rdsl", editing.file().text());
        Analysis analysis = user.analysis();
        assertTrue(HoverProvider.at(analysis, user.caret()).isPresent());
        assertTrue(analysis.diagnostics().stream().allMatch(diagnostic -> diagnostic.file() == user.file()));
    }

    @Test
    void aHalfTypedMethodReferenceIsAnOrdinaryError() {
        Editing editing = Editing.inMethod("names.forEach(Main::us§);");
        exercise(editing);
        assertFalse(editing.analysis().diagnostics().isEmpty());
    }

    private static void exercise(Editing editing) {
        Analysis analysis = editing.analysis();
        assertEquals(List.of(), analysis.diagnostics().stream()
                .filter(diagnostic -> diagnostic.code() == DiagnosticCode.INTERNAL).toList());
        analysis.facts().names().all().forEach(name ->
                assertTrue(name.entity().name().toLowerCase(Locale.ROOT).endsWith(
                        name.region().in(editing.file().text()).toLowerCase(Locale.ROOT)), name.toString()));
        HoverProvider.at(analysis, editing.caret());
        Navigation.declaration(analysis, editing.caret());
        References.find(Lookup.of(analysis), editing.caret());
        ActionFinder.at(analysis, new Region(0, editing.file().text().length()));
        Completions.at(editing.project(), editing.file(), editing.caret())
                .forEach(proposal -> assertEquals(editing.caret(), proposal.replaced().end()));
    }
}
