package org.rangedsl.ui.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.IPackageFragmentRoot;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.JavaModelException;
import org.eclipse.jdt.core.WorkingCopyOwner;

/**
 * Java files that exist only in memory and only for whoever opens them, each beside a {@code .rdsl} file. The Java
 * tools treat one as they would the source if it were Java: with its folder's class path and its project's settings.
 */
public final class ScratchUnits extends WorkingCopyOwner implements AutoCloseable {
    private final List<ICompilationUnit> opened = new ArrayList<>();

    /** Empty for a file that is not on the build path of a Java project. */
    public static Optional<IPackageFragmentRoot> sourceFolderOf(IFile source) throws JavaModelException {
        IJavaProject java = JavaCore.create(source.getProject());
        return !java.exists() ? Optional.empty() : Stream.of(java.getRawClasspath())
                .filter(entry -> entry.getEntryKind() == IClasspathEntry.CPE_SOURCE
                        && entry.getPath().isPrefixOf(source.getFullPath()))
                .flatMap(entry -> Stream.of(java.findPackageFragmentRoots(entry)))
                .reduce((one, other) -> one.getPath().isPrefixOf(other.getPath()) ? other : one);
    }

    /** Empty where {@link #sourceFolderOf} is. The unit's members are known once it has been reconciled. */
    public Optional<ICompilationUnit> open(IFile source, String packageName, String text) throws JavaModelException {
        Optional<IPackageFragmentRoot> folder = sourceFolderOf(source);
        if (folder.isEmpty()) {
            return Optional.empty();
        }
        String name = source.getFullPath().removeFileExtension().addFileExtension("java").lastSegment();
        ICompilationUnit unit =
                folder.get().getPackageFragment(packageName).getCompilationUnit(name).getWorkingCopy(this, null);
        opened.add(unit);
        unit.getBuffer().setContents(text);
        return Optional.of(unit);
    }

    @Override
    public void close() throws JavaModelException {
        for (ICompilationUnit unit : opened) {
            unit.discardWorkingCopy();
        }
    }
}
