package org.rangedsl.ui.launch;

import java.util.regex.Pattern;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.project.WorkspaceSource;

/** Tells whether the text of a file has a pattern, so that Run As offers only what the file can be run as. */
public final class SourceTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object pattern) {
        try {
            return receiver instanceof IFile file && file.isAccessible() && Resources.isRdsl(file)
                    && Pattern.compile((String) pattern).matcher(WorkspaceSource.of(file).source().text()).find();
        } catch (CoreException gone) {
            return false;
        }
    }
}
