package org.rangedsl.ui.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.core.JavaCore;
import org.rangedsl.io.BuildRecord;
import org.rangedsl.io.FirstBuildRecord;

/** Makes a RangeDSL project of each that m2e imports with RangeDSL's Maven plugin in its build. */
public final class MavenImports implements IResourceChangeListener {
    static final String NATURE = "org.eclipse.m2e.core.maven2Nature";

    private MavenImports() {
    }

    /** m2e runs the Maven plugin in this JVM, where it then leaves the generating to the builder. */
    public static void watch() {
        System.setProperty(BuildRecord.GENERATED_BY_ECLIPSE, "true");
        ResourcesPlugin.getWorkspace().addResourceChangeListener(new MavenImports(), IResourceChangeEvent.POST_CHANGE);
        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects()).forEach(MavenImports::adopt);
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        for (IResourceDelta project : event.getDelta().getAffectedChildren()) {
            if (Stream.of(".project", ".classpath", "pom.xml").map(IPath::fromPortableString)
                    .anyMatch(path -> project.findMember(path) != null)) {
                adopt(project.getResource().getProject());
            }
        }
    }

    private static void adopt(IProject project) {
        Job job = Job.createSystem("Enable RangeDSL", (ICoreRunnable) monitor -> {
            if (!project.isOpen() || !project.hasNature(NATURE) || !project.hasNature(JavaCore.NATURE_ID)) {
                return;
            }
            if (project.getNature(RangeDslNature.ID) instanceof RangeDslNature nature) {
                // m2e may have stored a description that it read before the builders were added.
                nature.restoreBuilders();
            } else if (project.getLocation() != null && hasRecord(project.getLocation().toPath())) {
                ProjectSetup.enable(JavaCore.create(project));
            }
        });
        job.setRule(project.getWorkspace().getRoot());
        job.schedule();
    }

    private static boolean hasRecord(Path module) throws CoreException {
        try {
            return BuildRecord.find(module).isPresent() || new FirstBuildRecord(module).exists();
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot read what Maven has recorded of " + module, e));
        }
    }
}
