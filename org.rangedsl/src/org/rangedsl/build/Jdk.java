package org.rangedsl.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A JDK whose javac a build runs. */
public record Jdk(Path home, String version) {
    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"([^\"]+)\"");

    public static Jdk running() throws IOException {
        return new Jdk(Path.of(System.getProperty("java.home")).toRealPath(), Runtime.version().toString());
    }

    /** The running one, if the folder does not say which version it has. */
    public static Jdk at(Path home) throws IOException {
        Path release = home.resolve("release");
        Matcher version =
                VERSION.matcher(Files.exists(release) ? Files.readString(release, StandardCharsets.ISO_8859_1) : "");
        return version.find() ? new Jdk(home.toRealPath(), version.group(1)) : running();
    }

    public boolean isRunning() throws IOException {
        return home.equals(running().home);
    }

    public int feature() {
        return Integer.parseInt(version.replaceFirst("^1\\.", "").replaceFirst("\\D.*", ""));
    }
}
