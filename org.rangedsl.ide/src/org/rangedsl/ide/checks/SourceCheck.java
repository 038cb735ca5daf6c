package org.rangedsl.ide.checks;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plugin that checks {@code .java} files, and passes over {@code .rdsl} files until it is told of them. */
public enum SourceCheck {
    SPOTLESS("Spotless", "com.diffplug.spotless:spotless-maven-plugin", "com.diffplug.spotless"),
    GOOGLE_FORMAT("google-java-format", "com.spotify.fmt:fmt-maven-plugin",
            "com.github.sherter.google-java-format"),
    PALANTIR_FORMAT("palantir-java-format", "", "com.palantir.java-format"),
    ECLIPSE_FORMAT("formatter-maven-plugin", "net.revelc.code.formatter:formatter-maven-plugin", ""),
    LICENSE("The licence plugin", "com.mycila:license-maven-plugin", "com.github.hierynomus.license"),
    MOJOHAUS_LICENSE("MojoHaus's licence plugin", "org.codehaus.mojo:license-maven-plugin", "");

    private static final String HEADER = "<licenseHeader";

    private final String title;
    private final String mavenPlugin;
    private final String gradlePlugin;

    SourceCheck(String title, String mavenPlugin, String gradlePlugin) {
        this.title = title;
        this.mavenPlugin = mavenPlugin;
        this.gradlePlugin = gradlePlugin;
    }

    /**
     * The warning about a plugin of a Maven build, if it needs one.
     *
     * @param declaration the plugin's configuration and goals, as XML
     * @param checksFormat whether the build runs our own check of the format
     */
    public static Optional<String> inMaven(String plugin, String declaration, boolean checksFormat) {
        return Stream.of(values()).filter(check -> check.mavenPlugin.equals(plugin)).findFirst()
                .flatMap(check -> check.warning(check.linesForMaven(declaration, checksFormat)));
    }

    /** The warnings about the plugins that a POM itself declares. */
    public static List<String> inPom(String pom) {
        String text = pom.replaceAll("(?s)<!--.*?-->", "");
        return Stream.of(values()).filter(check -> !check.mavenPlugin.isEmpty()).flatMap(check ->
                Stream.of(text.split("<plugin>")).map(rest -> rest.split("</plugin>", 2)[0])
                        .filter(plugin -> Stream.of(check.mavenPlugin.split(":"))
                                .allMatch(name -> plugin.contains(">" + name + "<")))
                        .reduce(String::concat)
                        .flatMap(plugin -> inMaven(check.mavenPlugin, plugin, text.contains("formatCheck"))).stream())
                .toList();
    }

    /** The warnings for a Gradle project, given the test for a plugin's ID and the text of its scripts. */
    public static List<String> inGradle(Predicate<String> isApplied, String scripts) {
        String text = scripts.replaceAll("(?m)^\\s*//.*", "");
        return Stream.of(values()).filter(check -> !check.gradlePlugin.isEmpty() && isApplied.test(check.gradlePlugin))
                .flatMap(check -> check.warning(check.linesForGradle(text)).stream()).toList();
    }

    private Optional<String> warning(String missingLines) {
        return missingLines.isEmpty() ? Optional.empty()
                : Optional.of(title + " does not check .rdsl files. " + missingLines.strip());
    }

    private String linesForMaven(String declaration, boolean checksFormat) {
        boolean isTold = declaration.contains("rdsl");
        String forRangeDsl = elements("format", declaration).filter(format -> format.contains("rdsl"))
                .collect(Collectors.joining());
        // A header that stands outside <java> holds for every format.
        boolean lacksHeader = forRangeDsl.isEmpty() ? declaration.contains(HEADER) : !forRangeDsl.contains(HEADER)
                && elements("java", declaration).anyMatch(java -> java.contains(HEADER));
        return switch (this) {
            case LICENSE -> isTold ? "" : """
                    Add this to its <configuration>, and **/*.rdsl to any <includes>:
                        <mapping><rdsl>SLASHSTAR_STYLE</rdsl></mapping>""";
            case MOJOHAUS_LICENSE -> isTold || !declaration.contains("file-header") ? "" : """
                    Add this to its <configuration>, and **/*.rdsl to any <includes>:
                        <extraExtensions><rdsl>java</rdsl></extraExtensions>""";
            default -> (checksFormat || forRangeDsl.contains("nativeCmd") ? "" : """
                    To check their format, add this to rangedsl-maven-plugin:
                        <executions><execution><goals><goal>formatCheck</goal></goals></execution></executions>
                    """) + (this != SPOTLESS || !lacksHeader ? "" : """
                    For their licence header, add this to Spotless's <configuration>, with your <licenseHeader>:
                        <formats><format>
                          <includes><include>src/**/*.rdsl</include></includes>
                          <licenseHeader><file>...</file><delimiter>package </delimiter></licenseHeader>
                        </format></formats>""");
        };
    }

    private String linesForGradle(String scripts) {
        if (this == LICENSE) {
            return Pattern.compile("mapping\\W+rdsl").matcher(scripts).find() ? "" : """
                    Add this to the build script, and **/*.rdsl to any includes:
                        license { mapping("rdsl", "SLASHSTAR_STYLE") }""";
        }
        boolean isTold = scripts.contains("*.rdsl");
        return (scripts.contains("rangedslFormatCheck") || isTold && scripts.contains("nativeCmd") ? "" : """
                To check their format, add this to the build script:
                    tasks.named("check") { dependsOn("rangedslFormatCheck") }
                """) + (this != SPOTLESS || isTold || !scripts.contains("licenseHeader") ? "" : """
                For their licence header, add this, with your file:
                    spotless { format("rdsl") { target("src/**/*.rdsl"); licenseHeaderFile("...", "package ") } }""");
    }

    private static Stream<String> elements(String name, String xml) {
        return Pattern.compile("(?s)<" + name + ">.*?</" + name + ">").matcher(xml).results().map(MatchResult::group);
    }
}
