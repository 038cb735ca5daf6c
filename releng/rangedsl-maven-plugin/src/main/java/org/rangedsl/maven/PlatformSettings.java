package org.rangedsl.maven;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.rangedsl.build.JavacArguments;

/** What an execution of maven-compiler-plugin says about the Java that it compiles. */
record PlatformSettings(CompilerExecution execution, JavacArguments arguments) {
    static final String ENCODING_PROPERTY = "project.build.sourceEncoding";

    /** The plugin's parameters come first, so that an argument overrides them. */
    static PlatformSettings of(CompilerExecution execution) throws IOException {
        List<String> given = new ArrayList<>();
        execution.sharedSetting("release").ifPresent(release -> given.addAll(List.of("--release", release)));
        execution.sharedSetting("source").ifPresent(source -> given.addAll(List.of("-source", source)));
        execution.setting("proc", "maven.compiler.proc").ifPresent(mode -> given.add("-proc:" + mode));
        if (execution.isOn("enablePreview", "maven.compiler.enablePreview")) {
            given.add("--enable-preview");
        }
        List<Xpp3Dom> pairs = execution.children(execution.nameForSet("compilerArguments"));
        for (Xpp3Dom pair : pairs.isEmpty() ? execution.children("compilerArguments") : pairs) {
            String key = pair.getName().startsWith("-") ? pair.getName() : "-" + pair.getName();
            String separator = key.startsWith("-A") ? "=" : " ";
            given.add(key + execution.valueOf(pair).map(value -> separator + value).orElse(""));
        }
        execution.setting(execution.nameForSet("compilerArgument")).or(() -> execution.setting("compilerArgument"))
                .ifPresent(given::add);
        given.addAll(execution.list("compilerArgs"));
        return new PlatformSettings(execution, JavacArguments.parse(given, execution.file("")));
    }

    /** Whether the execution runs processors, and makes no class. */
    boolean onlyProcesses() {
        return arguments.processing().equals(Optional.of("only"));
    }

    String encoding() throws MojoFailureException {
        Optional<String> name = arguments.last("-encoding").or(() -> execution.setting("encoding", "encoding"))
                .or(() -> execution.property(ENCODING_PROPERTY));
        if (name.isEmpty()) {
            return Charset.defaultCharset().name();
        }
        try {
            return Charset.forName(name.get()).name();
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("The source encoding '" + name.get() + "' is unknown", e);
        }
    }

    List<Path> classPath() throws DependencyResolutionRequiredException {
        return Stream.concat(execution.set().classPath(execution.project()).stream(), arguments.libraries().stream())
                .toList();
    }
}
