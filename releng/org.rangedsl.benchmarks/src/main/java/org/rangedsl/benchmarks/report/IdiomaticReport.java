package org.rangedsl.benchmarks.report;

import java.util.Locale;

/** Traffic by hour from an access log, as most people would write it. */
public final class IdiomaticReport {
    private IdiomaticReport() {
    }

    public static String of(String log) {
        Hours hours = new Hours();
        for (String line : log.split("\n")) {
            String[] fields = line.split(" ");
            int hour = Integer.parseInt(fields[3].substring(13, 15));
            int status = Integer.parseInt(fields[8]);
            long bytes = fields[9].equals("-") ? 0 : Long.parseLong(fields[9]);
            hours.add(hour, fields[6].startsWith("/api/"), status >= 400, bytes);
        }
        StringBuilder report = new StringBuilder();
        for (int hour = 0; hour < Hours.COUNT; hour++) {
            report.append(String.format(Locale.ROOT, "%02d:00 %6d %6d %6.1f%% %,14d\n", hour, hours.requests(hour),
                    hours.calls(hour), hours.percentFailed(hour), hours.bytes(hour)));
        }
        return report.toString();
    }
}
