package org.rangedsl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The line that shows long work. */
@Timeout(60)
class ProgressTest {
    private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
    private final PrintStream terminal = new PrintStream(shown, true, StandardCharsets.UTF_8);

    @Test
    void shortWorkShowsNothing() {
        new Progress(() -> "compiling", terminal, Duration.ofHours(1)).close();
        assertEquals(0, shown.size());
    }

    @Test
    void longWorkShowsALineThatIsWipedAtTheEnd() throws InterruptedException {
        Progress progress = new Progress(() -> "compiling", terminal, Duration.ZERO);
        while (shown.size() == 0) {
            Thread.sleep(10);
        }
        progress.close();
        String text = shown.toString(StandardCharsets.UTF_8);
        assertTrue(text.matches("(\rrdsl: compiling, \\d+ s)+\r {20,}\r"), text);
    }
}
