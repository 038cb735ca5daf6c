package org.rangedsl.compiler;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Converts between offsets and lines, which count from 1 and end in LF, CRLF or CR. */
public final class LineMap {
    private final String text;
    private final int[] starts;

    public LineMap(String text) {
        this.text = text;
        IntStream.Builder found = IntStream.builder().add(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' && !text.startsWith("\n", i + 1)) {
                found.add(i + 1);
            }
        }
        this.starts = found.build().toArray();
    }

    public int count() {
        return starts.length;
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column of an offset, from 1, in code points. */
    public int column(int offset) {
        return text.codePointCount(start(line(offset)), offset) + 1;
    }

    public int start(int line) {
        return starts[line - 1];
    }

    /** The text of a line without its terminator. */
    public String text(int line) {
        int end = line < starts.length ? starts[line] : text.length();
        while (end > start(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return text.substring(start(line), end);
    }

    /** The white space that the line holding an offset starts with. */
    public String indentation(int offset) {
        int start = start(line(offset));
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    /** The terminator of the first line, which generated lines follow. */
    public String terminator() {
        return starts.length == 1 ? "\n" : text.substring(text(1).length(), starts[1]);
    }
}
