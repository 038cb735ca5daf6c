package org.rangedsl.ui.builder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.JavaCore;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.ui.project.GeneratedFolder;
import org.rangedsl.ui.project.Resources;

/** The Java files that the builder wrote. Each remembers its source, across restarts too; no other file is deleted. */
public final class GeneratedFiles {
    private static final QualifiedName ORIGIN = new QualifiedName("org.rangedsl.ui", "origin");
    private static final QualifiedName JAVA = new QualifiedName("org.rangedsl.ui", "java");

    private GeneratedFiles() {
    }

    /** The {@code .rdsl} file that a Java file was generated from, whether or not it still exists. */
    public static Optional<IFile> sourceOf(IFile generated) throws CoreException {
        return Optional.ofNullable(generated.getPersistentProperty(ORIGIN)).map(generated.getProject()::getFile);
    }

    /** The same for any resource, and only a source that exists. */
    public static Optional<IFile> existingSourceOf(IResource resource) {
        try {
            return resource instanceof IFile file && file.isAccessible() && "java".equals(file.getFileExtension())
                    ? sourceOf(file).filter(IFile::exists) : Optional.empty();
        } catch (CoreException gone) {
            return Optional.empty();
        }
    }

    /** The Java that was last written for a source, and its trace. It outlasts errors, and a build that is running. */
    public static Optional<GeneratedFile> lastJavaOf(IFile source) throws CoreException {
        if (source.isAccessible()) {
            // After a restart, this brings back the Java of the saved build.
            LastBuild.of(source.getProject());
        }
        return source.isAccessible() && source.getSessionProperty(JAVA) instanceof GeneratedFile java
                ? Optional.of(java) : Optional.empty();
    }

    static void remember(IFile source, GeneratedFile java) throws CoreException {
        source.setSessionProperty(JAVA, java);
    }

    /** The Java file that was last generated from a source. */
    public static Optional<IFile> outputOf(IFile source) throws CoreException {
        for (IFile generated : all(source.getProject())) {
            if (sourceOf(generated).equals(Optional.of(source))) {
                return Optional.of(generated);
            }
        }
        return Optional.empty();
    }

    public static List<IFile> all(IProject project) throws CoreException {
        List<IFile> files = new ArrayList<>();
        for (IClasspathEntry entry : JavaCore.create(project).getRawClasspath()) {
            if (GeneratedFolder.isAt(entry.getPath())) {
                for (IFile file : Resources.filesBelow(project.getWorkspace().getRoot().findMember(entry.getPath()))) {
                    if (sourceOf(file).isPresent()) {
                        files.add(file);
                    }
                }
            }
        }
        return files;
    }

    static boolean holds(IFile file, String text) {
        byte[] wanted = text.getBytes(StandardCharsets.UTF_8);
        return textOf(file).filter(own -> Arrays.equals(own.getBytes(StandardCharsets.UTF_8), wanted)).isPresent();
    }

    /** Empty if the file is gone, or has been changed behind the workspace's back. */
    static Optional<String> textOf(IFile file) {
        try (InputStream input = file.getContents()) {
            return Optional.of(new String(input.readAllBytes(), StandardCharsets.UTF_8));
        } catch (CoreException | IOException e) {
            return Optional.empty();
        }
    }

    static void write(IFile file, String text, IFile source) throws CoreException {
        Resources.write(file, text, IResource.DERIVED);
        file.setDerived(true, null);
        file.setPersistentProperty(ORIGIN, source.getProjectRelativePath().toPortableString());
    }

    /** Deletes a file and the package folders that this leaves empty. */
    static void delete(IFile file) throws CoreException {
        file.delete(true, null);
        IContainer folder = file.getParent();
        while (!GeneratedFolder.isAt(folder.getFullPath()) && folder.members().length == 0) {
            folder.delete(false, null);
            folder = folder.getParent();
        }
    }
}
