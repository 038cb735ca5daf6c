package org.rangedsl.ui.launch;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IPackageFragment;
import org.eclipse.jdt.core.IPackageFragmentRoot;
import org.eclipse.jdt.core.JavaCore;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.RangeDslNature;

/**
 * A source folder or a package that has {@code .rdsl} files in or below it.
 *
 * @param generated their Java, which lies in another source folder; never empty
 */
record TestContainer(IJavaElement element, List<ICompilationUnit> generated) {
    /** Empty for any other element, whose tests the Java tools find by themselves. */
    static Optional<TestContainer> of(IJavaElement element) throws CoreException {
        if (!(element instanceof IPackageFragmentRoot || element instanceof IPackageFragment) || !element.exists()
                || !element.getJavaProject().getProject().hasNature(RangeDslNature.ID)) {
            return Optional.empty();
        }
        Map<IFile, IClasspathEntry> folders = ProjectContents.of(element.getJavaProject()).folders();
        List<ICompilationUnit> generated = new ArrayList<>();
        for (IFile java : GeneratedFiles.all(element.getJavaProject().getProject())) {
            IFile source = require(GeneratedFiles.sourceOf(java), "the source of a generated file");
            if (folders.containsKey(source) && folders.get(source).getPath().equals(rootOf(element).getPath())
                    && element.getPath().isPrefixOf(source.getFullPath())) {
                generated.add(JavaCore.createCompilationUnitFrom(java));
            }
        }
        return generated.isEmpty() ? Optional.empty() : Optional.of(new TestContainer(element, generated));
    }

    private static IPackageFragmentRoot rootOf(IJavaElement element) {
        return (IPackageFragmentRoot) element.getAncestor(IJavaElement.PACKAGE_FRAGMENT_ROOT);
    }

    /** The hand-written and the generated Java, in subpackages too. */
    List<ICompilationUnit> units() throws CoreException {
        List<ICompilationUnit> units = new ArrayList<>();
        for (IJavaElement child : rootOf(element).getChildren()) {
            if (child instanceof IPackageFragment inner && element.getPath().isPrefixOf(inner.getPath())) {
                units.addAll(List.of(inner.getCompilationUnits()));
            }
        }
        units.addAll(generated);
        return units;
    }

    /** The source folders, or the packages of this one's name, that hold the generated Java. */
    List<IJavaElement> counterparts() {
        return generated.stream().map(unit -> unit.getAncestor(element.getElementType())).distinct()
                .filter(other -> element instanceof IPackageFragmentRoot
                        || other.getElementName().equals(element.getElementName()))
                .toList();
    }
}
