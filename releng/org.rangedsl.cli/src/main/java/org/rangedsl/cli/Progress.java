package org.rangedsl.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.function.Supplier;

/** Shows on a terminal that long work goes on, on one line that is wiped at the end. */
final class Progress implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final Duration STEP = Duration.ofMillis(500);

    private final Thread ticker;

    /** Asks for the name of the work each time, since that may have moved on. */
    Progress(Supplier<String> work, PrintStream terminal, Duration patience) {
        long start = System.nanoTime();
        ticker = new Thread(() -> {
            String line = "";
            try {
                Thread.sleep(patience.toMillis());
                while (true) {
                    long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
                    String next = "rdsl: " + work.get() + ", " + seconds + " s";
                    line = next + " ".repeat(Math.max(0, line.length() - next.length()));
                    terminal.print("\r" + line);
                    terminal.flush();
                    Thread.sleep(STEP.toMillis());
                }
            } catch (InterruptedException done) {
                terminal.print(line.isEmpty() ? "" : "\r" + " ".repeat(line.length()) + "\r");
                terminal.flush();
            }
        }, "RangeDSL progress");
        ticker.setDaemon(true);
        ticker.start();
    }

    /** Does some work, with progress if there is a terminal. */
    static <T> T during(Supplier<String> work, Supplier<T> task) {
        if (!Terminal.isPresent()) {
            return task.get();
        }
        Progress progress = new Progress(work, System.err, PATIENCE);
        try (progress) {
            return task.get();
        }
    }

    @Override
    public void close() {
        ticker.interrupt();
        Uninterruptibles.joinUninterruptibly(ticker);
    }

    /** Work with files. */
    interface FileWork<T> {
        T run() throws IOException;
    }

    /** As {@link #during}. A failure is thrown as an {@link UncheckedIOException}. */
    static <T> T duringIo(Supplier<String> stage, FileWork<T> work) {
        return during(stage, () -> {
            try {
                return work.run();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
