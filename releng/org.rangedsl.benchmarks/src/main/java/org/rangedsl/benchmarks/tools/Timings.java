package org.rangedsl.benchmarks.tools;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Times several jobs in turns, so that a busy spell of the machine does not fall on one alone. */
final class Timings {
    private static final Path STATUS = Path.of("/proc/self/stat");
    private static final int CHILDREN_USER_TIME = 13;
    private static final int CHILDREN_SYSTEM_TIME = 14;
    private static final int MILLISECONDS_PER_TICK = 10;

    private final Map<String, Job> jobs = new LinkedHashMap<>();

    /** Work that is given the number of its round. */
    interface Job {
        void run(int round) throws IOException, InterruptedException;
    }

    /**
     * The milliseconds that a job takes.
     *
     * @param processor the time of its commands on all cores; 0 if it runs none, or the system does not tell
     */
    record Cost(double clock, double processor) {
        void print(String label, Cost base) {
            String onAllCores = base.processor == 0 ? "|"
                    : String.format(Locale.ROOT, "%.0f | %.2f", processor, processor / base.processor);
            System.out.printf(Locale.ROOT, "| %s | %.0f | %.2f | %s |%n", label, clock, clock / base.clock, onAllCores);
        }
    }

    /** The first job is the base of the ratios. */
    Timings add(String label, Job job) {
        jobs.put(label, job);
        return this;
    }

    /** Prints a row with the medians of each job, and gives those in the order of the jobs. */
    List<Cost> report(int warmUps, int rounds) throws IOException, InterruptedException {
        Map<String, List<Cost>> costs = new LinkedHashMap<>();
        for (int round = 0; round < warmUps + rounds; round++) {
            for (Map.Entry<String, Job> job : jobs.entrySet()) {
                Cost cost = measure(job.getValue(), round);
                if (round >= warmUps) {
                    costs.computeIfAbsent(job.getKey(), key -> new ArrayList<>()).add(cost);
                }
            }
        }
        Cost base = median(costs.values().iterator().next());
        costs.forEach((label, all) -> median(all).print(label, base));
        return costs.values().stream().map(Timings::median).toList();
    }

    private static Cost measure(Job job, int round) throws IOException, InterruptedException {
        double processor = processorTimeOfCommands();
        long start = System.nanoTime();
        job.run(round);
        return new Cost((System.nanoTime() - start) / 1e6, processorTimeOfCommands() - processor);
    }

    /** Java tells nothing about a process that has ended, but Linux adds its user and system time to the parent's. */
    private static double processorTimeOfCommands() throws IOException {
        if (!Files.isReadable(STATUS)) {
            return 0;
        }
        String status = Files.readString(STATUS);
        String[] afterName = status.substring(status.lastIndexOf(") ") + 2).split(" ");
        return MILLISECONDS_PER_TICK
                * (Long.parseLong(afterName[CHILDREN_USER_TIME]) + Long.parseLong(afterName[CHILDREN_SYSTEM_TIME]));
    }

    private static Cost median(List<Cost> costs) {
        return new Cost(median(costs, Cost::clock), median(costs, Cost::processor));
    }

    private static double median(List<Cost> costs, ToDoubleFunction<Cost> time) {
        return costs.stream().mapToDouble(time).sorted().toArray()[costs.size() / 2];
    }

    /** Runs a command that must succeed, and gives what it printed. A list stands for its words. */
    static String call(Path folder, Object... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Stream.of(command)
                .flatMap(word -> word instanceof List<?> words ? words.stream() : Stream.of(word))
                .map(Object::toString).toList())
                .directory(folder.toFile()).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (process.waitFor() != 0) {
            throw new IOException(List.of(command) + " failed:\n" + output);
        }
        return output;
    }
}
