package org.rangedsl.ui.project;

import static org.rangedsl.code.Invariant.require;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.core.ClasspathContainerInitializer;
import org.eclipse.jdt.core.IClasspathContainer;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;

/** The class path container that gives a project the installed runtime jar. */
public final class RuntimeLibrary extends ClasspathContainerInitializer implements IClasspathContainer {
    public static final IPath CONTAINER = IPath.fromPortableString("org.rangedsl.RUNTIME");

    public static Path jar() {
        return require(FileLocator.getBundleFileLocation(Platform.getBundle("org.rangedsl.runtime")), "the runtime jar")
                .toPath().toAbsolutePath().normalize();
    }

    @Override
    public void initialize(IPath path, IJavaProject project) throws CoreException {
        JavaCore.setClasspathContainer(path, new IJavaProject[] {project}, new IClasspathContainer[] {this}, null);
    }

    @Override
    public IClasspathEntry[] getClasspathEntries() {
        return new IClasspathEntry[] {JavaCore.newLibraryEntry(IPath.fromPath(jar()), null, null)};
    }

    @Override
    public String getDescription() {
        return "RangeDSL Runtime";
    }

    @Override
    public int getKind() {
        return K_APPLICATION;
    }

    @Override
    public IPath getPath() {
        return CONTAINER;
    }
}
