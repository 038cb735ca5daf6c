package org.rangedsl.benchmarks.tools;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Times several jobs in turns, so that a busy spell of the machine does not fall on one alone. */
final class Timings {
    private final Map<String, Job> jobs = new LinkedHashMap<>();

    /** Work that is given the number of its round. */
    interface Job {
        void run(int round) throws IOException, InterruptedException;
    }

    /** The first job is the base of the ratios. */
    Timings add(String label, Job job) {
        jobs.put(label, job);
        return this;
    }

    /** Prints a row with the median of each job. */
    void report(int warmUps, int rounds) throws IOException, InterruptedException {
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int round = 0; round < warmUps + rounds; round++) {
            for (Map.Entry<String, Job> job : jobs.entrySet()) {
                long start = System.nanoTime();
                job.getValue().run(round);
                if (round >= warmUps) {
                    times.computeIfAbsent(job.getKey(), key -> new ArrayList<>())
                            .add((System.nanoTime() - start) / 1e6);
                }
            }
        }
        double base = median(times.values().iterator().next());
        times.forEach((label, all) ->
                System.out.printf(Locale.ROOT, "| %s | %.0f | %.2f |%n", label, median(all), median(all) / base));
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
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
