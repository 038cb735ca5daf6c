package org.rangedsl.processing;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.javac.LombokAdditions;
import org.rangedsl.javac.SourcePath;
import org.rangedsl.javac.TopLevelTypes;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;

/**
 * What the processors will make of some sources, found by running them on the declarations alone.
 *
 * @param classes the Java files that they write
 * @param errors what they object to, at its place in the sources
 */
public record Preview(LombokAdditions lombok, List<String> classes, List<Diagnostic> errors) {

    /** Annotations that no processor is interested in. */
    private static final Set<String> INERT =
            Set.of("Override", "Deprecated", "SuppressWarnings", "FunctionalInterface", "SafeVarargs");
    private static final int KEPT_PREVIEWS = 8;
    /** An editor asks at every keystroke, and most of them change no declaration. */
    private static final Cache<String, Preview> KNOWN = CacheBuilder.newBuilder().concurrencyLevel(1)
            .maximumSize(KEPT_PREVIEWS).build();
    private static final Map<SourceFile, Declarations> READ = Collections.synchronizedMap(new WeakHashMap<>());

    /** What the processors can see of a file. */
    private record Declarations(String fingerprint, boolean areAnnotated) {

        static Declarations of(SourceFile file) {
            return READ.computeIfAbsent(file, key -> {
                String skeleton = TopLevelTypes.skeleton(file.text());
                Lexemes tokens = Scanner.scan(skeleton);
                return new Declarations(file.path() + Fingerprint.of(skeleton),
                        !file.baseName().equals("module-info") && IntStream.range(0, tokens.size())
                                .anyMatch(at -> tokens.is(at, "@") && !INERT.contains(tokens.symbol(at + 1))));
            });
        }
    }

    /**
     * Runs the request's processors.
     *
     * @param sketches gives the Java of a source
     * @param declarations those of all the sources
     */
    public static Preview of(CompileRequest request, Function<SourceFile, Rendering> sketches,
            SourcePath declarations) {
        List<SourceFile> all = Stream.concat(request.sources().stream(), request.context().stream())
                .sorted(Comparator.comparing(SourceFile::path)).toList();
        List<SourceFile> annotated = all.stream().filter(file -> Declarations.of(file).areAnnotated).toList();
        ProcessorPath path = ProcessorPath.of(request.environment().processors());
        try {
            String key = Fingerprint.of(path.fingerprint() + request.environment()
                    + Fingerprint.ofClassPath(request.classPath()) + LombokConfig.fingerprint(annotated)
                    + all.stream().map(file -> Declarations.of(file).fingerprint).toList());
            Preview preview = KNOWN.getIfPresent(key);
            if (preview == null) {
                // A processor that takes every annotation runs also where there is none.
                boolean needsAll = annotated.isEmpty() && !ProcessorPath.namesOf(request.environment().processors())
                        .stream().allMatch(ProcessorPath::isLombok);
                List<SourceFile> shown = !needsAll ? annotated
                        : all.stream().filter(file -> !file.baseName().equals("module-info")).toList();
                preview = new PreviewRun(request, shown, sketches).run(declarations, path.hasLombok());
                // A preview with errors is not kept, since the next edit may move their positions.
                if (preview.errors.isEmpty()) {
                    KNOWN.put(key, preview);
                }
            }
            return preview;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
