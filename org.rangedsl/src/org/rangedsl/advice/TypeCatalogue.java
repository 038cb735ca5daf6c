package org.rangedsl.advice;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.javac.TopLevelTypes;
import org.rangedsl.lexer.Scanner;

/** The names of the top-level types that a project could import: its own, its libraries' and the JDK's. */
public record TypeCatalogue(List<List<Type>> parts) {
    private static final Map<Path, Listing> LIBRARIES = new ConcurrentHashMap<>();
    private static final List<String> COMMON = List.of("java.lang", "java.util", "java.io", "java.nio.file");

    /** A top-level type, which may turn out not to be public. */
    public record Type(String packageName, String simpleName) {
        /** Whether it is in one of the JDK's packages that nearly every program uses. */
        boolean isCommon() {
            return COMMON.contains(packageName);
        }

        public String qualifiedName() {
            return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
        }
    }

    private record Listing(String fingerprint, List<Type> types) {
    }

    private static final class Jdk {
        static final List<Type> TYPES = ModuleFinder.ofSystem().findAll().stream().flatMap(TypeCatalogue::exported)
                .sorted(Comparator.comparing((Type type) -> !COMMON.contains(type.packageName()))
                        .thenComparing(type -> !type.packageName().startsWith("java."))
                        .thenComparing(Type::qualifiedName))
                .toList();
    }

    private static final Map<SourceFile, TopLevelTypes> OUTLINES = Collections.synchronizedMap(new WeakHashMap<>());

    public static TypeCatalogue of(List<SourceFile> sources, List<Path> classPath) {
        List<Type> own = new ArrayList<>();
        for (SourceFile file : sources) {
            TopLevelTypes outline = OUTLINES.computeIfAbsent(file, key -> TopLevelTypes.of(Scanner.scan(key.text())));
            outline.typeNames().forEach(name -> own.add(new Type(outline.packageName(), name)));
        }
        List<List<Type>> parts = new ArrayList<>(List.of(own, Jdk.TYPES));
        classPath.forEach(entry -> parts.add(library(entry)));
        return new TypeCatalogue(parts);
    }

    /** The project's own types first, then the JDK's, the commonest packages before the others. */
    public Stream<Type> all() {
        return parts.stream().flatMap(List::stream);
    }

    /** The types with a fitting name that can be imported, so none of the unnamed package. */
    public Stream<Type> named(Predicate<String> simpleName) {
        return all().filter(type -> !type.packageName().isEmpty() && simpleName.test(type.simpleName())).distinct();
    }

    private static List<Type> library(Path entry) {
        try {
            String fingerprint = Fingerprint.ofClassPath(List.of(entry));
            Listing known = LIBRARIES.get(entry);
            if (known == null || !known.fingerprint().equals(fingerprint)) {
                known = new Listing(fingerprint, list(entry));
                LIBRARIES.put(entry, known);
            }
            return known.types();
        } catch (IOException e) {
            // The compiler reports a library that cannot be read.
            return List.of();
        }
    }

    private static List<Type> list(Path entry) throws IOException {
        if (Files.isDirectory(entry)) {
            try (Stream<Path> files = Files.walk(entry)) {
                return types(files.map(file -> entry.relativize(file).toString().replace('\\', '/'))).toList();
            }
        }
        try (ZipFile jar = new ZipFile(entry.toFile())) {
            return types(jar.stream().map(ZipEntry::getName)).toList();
        }
    }

    private static Stream<Type> exported(ModuleReference module) {
        Set<String> packages = module.descriptor().exports().stream().filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source).collect(Collectors.toSet());
        try (ModuleReader reader = module.open()) {
            return packages.isEmpty() ? Stream.empty()
                    : types(reader.list()).filter(type -> packages.contains(type.packageName())).toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<Type> types(Stream<String> paths) {
        return paths.filter(path -> path.endsWith(".class") && !path.contains("$") && !path.contains("-"))
                .map(path -> new Type(path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.'),
                        path.substring(path.lastIndexOf('/') + 1, path.length() - ".class".length())));
    }
}
