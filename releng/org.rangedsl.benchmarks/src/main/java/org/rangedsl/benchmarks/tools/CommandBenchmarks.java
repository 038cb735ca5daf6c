package org.rangedsl.benchmarks.tools;

import static org.rangedsl.benchmarks.tools.Timings.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What RangeDSL adds to running a file and to a Maven build. */
record CommandBenchmarks(Path rdsl, Path scratch) {
    private static final String PROGRAM = """
            import java.util.List;

            public class Greet {
                public static void main(String[] args) {
                    List<String> names = List.of("Ada", "Grace", "Edsger");
                    System.out.println(%s);
                }
            }
            """;
    private static final String IN_JAVA =
            "\"Hello, \" + names.get(names.size() - 1).substring(1) + \" of \" + names.size()";
    private static final String IN_RANGEDSL = "$\"Hello, {names[^1][1..]} of {names.size()}\"";

    void start() throws IOException, InterruptedException {
        Files.writeString(scratch.resolve("Greet.java"), PROGRAM.formatted(IN_JAVA));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        new Timings().add("`java File.java`", round -> call(scratch, java, "Greet.java"))
                .add("`rdsl run`, new content", round -> {
                    Files.writeString(scratch.resolve("Greet.rdsl"),
                            PROGRAM.formatted(IN_RANGEDSL) + "// " + System.nanoTime());
                    call(scratch, rdsl, "run", "Greet.rdsl");
                })
                .add("`rdsl run`, again", round -> call(scratch, rdsl, "run", "Greet.rdsl")).report(1, 9);
    }

    /** Needs RangeDSL's artifacts in the local repository. The plain project holds the Java that the other makes. */
    void maven() throws IOException, InterruptedException {
        Path mixed = scratch.resolve("mixed");
        Path plain = scratch.resolve("plain");
        call(scratch, rdsl, "new", mixed);
        SampleProject.write(SampleProject.files(50, 100), mixed.resolve("src/main/rdsl"));
        call(mixed, "mvn", "--batch-mode", "verify");
        Files.createDirectories(plain.resolve("src/main"));
        Files.createDirectories(plain.resolve("src/test"));
        call(mixed, "cp", "-R", "target/generated-sources/rangedsl", plain.resolve("src/main/java"));
        call(mixed, "cp", "-R", "target/generated-test-sources/rangedsl", plain.resolve("src/test/java"));
        Files.writeString(plain.resolve("pom.xml"), Files.readString(mixed.resolve("pom.xml"))
                .replaceFirst("(?s)<plugin>\\s*<groupId>org.rangedsl.*?</plugin>", ""));
        new Timings().add("`mvn verify`, nothing changed, plain Java", round -> call(plain, "mvn", "-o", "verify"))
                .add("the same with RangeDSL", round -> call(mixed, "mvn", "-o", "verify")).report(1, 7);
    }
}
