package org.rangedsl.backend;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;

/** Keeps the Java compiler's class files in memory, with the lines of their {@code .rdsl} sources. */
final class ClassCollector extends ForwardingJavaFileManager<JavaFileManager> {
    private final SortedMap<String, byte[]> classes = new TreeMap<>();
    private final Map<JavaUnit, Optional<SourceLines>> lines = new HashMap<>();
    private final StandardJavaFileManager disk;

    ClassCollector(JavaFileManager files, StandardJavaFileManager disk) {
        super(files);
        this.disk = disk;
    }

    SortedMap<String, byte[]> classes() {
        return classes;
    }

    @Override
    public boolean contains(Location location, FileObject file) throws IOException {
        return file instanceof JavaUnit || super.contains(location, file);
    }

    /** javac asks this to find the module that a source patches. */
    @Override
    public Location getLocationForModule(Location location, JavaFileObject file) throws IOException {
        return super.getLocationForModule(location,
                file instanceof JavaUnit unit ? disk.getJavaFileObjects(unit.source().path()).iterator().next() : file);
    }

    @Override
    public boolean isSameFile(FileObject first, FileObject second) {
        return first instanceof JavaUnit || second instanceof JavaUnit ? first == second
                : super.isSameFile(first, second);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(Location location, String className, JavaFileObject.Kind kind,
            FileObject sibling) throws IOException {
        if (kind != JavaFileObject.Kind.CLASS) {
            return super.getJavaFileForOutput(location, className, kind, sibling);
        }
        return new SimpleJavaFileObject(URI.create("memory:/output" + kind.extension), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        classes.put(className, withSourceLines(toByteArray(), sibling));
                    }
                };
            }
        };
    }

    private byte[] withSourceLines(byte[] classFile, FileObject origin) {
        if (!(origin instanceof JavaUnit unit)) {
            return classFile;
        }
        return lines.computeIfAbsent(unit, key -> key.generated().map(SourceLines::of))
                .map(table -> table.install(classFile))
                .orElse(classFile);
    }
}
