package org.rangedsl.javac;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Shows javac a {@link SourcePath}. */
final class SourcePathFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final SourcePath sources;

    SourcePathFiles(StandardJavaFileManager files, SourcePath sources) {
        super(files);
        this.sources = sources;
    }

    @Override
    public Iterable<JavaFileObject> list(Location location, String packageName, Set<JavaFileObject.Kind> kinds,
            boolean recurse) throws IOException {
        if (location != StandardLocation.SOURCE_PATH) {
            return super.list(location, packageName, kinds, recurse);
        }
        return kinds.contains(JavaFileObject.Kind.SOURCE) ? sources.list(packageName) : List.of();
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof MemorySource source ? source.binaryName() : super.inferBinaryName(location, file);
    }

    @Override
    public boolean isSameFile(FileObject first, FileObject second) {
        return first instanceof MemorySource || second instanceof MemorySource ? first == second
                : super.isSameFile(first, second);
    }

    @Override
    public boolean contains(Location location, FileObject file) throws IOException {
        return file instanceof MemorySource ? location == StandardLocation.SOURCE_PATH : super.contains(location, file);
    }
}
