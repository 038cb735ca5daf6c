package org.rangedsl.ui.builder;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.rangedsl.backend.ClassFiles;
import org.rangedsl.backend.SourceLines;
import org.rangedsl.compiler.GeneratedFile;

/** Makes class files name their {@code .rdsl} source and its lines, for stack traces and the debugger. */
final class ClassLinker {
    private final Map<String, GeneratedFile> byPath = new HashMap<>();
    private final Map<String, SourceLines> lines = new HashMap<>();

    ClassLinker(Collection<GeneratedFile> generated) {
        generated.forEach(file -> byPath.put(file.relativePath(), file));
    }

    static boolean isClassFile(IResource resource) {
        return resource instanceof IFile && "class".equals(resource.getFileExtension());
    }

    /** The class files that were added, changed or removed. */
    static List<IFile> changedIn(IResourceDelta delta) throws CoreException {
        List<IFile> files = new ArrayList<>();
        delta.accept(change -> !isClassFile(change.getResource()) || !files.add((IFile) change.getResource()));
        return files;
    }

    /** Leaves alone a class file from hand-written Java, and one that already names its source. */
    void link(IFile classFile) throws CoreException {
        byte[] bytes;
        try (InputStream input = classFile.getContents(true)) {
            bytes = input.readAllBytes();
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot read " + classFile.getFullPath(), e));
        }
        String path = ClassFiles.sourcePath(bytes);
        if (byPath.containsKey(path)) {
            byte[] linked = lines.computeIfAbsent(path, key -> SourceLines.of(byPath.get(key)))
                    .install(bytes, SourceLines.Bridges.STEPPED_THROUGH);
            classFile.setContents(new ByteArrayInputStream(linked), IResource.FORCE, null);
        }
    }
}
