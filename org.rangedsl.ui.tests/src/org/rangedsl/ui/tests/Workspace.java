package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.jdt.core.IClasspathAttribute;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.search.IJavaSearchConstants;
import org.eclipse.jdt.core.search.SearchEngine;
import org.eclipse.jdt.core.search.SearchPattern;
import org.eclipse.jdt.core.search.TypeNameRequestor;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.rangedsl.ui.editor.RangeDslEditor;
import org.rangedsl.ui.project.ProjectSetup;
import org.rangedsl.ui.project.Resources;

/** Gives a test an empty RangeDSL project, clears up afterwards, and fails the test if Eclipse logged a problem. */
final class Workspace implements BeforeEachCallback, AfterEachCallback {
    private final Dialogs dialogs = new Dialogs();
    private final List<String> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status.toString());
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) throws Exception {
        // The plug-in's start-up is a job too.
        Ui.settle();
        ensureListOfBundles();
        Platform.addLogListener(listener);
        dialogs.startWatching();
        setAutoBuilding(false);
        ProjectSetup.enable(javaProject("demo"));
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        setAutoBuilding(false);
        Ui.page().closeAllEditors(false);
        Ui.awaitJavaReconcilers();
        // Those of a deleted project would go only after the next build, which a timer starts.
        IBreakpointManager breakpoints = DebugPlugin.getDefault().getBreakpointManager();
        breakpoints.removeBreakpoints(breakpoints.getBreakpoints(), true);
        Ui.settle();
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            project.delete(true, true, null);
        }
        Ui.settle();
        Platform.removeLogListener(listener);
        assertEquals(List.of(), dialogs.stopWatching(), "unexpected dialogs");
        assertEquals(List.of(), logged, "Eclipse's error log");
    }

    /** The Java tools look for JUnit in this list first, and log an error since Tycho's workbench has none. */
    private static void ensureListOfBundles() throws IOException {
        Path list = Path.of(Platform.getConfigurationLocation().getURL().getPath(),
                "org.eclipse.equinox.simpleconfigurator/bundles.info");
        if (!Files.exists(list)) {
            Files.createDirectories(list.getParent());
            Files.writeString(list, "#version=1\n");
        }
    }

    Dialogs dialogs() {
        return dialogs;
    }

    IJavaProject javaProject(String name) throws CoreException {
        IProject project = project(name);
        project.create(null);
        project.open(null);
        return ProjectSetup.makeJava(project, "src", "bin");
    }

    /** A new Java project on the build path of the test's own. */
    IJavaProject requiredProject() throws CoreException {
        IJavaProject library = javaProject("library");
        addToBuildPath(JavaCore.newProjectEntry(library.getPath()));
        return library;
    }

    /** A further source folder for tests, whose classes go to {@code test-bin}. */
    void addTestFolder(String name) throws CoreException {
        IProject demo = project("demo");
        Resources.createFolder(demo.getFolder(name), IResource.NONE);
        addToBuildPath(JavaCore.newSourceEntry(demo.getFullPath().append(name), null, null,
                demo.getFullPath().append("test-bin"),
                new IClasspathAttribute[] {JavaCore.newClasspathAttribute(IClasspathAttribute.TEST, "true")}));
    }

    private void addToBuildPath(IClasspathEntry entry) throws CoreException {
        IJavaProject demo = JavaCore.create(project("demo"));
        demo.setRawClasspath(Stream.concat(Arrays.stream(demo.getRawClasspath()), Stream.of(entry))
                .toArray(IClasspathEntry[]::new), null);
    }

    IProject project(String name) {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    }

    IFile file(String path) {
        return project("demo").getFile(path);
    }

    IFile write(String path, String text) throws CoreException {
        Resources.write(file(path), text, IResource.NONE);
        return file(path);
    }

    String read(String path) throws IOException {
        return Files.readString(Resources.pathOf(file(path)));
    }

    /** The text of every source of either language, generated ones too, by its path in the workspace. */
    Map<String, String> sources() throws CoreException, IOException {
        Map<String, String> texts = new TreeMap<>();
        for (IFile file : Resources.filesBelow(ResourcesPlugin.getWorkspace().getRoot())) {
            if (file.getName().matches(".*\\.(java|rdsl)")) {
                texts.put(file.getFullPath().toString(), Files.readString(Resources.pathOf(file)));
            }
        }
        return texts;
    }

    /** Builds, and gives the errors of all projects. */
    List<String> errorsAfterBuild() throws CoreException {
        build();
        return errors(ResourcesPlugin.getWorkspace().getRoot());
    }

    IType type(String name) throws CoreException {
        return JavaCore.create(project("demo")).findType(name);
    }

    void build() throws CoreException {
        ResourcesPlugin.getWorkspace().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    }

    /** A search waits for the Java indexer, which may need longer for the JDK than a test has patience. */
    void awaitIndexes() throws CoreException {
        new SearchEngine().searchAllTypeNames(null, SearchPattern.R_EXACT_MATCH, "NoSuchType".toCharArray(),
                SearchPattern.R_EXACT_MATCH, IJavaSearchConstants.TYPE, SearchEngine.createWorkspaceScope(),
                new TypeNameRequestor() { }, IJavaSearchConstants.WAIT_UNTIL_READY_TO_SEARCH, null);
    }

    void setAutoBuilding(boolean isOn) throws CoreException {
        IWorkspaceDescription description = ResourcesPlugin.getWorkspace().getDescription();
        description.setAutoBuilding(isOn);
        ResourcesPlugin.getWorkspace().setDescription(description);
    }

    /** Another build may follow, so wait for its effect first. */
    void awaitAutoBuild() throws Exception {
        Ui.awaitEquals(0, () -> Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length);
    }

    /** The errors in and below a resource, each as "file:line: message". */
    List<String> errors(IResource resource) throws CoreException {
        return Arrays.stream(resource.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR)
                .map(marker -> marker.getResource().getName() + ":" + marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": "
                        + marker.getAttribute(IMarker.MESSAGE, "")).sorted().toList();
    }

    /** Opens a new file, with the caret where its text has a '¦'. */
    OpenEditor open(String path, String text) throws CoreException {
        RangeDslEditor editor = (RangeDslEditor) IDE.openEditor(Ui.page(), write(path, text.replace("¦", "")));
        editor.selectAndReveal(Math.max(0, text.indexOf('¦')), 0);
        return new OpenEditor(editor);
    }

    /** Opens {@code Demo.rdsl} with a method whose body starts on line 3. */
    OpenEditor openMethod(String parameters, String body) throws CoreException {
        return open("src/Demo.rdsl",
                "class Demo {\n    Object run(" + parameters + ") {\n        " + body + "\n    }\n}\n");
    }
}
