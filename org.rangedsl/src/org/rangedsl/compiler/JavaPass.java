package org.rangedsl.compiler;

import java.util.List;
import java.util.function.Function;
import org.rangedsl.javac.AttributedText;

/**
 * Rewrites generated Java into Java of the same meaning.
 *
 * @deprecated the compiler takes no passes; this is here for programs that name the type
 */
@Deprecated
public interface JavaPass {
    /** Gives the files again, in their order. */
    List<GeneratedFile> apply(List<GeneratedFile> files, Function<List<String>, List<AttributedText>> attribute);
}
