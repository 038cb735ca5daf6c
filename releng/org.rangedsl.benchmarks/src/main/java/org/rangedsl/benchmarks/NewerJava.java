package org.rangedsl.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles a baseline with the running JDK, since the module itself is built for Java 17. */
final class NewerJava {
    private NewerJava() {
    }

    /** A new instance of the class of this package whose source is the resource {@code NAME.java.txt}. */
    static <T> T instantiate(String name, Class<T> type) {
        try {
            Path folder = Files.createTempDirectory("rdsl-baseline");
            try {
                compile(name, folder);
                for (Path file : contents(folder)) {
                    if (file.toString().endsWith(".class")) {
                        MethodHandles.lookup().defineClass(Files.readAllBytes(file));
                    }
                }
            } finally {
                for (Path file : contents(folder)) {
                    Files.delete(file);
                }
            }
            return type.cast(Class.forName(type.getPackageName() + "." + name).getDeclaredConstructor().newInstance());
        } catch (IOException | URISyntaxException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load " + name, e);
        }
    }

    private static void compile(String name, Path folder) throws IOException, URISyntaxException {
        Path source = folder.resolve(name + ".java");
        try (InputStream text = NewerJava.class.getResourceAsStream(name + ".java.txt")) {
            Files.copy(text, source);
        }
        Path classes = Path.of(NewerJava.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-nowarn", "-Xlint:-classfile",
                "-cp", classes.toString(), "-d", folder.toString(), source.toString()) != 0) {
            throw new IllegalStateException(name + " does not compile");
        }
    }

    /** Each file before its folder. */
    private static List<Path> contents(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
