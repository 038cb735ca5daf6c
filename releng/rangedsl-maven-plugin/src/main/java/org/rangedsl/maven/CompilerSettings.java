package org.rangedsl.maven;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** What maven-compiler-plugin will be told, so that RangeDSL needs no settings of its own. */
record CompilerSettings(MavenProject project, SourceSet set, Properties userProperties) {
    private static final int OLDEST_RELEASE = 17;
    private static final String PROCESSORS = "META-INF/services/javax.annotation.processing.Processor";
    private static final Set<String> MODULE_OPTIONS = Set.of("--add-exports", "--add-modules");

    Charset encoding() throws MojoFailureException {
        Optional<String> name = setting("encoding", "encoding").or(() -> property("project.build.sourceEncoding"));
        try {
            return name.map(Charset::forName).orElseGet(Charset::defaultCharset);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("The source encoding '" + name.orElseThrow() + "' is unknown", e);
        }
    }

    /** The options that decide which types and members the sources can see. */
    List<String> platformOptions() throws MojoFailureException {
        List<String> options = new ArrayList<>();
        Optional<String> release = level("release", "testRelease");
        Optional<String> source = release.or(() -> level("source", "testSource"));
        if (source.isPresent()) {
            if (!source.get().matches("\\d{2,3}") || Integer.parseInt(source.get()) < OLDEST_RELEASE) {
                throw new MojoFailureException("RangeDSL needs Java " + OLDEST_RELEASE + " or later, but this project"
                        + " is compiled for " + source.get() + "; set maven.compiler.release");
            }
            options.addAll(List.of(release.isPresent() ? "--release" : "-source", source.get()));
        }
        List<String> arguments = compilerArguments();
        for (int i = 0; i < arguments.size(); i++) {
            String argument = arguments.get(i);
            if (MODULE_OPTIONS.contains(argument.replaceFirst("=.*", ""))
                    || i > 0 && MODULE_OPTIONS.contains(arguments.get(i - 1))) {
                options.add(argument);
            }
        }
        if (arguments.contains("--enable-preview")
                || setting("enablePreview", "maven.compiler.enablePreview").equals(Optional.of("true"))) {
            options.add("--enable-preview");
        }
        return options;
    }

    boolean runsProcessors(List<Path> classPath) throws IOException {
        if (setting("proc", "maven.compiler.proc").equals(Optional.of("none"))
                || compilerArguments().contains("-proc:none")) {
            return false;
        }
        if (element("annotationProcessorPaths").isPresent()) {
            return true;
        }
        for (Path entry : classPath) {
            if (Files.exists(entry.resolve(PROCESSORS)) || entry.toString().endsWith(".jar") && hasProcessor(entry)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasProcessor(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.getEntry(PROCESSORS) != null;
        }
    }

    private Optional<String> level(String name, String testName) {
        Optional<String> forTests = set == SourceSet.TEST ? setting(testName, "maven.compiler." + testName)
                : Optional.empty();
        return forTests.or(() -> setting(name, "maven.compiler." + name));
    }

    private List<String> compilerArguments() {
        return element("compilerArgs").stream().flatMap(list -> Stream.of(list.getChildren()))
                .map(Xpp3Dom::getValue).filter(Objects::nonNull).toList();
    }

    private Optional<String> setting(String element, String property) {
        return element(element).map(Xpp3Dom::getValue).filter(value -> !value.isBlank()).or(() -> property(property));
    }

    private Optional<String> property(String name) {
        return Optional.ofNullable(userProperties.getProperty(name, project.getProperties().getProperty(name)))
                .filter(value -> !value.isBlank());
    }

    private Optional<Xpp3Dom> element(String name) {
        Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
        if (compiler == null) {
            return Optional.empty();
        }
        return Stream.concat(Stream.ofNullable(compiler.getExecutionsAsMap().get(set.compilerExecution())),
                        Stream.of(compiler))
                .flatMap(holder -> Stream.ofNullable((Xpp3Dom) holder.getConfiguration()))
                .flatMap(configuration -> Stream.ofNullable(configuration.getChild(name)))
                .findFirst();
    }
}
