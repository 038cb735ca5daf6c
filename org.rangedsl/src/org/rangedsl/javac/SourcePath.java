package org.rangedsl.javac;

import com.google.common.base.Suppliers;
import java.util.Collection;
import java.util.HashMap;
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
    private final Map<String, Map<String, JavaFileObject>> packages = new HashMap<>();

    public void add(TopLevelTypes outline, Supplier<String> java) {
        Supplier<String> skeleton = Suppliers.memoize(() -> TopLevelTypes.skeleton(java.get()));
        for (String name : outline.qualifiedNames()) {
            packages.computeIfAbsent(outline.packageName(), key -> new LinkedHashMap<>())
                    .putIfAbsent(name, new MemorySource("Declarations", name, skeleton));
        }
    }

    /** Whether javac has a file from a source path. Such a file has no bodies, so its errors mean nothing. */
    public static boolean holds(FileObject file) {
        return file instanceof MemorySource;
    }

    /** These declarations, but with those of some Java texts in place of the same classes. */
    public SourcePath with(List<String> texts) {
        SourcePath changed = new SourcePath();
        texts.forEach(text -> changed.add(TopLevelTypes.of(Scanner.scan(text)), () -> text));
        packages.forEach((name, classes) -> classes.forEach(
                changed.packages.computeIfAbsent(name, key -> new LinkedHashMap<>())::putIfAbsent));
        return changed;
    }

    /** A file manager that shows javac these declarations. */
    public JavaFileManager over(StandardJavaFileManager files) {
        return new SourcePathFiles(files, this);
    }

    Collection<JavaFileObject> list(String packageName) {
        return packages.getOrDefault(packageName, Map.of()).values();
    }
}
