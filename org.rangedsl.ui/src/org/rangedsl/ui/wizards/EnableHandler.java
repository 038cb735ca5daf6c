package org.rangedsl.ui.wizards;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.ui.handlers.HandlerUtil;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.project.ProjectSetup;

/** Enables RangeDSL on the selected Java projects. */
public final class EnableHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        for (Object element : HandlerUtil.getCurrentStructuredSelection(event)) {
            IProject project = Adapters.adapt(element, IProject.class);
            Operations.run("Cannot enable RangeDSL on " + project.getName(),
                    monitor -> ProjectSetup.enable(JavaCore.create(project)));
        }
        return null;
    }
}
