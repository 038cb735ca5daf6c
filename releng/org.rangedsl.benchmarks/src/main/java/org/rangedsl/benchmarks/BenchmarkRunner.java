package org.rangedsl.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;
import org.rangedsl.benchmarks.Subject.Way;
import org.rangedsl.benchmarks.tools.Tools;

/**
 * Checks the subjects whose names start with an argument, measures them, and prints tables in Markdown. The property
 * {@code rdsl.home} names an unpacked distribution, for the measurements of the tools.
 */
public final class BenchmarkRunner {
    private static final String QUICK = "--quick";
    private static final String TOOLS = "Tools.";
    private static final int ITERATIONS = 5;

    /** How long to measure: the number of JVMs for each method, and the length of one iteration. */
    private record Effort(int forks, int milliseconds) {
    }

    /** The median time and bytes of a call, and how far apart the middle half of the times lie, as a share of it. */
    private record Cost(double nanoseconds, double spread, double bytes) {
    }

    private BenchmarkRunner() {
    }

    public static void main(String[] arguments)
            throws ReflectiveOperationException, RunnerException, IOException, InterruptedException {
        List<String> filters = new ArrayList<>(List.of(arguments));
        Effort effort = filters.remove(QUICK) ? new Effort(1, 200) : new Effort(3, 500);
        Predicate<String> wanted = name -> filters.isEmpty() || filters.stream().anyMatch(name::startsWith);
        List<Subject> subjects = Subject.all().stream().filter(subject -> wanted.test(subject.name())).toList();
        List<String> tools = Tools.NAMES.stream().filter(name -> wanted.test(TOOLS + name)).toList();
        if (subjects.isEmpty() && tools.isEmpty()) {
            System.err.println("Usage: benchmarks [" + QUICK + "] [PREFIX...], with the start of one of these names:");
            Subject.all().forEach(subject -> System.err.println("  " + subject.name()));
            Tools.NAMES.forEach(name -> System.err.println("  " + TOOLS + name));
            System.exit(2);
        }
        for (Subject subject : subjects) {
            subject.requireAgreement();
        }
        if (!subjects.isEmpty()) {
            report(subjects, effort);
        }
        if (!tools.isEmpty()) {
            Tools.report(Path.of(System.getProperty("rdsl.home")), tools);
        }
    }

    private static void report(List<Subject> subjects, Effort effort) throws RunnerException {
        System.out.println("| Subject | Written in | ns | Spread | Ratio | Bytes |\n|---|---|--:|--:|--:|--:|");
        for (Subject subject : subjects) {
            Map<Way, Cost> costs = measure(subject, effort);
            double base = costs.values().iterator().next().nanoseconds();
            costs.forEach((way, cost) -> System.out.printf(Locale.ROOT, "| %s | %s | %.1f | %.0f%% | %.2f | %.0f |%n",
                    subject.name(), way.label(), cost.nanoseconds(), 100 * cost.spread(), cost.nanoseconds() / base,
                    cost.bytes()));
        }
        System.out.println();
    }

    /** The ways take turns, so that a busy spell of the machine does not fall on one alone. */
    private static Map<Way, Cost> measure(Subject subject, Effort effort) throws RunnerException {
        Map<Way, ListStatistics> times = new EnumMap<>(Way.class);
        Map<Way, ListStatistics> bytes = new EnumMap<>(Way.class);
        for (int fork = 0; fork < effort.forks(); fork++) {
            for (Way way : subject.methods().keySet()) {
                for (IterationResult iteration : run(subject.benchmark(way), effort)) {
                    times.computeIfAbsent(way, key -> new ListStatistics())
                            .addValue(iteration.getPrimaryResult().getScore());
                    bytes.computeIfAbsent(way, key -> new ListStatistics())
                            .addValue(iteration.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
                }
            }
        }
        Map<Way, Cost> costs = new EnumMap<>(Way.class);
        times.forEach((way, time) -> costs.put(way, new Cost(time.getPercentile(50),
                (time.getPercentile(75) - time.getPercentile(25)) / time.getPercentile(50),
                bytes.get(way).getPercentile(50))));
        return costs;
    }

    private static Collection<IterationResult> run(String benchmark, Effort effort) throws RunnerException {
        TimeValue iteration = TimeValue.milliseconds(effort.milliseconds());
        return new Runner(new OptionsBuilder().include("^" + Pattern.quote(benchmark) + "$")
                .mode(Mode.AverageTime).timeUnit(TimeUnit.NANOSECONDS).forks(1)
                .warmupIterations(ITERATIONS).warmupTime(iteration)
                .measurementIterations(ITERATIONS).measurementTime(iteration)
                // Without a heap that is fixed and touched, page faults swamp whatever allocates.
                .jvmArgsAppend("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
                .addProfiler(GCProfiler.class).shouldFailOnError(true).verbosity(VerboseMode.SILENT).build())
                .runSingle().getAggregatedResult().getIterationResults();
    }
}
