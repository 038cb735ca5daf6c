package org.rangedsl.benchmarks.tools;

import static org.rangedsl.benchmarks.tools.Timings.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A Gradle build of the dense project, beside one of its Java. Needs the plugin in the local Maven repository. */
record GradleBenchmark(Path rdsl, Path scratch) {
    void run() throws IOException, InterruptedException {
        String gradle = System.getenv("GRADLE");
        if (gradle == null) {
            System.err.println("Tools.gradle is left out: set GRADLE to the program.");
            return;
        }
        Path mixed = scratch.resolve("gradle-mixed");
        Path plain = scratch.resolve("gradle-plain");
        call(scratch, rdsl, "new", "--gradle", mixed);
        SampleProject.write(DenseProject.files(150, 100), mixed.resolve("src/main/rdsl"));
        List<String> build = List.of(gradle, "--configuration-cache", "classes");
        call(mixed, build);
        Files.createDirectories(plain.resolve("src/main"));
        call(mixed, "cp", "-R", "build/generated/sources/rangedsl/main", plain.resolve("src/main/java"));
        Files.writeString(plain.resolve("settings.gradle.kts"), "");
        Files.writeString(plain.resolve("build.gradle.kts"), "plugins { java }\ndependencies { implementation(files(\""
                + call(scratch, rdsl, "classpath").strip() + "\")) }\n");
        try {
            new Timings().add("`gradle classes` after an edit in one method, plain Java",
                    round -> editAndBuild(plain, "src/main/java/sample/Part7.java", build))
                    .add("the same with RangeDSL",
                            round -> editAndBuild(mixed, "src/main/rdsl/sample/Part7.rdsl", build)).report(8, 9);
        } finally {
            call(scratch, gradle, "--stop");
        }
    }

    private static void editAndBuild(Path project, String file, List<String> build)
            throws IOException, InterruptedException {
        Files.writeString(project.resolve(file),
                Files.readString(project.resolve(file)).replaceFirst("\"large", "\"large!"));
        call(project, build);
    }
}
