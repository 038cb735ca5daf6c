package org.rangedsl.constructs.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.rangedsl.backend.Compilation;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Fix;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.tests.Program;

/** Compiles and runs a class named Program, against the runtime and {@link Specimens}. */
final class Programs {
    static final List<Path> CLASS_PATH = List.of(Program.RUNTIME, Program.locationOf(Specimens.class));

    private Programs() {
    }

    static Translation translate(String text) {
        return new RangeDslCompiler()
                .translate(CompileRequest.of(List.of(new SourceFile(Path.of("Program.rdsl"), text)), CLASS_PATH));
    }

    /** Fails on any error, and on any lint warning in the generated Java. */
    static Class<?> load(Translation translation) throws ClassNotFoundException {
        Compilation compilation = new JavaBackend(CLASS_PATH, List.of("-Xlint:all")).compile(translation, List.of());
        assertEquals(List.of(), compilation.diagnostics().stream()
                .filter(each -> each.isError() || !translation.diagnostics().contains(each))
                .map(each -> each + " in " + each.file().text().lines().skip(each.line() - 1).findFirst()).toList());
        return compilation.classLoader(Programs.class.getClassLoader()).loadClass("Program");
    }

    /** The result of a public static method, or what it throws. */
    static Object call(Class<?> program, String name, Object... arguments) throws IllegalAccessException {
        Method method = Arrays.stream(program.getMethods()).filter(each -> each.getName().equals(name)).findFirst()
                .orElseThrow();
        try {
            return method.invoke(null, arguments);
        } catch (InvocationTargetException e) {
            return e.getCause();
        }
    }

    static String applyFixes(String text, List<Diagnostic> diagnostics) {
        StringBuilder fixed = new StringBuilder(text);
        diagnostics.stream().flatMap(each -> each.fix().stream())
                .sorted(Comparator.comparingInt((Fix fix) -> fix.region().start()).reversed())
                .forEach(fix -> fixed.replace(fix.region().start(), fix.region().end(), fix.replacement()));
        return fixed.toString();
    }
}
