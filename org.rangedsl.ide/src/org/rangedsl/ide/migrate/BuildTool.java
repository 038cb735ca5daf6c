package org.rangedsl.ide.migrate;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rangedsl.ide.checks.SourceCheck;

/** A tool that builds Java, as the files that it reads give it away. */
public enum BuildTool {
    MAVEN("Maven", "pom.xml"),
    GRADLE("Gradle", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts"),
    ANT("Ant", "build.xml"),
    BAZEL("Bazel", "BUILD.bazel", "BUILD", "MODULE.bazel"),
    SBT("sbt", "build.sbt"),
    MILL("Mill", "build.mill", "build.sc");

    private static final String MAVEN_PLUGIN = "rangedsl-maven-plugin";
    private static final Pattern GRADLE_PLUGIN = Pattern.compile("[\"']org\\.rangedsl[\"']|plugins\\.rangedsl");

    private final String title;
    private final List<String> fileNames;

    /** A tool's file. */
    public record Script(BuildTool tool, Path file) {
        /** Whether the build compiles {@code .rdsl} files, as far as this file and the POMs above it tell. */
        public boolean translates() throws IOException {
            if (tool == GRADLE) {
                return GRADLE_PLUGIN.matcher(Files.readString(file, StandardCharsets.ISO_8859_1)
                        .replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", "")).find();
            }
            for (Path folder = file.getParent(); tool == MAVEN && folder != null; folder = folder.getParent()) {
                Path pom = folder.resolve("pom.xml");
                if (Files.isRegularFile(pom) && Files.readString(pom, StandardCharsets.ISO_8859_1)
                        .replaceAll("(?s)<!--.*?-->|<pluginManagement>.*?</pluginManagement>", "")
                        .contains(MAVEN_PLUGIN)) {
                    return true;
                }
            }
            return false;
        }

        /** Warnings about the checks, in this script and in those above it, that would pass over the new files. */
        public List<String> missedChecks() throws IOException {
            StringBuilder all = new StringBuilder();
            for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
                for (Path script : tool.fileNames.stream().map(folder::resolve).filter(Files::isRegularFile).toList()) {
                    all.append(Files.readString(script, StandardCharsets.ISO_8859_1));
                }
            }
            String text = all.toString();
            return tool == MAVEN ? SourceCheck.inPom(text)
                    : tool == GRADLE ? SourceCheck.inGradle(text::contains, text) : List.of();
        }

        /** What happens to a migrated project in a build that does not, and what to do. */
        public String warning() {
            String loss = "it would leave their classes and tests out, and might still succeed";
            return tool == MAVEN || tool == GRADLE
                    ? tool.title + " cannot compile .rdsl files until " + file + " has "
                            + (tool == MAVEN ? MAVEN_PLUGIN : "the plugin org.rangedsl") + ": " + loss + "."
                    : tool.title + " cannot compile .rdsl files: " + loss + ". Have " + file
                            + " run 'rdsl compile' first and compile its output too, or keep the .java files.";
        }
    }

    BuildTool(String title, String... fileNames) {
        this.title = title;
        this.fileNames = List.of(fileNames);
    }

    /** The scripts in the nearest folder around a source that has any, one for each tool. */
    public static List<Script> around(Path source) {
        for (Path folder = source.toAbsolutePath().normalize().getParent(); folder != null;
                folder = folder.getParent()) {
            Path here = folder;
            List<Script> scripts = List.of(values()).stream().flatMap(tool -> tool.scriptIn(here).stream()).toList();
            if (!scripts.isEmpty()) {
                return scripts;
            }
        }
        return List.of();
    }

    private Optional<Script> scriptIn(Path folder) {
        return fileNames.stream().map(folder::resolve).filter(Files::isRegularFile).findFirst()
                .map(file -> new Script(this, file));
    }
}
