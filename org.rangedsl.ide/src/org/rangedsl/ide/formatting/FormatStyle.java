package org.rangedsl.ide.formatting;

import com.google.common.base.Enums;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.io.BuildRecord;

/** Whose layout a project has. */
public enum FormatStyle {
    ECLIPSE(0, "formatter-maven-plugin|<eclipse\\b|\\beclipse\\(.*\\)\\s*\\.configFile"),
    GOOGLE(100, "googleJavaFormat|fmt-maven-plugin|google-java-format"),
    /** Google's, with four spaces. */
    AOSP(100, "(?i)<style>\\s*aosp|\\.aosp\\(\\)"),
    PALANTIR(120, "palantirJavaFormat|com\\.palantir\\.java-format");

    private static final List<String> SCRIPTS = List.of("pom.xml", "build.gradle", "build.gradle.kts");
    private static final Pattern NAMED = Pattern.compile("(?s)<rangedsl\\.style>\\s*(\\w+)\\s*<"
            + "|rangedsl-maven-plugin</artifactId>(?:(?!</plugin>).)*?<style>\\s*(\\w+)\\s*<"
            + "|rangedsl\\s*(?:\\.|\\{[^}]*?\\b)style\\s*(?:=|\\.set\\()\\s*[\"'](\\w+)");

    private final int lineWidth;
    /** What a build script has that formats its Java so. */
    private final Pattern sign;

    FormatStyle(int lineWidth, String sign) {
        this.lineWidth = lineWidth;
        this.sign = Pattern.compile(sign);
    }

    /** Throws with a message for the user if there is no such style. */
    public static FormatStyle named(String name) throws IOException {
        return Enums.getIfPresent(FormatStyle.class, name.strip().toUpperCase(Locale.ROOT)).toJavaUtil().orElseThrow(
                () -> new IOException("'" + name + "' is no style; there are eclipse, google, aosp and palantir"));
    }

    /** The choice of the nearest build script around a file that makes one; else what its last build has recorded. */
    public static FormatStyle around(Path file) throws IOException {
        List<Path> folders = Stream.iterate(file.toAbsolutePath().normalize().getParent(), Objects::nonNull,
                Path::getParent).toList();
        List<Path> scripts = folders.stream().flatMap(folder -> SCRIPTS.stream().map(folder::resolve))
                .filter(Files::isRegularFile).toList();
        for (Path script : scripts) {
            Optional<FormatStyle> chosen = in(Files.readString(script, StandardCharsets.ISO_8859_1));
            if (chosen.isPresent()) {
                return chosen.get();
            }
        }
        Optional<String> recorded = scripts.isEmpty() ? Optional.empty()
                : BuildRecord.styleOf(scripts.get(0).getParent());
        return recorded.isPresent() ? named(recorded.get()) : ECLIPSE;
    }

    /** What a build script names for RangeDSL, or else uses for its Java. */
    public static Optional<FormatStyle> in(String script) throws IOException {
        String text = script.replaceAll("(?s)<!--.*?-->|(?m)^\\s*//[^\n]*", "");
        Matcher name = NAMED.matcher(text);
        if (name.find()) {
            return Optional.of(named(Stream.of(1, 2, 3).map(name::group).filter(Objects::nonNull)
                    .collect(Collectors.joining())));
        }
        return Stream.of(AOSP, PALANTIR, GOOGLE, ECLIPSE).filter(style -> style.sign.matcher(text).find()).findFirst();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Eclipse's is in its profile. */
    int lineWidth() {
        return lineWidth;
    }
}
