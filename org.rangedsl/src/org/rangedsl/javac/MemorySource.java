package org.rangedsl.javac;

import java.net.URI;
import java.util.function.Supplier;
import javax.tools.SimpleJavaFileObject;

/** Java text that exists only for javac. Any type may stand in it, whatever the file is called. */
final class MemorySource extends SimpleJavaFileObject {
    private final String binaryName;
    private final Supplier<TextWithInsertions> text;

    MemorySource(String fileName, String binaryName, Supplier<TextWithInsertions> text) {
        super(URI.create("memory:///" + fileName + ".java"), Kind.SOURCE);
        this.binaryName = binaryName;
        this.text = text;
    }

    String binaryName() {
        return binaryName;
    }

    @Override
    public TextWithInsertions getCharContent(boolean ignoreEncodingErrors) {
        return text.get();
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }
}
