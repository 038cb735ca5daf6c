package org.rangedsl.code;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;

/**
 * Code as text.
 *
 * @param marks where each marked piece stands in the text
 * @param copies the copied stretches, by where they start in the source
 */
public record Rendering(String text, Trace trace, Map<Object, Region> marks,
        NavigableMap<Integer, Trace.Segment> copies) {
    public static Rendering of(Code code, SourceFile source) {
        return new Renderer(source).render(code);
    }

    /** One level of a text's indentation, judged by the first line that is indented after an opening brace. */
    public static String indentationUnit(LineMap lines) {
        String previous = "";
        for (int line = 1; line <= lines.count(); line++) {
            String indentation = lines.indentation(lines.start(line));
            String rest = lines.text(line).strip();
            if (!indentation.isEmpty() && !rest.isEmpty() && !rest.startsWith("*") && previous.endsWith("{")) {
                return indentation.startsWith("\t") ? "\t" : indentation.length() == 2 ? "  " : "    ";
            }
            previous = rest.isEmpty() ? previous : rest;
        }
        return "    ";
    }

    /** Where a stretch of the source stands, if it was copied in one piece. */
    public Optional<Region> copyOf(Region source) {
        return Optional.ofNullable(copies.floorEntry(source.start())).map(Map.Entry::getValue)
                .filter(copy -> copy.source().contains(source)).map(copy -> {
                    int shift = copy.generated().start() - copy.source().start();
                    return new Region(source.start() + shift, source.end() + shift);
                });
    }

    /** The file whose text this has been rendered from, as it now is. */
    public GeneratedFile after(GeneratedFile before) {
        return new GeneratedFile(before.source(), before.packageName(), before.typeNames(), text,
                trace.through(before.trace()));
    }
}
