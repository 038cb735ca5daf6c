package org.rangedsl.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Reads the source level of a project for the front ends that have no setting of their own. */
public final class ProjectSettings {
    /** Eclipse keeps a project's settings in {@code .settings/QUALIFIER.prefs}. */
    public static final String QUALIFIER = "org.rangedsl";
    public static final String SOURCE_LEVEL = "source";

    private static final Pattern IN_POM = Pattern.compile(
            "<artifactId>rangedsl-maven-plugin</artifactId>(?:(?!</plugin>).)*?<source>\\s*(\\d{1,3})\\s*</source>"
            + "|<rangedsl\\.source>\\s*(\\d{1,3})\\s*<", Pattern.DOTALL);

    private ProjectSettings() {
    }

    /** The Eclipse setting; else the number in the POM, which holds before any build; else what the last has used. */
    public static OptionalInt sourceLevelIn(Path project) {
        return number(read(project.resolve(Path.of(".settings", QUALIFIER + ".prefs")))
                .flatMap(text -> valueIn(text, SOURCE_LEVEL)).or(() -> buildLevel(project)));
    }

    /** The level of a project's build. */
    public static OptionalInt buildSourceLevelIn(Path project) {
        return number(buildLevel(project));
    }

    private static Optional<String> buildLevel(Path project) {
        return read(project.resolve("pom.xml")).map(pom -> pom.replaceAll("(?s)<!--.*?-->", ""))
                .flatMap(pom -> IN_POM.matcher(pom).results().findFirst())
                .map(found -> found.group(1) != null ? found.group(1) : found.group(2))
                .or(() -> recordedLevel(project));
    }

    private static Optional<String> recordedLevel(Path project) {
        try {
            SourceSetRecord main = BuildRecord.setsOf(project).get(BuildRecord.MAIN);
            return main == null ? new FirstBuildRecord(project).sourceLevel()
                    : main.environment().sourceLevel().stream().mapToObj(Integer::toString).findFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<String> valueIn(String properties, String key) {
        return properties.lines().filter(line -> line.startsWith(key + "="))
                .map(line -> line.substring(key.length() + 1).strip()).findFirst();
    }

    private static OptionalInt number(Optional<String> text) {
        return text.filter(digits -> digits.matches("\\d{1,3}")).stream().mapToInt(Integer::parseInt).findFirst();
    }

    private static Optional<String> read(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(Files.readString(file, StandardCharsets.ISO_8859_1))
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
