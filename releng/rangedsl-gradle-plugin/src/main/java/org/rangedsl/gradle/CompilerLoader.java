package org.rangedsl.gradle;

import java.io.File;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.gradle.api.GradleException;
import org.gradle.api.file.FileCollection;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.logging.Logger;

/**
 * Calls the compiler in a class loader of its own, so that its libraries clash with no other plugin's. The loader lasts
 * as long as the daemon has this plugin, which keeps the compiler warm.
 */
final class CompilerLoader {
    private static final String WORKER = "org.rangedsl.gradle.worker.Worker";
    private static final Map<String, ClassLoader> LOADERS = new ConcurrentHashMap<>();

    private CompilerLoader() {
    }

    /** Has a job done on some source sets, shows what the worker says, and fails if it does. */
    static void run(String job, List<Map<String, List<String>>> sourceSets, FileCollection compiler, Logger log) {
        File jar = compiler.getSingleFile();
        ClassLoader loader = LOADERS.computeIfAbsent(jar + " " + jar.lastModified(), any -> loaderOf(jar));
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        BiConsumer<String, String> listener = (level, text) -> log.log(LogLevel.valueOf(level), text);
        try {
            Optional<?> failure = (Optional<?>) loader.loadClass(WORKER)
                    .getMethod("run", String.class, List.class, File.class, BiConsumer.class)
                    .invoke(null, job, sourceSets, jar, listener);
            if (failure.isPresent()) {
                throw new GradleException(failure.get().toString());
            }
        } catch (InvocationTargetException e) {
            throw new GradleException("A fault in RangeDSL itself: " + e.getCause(), e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new GradleException(jar + " is not the compiler of this plugin", e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static ClassLoader loaderOf(File jar) {
        try {
            return new URLClassLoader(new URL[] {jar.toURI().toURL()}, ClassLoader.getPlatformClassLoader());
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
