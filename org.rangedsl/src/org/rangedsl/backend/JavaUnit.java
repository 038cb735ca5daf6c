package org.rangedsl.backend;

import java.util.Optional;
import javax.tools.Diagnostic.Kind;
import javax.tools.SimpleJavaFileObject;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.javac.Javadoc;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.processing.LombokConfig;

/** One file as the Java compiler sees it: generated Java, or a {@code .java} source. */
final class JavaUnit extends SimpleJavaFileObject {
    private final SourceFile source;
    private final Optional<GeneratedFile> generated;
    private final JavaBackend.FileNames names;
    private final String text;

    JavaUnit(SourceFile source, Optional<GeneratedFile> generated, JavaBackend.FileNames names) {
        this(source, generated, names, generated.map(GeneratedFile::text).orElse(source.text()));
    }

    private JavaUnit(SourceFile source, Optional<GeneratedFile> generated, JavaBackend.FileNames names, String text) {
        super(LombokConfig.placeOf(source), Kind.SOURCE);
        this.source = source;
        this.generated = generated;
        this.names = names;
        this.text = text;
    }

    /** The same file with ordinary comments in place of its needless Javadoc. */
    JavaUnit withoutJavadoc() {
        return !text.contains("/**") ? this
                : new JavaUnit(source, generated, names, Javadoc.hide(Javadoc.needlessIn(Scanner.scan(text)), text));
    }

    SourceFile source() {
        return source;
    }

    Optional<GeneratedFile> generated() {
        return generated;
    }

    Region toSource(Region region) {
        return generated.map(file -> file.trace().toSource(region)).orElse(region);
    }

    String text() {
        return text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text();
    }

    @Override
    public String getName() {
        return source.toString();
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        // The compiler asks in the same way whether this is module-info or package-info.
        boolean free = names == JavaBackend.FileNames.FREE && !simpleName.endsWith("-info");
        return kind == Kind.SOURCE && (free || simpleName.equals(source.baseName()));
    }
}
