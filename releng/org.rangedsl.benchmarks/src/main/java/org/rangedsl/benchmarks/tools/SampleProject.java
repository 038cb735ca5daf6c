package org.rangedsl.benchmarks.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rangedsl.compiler.SourceFile;

/** Generated classes, each of which calls the one before it. One method in two uses the new syntax. */
final class SampleProject {
    /** Stands in the plain method of each block. */
    static final String STATEMENT = "return common.size()";

    /** The lines of {@link #METHODS}. */
    private static final int BLOCK_LINES = 25;
    private static final String METHODS = """
                /** Sums up the words. */
                public static int count#(List<String> words) {
                    Map<String, Integer> counts = new HashMap<>();
                    for (String word : words) {
                        counts.merge(word.strip(), 1, Integer::sum);
                    }
                    List<String> common = counts.keySet().stream().filter(word -> counts.get(word) > #).toList();
                    if (common.isEmpty()) {
                        return 0;
                    }
                    return common.size() + PREVIOUS.count0(common);
                }

                public static String describe#(Object value, List<String> words) {
                    if (words is [var first, .., _] && first.length() > #) {
                        return $"{first[1..^1],8} to {words[^1]}";
                    }
                    return switch (value) {
                        case Integer number when number > # -> $"{number:N0}";
                        case String { empty: false } text -> text[..1];
                        default -> "other";
                    };
                }


            """;

    private SampleProject() {
    }

    static List<SourceFile> files(int count, int lines) {
        return IntStream.range(0, count).mapToObj(number -> file(number, lines)).toList();
    }

    static SourceFile file(int number, int lines) {
        String methods = IntStream.range(0, lines / BLOCK_LINES)
                .mapToObj(block -> METHODS.replace("#", Integer.toString(block))).collect(Collectors.joining());
        return named(number, methods.replace("PREVIOUS", "Part" + Math.max(0, number - 1)));
    }

    static SourceFile named(int number, String methods) {
        return new SourceFile(Path.of("sample", "Part" + number + SourceFile.EXTENSION),
                "package sample;\n\nimport java.util.*;\n\npublic class Part" + number + " {\n" + methods + "}\n");
    }

    static Path write(List<SourceFile> files, Path folder) throws IOException {
        for (SourceFile file : files) {
            Files.createDirectories(folder.resolve(file.path()).getParent());
            Files.writeString(folder.resolve(file.path()), file.text());
        }
        return folder;
    }
}
