package org.rangedsl.ide.lsp;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the modules of a Maven build that have to do with one of them, from the POMs as they are written. */
final class Reactor {

    private static final String POM = "pom.xml";

    private final Map<Path, Pom> known = new HashMap<>();

    /** Which other modules count. */
    enum Reach {
        DEPENDENCIES,
        /** Also those that depend on the module, with their own dependencies. */
        USERS
    }

    private record Pom(FileTime time, String artifact, List<Path> modules, Set<String> dependencies) {
    }

    /** The module's dependencies in the same build, whose main sources it sees. */
    Set<Path> dependenciesOf(Path module) throws IOException {
        Map<String, Path> byArtifact = modulesAround(module);
        Set<Path> found = new LinkedHashSet<>();
        Deque<Path> pending = new ArrayDeque<>(List.of(module));
        while (!pending.isEmpty()) {
            // A parent's dependencies are inherited.
            for (Path folder = pending.pop(); hasPom(folder); folder = folder.getParent()) {
                read(folder).dependencies.stream().map(byArtifact::get).filter(Objects::nonNull)
                        .filter(other -> !other.equals(module) && found.add(other)).forEach(pending::add);
            }
        }
        return found;
    }

    List<Path> usersOf(Path module) throws IOException {
        List<Path> users = new ArrayList<>();
        for (Path other : modulesAround(module).values()) {
            if (dependenciesOf(other).contains(module)) {
                users.add(other);
            }
        }
        return users;
    }

    private Map<String, Path> modulesAround(Path module) throws IOException {
        Map<String, Path> modules = new TreeMap<>();
        Set<Path> seen = new HashSet<>();
        Deque<Path> pending = Stream.iterate(module, Objects::nonNull, Path::getParent).filter(Reactor::hasPom)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!pending.isEmpty()) {
            Path folder = pending.pop();
            if (hasPom(folder) && seen.add(folder)) {
                modules.putIfAbsent(read(folder).artifact, folder);
                pending.addAll(read(folder).modules);
            }
        }
        return modules;
    }

    private static boolean hasPom(Path folder) {
        return folder != null && Files.isRegularFile(folder.resolve(POM));
    }

    private Pom read(Path folder) throws IOException {
        FileTime time = Files.getLastModifiedTime(folder.resolve(POM));
        if (!known.containsKey(folder) || !known.get(folder).time.equals(time)) {
            // An XML parser would refuse a POM that is being edited.
            String text = Files.readString(folder.resolve(POM), StandardCharsets.ISO_8859_1)
                    .replaceAll("(?s)<!--.*?-->|<(parent|dependencyManagement|build|exclusions)>.*?</\\1>", "");
            known.put(folder, new Pom(time,
                    contents("artifactId", text.replaceAll("(?s)<dependencies>.*?</dependencies>", "")).findFirst()
                            .orElse(""),
                    contents("module", text).map(name -> folder.resolve(name).normalize()).toList(),
                    contents("dependency", text).flatMap(each -> contents("artifactId", each))
                            .collect(Collectors.toSet())));
        }
        return known.get(folder);
    }

    private static Stream<String> contents(String element, String text) {
        return Pattern.compile("(?s)<" + element + ">(.*?)</" + element + ">").matcher(text).results()
                .map(found -> found.group(1).strip());
    }
}
