package org.rangedsl.javac;

import com.google.common.base.Suppliers;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.tools.FileObject;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.rangedsl.lexer.Scanner;

/** The declarations that javac may load when it needs them. A file's text is asked for only then. */
public final class SourcePath {
    private final Map<String, Map<String, MemorySource>> packages = new HashMap<>();
    private final LombokAdditions lombok;
    private boolean hasNamesakes;

    public SourcePath() {
        this(LombokAdditions.NONE);
    }

    private SourcePath(LombokAdditions lombok) {
        this.lombok = lombok;
    }

    public void add(TopLevelTypes outline, Supplier<String> java) {
        addEach(outline, Suppliers.memoize(() -> lombok.addTo(TopLevelTypes.bareSkeleton(java.get()))));
    }

    /** Adds a file that javac is to read as it is, with its bodies. */
    public void addVerbatim(TopLevelTypes outline, String java) {
        TextWithInsertions text = TextWithInsertions.unchanged(java);
        addEach(outline, () -> text);
    }

    private void addEach(TopLevelTypes outline, Supplier<TextWithInsertions> text) {
        for (String name : outline.qualifiedNames()) {
            add(outline.packageName(), new MemorySource("Declarations", name, text));
        }
    }

    public void add(String java) {
        add(TopLevelTypes.of(Scanner.scan(java)), () -> java);
    }

    private void add(String packageName, MemorySource source) {
        hasNamesakes |= packages.computeIfAbsent(packageName, key -> new LinkedHashMap<>())
                .putIfAbsent(source.binaryName(), source) != null;
    }

    /** Whether two classes of one name were added. javac is shown the first. */
    public boolean hasNamesakes() {
        return hasNamesakes;
    }

    /** What Lombok adds to these declarations, and to the texts that are attributed against them. */
    public LombokAdditions lombok() {
        return lombok;
    }

    /** These declarations, as Lombok leaves them. */
    public SourcePath with(LombokAdditions added) {
        SourcePath changed = new SourcePath(added);
        Map<TextWithInsertions, TextWithInsertions> texts = new IdentityHashMap<>();
        packages.forEach((name, classes) -> classes.values().forEach(source -> changed.add(name,
                new MemorySource("Declarations", source.binaryName(), () -> texts.computeIfAbsent(
                        source.getCharContent(true), plain -> added.addTo(plain.original()))))));
        return changed;
    }

    /** Whether javac has a file from a source path. Such a file has no bodies, so its errors mean nothing. */
    public static boolean holds(FileObject file) {
        return file instanceof MemorySource;
    }

    /** These declarations, but with those of some Java texts in place of the same classes. */
    public SourcePath with(List<String> texts) {
        SourcePath changed = new SourcePath(lombok);
        texts.forEach(changed::add);
        packages.forEach((name, classes) -> classes.values().forEach(source -> changed.add(name, source)));
        return changed;
    }

    /** A file manager that shows javac these declarations. */
    public JavaFileManager over(StandardJavaFileManager files) {
        return new SourcePathFiles(files, this);
    }

    Collection<JavaFileObject> list(String packageName) {
        return Collections.unmodifiableCollection(packages.getOrDefault(packageName, Map.of()).values());
    }
}
