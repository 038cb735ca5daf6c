package org.rangedsl.build;

import java.io.File;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;

/**
 * Adapts javac's options for a module to RangeDSL, which reads the sources and all libraries as if they were in none.
 * The Java compiler still holds the generated Java to the module's rules.
 */
public final class ModuleOptions {

    private static final Pattern REQUIRED = Pattern.compile("requires\\s+(?:(?:static|transitive)\\s+)*([\\w.]+)\\s*;");
    private static final Pattern IMPORTED = Pattern.compile("import\\s+module\\s+([\\w.]+)\\s*;");

    private ModuleOptions() {
    }

    /** The request's environment, without what is about modules other than the JDK's. */
    public static Environment adapt(BuildRequest request) {
        Environment given = request.environment();
        return new Environment(given.classPath(),
                adapt(given.javacOptions(), request.moduleDescriptor(), request.sources(), given.classPath()),
                given.sourceLevel(), given.processors());
    }

    /** The same for an editor, which does not read the module's descriptor. */
    public static Environment forEditors(Environment given) {
        return new Environment(given.classPath(), adapt(given.javacOptions(), Optional.empty(), List.of(), List.of()),
                given.sourceLevel(), given.processors());
    }

    private static List<String> adapt(List<String> options, Optional<String> descriptor, List<SourceFile> sources,
            List<Path> libraries) {
        List<String> adapted = new ArrayList<>();
        Set<String> added = new TreeSet<>();
        for (Iterator<String> words = options.iterator(); words.hasNext();) {
            String option = words.next();
            if (option.equals("--add-modules")) {
                Stream.of(words.next().split(",")).filter(name -> name.equals("ALL-SYSTEM") || isOfJdk(name))
                        .forEach(added::add);
            } else if (option.equals("--add-exports")) {
                String export = words.next().replaceFirst("=.*", "=ALL-UNNAMED");
                adapted.addAll(isOfJdk(export.replaceFirst("/.*", "")) ? List.of(option, export) : List.of());
            } else {
                adapted.add(option);
            }
        }
        if (descriptor.isPresent()) {
            namesIn(descriptor.get(), REQUIRED).filter(name -> name.startsWith("jdk.incubator.")).forEach(added::add);
            List<String> imported = sources.stream().flatMap(source -> namesIn(source.text(), IMPORTED))
                    .filter(name -> !isOfJdk(name)).distinct().toList();
            if (!imported.isEmpty()) {
                adapted.addAll(modulePath(libraries, imported, added));
            }
        }
        if (!added.isEmpty()) {
            adapted.addAll(List.of("--add-modules", String.join(",", added)));
        }
        return adapted;
    }

    /** {@code import module} needs the library as a module. */
    private static List<String> modulePath(List<Path> libraries, List<String> imported, Set<String> added) {
        List<String> modules = new ArrayList<>();
        for (Path library : libraries) {
            try {
                for (ModuleReference module : ModuleFinder.of(library).findAll()) {
                    boolean isImported = imported.contains(module.descriptor().name());
                    if (isImported) {
                        added.add(module.descriptor().name());
                    }
                    if (isImported || !module.descriptor().isAutomatic()) {
                        modules.add(library.toString());
                    }
                }
            } catch (FindException e) {
                // A library that is no module stays on the class path.
                continue;
            }
        }
        return modules.isEmpty() ? List.of() : List.of("--module-path", String.join(File.pathSeparator, modules));
    }

    private static Stream<String> namesIn(String text, Pattern directive) {
        return directive.matcher(text).results().map(found -> found.group(1));
    }

    private static boolean isOfJdk(String module) {
        return ModuleFinder.ofSystem().find(module).isPresent();
    }
}
