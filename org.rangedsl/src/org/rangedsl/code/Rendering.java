package org.rangedsl.code;

import java.util.Map;
import java.util.Set;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;

/**
 * Code as text.
 *
 * @param marks where each marked piece stands in the text
 * @param verbatim the keys of the marked pieces that are one unchanged stretch of the source
 */
public record Rendering(String text, Trace trace, Map<Object, Region> marks, Set<Object> verbatim) {
    /** Whether copied lines follow the code that they are moved into. */
    public enum Layout {
        /** Offsets within a copied piece are kept. */
        EXACT,
        INDENTED
    }

    public static Rendering of(Code code, SourceFile source, Layout layout) {
        return new Renderer(source, layout).render(code);
    }
}
