package org.rangedsl.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** The arguments that an execution of maven-compiler-plugin passes to javac as they are. */
record JavacArguments(List<String> words) {

    static JavacArguments of(CompilerExecution execution) {
        List<String> given = new ArrayList<>();
        List<Xpp3Dom> pairs = execution.children(execution.nameForSet("compilerArguments"));
        for (Xpp3Dom pair : pairs.isEmpty() ? execution.children("compilerArguments") : pairs) {
            String key = pair.getName().startsWith("-") ? pair.getName() : "-" + pair.getName();
            String separator = key.startsWith("-A") ? "=" : " ";
            given.add(key + execution.valueOf(pair).map(value -> separator + value).orElse(""));
        }
        execution.setting(execution.nameForSet("compilerArgument")).or(() -> execution.setting("compilerArgument"))
                .ifPresent(given::add);
        given.addAll(execution.list("compilerArgs"));
        // An option and its value may be one argument, with a space or an equals sign between them.
        return new JavacArguments(given.stream().flatMap(argument -> argument.startsWith("-A")
                || !argument.startsWith("-") ? Stream.of(argument)
                : Stream.of(argument.split(argument.startsWith("--") ? "[=\\s]+" : "\\s+", 2))).toList());
    }

    boolean has(String flag) {
        return words.contains(flag);
    }

    /** The value of each use of an option, which may have several spellings. */
    List<String> valuesOf(String... spellings) {
        return IntStream.range(1, words.size()).filter(at -> List.of(spellings).contains(words.get(at - 1)))
                .mapToObj(words::get).toList();
    }

    Optional<String> last(String... spellings) {
        return valuesOf(spellings).stream().reduce((earlier, later) -> later);
    }

    List<String> startingWith(String prefix) {
        return words.stream().filter(word -> word.startsWith(prefix)).toList();
    }
}
