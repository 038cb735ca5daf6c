package org.rangedsl.benchmarks.tools;

import static org.rangedsl.benchmarks.tools.Timings.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A Maven build of the dense project, beside one of its Java. Needs RangeDSL's artifacts in the local repository. */
record MavenBenchmarks(Path rdsl, Path scratch) {
    private static final String LOMBOK = """
            <dependency>
              <groupId>org.projectlombok</groupId><artifactId>lombok</artifactId><version>1.18.42</version>
            </dependency>
            </dependencies>""";

    void run() throws IOException, InterruptedException {
        Path mixed = scratch.resolve("mixed");
        Path plain = scratch.resolve("plain");
        call(scratch, rdsl, "new", mixed);
        SampleProject.write(DenseProject.files(150, 100), mixed.resolve("src/main/rdsl"));
        call(mixed, "mvn", "--batch-mode", "clean", "compile");
        Files.createDirectories(plain.resolve("src/main"));
        call(mixed, "cp", "-R", "target/generated-sources/rangedsl", plain.resolve("src/main/java"));
        Files.writeString(plain.resolve("pom.xml"), Files.readString(mixed.resolve("pom.xml"))
                .replaceFirst("(?s)<plugin>\\s*<groupId>org.rangedsl.*?</plugin>", ""));

        new Timings().add("`mvn clean compile`, plain Java", round -> call(plain, "mvn", "-o", "clean", "compile"))
                .add("the same with RangeDSL", round -> call(mixed, "mvn", "-o", "clean", "compile")).report(0, 3);
        new Timings().add("`mvn compile` after an edit in one method, plain Java",
                        round -> editAndCompile(plain, "src/main/java/sample/Part7.java"))
                .add("the same with RangeDSL", round -> editAndCompile(mixed, "src/main/rdsl/sample/Part7.rdsl"))
                .report(0, 3);
        compareUnchanged("", plain, mixed);
        for (Path project : List.of(plain, mixed)) {
            replace(project.resolve("pom.xml"), "</dependencies>", LOMBOK);
            Files.createDirectories(project.resolve("src/main/java"));
            Files.writeString(project.resolve("src/main/java/Bean.java"), "@lombok.Data class Bean { int size; }");
            call(project, "mvn", "--batch-mode", "compile");
        }
        compareUnchanged(" and Lombok", plain, mixed);
    }

    private static void compareUnchanged(String also, Path plain, Path mixed) throws IOException, InterruptedException {
        new Timings()
                .add("`mvn compile`, nothing changed, plain Java" + also, round -> call(plain, "mvn", "-o", "compile"))
                .add("the same with RangeDSL", round -> call(mixed, "mvn", "-o", "compile")).report(1, 5);
    }

    private static void editAndCompile(Path project, String file) throws IOException, InterruptedException {
        replace(project.resolve(file), "\"large", "\"large!");
        call(project, "mvn", "-o", "compile");
    }

    private static void replace(Path file, String text, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replaceFirst(text, replacement));
    }
}
