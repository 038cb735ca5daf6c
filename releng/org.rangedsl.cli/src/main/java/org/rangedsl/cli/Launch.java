package org.rangedsl.cli;

import static org.rangedsl.code.Invariant.require;

import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program that is ready to run in this JVM, as {@code java File.java} runs one. */
record Launch(CompiledProgram program, List<Path> classPath, List<String> arguments) {

    /** Calls the main method, and throws what it throws, without the launcher's frames. */
    void start() throws Throwable {
        System.err.print(program.warnings());
        System.setProperty("java.class.path",
                classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        ClassLoader loader = new ProgramLoader(program.files(), classPath);
        Thread.currentThread().setContextClassLoader(loader);
        try {
            Class<?> type = Class.forName(program.mainClass(), true, loader);
            Method main = require(mainOf(type, String[].class).or(() -> mainOf(type)), "the main method");
            main.setAccessible(true);
            main.invoke(Modifier.isStatic(main.getModifiers()) ? null : instanceOf(type),
                    main.getParameterCount() == 0 ? new Object[0] : new Object[] {arguments.toArray(new String[0])});
        } catch (InvocationTargetException | Error e) {
            Throwable thrown = e instanceof InvocationTargetException ? e.getCause() : e;
            hideLauncher(thrown, Collections.newSetFromMap(new IdentityHashMap<>()));
            throw thrown;
        }
    }

    /** The one that a class declares or inherits, also from an interface. */
    private static Optional<Method> mainOf(Class<?> type, Class<?>... parameters) {
        return Stream.concat(Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                        .flatMap(owner -> Stream.of(owner.getDeclaredMethods())), Stream.of(type.getMethods()))
                .filter(method -> method.getName().equals("main") && method.getReturnType() == void.class
                        && !Modifier.isPrivate(method.getModifiers())
                        && Arrays.equals(method.getParameterTypes(), parameters))
                .findFirst();
    }

    private static Object instanceOf(Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = Stream.of(type.getDeclaredConstructors())
                .filter(each -> each.getParameterCount() == 0 && !Modifier.isPrivate(each.getModifiers())
                        && !Modifier.isAbstract(type.getModifiers()))
                .findFirst().orElseThrow(() -> new CommandFailure(type.getName() + " has an instance main method, so it"
                        + " must not be abstract, and needs a constructor without parameters that is not private"));
        constructor.setAccessible(true);
        return constructor.newInstance();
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
