package org.rangedsl.backend;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.rangedsl.compiler.Diagnostic;

/**
 * What the Java compiler made of a translation.
 *
 * @param classes class files by binary name; none if there is an error
 * @param resources the other files that annotation processors have written for the class folder, by path
 * @param diagnostics the translation's own, then the Java compiler's errors and warnings
 * @param notes its messages about no place in a source, each as javac prints it
 */
public record Compilation(SortedMap<String, byte[]> classes, SortedMap<String, byte[]> resources,
        List<Diagnostic> diagnostics, List<String> notes) {
    /** Starts a note that is a warning. */
    public static final String WARNING = "warning: ";

    public Compilation(SortedMap<String, byte[]> classes, List<Diagnostic> diagnostics) {
        this(classes, new TreeMap<>(), diagnostics, List.of());
    }

    public Compilation with(List<Diagnostic> others) {
        return new Compilation(classes, resources, others, notes);
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** The content of a class folder, by paths with {@code /} in them. */
    public SortedMap<String, byte[]> files() {
        SortedMap<String, byte[]> files = new TreeMap<>(resources);
        classes.forEach((name, bytes) -> files.put(name.replace('.', '/') + ".class", bytes));
        return files;
    }

    /** A new loader of these classes, which it prefers to its parent's. */
    public ClassLoader classLoader(ClassLoader parent) {
        return new ClassLoader(parent) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                if (bytes == null) {
                    return super.loadClass(name, resolve);
                }
                synchronized (getClassLoadingLock(name)) {
                    Class<?> loaded = findLoadedClass(name);
                    return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
                }
            }
        };
    }
}
