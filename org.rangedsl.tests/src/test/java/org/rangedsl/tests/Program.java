package org.rangedsl.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.backend.Compilation;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.runtime.Index;

/** Sources compiled in memory, with javac's lint on, ready to be run. */
public record Program(Translation translation, Compilation compilation) {
    public static final Path RUNTIME = locationOf(Index.class);

    /** Falling through and lossy assignments are the source's own doing; the other two are about the class path. */
    public static final List<String> LINT = List.of("-Xlint:all,-fallthrough,-path,-classfile"
            + (Runtime.version().feature() >= 20 ? ",-lossy-conversions" : ""));

    public static SourceFile source(String fileName, String text) {
        return new SourceFile(Path.of(fileName), text);
    }

    public static Program of(String className, String text) {
        return of(List.of(source(className + SourceFile.EXTENSION, text)));
    }

    public static Program of(List<SourceFile> sources, Path... libraries) {
        return at(OptionalInt.empty(), sources, libraries);
    }

    public static Program at(OptionalInt sourceLevel, List<SourceFile> sources, Path... libraries) {
        List<Path> classPath = new ArrayList<>(List.of(libraries));
        classPath.add(RUNTIME);
        Translation translation = new RangeDslCompiler().translate(
                CompileRequest.in(Environment.of(classPath, List.of()).withSourceLevel(sourceLevel), sources));
        return new Program(translation, new JavaBackend(classPath, LINT).compile(translation, sources));
    }

    /** The same Java, which must need only the runtime, as the workbench compiles it. */
    public Program inEclipse() {
        return new Program(translation, EclipseCompiler.compile(translation.files(), List.of(RUNTIME)));
    }

    public List<Diagnostic> diagnostics() {
        return compilation.diagnostics();
    }

    /** All the generated Java. */
    public String java() {
        return translation.files().stream().map(GeneratedFile::text).collect(Collectors.joining("\n"));
    }

    /** Fails the test if the sources have errors. */
    public Class<?> load(String className) {
        assertFalse(compilation.hasErrors(), () -> diagnostics().stream().filter(Diagnostic::isError)
                .map(error -> error + "\n" + error.file().lines().text(error.line())).toList() + "\n" + java());
        try {
            return Class.forName(className, false, compilation.classLoader(Program.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    /** The lines that a class's {@code main} prints. */
    public List<String> run(String className, String... arguments) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream original = System.out;
        Locale locale = Locale.getDefault();
        try {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            start(load(className), arguments);
        } catch (InvocationTargetException e) {
            throw new AssertionError(className + " failed after printing:\n" + printed, e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        } finally {
            System.setOut(original);
            Locale.setDefault(locale);
        }
        return printed.toString(StandardCharsets.UTF_8).lines().toList();
    }

    /** What a class's {@code main} prints, and the class of the exception that ends it; or else the errors. */
    public List<String> outcome(String className) {
        if (compilation.hasErrors()) {
            return diagnostics().stream().map(Diagnostic::toString).toList();
        }
        try {
            return run(className);
        } catch (AssertionError | ExceptionInInitializerError failure) {
            return List.of(String.valueOf(failure.getMessage()), failure.getCause().getClass().getName());
        }
    }

    private static void start(Class<?> type, String... arguments) throws ReflectiveOperationException {
        Method main = Stream.of(type.getDeclaredMethods()).filter(method -> method.getName().equals("main"))
                .max(Comparator.comparingInt(Method::getParameterCount)).orElseThrow();
        main.setAccessible(true);
        if (Modifier.isStatic(main.getModifiers())) {
            main.invoke(null, (Object) arguments);
        } else {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            main.invoke(constructor.newInstance());
        }
    }

    /** The jar or folder that a class comes from. */
    public static Path locationOf(Class<?> type) {
        try {
            return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
