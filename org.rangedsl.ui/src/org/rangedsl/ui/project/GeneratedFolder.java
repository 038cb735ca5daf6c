package org.rangedsl.ui.project;

import java.util.Arrays;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.core.IClasspathEntry;

/** Where generated Java goes. In a Maven project, that is where the Maven plugin puts it. */
public enum GeneratedFolder {
    MAIN("rdsl-gen", "target/generated-sources/rangedsl"),
    TEST("rdsl-test-gen", "target/generated-test-sources/rangedsl");

    private final String plainPath;
    private final String mavenPath;

    GeneratedFolder(String plainPath, String mavenPath) {
        this.plainPath = plainPath;
        this.mavenPath = mavenPath;
    }

    public static GeneratedFolder of(IClasspathEntry sourceFolder) {
        return sourceFolder.isTest() ? TEST : MAIN;
    }

    /** Whether a workspace path is that of an output folder, in either layout. */
    public static boolean isAt(IPath path) {
        String relative = path.removeFirstSegments(1).toPortableString();
        return Arrays.stream(values())
                .anyMatch(folder -> folder.plainPath.equals(relative) || folder.mavenPath.equals(relative));
    }

    public IFolder in(IProject project) {
        return project.getFolder(project.getFile("pom.xml").exists() ? mavenPath : plainPath);
    }
}
