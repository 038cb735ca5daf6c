package org.rangedsl.gradle;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import javax.management.StandardMBean;
import org.gradle.api.GradleException;
import org.gradle.api.file.FileCollection;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.logging.Logger;

/** Calls the compiler in a class loader of its own, so that its libraries clash with no other plugin's. */
final class CompilerLoader {
    private static final String WORKER = "org.rangedsl.gradle.worker.Worker";

    private CompilerLoader() {
    }

    /** Has a job done on some source sets, shows what the worker says, and fails if it does. */
    static void run(String job, List<Map<String, List<String>>> sourceSets, FileCollection compiler, Logger log) {
        File jar = compiler.getSingleFile();
        ClassLoader loader = loaderOf(jar);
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

    /**
     * Gradle drops a plugin's classes whenever the daemon builds another project. A loader that went with them would
     * start cold each time and fill the daemon's metaspace, so it is kept in the one registry that the JVM has.
     */
    private static ClassLoader loaderOf(File jar) {
        MBeanServer registry = ManagementFactory.getPlatformMBeanServer();
        try {
            ObjectName name = new ObjectName("org.rangedsl", "jar", ObjectName.quote(jar + " " + jar.lastModified()));
            synchronized (registry) {
                if (!registry.isRegistered(name)) {
                    registry.registerMBean(new StandardMBean(Map.entry(jar, new URLClassLoader(
                            new URL[] {jar.toURI().toURL()}, ClassLoader.getPlatformClassLoader())), Map.Entry.class),
                            name);
                }
                return (ClassLoader) registry.getAttribute(name, "Value");
            }
        } catch (MalformedURLException | JMException e) {
            throw new GradleException("The compiler in " + jar + " cannot be loaded", e);
        }
    }
}
