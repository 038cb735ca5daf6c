package org.rangedsl.ui.project;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.rangedsl.compiler.SourceFile;

/** Small operations on workspace files. */
public final class Resources {
    private static final List<String> INPUTS = List.of("rdsl", "java", "jar", "class", "classpath", "prefs");

    private Resources() {
    }

    public static boolean isRdsl(IResource resource) {
        return resource instanceof IFile && resource.getName().endsWith(SourceFile.EXTENSION);
    }

    /** Whether a source, a jar, a class file or a build path has changed, and not only its markers. */
    public static boolean affectsCompilation(IResourceDelta delta) {
        if (delta.getResource() instanceof IFile file) {
            return (delta.getKind() != IResourceDelta.CHANGED || delta.getFlags() != IResourceDelta.MARKERS)
                    && INPUTS.contains(String.valueOf(file.getFileExtension()));
        }
        return Arrays.stream(delta.getAffectedChildren()).anyMatch(Resources::affectsCompilation);
    }

    /** The path by which the compiler knows a file. */
    public static Path pathOf(IFile file) {
        return (file.getLocation() != null ? file.getLocation() : file.getFullPath()).toPath();
    }

    /** The workspace file at a path; where projects nest, that of the innermost. */
    public static Optional<IFile> fileAt(Path path) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(IFile::exists).min(Comparator.comparingInt(file -> file.getFullPath().segmentCount()));
    }

    /** As {@link #fileAt}, for a file that need not exist. */
    public static IFile handleAt(Path path) {
        return ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromPath(path));
    }

    /** All files below a folder; none if it does not exist. */
    public static List<IFile> filesBelow(IResource root) throws CoreException {
        List<IFile> files = new ArrayList<>();
        if (root != null && root.exists()) {
            root.accept(resource -> !(resource instanceof IFile file) || !files.add(file));
        }
        return files;
    }

    /** Creates a folder and its parents, as far as they are missing. */
    public static void createFolder(IContainer container, int flags) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolder(folder.getParent(), flags);
            folder.create(flags | IResource.FORCE, true, null);
        }
    }

    /** Creates or overwrites a file, in UTF-8. */
    public static void write(IFile file, String text, int flags) throws CoreException {
        ByteArrayInputStream content = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        if (file.exists()) {
            file.setContents(content, flags | IResource.FORCE, null);
        } else {
            createFolder(file.getParent(), flags);
            file.create(content, flags | IResource.FORCE, null);
        }
    }
}
