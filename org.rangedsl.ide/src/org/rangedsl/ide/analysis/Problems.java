package org.rangedsl.ide.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.code.Blanking;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;
import org.rangedsl.ide.project.Project;
import org.rangedsl.javac.TopLevelTypes;

/**
 * The diagnostics of one text of a file. After an edit within one body, only that body is checked again, which is
 * several times as fast as the {@link Analysis} that follows and has the last word.
 *
 * @param isPlainJava whether RangeDSL's rules leave the file alone, which cannot be told from one body
 */
public record Problems(Project project, SourceFile file, List<Diagnostic> diagnostics, boolean isPlainJava) {
    /** A shorter file is analysed whole about as fast. */
    private static final int LEAST_CHARACTERS = 4000;

    public static Problems of(Analysis analysis) {
        return new Problems(analysis.project(), analysis.file(), analysis.diagnostics(),
                analysis.generated().filter(java -> java.text().equals(analysis.file().text())).isPresent());
    }

    /** Empty if more has changed than one body. Ends with a {@code CancellationException} once it is cancelled. */
    public Optional<Problems> afterEdit(Project now, SourceFile edited, CancelIndicator cancel) {
        if (isPlainJava || edited.text().length() < LEAST_CHARACTERS || !edited.path().equals(file.path())
                || !now.with(List.of(file)).equals(project)) {
            return Optional.empty();
        }
        List<Region> bodies = TopLevelTypes.bodiesIn(edited.text());
        return bodies.stream().filter(body -> holdsTheEdit(body, edited.text())).findFirst().map(body -> {
            SourceFile alone = new SourceFile(edited.path(), withOnly(body, bodies, edited.text()));
            int shift = edited.text().length() - file.text().length();
            Stream<Diagnostic> inside = LargeStack.call(() -> new Pipeline(Settings.of(Settings.Goal.CHECK))
                    .run(now.request(List.of(alone), cancel))).translation().diagnostics().stream()
                    .filter(found -> found.file() == alone && isWithin(found, body.start(), body.end()))
                    .map(found -> moved(found, edited, 0));
            Stream<Diagnostic> outside = diagnostics.stream()
                    .filter(found -> !isWithin(found, body.start(), body.end() - shift))
                    .map(found -> moved(found, edited, found.region().start() < body.start() ? 0 : shift));
            return new Problems(now.with(List.of(edited)), edited, Stream.concat(inside, outside)
                    .sorted(Comparator.comparingInt(found -> found.region().start())).toList(), false);
        });
    }

    /** Whether a body was one before, and all around it is the same. */
    private boolean holdsTheEdit(Region body, String edited) {
        String before = file.text();
        int tail = edited.length() - body.end();
        Region earlier = new Region(body.start(), before.length() - tail);
        return earlier.length() >= 0 && before.regionMatches(earlier.end(), edited, body.end(), tail)
                && before.regionMatches(0, edited, 0, body.start()) && TopLevelTypes.bodiesIn(before).contains(earlier);
    }

    /** A missing {@code return} is reported at the closing brace. */
    private static boolean isWithin(Diagnostic diagnostic, int start, int end) {
        return start <= diagnostic.region().start() && diagnostic.region().start() <= end;
    }

    /** Nothing moves. The errors that emptying causes are not looked at, but they would take time. */
    private static String withOnly(Region kept, List<Region> bodies, String text) {
        StringBuilder result = new StringBuilder(text);
        for (Region body : bodies) {
            if (body.equals(kept) || body.length() < Blanking.EMPTY_BODY.length()) {
                continue;
            }
            // Braces without a statement may be those of an array.
            if (body.in(text).contains(";")) {
                Blanking.emptyBody(result, body);
            } else {
                Blanking.blank(result, body);
            }
        }
        return result.toString();
    }

    /** Without its fix, which only an analysis applies. */
    private static Diagnostic moved(Diagnostic found, SourceFile file, int shift) {
        Region place = found.region();
        return new Diagnostic(file, new Region(place.start() + shift, Math.min(place.end() + shift,
                file.text().length())), found.severity(), found.code(), found.message(), Optional.empty());
    }
}
