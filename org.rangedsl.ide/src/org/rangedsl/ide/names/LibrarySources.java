package org.rangedsl.ide.names;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.rangedsl.compiler.SourceFile;

/**
 * The sources of the JDK, and of each jar that has a {@code -sources.jar} beside it or, as the runtime has, within.
 */
public final class LibrarySources {
    private LibrarySources() {
    }

    /** The file's path is relative: its package folders and its name. */
    public static Optional<SourceFile> find(Entity.Address address, List<Path> classPath) {
        String path = (address.packageName().isEmpty() ? "" : address.packageName().replace('.', '/') + "/")
                + address.typeNames().get(0) + ".java";
        Optional<Module> module = ModuleLayer.boot().modules().stream()
                .filter(candidate -> candidate.getPackages().contains(address.packageName())).findFirst();
        if (module.isPresent()) {
            Path archive = Path.of(System.getProperty("java.home"), "lib", "src.zip");
            return read(archive, module.get().getName() + "/" + path).map(text -> new SourceFile(Path.of(path), text));
        }
        return classPath.stream().map(Path::toString).filter(entry -> entry.endsWith(".jar"))
                .flatMap(jar -> read(Path.of(jar.replaceFirst("\\.jar$", "-sources.jar")), path)
                        .or(() -> read(Path.of(jar), "OSGI-OPT/src/" + path)).stream())
                .findFirst().map(text -> new SourceFile(Path.of(path), text));
    }

    /** Sources are a comfort, so an archive that cannot be read counts as absent. */
    private static Optional<String> read(Path archive, String path) {
        if (!Files.isRegularFile(archive)) {
            return Optional.empty();
        }
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            ZipEntry entry = zip.getEntry(path);
            return entry == null ? Optional.empty()
                    : Optional.of(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
