package org.rangedsl.ui.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.launching.IRuntimeClasspathEntry;
import org.eclipse.jdt.launching.JavaRuntime;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.project.Project;
import org.rangedsl.io.BuildRecord;
import org.rangedsl.io.SourceSetRecord;

/**
 * What the compiler needs to know of a Java project.
 *
 * @param folders the source folder of each {@code .rdsl} and hand-written {@code .java} file
 * @param environment its class path is without the project's own class files, which may be out of date
 */
public record ProjectContents(Map<IFile, WorkspaceSource> sources, Map<IFile, IClasspathEntry> folders,
        Environment environment) {
    private static final int OLDEST_RELEASE = 17;

    public static ProjectContents of(IJavaProject java) throws CoreException {
        return of(java, true);
    }

    private static ProjectContents of(IJavaProject java, boolean withTests) throws CoreException {
        IWorkspaceRoot root = java.getProject().getWorkspace().getRoot();
        Map<IFile, IClasspathEntry> folders = new LinkedHashMap<>();
        for (IClasspathEntry folder : sourceFolders(java)
                .filter(entry -> !GeneratedFolder.isAt(entry.getPath()) && (withTests || !entry.isTest())).toList()) {
            for (IFile file : Resources.filesBelow(root.findMember(folder.getPath()))) {
                if (isSource(file, folder, java)) {
                    folders.put(file, folder);
                }
            }
        }
        Map<IFile, WorkspaceSource> sources = new LinkedHashMap<>();
        for (IFile file : folders.keySet()) {
            sources.put(file, WorkspaceSource.of(file));
        }
        List<Path> classPath = classPath(java, withTests);
        return new ProjectContents(sources, folders, new Environment(classPath, javacOptions(java),
                SourceLevelSetting.effective(java.getProject()), ProjectProcessors.of(java.getProject(), classPath)));
    }

    /**
     * What an edited file sees, or all of a project. Main code sees no test folders and no libraries for tests. A file
     * that is in no Java project sees the JDK and the runtime library.
     */
    public static Project around(IResource resource) throws CoreException {
        IProject project = resource == null ? null : resource.getProject();
        if (project == null || !project.isOpen() || !project.hasNature(JavaCore.NATURE_ID)) {
            return new Project(List.of(), Environment.of(List.of(RuntimeLibrary.jar()), List.of()));
        }
        IJavaProject java = JavaCore.create(project);
        boolean isMainCode = resource instanceof IFile && sourceFolders(java)
                .filter(folder -> folder.getPath().isPrefixOf(resource.getFullPath()))
                .max(Comparator.comparingInt(folder -> folder.getPath().segmentCount()))
                .filter(folder -> !folder.isTest()).isPresent();
        return of(java, !isMainCode).withUnsavedChanges();
    }

    public Project asProject() {
        List<SourceFile> readable = sources.values().stream().filter(source -> source.failure().isEmpty())
                .map(WorkspaceSource::source).toList();
        return new Project(readable, environment);
    }

    private Project withUnsavedChanges() {
        List<SourceFile> unsaved = new ArrayList<>();
        sources.forEach((file, saved) -> {
            ITextFileBuffer buffer =
                    FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
            if (buffer != null && buffer.isDirty()) {
                unsaved.add(new SourceFile(saved.source().path(), buffer.getDocument().get()));
            }
        });
        return asProject().with(unsaved);
    }

    /** The workspace paths of the folders that the Java builder writes class files to. */
    public static List<IPath> classFolders(IJavaProject java) throws CoreException {
        IPath common = java.getOutputLocation();
        return sourceFolders(java).map(entry -> entry.getOutputLocation() == null ? common : entry.getOutputLocation())
                .distinct().toList();
    }

    private static Stream<IClasspathEntry> sourceFolders(IJavaProject java) throws CoreException {
        return Arrays.stream(java.getRawClasspath())
                .filter(entry -> entry.getEntryKind() == IClasspathEntry.CPE_SOURCE);
    }

    private static boolean isSource(IFile file, IClasspathEntry folder, IJavaProject java) throws CoreException {
        boolean isJava = "java".equals(file.getFileExtension()) && !"module-info.java".equals(file.getName());
        if (!isJava && !Resources.isRdsl(file) || file.getName().startsWith(".")) {
            return false;
        }
        // Filters are written for Java files, as in Maven's "**/*.java".
        IResource asJava = file.getWorkspace().getRoot()
                .getFile(file.getFullPath().removeFileExtension().addFileExtension("java"));
        return java.isOnClasspath(asJava) && sourceFolders(java).noneMatch(inner -> !inner.equals(folder)
                && folder.getPath().isPrefixOf(inner.getPath()) && inner.getPath().isPrefixOf(file.getFullPath()));
    }

    private static List<Path> classPath(IJavaProject java, boolean withTests) throws CoreException {
        List<Path> paths = new ArrayList<>();
        for (IRuntimeClasspathEntry entry : JavaRuntime.computeUnresolvedRuntimeClasspath(java, !withTests)) {
            if (entry.getClasspathProperty() == IRuntimeClasspathEntry.USER_CLASSES) {
                Arrays.stream(JavaRuntime.resolveRuntimeClasspathEntry(entry, java, !withTests))
                        .map(IRuntimeClasspathEntry::getLocation).filter(Objects::nonNull).map(Path::of)
                        .forEach(paths::add);
            }
        }
        paths.removeAll(classLocations(java));
        paths.add(RuntimeLibrary.jar());
        return paths.stream().distinct().filter(Files::exists).toList();
    }

    static List<Path> classLocations(IJavaProject java) throws CoreException {
        return classFolders(java).stream().map(java.getProject().getWorkspace().getRoot()::findMember)
                .filter(folder -> folder != null && folder.getLocation() != null)
                .map(folder -> folder.getLocation().toPath()).toList();
    }

    /** The package of a folder, which need not exist; empty if it is in no source folder. */
    public static Optional<String> packageOf(IPath folder) {
        IJavaProject java = JavaCore.create(ResourcesPlugin.getWorkspace().getRoot().getProject(folder.segment(0)));
        return !java.exists() ? Optional.empty() : Arrays.stream(java.readRawClasspath())
                .filter(entry -> entry.getEntryKind() == IClasspathEntry.CPE_SOURCE).map(IClasspathEntry::getPath)
                .filter(root -> root.isPrefixOf(folder) && !GeneratedFolder.isAt(root))
                .max(Comparator.comparingInt(IPath::segmentCount))
                .map(root -> String.join(".", folder.makeRelativeTo(root).segments()));
    }

    /** The compiler is that of the JDK that runs Eclipse, and knows no later release. */
    private static List<String> javacOptions(IJavaProject java) throws CoreException {
        Optional<Environment> recorded = recordedEnvironment(java.getProject()).filter(build ->
                build.javacOptions().stream().anyMatch(option -> option.startsWith("--add-"))
                        && build.release() <= Runtime.version().feature());
        String compliance = java.getOption(JavaCore.COMPILER_COMPLIANCE, true);
        int release = compliance.matches("\\d+") ? Math.max(Integer.parseInt(compliance), OLDEST_RELEASE)
                : OLDEST_RELEASE;
        return recorded.isPresent() ? recorded.get().javacOptions()
                : release < Runtime.version().feature() ? List.of("--release", Integer.toString(release)) : List.of();
    }

    private static Optional<Environment> recordedEnvironment(IProject project) throws CoreException {
        try {
            return project.getLocation() == null ? Optional.empty() : Optional.ofNullable(BuildRecord
                    .setsOf(project.getLocation().toPath()).get(BuildRecord.MAIN)).map(SourceSetRecord::environment);
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot read what the build of " + project.getName() + " says", e));
        }
    }
}
