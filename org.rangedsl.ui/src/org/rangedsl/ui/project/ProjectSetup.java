package org.rangedsl.ui.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.core.IClasspathAttribute;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.junit.JUnitCore;
import org.eclipse.jdt.launching.JavaRuntime;
import org.rangedsl.compiler.SourceFile;

/** Makes Java projects into RangeDSL projects. Each step leaves alone what is already in place. */
public final class ProjectSetup {
    private static final String SOURCES = "*" + SourceFile.EXTENSION;

    private ProjectSetup() {
    }

    /** The release of the JDK that runs Eclipse, as far as Eclipse's compiler knows it. */
    public static int newestRelease() {
        return Math.min(Runtime.version().feature(), Integer.parseInt(JavaCore.latestSupportedJavaVersion()));
    }

    /** Gives an empty project the newest release, one source folder and a folder for class files. */
    public static IJavaProject makeJava(IProject project, String sourceFolder, String classFolder)
            throws CoreException {
        String release = Integer.toString(newestRelease());
        project.setDefaultCharset("UTF-8", null);
        addNature(project, JavaCore.NATURE_ID);
        IFolder sources = project.getFolder(sourceFolder);
        Resources.createFolder(sources, IResource.NONE);
        IJavaProject java = JavaCore.create(project);
        IClasspathEntry[] entries = {JavaCore.newSourceEntry(sources.getFullPath()),
            JavaCore.newContainerEntry(JavaRuntime.newJREContainerPath(
                    JavaRuntime.getExecutionEnvironmentsManager().getEnvironment("JavaSE-" + release)))};
        java.setRawClasspath(entries, project.getFolder(classFolder).getFullPath(), null);
        Map<String, String> options = java.getOptions(false);
        JavaCore.setComplianceOptions(release, options);
        java.setOptions(options);
        return java;
    }

    public static void enable(IJavaProject java) throws CoreException {
        // Maven's own container has the runtime, though perhaps not yet.
        if (!java.getProject().hasNature(MavenImports.NATURE) && java.findType("org.rangedsl.runtime.Index") == null) {
            java.setRawClasspath(with(java.getRawClasspath(), JavaCore.newContainerEntry(RuntimeLibrary.CONTAINER)),
                    null);
        }
        String filter = java.getOption(JavaCore.CORE_JAVA_BUILD_RESOURCE_COPY_FILTER, true);
        if (!filter.contains(SOURCES)) {
            java.setOption(JavaCore.CORE_JAVA_BUILD_RESOURCE_COPY_FILTER,
                    filter.isBlank() ? SOURCES : filter + "," + SOURCES);
        }
        addNature(java.getProject(), RangeDslNature.ID);
    }

    /** Puts a folder of tests on the build path, with Eclipse's JUnit 5. */
    public static void addTests(IJavaProject java, String sourceFolder, String classFolder) throws CoreException {
        IClasspathAttribute[] test = {flag(IClasspathAttribute.TEST)};
        Resources.createFolder(java.getProject().getFolder(sourceFolder), IResource.NONE);
        java.setRawClasspath(with(with(java.getRawClasspath(), JavaCore.newSourceEntry(
                        java.getPath().append(sourceFolder), null, null, java.getPath().append(classFolder), test)),
                JavaCore.newContainerEntry(JUnitCore.JUNIT5_CONTAINER_PATH, null, test, false)), null);
    }

    /** Puts the output folder that belongs to a source folder on the build path. */
    public static void addOutputFolder(IJavaProject java, IClasspathEntry sourceFolder) throws CoreException {
        IFolder folder = GeneratedFolder.of(sourceFolder).in(java.getProject());
        Resources.createFolder(folder, IResource.DERIVED);
        if (!"UTF-8".equals(folder.getDefaultCharset())) {
            folder.setDefaultCharset("UTF-8", null);
        }
        IPath path = folder.getFullPath();
        if (Arrays.stream(java.getRawClasspath()).anyMatch(entry -> entry.getPath().equals(path))) {
            return;
        }
        List<IClasspathAttribute> attributes = new ArrayList<>(
                List.of(flag(IClasspathAttribute.OPTIONAL), flag(IClasspathAttribute.IGNORE_OPTIONAL_PROBLEMS)));
        if (sourceFolder.isTest()) {
            attributes.add(flag(IClasspathAttribute.TEST));
        }
        IClasspathEntry[] others = Arrays.stream(java.getRawClasspath()).map(entry -> excluding(entry, path))
                .toArray(IClasspathEntry[]::new);
        java.setRawClasspath(with(others, JavaCore.newSourceEntry(path, null, null, sourceFolder.getOutputLocation(),
                attributes.toArray(IClasspathAttribute[]::new))), null);
    }

    /** Source folders may nest only if the outer one excludes the inner. */
    private static IClasspathEntry excluding(IClasspathEntry entry, IPath inner) {
        if (entry.getEntryKind() != IClasspathEntry.CPE_SOURCE || !entry.getPath().isPrefixOf(inner)) {
            return entry;
        }
        return JavaCore.newSourceEntry(entry.getPath(), entry.getInclusionPatterns(),
                with(entry.getExclusionPatterns(), inner.makeRelativeTo(entry.getPath()).addTrailingSeparator()),
                entry.getOutputLocation(), entry.getExtraAttributes());
    }

    private static IClasspathAttribute flag(String name) {
        return JavaCore.newClasspathAttribute(name, "true");
    }

    private static void addNature(IProject project, String id) throws CoreException {
        if (!project.hasNature(id)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(with(description.getNatureIds(), id));
            project.setDescription(description, null);
        }
    }

    private static <T> T[] with(T[] elements, T last) {
        T[] longer = Arrays.copyOf(elements, elements.length + 1);
        longer[elements.length] = last;
        return longer;
    }
}
