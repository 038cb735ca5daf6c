package org.rangedsl.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Processors;
import org.rangedsl.processing.ProcessorPath;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that reads sources. */
final class SourceOptions {
    @Option(names = {"-cp", "-classpath", "--class-path"}, paramLabel = "PATH",
            description = "Jars and class folders that the sources use. The runtime library is always added.")
    private String classPath = System.getenv("CLASSPATH");

    @Option(names = {"--encoding", "-encoding"}, paramLabel = "NAME", converter = Encodings.class,
            description = "The encoding of sources without a byte-order mark, and of written Java. Default: UTF-8.")
    private Charset encoding = StandardCharsets.UTF_8;

    @Option(names = "--source", paramLabel = "N", description = "The source level: the Java version that the sources"
            + " build on. From 21, patterns follow Java's rules.")
    private Integer sourceLevel;

    @Option(names = {"--processor-path", "-processorpath"}, paramLabel = "PATH",
            description = "Runs the annotation processors in these jars and folders. Without it, none runs.")
    private String processorPath;

    @Option(names = "-processor", paramLabel = "CLASS", split = ",",
            description = "Runs only these processors of the processor path.")
    private List<String> processorNames = List.of();

    @Option(names = "-A", paramLabel = "KEY[=VALUE]", description = "An option for the processors.")
    private List<String> processorOptions = List.of();

    static final class Encodings implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                Charset charset = Charset.forName(name);
                if (charset.canEncode()) {
                    return charset;
                }
                throw new TypeConversionException("Java cannot write the encoding '" + name + "'");
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + name + "' is no encoding; examples: UTF-8, windows-1252");
            }
        }
    }

    Environment environment(List<String> javacOptions) throws IOException {
        Environment environment = new Environment(ClassPaths.withRuntime(classPath), javacOptions,
                sourceLevel == null ? OptionalInt.empty() : OptionalInt.of(sourceLevel), processors());
        environment.sourceLevelFault().ifPresent(fault -> {
            throw new CommandFailure(fault);
        });
        return environment;
    }

    private Processors processors() throws IOException {
        if (processorPath == null) {
            if (!processorNames.isEmpty() || !processorOptions.isEmpty()) {
                throw new CommandFailure("-processor and -A need --processor-path");
            }
            return Processors.NONE;
        }
        Processors processors = new Processors(ClassPaths.of(processorPath), processorNames,
                processorOptions.stream().map(option -> "-A" + option).toList());
        for (Path entry : processors.path()) {
            if (!Files.exists(entry)) {
                throw new CommandFailure(entry + " is on the processor path, but does not exist");
            }
        }
        if (ProcessorPath.namesOf(processors).isEmpty()) {
            throw new CommandFailure("there is no annotation processor in " + processorPath);
        }
        return processors;
    }

    Charset encoding() {
        return encoding;
    }
}
