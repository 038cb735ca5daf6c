package org.rangedsl.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;

/** Gives a program its own classes, its class path and the JDK, and none of the compiler's libraries. */
final class ProgramLoader extends URLClassLoader {
    private static final String CLASS = ".class";

    static {
        registerAsParallelCapable();
    }

    private final Map<String, byte[]> classes;

    ProgramLoader(Map<String, byte[]> classes, List<Path> classPath) throws MalformedURLException {
        super(new URL[0], new JdkOnly());
        this.classes = classes;
        for (Path entry : classPath) {
            addURL(entry.toUri().toURL());
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    public InputStream getResourceAsStream(String name) {
        byte[] bytes = name.endsWith(CLASS)
                ? classes.get(name.substring(0, name.length() - CLASS.length()).replace('/', '.')) : null;
        return bytes == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(bytes);
    }

    /**
     * Asks only the platform loader, but has the system loader as its parent: that is where {@code ServiceLoader} finds
     * some of the JDK's own services, such as its random generators.
     */
    private static final class JdkOnly extends ClassLoader {
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            return getPlatformClassLoader().loadClass(name);
        }

        @Override
        public URL getResource(String name) {
            return getPlatformClassLoader().getResource(name);
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            return getPlatformClassLoader().getResources(name);
        }
    }
}
