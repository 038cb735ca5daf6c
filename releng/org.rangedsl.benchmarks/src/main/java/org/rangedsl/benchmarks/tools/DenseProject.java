package org.rangedsl.benchmarks.tools;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.SourceFile;

/** Generated classes in which every method is full of new constructs, and which call each other in circles. */
final class DenseProject {
    /** Stands in the last method of each block. */
    static final String STATEMENT = "return total + describe";

    private static final String METHODS = methods();
    private static final SourceFile SHAPE = new SourceFile(Path.of("sample", "Shape.rdsl"), """
            package sample;

            public sealed interface Shape {
                record Circle(double radius) implements Shape { }

                record Box(int width, int height) implements Shape { }
            }
            """);

    private DenseProject() {
    }

    private static String methods() {
        try {
            return Resources.toString(DenseProject.class.getResource("DenseMethods.txt"), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<SourceFile> files(int count, int lines) {
        return Stream.concat(IntStream.range(0, count).mapToObj(number -> file(number, count, lines)), Stream.of(SHAPE))
                .toList();
    }

    /** Each block of methods calls another of the project's classes. */
    static SourceFile file(int number, int count, int lines) {
        String methods = IntStream.range(0, lines / (int) METHODS.lines().count())
                .mapToObj(block -> METHODS.replace("#", Integer.toString(block))
                        .replace("OTHER", "Part" + (number + 1 + block * 37) % count)).collect(Collectors.joining());
        return SampleProject.named(number, methods);
    }
}
