package org.rangedsl.compiler;

import java.util.List;

/**
 * The Java that one {@code .rdsl} file becomes.
 *
 * @param packageName the declared package, empty for the unnamed one
 * @param typeNames the simple names of the top-level types, in source order
 */
public record GeneratedFile(SourceFile source, String packageName, List<String> typeNames, String text, Trace trace) {

    /** Where the file belongs below an output folder, with {@code /} between the parts. */
    public String relativePath() {
        String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
        return folder + source.baseName() + ".java";
    }
}
