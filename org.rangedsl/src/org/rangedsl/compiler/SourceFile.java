package org.rangedsl.compiler;

import java.nio.file.Path;
import javax.lang.model.SourceVersion;

/** The decoded text of a {@code .rdsl} or {@code .java} file. The compiler never reads the path. */
public final class SourceFile {
    /** The file name extension of RangeDSL sources, with its dot. */
    public static final String EXTENSION = ".rdsl";

    private final Path path;
    private final String text;
    private volatile LineMap lines;

    public SourceFile(Path path, String text) {
        this.path = path;
        this.text = text;
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    public boolean isJava() {
        return path.getFileName().toString().endsWith(".java");
    }

    /** The file name without its extension. */
    public String baseName() {
        String name = path.getFileName().toString();
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    /** The name of the class of a compact source file: the base name, made into a name if it is none. */
    public String className() {
        String name = baseName();
        return SourceVersion.isIdentifier(name) && SourceVersion.isName(name) ? name
                : "_" + name.replaceAll("\\P{javaJavaIdentifierPart}", "_");
    }

    public LineMap lines() {
        if (lines == null) {
            lines = new LineMap(text);
        }
        return lines;
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
