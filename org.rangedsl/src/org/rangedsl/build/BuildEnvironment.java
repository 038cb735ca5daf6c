package org.rangedsl.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Processors;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.processing.LombokConfig;
import org.rangedsl.processing.ProcessorPath;

/**
 * A fingerprint of all but the sources that the result of a build depends on.
 *
 * @param libraries what {@link ClassPathSignature} has found out
 */
record BuildEnvironment(String fingerprint, Map<String, String> libraries) {
    /** That of a build which has not finished. */
    static final BuildEnvironment UNKNOWN = new BuildEnvironment("", Map.of());

    /** Takes the compiler's version and the build's own settings as one text. */
    static BuildEnvironment of(String settings, CompileRequest request, BuildEnvironment before) throws IOException {
        Environment environment = request.environment();
        Processors processors = environment.processors();
        ClassPathSignature classPath = ClassPathSignature.of(environment.classPath(), before.libraries);
        List<Object> facts = new ArrayList<>(List.of(settings, environment.javacOptions(), environment.sourceLevel(),
                classPath.fingerprint(), processors.names(), processors.options(),
                processors.isEmpty() ? "" : LombokConfig.fingerprint(request.sources())));
        request.context().forEach(source -> facts.add(SourceDeclarations.of(source).signatures(source).fingerprint()));
        for (Path entry : processors.path()) {
            // The class path often serves as the processors' too.
            if (Files.exists(entry) && (!environment.classPath().contains(entry) || holdsOneOf(processors, entry))) {
                facts.add(Fingerprint.ofContent(entry));
            }
        }
        return new BuildEnvironment(Fingerprint.of(facts.toString()), classPath.byContent());
    }

    private static boolean holdsOneOf(Processors processors, Path entry) throws IOException {
        return !ProcessorPath.namesOf(Processors.on(List.of(entry))).isEmpty() || processors.names().stream()
                .anyMatch(name -> !Files.isDirectory(entry)
                        || Files.exists(entry.resolve(name.replace('.', '/') + ".class")));
    }
}
