package org.rangedsl.ui.launch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.console.FileLink;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.launching.IJavaLaunchConfigurationConstants;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.project.RangeDslNature;

/** Turns the {@code .rdsl} positions of stack traces in a console into links. */
public final class StackTraceLinks implements IPatternMatchListenerDelegate {
    private static final Pattern FRAME = Pattern.compile("(?<package>(?:[^\\s/.(]+\\.)*)[^\\s/.(]+\\.[^\\s/.(]+"
            + "\\((?<link>(?<name>[^()]+)\\.rdsl:(?<line>\\d{1,9}))\\)$");

    private TextConsole console;

    @Override
    public void connect(TextConsole target) {
        console = target;
    }

    @Override
    public void disconnect() {
        // The console is gone, and this listener with it.
    }

    @Override
    public void matchFound(PatternMatchEvent event) {
        try {
            Matcher frame = FRAME.matcher(console.getDocument().get(event.getOffset(), event.getLength()));
            Optional<IFile> source = !frame.find() ? Optional.empty()
                    : find(frame.group("package").replace('.', '/') + frame.group("name") + ".java");
            if (source.isPresent()) {
                console.addHyperlink(new FileLink(source.get(), null, -1, -1, Integer.parseInt(frame.group("line"))),
                        event.getOffset() + frame.start("link"), frame.group("link").length());
            }
        } catch (BadLocationException cleared) {
            // The console has dropped the text meanwhile.
        } catch (CoreException e) {
            Failures.log("Cannot link a stack trace", e);
        }
    }

    /** Looks in the launched project first. */
    private Optional<IFile> find(String generatedPath) throws CoreException {
        String launched = launchedProject();
        IProject[] projects = ResourcesPlugin.getWorkspace().getRoot().getProjects();
        Arrays.sort(projects, Comparator.comparing(project -> !project.getName().equals(launched)));
        for (IProject project : projects) {
            IJavaElement unit = project.isOpen() && project.hasNature(RangeDslNature.ID)
                    ? JavaCore.create(project).findElement(IPath.fromPortableString(generatedPath)) : null;
            if (unit != null && unit.getResource() instanceof IFile generated
                    && GeneratedFiles.sourceOf(generated).isPresent()) {
                return GeneratedFiles.sourceOf(generated);
            }
        }
        return Optional.empty();
    }

    private String launchedProject() throws CoreException {
        ILaunchConfiguration launch = console.getAttribute(IDebugUIConstants.ATTR_CONSOLE_PROCESS)
                instanceof IProcess process ? process.getLaunch().getLaunchConfiguration() : null;
        return launch == null ? "" : launch.getAttribute(IJavaLaunchConfigurationConstants.ATTR_PROJECT_NAME, "");
    }
}
