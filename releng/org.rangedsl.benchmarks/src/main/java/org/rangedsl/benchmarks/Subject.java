package org.rangedsl.benchmarks;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * One job, done in several ways. Its benchmark methods are in one {@code @State} class, take no parameters, return
 * their result, and are named for the job and then the way: {@code lastRangeDsl}, {@code lastTuned}.
 */
record Subject(Class<?> type, String job, Map<Way, Method> methods) {

    /** How a job is written. Times are given relative to the first of these that a subject has. */
    enum Way {
        TUNED("Tuned", "hand-tuned Java"),
        IDIOMATIC("Idiomatic", "idiomatic Java"),
        KOTLIN("Kotlin", "Kotlin"),
        JAVA_21("Java21", "Java 21's patterns"),
        RANGE_DSL("RangeDsl", "RangeDSL");

        private final String suffix;
        private final String label;

        Way(String suffix, String label) {
            this.suffix = suffix;
            this.label = label;
        }

        String label() {
            return label;
        }

        boolean isAvailable() {
            return this == KOTLIN ? Kotlin.JOBS != null : this != JAVA_21 || Runtime.version().feature() >= 21;
        }

        static Way of(Method method) {
            return Arrays.stream(values()).filter(way -> method.getName().endsWith(way.suffix)).findFirst().orElseThrow(
                    () -> new IllegalStateException(method + " does not end in the suffix of a Way"));
        }
    }

    /** All subjects that JMH knows, by name. */
    static List<Subject> all() throws ReflectiveOperationException {
        Map<String, Subject> subjects = new TreeMap<>();
        for (BenchmarkListEntry entry : BenchmarkList.defaultList()
                .getAll(OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT), List.of())) {
            Class<?> type = Class.forName(entry.getUserClassQName());
            Method method = type.getMethod(entry.getUsername().substring(entry.getUserClassQName().length() + 1));
            Way way = Way.of(method);
            if (!way.isAvailable()) {
                continue;
            }
            String job = method.getName().substring(0, method.getName().length() - way.suffix.length());
            Subject subject = new Subject(type, job, new EnumMap<>(Way.class));
            subjects.computeIfAbsent(subject.name(), name -> subject).methods().put(way, method);
        }
        return List.copyOf(subjects.values());
    }

    String name() {
        return type.getSimpleName().replaceFirst("Benchmarks?$", "") + "." + job;
    }

    /** The name by which JMH knows one way's method. */
    String benchmark(Way way) {
        return type.getName() + "." + methods.get(way).getName();
    }

    /** Throws unless there is something to compare, and every way gives the same result. */
    void requireAgreement() throws ReflectiveOperationException {
        if (methods.size() < 2) {
            throw new IllegalStateException(name() + " is done in only one way");
        }
        Map<Way, String> results = new EnumMap<>(Way.class);
        for (Way way : methods.keySet()) {
            Object result = Objects.requireNonNull(methods.get(way).invoke(newState()),
                    () -> benchmark(way) + " returns nothing");
            results.put(way, Arrays.deepToString(new Object[] {result}));
        }
        if (Set.copyOf(results.values()).size() > 1) {
            throw new IllegalStateException(name() + " gives different results: " + results);
        }
    }

    private Object newState() throws ReflectiveOperationException {
        Object state = type.getConstructor().newInstance();
        for (Level level : Level.values()) {
            for (Method method : type.getMethods()) {
                if (method.isAnnotationPresent(Setup.class) && method.getAnnotation(Setup.class).value() == level) {
                    method.invoke(state);
                }
            }
        }
        return state;
    }
}
