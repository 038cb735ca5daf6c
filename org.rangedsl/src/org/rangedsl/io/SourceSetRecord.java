package org.rangedsl.io;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Processors;

/**
 * How a build compiles one source set. Editors read it, since they can neither run a build nor resolve dependencies.
 *
 * @param artifact what the names of the module's jars start with
 * @param roots the folders of its sources, without those of the Java that RangeDSL and processors generate
 * @param modules the folders of all modules of the same build
 */
public record SourceSetRecord(String artifact, List<Path> roots, Charset encoding, Environment environment,
        List<Path> modules) {

    /** Takes the values of each key. */
    static SourceSetRecord of(ListMultimap<String, String> values) {
        Function<String, List<Path>> paths = key -> values.get(key).stream().map(Path::of).toList();
        return new SourceSetRecord(String.join("", values.get("artifact")), paths.apply("root"),
                Charset.forName(Iterables.getFirst(values.get("encoding"), "UTF-8")),
                new Environment(paths.apply("library"), List.copyOf(values.get("option")),
                        values.get("level").stream().mapToInt(Integer::parseInt).findFirst(),
                        new Processors(paths.apply("processor-path"), List.copyOf(values.get("processor")),
                                List.copyOf(values.get("processor-option")))),
                paths.apply("module"));
    }

    ListMultimap<String, Object> values() {
        Processors processors = environment.processors();
        return ImmutableListMultimap.<String, Object>builder().put("artifact", artifact).putAll("root", roots)
                .put("encoding", encoding.name()).putAll("library", environment.classPath())
                .putAll("option", environment.javacOptions())
                .putAll("level", environment.sourceLevel().stream().boxed().toList())
                .putAll("processor-path", processors.path()).putAll("processor", processors.names())
                .putAll("processor-option", processors.options()).putAll("module", modules).build();
    }
}
