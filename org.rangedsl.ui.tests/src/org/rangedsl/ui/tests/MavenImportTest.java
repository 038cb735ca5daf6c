package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.Bundle;
import org.rangedsl.ui.project.RangeDslNature;
import org.rangedsl.ui.project.Resources;

/** A Maven project under the real m2e. The product tests run it in the newest Eclipse. */
@EnabledIfSystemProperty(named = MavenImportTest.PROJECT, matches = ".+", disabledReason = "run by the product tests")
class MavenImportTest {
    static final String PROJECT = "rangedsl.test.mavenProject";

    @RegisterExtension
    final Workspace workspace = new Workspace();

    /** m2e is not on Maven Central, so it cannot be compiled against. */
    private static void importProject(File folder) throws ReflectiveOperationException {
        Bundle m2e = Platform.getBundle("org.eclipse.m2e.core");
        Class<?> info = m2e.loadClass("org.eclipse.m2e.core.project.MavenProjectInfo");
        Class<?> settings = m2e.loadClass("org.eclipse.m2e.core.project.ProjectImportConfiguration");
        Object manager = m2e.loadClass("org.eclipse.m2e.core.MavenPlugin").getMethod("getProjectConfigurationManager")
                .invoke(null);
        Object pom = info.getConstructors()[0].newInstance("shop", new File(folder, "pom.xml"), null, null);
        m2e.loadClass("org.eclipse.m2e.core.project.IProjectConfigurationManager")
                .getMethod("importProjects", Collection.class, settings, IProgressMonitor.class)
                .invoke(manager, List.of(pom), settings.getConstructor().newInstance(), new NullProgressMonitor());
    }

    @Test
    void anImportedProjectIsARangeDslProjectWhoseFilesAreGeneratedOnce() throws Exception {
        File folder = new File(System.getProperty(PROJECT));
        // m2e does not take this from Maven's settings.
        InstanceScope.INSTANCE.getNode("org.eclipse.m2e.core").putBoolean("eclipse.m2.offline", true);
        workspace.setAutoBuilding(true);
        FutureTask<Void> importing = new FutureTask<>(() -> {
            importProject(folder);
            return null;
        });
        // Like m2e's wizard, this holds the workspace, so that no build sees a project that is half set up.
        Job job = Job.create("Import", (ICoreRunnable) monitor -> importing.run());
        job.setRule(ResourcesPlugin.getWorkspace().getRoot());
        job.schedule();
        Ui.awaitEquals(true, importing::isDone);
        importing.get();

        IProject shop = workspace.project("shop");
        Ui.awaitEquals(true, () -> shop.hasNature(RangeDslNature.ID));
        Path test = folder.toPath().resolve("target/test-classes/com/example/shop/AppTest.class");
        Ui.awaitEquals("linked", () -> !Files.exists(test) ? "no class, and the errors " + workspace.errors(shop)
                : Files.readString(test, StandardCharsets.ISO_8859_1).contains("AppTest.rdsl") ? "linked" : "unlinked");
        workspace.awaitAutoBuild();

        Ui.awaitEquals(List.of(), () -> workspace.errors(shop));
        assertEquals(List.of("target/generated-sources/rangedsl/com/example/shop/App.java",
                "target/generated-test-sources/rangedsl/com/example/shop/AppTest.java"), Resources.filesBelow(shop)
                .stream().map(file -> file.getProjectRelativePath().toString()).filter(path -> path.endsWith(".java"))
                .sorted().toList());
        assertFalse(new File(folder, "target/maven-status/rangedsl/main.state").exists(), "Maven has generated too");

        assertBuildersReturn(shop);
    }

    /** An importer that does not hold the workspace can store a description that it read too early. */
    private static void assertBuildersReturn(IProject project) throws Exception {
        List<String> builders = buildersOf(project);
        IProjectDescription stale = project.getDescription();
        stale.setBuildSpec(Stream.of(stale.getBuildSpec())
                .filter(builder -> !builder.getBuilderName().startsWith("org.rangedsl")).toArray(ICommand[]::new));
        project.setDescription(stale, null);
        Ui.awaitEquals(builders, () -> buildersOf(project));
    }

    private static List<String> buildersOf(IProject project) throws CoreException {
        return Stream.of(project.getDescription().getBuildSpec()).map(ICommand::getBuilderName).toList();
    }
}
