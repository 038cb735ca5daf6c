package org.rangedsl.maven;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rangedsl.compiler.Environment;
import org.rangedsl.io.IoFailures;
import org.rangedsl.javac.JavacException;

/** Runs a job on a toolchain's JDK, since the types of the JDK come from the javac that is running. */
public final class ForkedTranslation {

    private ForkedTranslation() {
    }

    /** Reads the job from the file that is named, and leaves the report there. */
    public static void main(String[] arguments) throws ClassNotFoundException {
        Path file = Path.of(arguments[0]);
        try {
            write(read(file, TranslationJob.class).run(), file);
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

    static TranslationJob.Report run(TranslationJob job, Jdk jdk, Path pluginJar) throws IOException {
        if (jdk.feature() < Environment.OLDEST_JAVA) {
            throw new JavacException("RangeDSL needs JDK " + Environment.OLDEST_JAVA + " or later, but the"
                    + " toolchain in " + jdk.home() + " is " + jdk.version());
        }
        Path file = job.state().toPath().resolveSibling(job.state().getName() + ".job");
        Files.createDirectories(file.getParent());
        write(job, file);
        Process java = new ProcessBuilder(jdk.home().resolve(Path.of("bin", "java")).toString(), "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1", "-cp", pluginJar.toString(), ForkedTranslation.class.getName(),
                file.toString()).redirectErrorStream(true).start();
        try {
            String printed = new String(java.getInputStream().readAllBytes(), Charset.defaultCharset());
            if (java.waitFor() != 0) {
                throw new JavacException("On the JDK in " + jdk.home() + ": " + printed.strip());
            }
            return read(file, TranslationJob.Report.class);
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
