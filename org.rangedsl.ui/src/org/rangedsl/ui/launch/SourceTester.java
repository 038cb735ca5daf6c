package org.rangedsl.ui.launch;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IPackageFragment;
import org.eclipse.jdt.core.JavaCore;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.project.WorkspaceSource;

/** Tells whether a file or a package has a pattern in its text, so that Run As offers only what it can be run as. */
public final class SourceTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object pattern) {
        try {
            for (IFile file : filesOf(receiver)) {
                if (file.isAccessible() && Resources.isRdsl(file)
                        && Pattern.compile((String) pattern).matcher(WorkspaceSource.of(file).source().text()).find()) {
                    return true;
                }
            }
            return false;
        } catch (CoreException gone) {
            return false;
        }
    }

    /** The Java tools offer their own entry for a package that has Java files or subpackages. */
    private static List<IFile> filesOf(Object receiver) throws CoreException {
        if (receiver instanceof IFolder folder && JavaCore.create(folder) instanceof IPackageFragment fragment
                && !fragment.hasChildren() && !fragment.hasSubpackages()) {
            return Resources.filesBelow(folder);
        }
        return receiver instanceof IFile file ? List.of(file) : List.of();
    }
}
