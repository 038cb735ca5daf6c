package org.rangedsl.gradle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gradle.testkit.runner.BuildResult;
import org.gradle.testkit.runner.TaskOutcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.rangedsl.build.ProjectTemplate;

/** Real builds with the plugin. */
@EnabledIfEnvironmentVariable(named = "GRADLE", matches = ".+", disabledReason = "left out: set GRADLE to the program")
class GradlePluginIT {
    private static final String NAMES = "lib/src/main/java/lib/Names.rdsl";

    @TempDir
    private Path scratch;

    private SampleBuild twoProjects(String name) throws IOException {
        return new SampleBuild(scratch.resolve(name))
                .with("settings.gradle", SampleBuild.SETTINGS + "rootProject.name = 'all'\ninclude 'lib', 'app'")
                .with("lib/build.gradle", """
                        plugins { id 'java-library'; id 'org.rangedsl' version 'VERSION' }
                        java { withSourcesJar(); withJavadocJar() }
                        sourceSets.main.java.exclude '**/draft/*.java'
                        """)
                .with(NAMES, """
                        package lib;
                        /** Names. */
                        public class Names {
                            /** The last. */
                            public static String last(params ReadOnlySpan<String> names) {
                                return names.toArray()[^1] + Plain.suffix();
                            }
                        }""")
                .with("lib/src/main/java/lib/Plain.java", """
                        package lib;
                        class Plain { static String suffix() { return new First().get(); } }""")
                .with("lib/src/main/rdsl/lib/First.rdsl", """
                        package lib;
                        class First { String get() { return "!?"[..1]; } }""")
                .with("lib/src/main/java/lib/draft/Unfinished.rdsl", "class Unfinished {")
                .with("app/build.gradle.kts", """
                        plugins { application; id("org.rangedsl") version "VERSION" }
                        dependencies { implementation(project(":lib")) }
                        application { mainClass = "App" }
                        """)
                .with("app/src/main/rdsl/App.rdsl", """
                        public class App {
                            public static void main(String[] args) {
                                try {
                                    System.out.println($"{lib.Names.last("Grace", "Ada"),6}");
                                    lib.Names.last();
                                } catch (IndexOutOfBoundsException e) {
                                    StackTraceElement place = e.getStackTrace()[0];
                                    System.out.println($"at {place.getFileName()}:{place.getLineNumber()}.");
                                }
                            }
                        }""");
    }

    private static List<String> executed(BuildResult result) {
        return result.taskPaths(TaskOutcome.SUCCESS);
    }

    private static void assertPrinted(String text, BuildResult result) {
        assertTrue(result.getOutput().contains(text), result.getOutput());
    }

    @Test
    void severalProjectsAreBuiltIncrementallyAndFromTheCacheOfAnotherFolder() throws IOException {
        SampleBuild build = twoProjects("first");
        BuildResult first = build.run("--build-cache", "assemble", "run");
        assertPrinted("  Ada!", first);
        assertPrinted("at Names.rdsl:6.", first);
        assertTrue(build.entriesOf("lib/build/libs/lib-sources.jar")
                .containsAll(List.of("lib/Names.rdsl", "lib/Names.java", "lib/First.rdsl", "lib/Plain.java")));
        assertTrue(build.entriesOf("lib/build/libs/lib-javadoc.jar").contains("lib/Names.html"));
        assertTrue(build.read("app/build/rangedsl/records/main.record").lines()
                .anyMatch(line -> line.startsWith("library ") && line.endsWith("lib/build/classes/java/main")));
        assertEquals(List.of(":app:run"), executed(build.run("--build-cache", "assemble", "run")));

        SampleBuild copy = twoProjects("second");
        BuildResult cached = copy.run("--build-cache", "run");
        assertEquals(List.of(), executed(cached).stream().filter(task -> task.contains("compile")).toList());
        assertPrinted("at Names.rdsl:6.", cached);

        copy.edit(NAMES, "/** The last. */", "// Two\n// lines.");
        BuildResult edited = copy.run("--build-cache", "--info", "run");
        assertPrinted("Translated 1 source file\n", edited);
        assertPrinted("at Names.rdsl:7.", edited);
        assertEquals(TaskOutcome.UP_TO_DATE, edited.task(":app:compileRangedsl").getOutcome());

        copy.edit(NAMES, "Plain.suffix()", "Plain.sufix()");
        assertPrinted("Names.rdsl:7: error: cannot find method sufix() in class lib.Plain",
                copy.runner("--build-cache", "run").buildAndFail());
    }

