package org.rangedsl.code;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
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
    /** Whether copied lines follow the code that they are moved into. */
    public enum Layout {
        /** Offsets within a copied piece are kept. */
        EXACT,
        INDENTED
    }

    public static Rendering of(Code code, SourceFile source, Layout layout) {
        return new Renderer(source, layout).render(code);
    }

    /** Where a stretch of the source stands, if it was copied in one piece. */
    public Optional<Region> copyOf(Region source) {
        return Optional.ofNullable(copies.floorEntry(source.start())).map(Map.Entry::getValue)
                .filter(copy -> copy.source().contains(source)).map(copy -> {
                    int shift = copy.generated().start() - copy.source().start();
                    return new Region(source.start() + shift, source.end() + shift);
                });
    }
}
