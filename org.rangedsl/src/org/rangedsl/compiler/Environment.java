package org.rangedsl.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What sources are compiled against, and how.
 *
 * @param classPath jars and class folders, the runtime library among them
 * @param javacOptions options that choose the Java platform, such as {@code --release 17}; none means the running JDK
 * @param sourceLevel the Java version that the sources build on; from 21, patterns follow Java's rules
 */
public record Environment(List<Path> classPath, List<String> javacOptions, OptionalInt sourceLevel,
        Processors processors) {
    /** The oldest Java that RangeDSL builds on. */
    public static final int OLDEST_JAVA = 17;

    /** Without a source level, and without annotation processors. */
    public static Environment of(List<Path> classPath, List<String> javacOptions) {
        return new Environment(classPath, javacOptions, OptionalInt.empty(), Processors.NONE);
    }

    public Environment withSourceLevel(OptionalInt level) {
        return new Environment(classPath, javacOptions, level, processors);
    }

    public Environment with(Processors others) {
        return new Environment(classPath, javacOptions, sourceLevel, others);
    }

    /** The Java version that the options name, or else that of the running JDK. */
    public int release() {
        int release = Runtime.version().feature();
        List<String> words = javacOptions.stream().flatMap(option -> Stream.of(option.split("=", 2))).toList();
        for (int at = 0; at + 1 < words.size(); at++) {
            if (List.of("--release", "--source", "-source").contains(words.get(at))
                    && words.get(at + 1).matches("\\d{1,3}")) {
                release = Integer.parseInt(words.get(at + 1));
            }
        }
        return release;
    }

    /** Why the source level is not possible, in words for users. */
    public Optional<String> sourceLevelFault() {
        int level = sourceLevel.orElse(OLDEST_JAVA);
        if (level < OLDEST_JAVA) {
            return Optional.of("the source level " + level + " is too old: RangeDSL builds on Java 17 or later");
        }
        return level <= release() || sourceLevel.isEmpty() ? Optional.empty() : Optional.of("the source level " + level
                + " is above the release " + release() + "; lower the source level, or compile for Java " + level
                + " on a JDK that has it");
    }
}
