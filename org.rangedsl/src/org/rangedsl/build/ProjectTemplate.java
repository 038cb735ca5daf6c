package org.rangedsl.build;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.SourceVersion;

/** A project with the build step, one class and its test. */
public final class ProjectTemplate {
    /** What builds the project, and the templates of its files by their names. */
    public enum Tool {
        MAVEN(Map.of("pom.xml", "pom.xml.txt", ".gitignore", "gitignore.txt")),
        GRADLE(Map.of("build.gradle.kts", "build.gradle.kts.txt", "settings.gradle.kts", "settings.gradle.kts.txt",
                ".gitignore", "gradle-gitignore.txt"));

        private final Map<String, String> templates;

        Tool(Map<String, String> templates) {
            this.templates = templates;
        }
    }

    private ProjectTemplate() {
    }

    /** The files of a Maven project. */
    public static SortedMap<String, String> files(String name, String version, int release) {
        return files(name, version, release, Tool.MAVEN);
    }

    /**
     * The text of each file by its path, which has {@code /} between its parts.
     *
     * @param name any text; the artifact and the package are named after it
     * @param version the Maven version of RangeDSL
     * @param release the Java version to compile for, which is also the source level
     */
    public static SortedMap<String, String> files(String name, String version, int release, Tool tool) {
        String artifact = artifactId(name);
        String word = artifact.replace("-", "");
        String packageName = "com.example." + (SourceVersion.isName(word) ? word : "_" + word);
        String folder = packageName.replace('.', '/');
        Map<String, String> templates = new HashMap<>(tool.templates);
        templates.put("src/main/rdsl/" + folder + "/App.rdsl", "App.rdsl.txt");
        templates.put("src/test/rdsl/" + folder + "/AppTest.rdsl", "AppTest.rdsl.txt");
        SortedMap<String, String> files = new TreeMap<>();
        templates.forEach((path, template) -> files.put(path, read(template)
                .replace("@artifact@", artifact).replace("@package@", packageName).replace("@version@", version)
                .replace("@release@", Integer.toString(release))));
        return files;
    }

    private static String artifactId(String name) {
        String id = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "").toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        return id.isEmpty() ? "app" : id;
    }

    private static String read(String template) {
        try (InputStream input = ProjectTemplate.class.getResourceAsStream(template)) {
            return new String(Objects.requireNonNull(input, template).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
