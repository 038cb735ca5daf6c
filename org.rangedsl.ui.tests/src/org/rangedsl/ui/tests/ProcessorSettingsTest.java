package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Processors;
import org.rangedsl.io.BuildRecord;
import org.rangedsl.io.SourceSetRecord;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.project.RuntimeLibrary;

/** Where a project's annotation processors come from. */
class ProcessorSettingsTest {
    private static final String ENABLED = "org.eclipse.jdt.apt.aptEnabled=true\n";

    @RegisterExtension
    final Workspace workspace = new Workspace();

    private Processors processors() throws CoreException {
        return ProjectContents.of(JavaCore.create(workspace.project("demo"))).environment().processors();
    }

    private Path pathOf(String file) {
        return Resources.pathOf(workspace.file(file));
    }

    private void writeSettings(String text) throws CoreException {
        workspace.write(".settings/org.eclipse.jdt.apt.core.prefs", "eclipse.preferences.version=1\n" + text);
    }

    private void writeFactoryPath() throws CoreException {
        workspace.write(".factorypath", """
                <factorypath>
                    <factorypathentry kind="WKSPJAR" id="/demo/lib/own.jar" enabled="true"/>
                    <factorypathentry kind="EXTJAR" id="%s" enabled="true"/>
                    <factorypathentry kind="VARJAR" id="TOOLS/third.jar" enabled="true"/>
                    <factorypathentry kind="VARJAR" id="UNDEFINED/lost.jar" enabled="true"/>
                    <factorypathentry kind="WKSPJAR" id="/demo/lib/off.jar" enabled="false"/>
                    <factorypathentry kind="PLUGIN" id="org.example.processors" enabled="true"/>
                </factorypath>
                """.formatted(pathOf("outer.jar")));
    }

    @Test
    void theFactoryPathCountsOnlyIfProcessingIsEnabled() throws Exception {
        writeFactoryPath();
        assertEquals(Processors.NONE, processors());

        writeSettings(ENABLED + """
                org.eclipse.jdt.apt.processorOptions/model=spring
                org.eclipse.jdt.apt.processorOptions/debug=org.eclipse.jdt.apt.NULLVALUE
                """);
        JavaCore.setClasspathVariable("TOOLS", workspace.file("tools").getLocation(), null);
        try {
            assertEquals(new Processors(List.of(pathOf("lib/own.jar"), pathOf("outer.jar"), pathOf("tools/third.jar")),
                    List.of(), List.of("-Adebug", "-Amodel=spring")), processors());
        } finally {
            JavaCore.removeClasspathVariable("TOOLS", null);
        }
    }

    @Test
    void lombokOnTheBuildPathNeedsNoSetting() throws Exception {
        IJavaProject java = JavaCore.create(workspace.project("demo"));
        List<IClasspathEntry> entries = new ArrayList<>(List.of(java.getRawClasspath()));
        for (String name : List.of("lombok-1.18.36.jar", "lombok-mapstruct-binding-0.2.0.jar")) {
            try (InputStream anyJar = Files.newInputStream(RuntimeLibrary.jar())) {
                workspace.file(name).create(anyJar, true, null);
            }
            entries.add(JavaCore.newLibraryEntry(workspace.file(name).getFullPath(), null, null));
        }
        java.setRawClasspath(entries.toArray(IClasspathEntry[]::new), null);

        assertEquals(Processors.on(List.of(pathOf("lombok-1.18.36.jar"))), processors());
    }

    @Test
    void thoseOfTheLastMavenBuildComeFirst() throws Exception {
        writeFactoryPath();
        writeSettings(ENABLED);
        Processors maven = new Processors(List.of(pathOf("maven.jar")), List.of("p.Mapper"), List.of("-Aquiet"));
        BuildRecord.ofMaven(pathOf("target").getParent(), pathOf("target")).write("main", new SourceSetRecord("demo",
                List.of(), StandardCharsets.UTF_8, Environment.of(List.of(), List.of()).with(maven), List.of()));

        assertEquals(maven, processors());
    }

    @Test
    void aDamagedFactoryPathIsNamed() throws Exception {
        writeSettings(ENABLED);
        workspace.write(".factorypath", "<factorypath>");

        assertEquals("Cannot read the annotation processors of demo",
                assertThrows(CoreException.class, this::processors).getMessage());
    }
}
