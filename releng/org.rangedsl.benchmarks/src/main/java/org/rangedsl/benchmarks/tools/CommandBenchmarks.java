package org.rangedsl.benchmarks.tools;

import static org.rangedsl.benchmarks.tools.Timings.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What RangeDSL adds to running a file. */
record CommandBenchmarks(Launchers launchers, Path scratch) {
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
        Path rdsl = launchers.rdsl();
        List<Object> tuned = launchers.javaAsFor("run");
        new Timings().add("`java File.java`, same options", round -> call(scratch, tuned, "Greet.java"))
                .add("stock `java File.java`", round -> call(scratch, Launchers.ofJdk("java"), "Greet.java"))
                .add("`rdsl run`, new content", round -> {
                    Files.writeString(scratch.resolve("Greet.rdsl"),
                            PROGRAM.formatted(IN_RANGEDSL) + "// " + System.nanoTime());
                    call(scratch, rdsl, "run", "Greet.rdsl");
                })
                .add("`rdsl run`, again", round -> call(scratch, rdsl, "run", "Greet.rdsl")).report(1, 9);
    }
}
