package org.rangedsl.benchmarks.report;

/** The counts of a day's traffic, which every version of the report fills. */
public final class Hours {
    public static final int COUNT = 24;

    private final int[] requests = new int[COUNT];
    private final int[] calls = new int[COUNT];
    private final int[] failures = new int[COUNT];
    private final long[] bytes = new long[COUNT];

    public void add(int hour, boolean isCall, boolean failed, long size) {
        requests[hour]++;
        calls[hour] += isCall ? 1 : 0;
        failures[hour] += failed ? 1 : 0;
        bytes[hour] += size;
    }

    public int requests(int hour) {
        return requests[hour];
    }

    public int calls(int hour) {
        return calls[hour];
    }

    public double percentFailed(int hour) {
        return 100.0 * failures[hour] / requests[hour];
    }

    public long bytes(int hour) {
        return bytes[hour];
    }
}
