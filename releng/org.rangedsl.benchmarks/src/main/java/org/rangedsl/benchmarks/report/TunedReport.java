package org.rangedsl.benchmarks.report;

/** Traffic by hour from an access log, with index arithmetic and formatting by hand. */
public final class TunedReport {
    private TunedReport() {
    }

    public static String of(String log) {
        Hours hours = new Hours();
        int start = 0;
        for (int end = log.indexOf('\n'); end > start; start = end + 1, end = log.indexOf('\n', start)) {
            int time = log.indexOf('[', start);
            int size = log.lastIndexOf(' ', end) + 1;
            int target = log.indexOf(' ', time + 30) + 1;
            long bytes = log.charAt(size) == '-' ? 0 : number(log, size, end);
            hours.add((int) number(log, time + 13, time + 15), log.startsWith("/api/", target),
                    log.charAt(size - 4) >= '4', bytes);
        }
        StringBuilder report = new StringBuilder();
        for (int hour = 0; hour < Hours.COUNT; hour++) {
            report.append(hour / 10).append(hour % 10).append(":00 ");
            alignRight(report, report.length(), report.append(hours.requests(hour)).length(), 6).append(' ');
            alignRight(report, report.length(), report.append(hours.calls(hour)).length(), 6).append(' ');
            long tenths = Math.round(hours.percentFailed(hour) * 10);
            alignRight(report, report.length(), report.append(tenths / 10).length(), 4).append('.').append(tenths % 10);
            int digits = report.append("% ").length();
            for (int comma = report.append(hours.bytes(hour)).length() - 3; comma > digits; comma -= 3) {
                report.insert(comma, ',');
            }
            alignRight(report, digits, report.length(), 14).append('\n');
        }
        return report.toString();
    }

    private static long number(String text, int start, int end) {
        long value = 0;
        for (int position = start; position < end; position++) {
            int digit = text.charAt(position) - '0';
            if (digit < 0 || digit > 9) {
                throw new NumberFormatException(text.substring(start, end));
            }
            value = value * 10 + digit;
        }
        return value;
    }

    private static StringBuilder alignRight(StringBuilder text, int start, int end, int width) {
        for (int length = end - start; length < width; length++) {
            text.insert(start, ' ');
        }
        return text;
    }
}