    @Test
    void springBootAndLombokWork() throws IOException {
        SampleBuild build = new SampleBuild(scratch.resolve("boot")).with("settings.gradle", SampleBuild.SETTINGS)
                .with("build.gradle", """
                        plugins { id 'org.rangedsl' version 'VERSION'; id 'org.springframework.boot' version '3.5.7' }
                        dependencies {
                            implementation 'org.springframework.boot:spring-boot:3.5.7'
                            compileOnly 'org.projectlombok:lombok:1.18.42'
                            annotationProcessor 'org.projectlombok:lombok:1.18.42'
                        }
                        compileJava.options.encoding = 'ISO-8859-1'
                        """)
                .with("src/main/lombok.config", "lombok.accessors.fluent = true")
                .with("src/main/java/shop/Shop.rdsl", """
                        package shop;
                        import org.springframework.boot.SpringApplication;
                        public class Shop {
                            @lombok.Getter
                            private final String name = "tea, é";
                            public static void main(String[] args) {
                                String name = SpringApplication.run(Shop.class, args).getBean(Shop.class).name();
                                System.out.println($"<{new Shop().name()[..3]} {name.length()}>");
                            }
                        }""");
        assertPrinted("<tea 7>", build.run("bootRun", "bootJar"));
        assertTrue(build.entriesOf("build/libs/boot.jar").stream().anyMatch(name -> name.contains("rangedsl.runtime")));
    }

    @Test
    void aJavaProjectIsMigratedAndFormatted() throws IOException {
        String java = "public class Last { static char of(String s) { return s.charAt(s.length() - 1); } }\n";
        SampleBuild build = new SampleBuild(scratch.resolve("plain")).with("settings.gradle", SampleBuild.SETTINGS)
                .with("build.gradle", "plugins { id 'org.rangedsl' version 'VERSION' }")
                .with("src/main/java/Last.java", java);
        assertPrinted("+public class Last { static char of(String s) { return s[^1]; } }",
                build.run("rangedslMigrate", "--diff", "--all"));
        assertEquals(java, build.read("src/main/java/Last.java"));
        build.run("rangedslMigrate", "--only", "from-end,slice");
        assertPrinted("Last.rdsl", build.runner("rangedslFormat", "--check").buildAndFail());
        build.run("rangedslFormat", "jar");
        assertTrue(build.read("src/main/java/Last.rdsl").contains("\t\treturn s[^1];\n"));
        assertTrue(build.entriesOf("build/libs/plain.jar").contains("Last.class"));
    }

    @Test
    void sourceChecksSeeTheFilesUntilTheyAreEjected() throws IOException {
        String source = "src/main/rdsl/p/Last.rdsl";
        SampleBuild build = new SampleBuild(scratch.resolve("checked")).with("settings.gradle", SampleBuild.SETTINGS)
                .with("build.gradle", """
                        plugins { id 'org.rangedsl' version 'VERSION'; id 'checkstyle'; id 'pmd' }
                        pmd { consoleOutput = true; ruleSets = ['category/java/bestpractices.xml'] }
                        rangedsl.style = 'google'
                        """)
                .with("config/checkstyle/checkstyle.xml", """
                        <!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
                            "https://checkstyle.org/dtds/configuration_1_3.dtd">
                        <module name="Checker"><module name="TreeWalker">
                          <module name="NeedBraces"/><module name="InnerAssignment"/>
                        </module></module>""")
                .with(source, """
                        package p;

                        class Last {
                          String text;

                          boolean endsBlank(Last other) {
                            return other != null && other.text[^1] == ' ';
                          }
                        }
                        """);
        build.run("check", "rangedslFormatCheck");

        build.edit(source, "    return other",
                "    int spare = text[^2];\nif (other is null) return false; return other");
        BuildResult failed = build.runner("--continue", "check", "rangedslFormatCheck").buildAndFail();
        assertPrinted("Last.java:8:1: 'if' construct must use '{}'s.", failed);
        assertPrinted("Last.java:7:\tUnusedLocalVariable", failed);
        assertEquals(TaskOutcome.FAILED, failed.task(":rangedslFormatCheck").getOutcome());

        assertPrinted("Ejected 1 file", build.run("rangedslEject"));
        build.with("build.gradle", "plugins { id 'java' }").run("jar");
        assertTrue(build.entriesOf("build/libs/checked.jar").contains("p/Last.class"));
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "JDK25", matches = ".+", disabledReason = "left out: set JDK25")
    void theNewProjectBuildsOnAToolchain() throws IOException {
        SampleBuild build = new SampleBuild(scratch.resolve("hello"));
        for (Map.Entry<String, String> file : ProjectTemplate
                .files("hello", SampleBuild.VERSION, 25, ProjectTemplate.Tool.GRADLE).entrySet()) {
            build.with(file.getKey(), file.getValue());
        }
        build.edit("build.gradle.kts", "rangedsl {",
                "java.toolchain.languageVersion = JavaLanguageVersion.of(25)\nrangedsl {");
        build.edit("src/main/rdsl/com/example/hello/App.rdsl", "names[^1]", "java.util.List.of(names).reversed()[0]");
        build.run("-Dorg.gradle.java.installations.paths=" + System.getenv("JDK25"), "test");
        assertTrue(build.read("build/test-results/test/TEST-com.example.hello.AppTest.xml").contains("tests=\"1\""));
    }
}
