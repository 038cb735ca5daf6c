package org.rangedsl.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;

/** Gives a program its own classes, its class path and the JDK, and none of the compiler's libraries. */
final class ProgramLoader extends URLClassLoader {

    static {
        registerAsParallelCapable();
    }

    private final Map<String, byte[]> files;

    ProgramLoader(Map<String, byte[]> files, List<Path> classPath) throws MalformedURLException {
        super(new URL[0], new JdkOnly());
        this.files = files;
        for (Path entry : classPath) {
            addURL(entry.toUri().toURL());
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = files.get(name.replace('.', '/') + ".class");
        return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    public URL findResource(String name) {
        return files.containsKey(name) ? urlOf(name) : super.findResource(name);
    }

    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
        List<URL> found = Collections.list(super.findResources(name));
        if (files.containsKey(name)) {
            found.add(0, urlOf(name));
        }
        return Collections.enumeration(found);
    }

    @SuppressWarnings("deprecation") // Java 17 has no other way to give a URL a handler.
    private URL urlOf(String name) {
        try {
            return new URL("memory", "", -1, "/" + name, new URLStreamHandler() {
                @Override
                protected URLConnection openConnection(URL url) {
                    return new URLConnection(url) {
                        @Override
                        public void connect() {
                            connected = true;
                        }

                        @Override
                        public InputStream getInputStream() {
                            return new ByteArrayInputStream(files.get(name));
                        }
                    };
                }
            });
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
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
