package org.rangedsl.build;

import com.google.common.base.Joiner;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rangedsl.compiler.Environment;
import org.rangedsl.io.IoFailures;
import org.rangedsl.javac.Fallbacks;
import org.rangedsl.javac.JavacException;

/**
 * Runs a job in a JVM of its own. A toolchain needs that, since the types of the JDK come from the javac that is
 * running. A large job is also twice as fast there, without the optimising JIT that would compete for the cores.
 */
public final class ForkedTranslation {
    static final int WORTHWHILE_CHARACTERS = 100_000;

    private static final Path HUGE_PAGES = Path.of("/sys/kernel/mm/transparent_hugepage/enabled");

    private ForkedTranslation() {
    }

    /** Reads the job from the file that is named, and leaves the report there. */
    public static void main(String[] arguments) throws ClassNotFoundException {
        Path file = Path.of(arguments[0]);
        try {
            write(((PortableWork<?>) read(file, PortableWork.class)).run(), file);
        } catch (IOException e) {
            fail(IoFailures.describe(e));
        } catch (UncheckedIOException e) {
            fail(IoFailures.describe(e.getCause()));
        } catch (JavacException e) {
            fail(e.getMessage());
        }
    }

    private static void fail(String message) {
        System.out.println(message);
        System.exit(1);
    }

    /** The job and its report pass through the file, which is then deleted. */
    public static <R extends Serializable> R run(PortableWork<R> job,
            Class<R> report, Path file, Jdk jdk, Path... classPath)
            throws IOException {
        if (jdk.feature() < Environment.OLDEST_JAVA) {
            throw new JavacException("RangeDSL needs JDK " + Environment.OLDEST_JAVA + " or later, but the"
                    + " toolchain in " + jdk.home() + " is " + jdk.version());
        }
        Files.createDirectories(file.getParent());
        write(job, file);
        List<String> command = new ArrayList<>(List.of(jdk.home().resolve(Path.of("bin", "java")).toString()));
        command.addAll(tuning());
        command.addAll(List.of("-cp", Joiner.on(File.pathSeparator).join(classPath),
                ForkedTranslation.class.getName(), file.toString()));
        Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            String printed = new String(java.getInputStream().readAllBytes(), Charset.defaultCharset());
            if (java.waitFor() != 0) {
                throw new JavacException("On the JDK in " + jdk.home() + ": " + printed.strip());
            }
            return read(file, report);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The translation was interrupted");
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        } finally {
            java.destroy();
            Files.deleteIfExists(file);
        }
    }

    /** A JVM does not start with two collectors, and the environment may name one. */
    private static List<String> tuning() throws IOException {
        List<String> options = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-XX:MetaspaceSize=128m"));
        // javac throws an exception for each overload that it rejects, so short stack traces save time.
        options.add(Fallbacks.areFaultsThrown() ? "-Drdsl.debug=true" : "-XX:MaxJavaStackTraceDepth=32");
        if (Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                .noneMatch(name -> System.getenv().getOrDefault(name, "").contains("GC"))) {
            options.addAll(List.of("-XX:+UseParallelGC", "-Xms512m", "-XX:MaxNewSize=256m"));
        }
        if (Files.isReadable(HUGE_PAGES) && Files.readAllLines(HUGE_PAGES).toString().contains("[madvise]")) {
            options.add("-XX:+UseTransparentHugePages");
        }
        return options;
    }

    private static void write(Serializable value, Path file) throws IOException {
        try (ObjectOutputStream output =
                new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            output.writeObject(value);
        }
    }

    private static <T> T read(Path file, Class<T> type) throws IOException, ClassNotFoundException {
        try (ObjectInputStream input = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            return type.cast(input.readObject());
        }
    }
}
