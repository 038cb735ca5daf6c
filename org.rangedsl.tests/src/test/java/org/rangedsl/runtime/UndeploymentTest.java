package org.rangedsl.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.api.Test;
import org.rangedsl.tests.Program;

/** A thread that outlives an application keeps none of its classes, the runtime's included. */
class UndeploymentTest {
    private static final int MOST_COLLECTIONS = 20;
    private static final String APPLICATION = """
            public class Application {
                static int count(params ReadOnlySpan<Variant> values) { return values.length(); }
                static int sum(params ReadOnlySpan<int> values) { return values[0] + values[1]; }
                static int size(params ReadOnlySpan<Application> values) { return values.length(); }
                public static String serve(int n) {
                    ReadOnlySpan<byte> bytes = new byte[5000];
                    return $"{count(n, "a"),3}{sum(n, n):X}{size(new Application()):D2}{bytes.indexOf((byte) n)}"
                            + Strings.format(" {0:F1} {1:yyyy}", n, java.time.Year.of(2000));
                }
            }""";

    private static WeakReference<ClassLoader> deployAndUndeploy() throws IOException, ReflectiveOperationException {
        try (URLClassLoader runtime = new URLClassLoader(new URL[] {Program.RUNTIME.toUri().toURL()},
                ClassLoader.getPlatformClassLoader())) {
            Class<?> application =
                    Program.of("Application", APPLICATION).compilation().classLoader(runtime).loadClass("Application");
            assertEquals("  2E01-1 7.0 2000", application.getMethod("serve", int.class).invoke(null, 7));
            return new WeakReference<>(runtime);
        }
    }

    @Test
    void theClassLoaderIsCollected() throws IOException, ReflectiveOperationException {
        WeakReference<ClassLoader> loader = deployAndUndeploy();
        for (int i = 0; i < MOST_COLLECTIONS && loader.get() != null; i++) {
            System.gc();
        }
        assertNull(loader.get());
    }
}
