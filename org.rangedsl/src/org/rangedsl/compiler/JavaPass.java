package org.rangedsl.compiler;

import java.util.List;
import java.util.function.Function;
import org.rangedsl.javac.AttributedText;

/** Rewrites generated Java into Java of the same meaning, after every construct has been lowered. */
public interface JavaPass {
    /**
     * Gives the files again, in their order.
     *
     * @param attribute has javac attribute texts together, against the declarations of all other sources
     */
    List<GeneratedFile> apply(List<GeneratedFile> files, Function<List<String>, List<AttributedText>> attribute);
}
