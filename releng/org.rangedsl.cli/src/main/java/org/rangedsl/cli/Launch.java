package org.rangedsl.cli;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A program that is ready to run in this JVM, as {@code java File.java} runs one. */
record Launch(CompiledProgram program, List<Path> classPath, List<String> arguments) {

    /** Calls the main method, and throws what it throws, without the launcher's frames. */
    void start() throws Throwable {
        System.err.print(program.warnings());
        System.setProperty("java.class.path",
                classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        ClassLoader loader = new ProgramLoader(program.classes(), classPath);
        Thread.currentThread().setContextClassLoader(loader);
        try {
            Method main = Class.forName(program.mainClass(), true, loader).getMethod("main", String[].class);
            main.setAccessible(true);
            main.invoke(null, (Object) arguments.toArray(new String[0]));
        } catch (InvocationTargetException | Error e) {
            Throwable thrown = e instanceof InvocationTargetException ? e.getCause() : e;
            hideLauncher(thrown, Collections.newSetFromMap(new IdentityHashMap<>()));
            throw thrown;
        }
    }

    private static void hideLauncher(Throwable thrown, Set<Throwable> seen) {
        if (thrown == null || !seen.add(thrown)) {
            return;
        }
        StackTraceElement[] frames = thrown.getStackTrace();
        int kept = frames.length;
        if (kept > 0 && frames[kept - 1].getClassName().equals(Main.class.getName())) {
            while (kept > 0 && isLauncher(frames[kept - 1])) {
                kept--;
            }
            thrown.setStackTrace(Arrays.copyOf(frames, kept));
        }
        hideLauncher(thrown.getCause(), seen);
        for (Throwable suppressed : thrown.getSuppressed()) {
            hideLauncher(suppressed, seen);
        }
    }

    private static boolean isLauncher(StackTraceElement frame) {
        return "java.base".equals(frame.getModuleName())
                || frame.getClassName().startsWith(Launch.class.getPackageName() + ".");
    }
}
