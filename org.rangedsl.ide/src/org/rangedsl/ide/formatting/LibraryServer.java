package org.rangedsl.ide.formatting;

import com.google.common.collect.Range;
import com.google.googlejavaformat.java.Formatter;
import com.palantir.javaformat.java.JavaFormatterOptions;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Runs Google's and Palantir's formatters for {@link LibraryProcess}. Only this class file is on its JVM's class path,
 * beside those libraries.
 */
public final class LibraryServer {
    private LibraryServer() {
    }

    /** Answers each style, text and list of offsets with whether it could be formatted, and the text or the reason. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        ObjectOutputStream answers = new ObjectOutputStream(System.out);
        answers.flush();
        ObjectInputStream requests = new ObjectInputStream(System.in);
        while (requests.read() >= 0) {
            String style = requests.readUTF();
            String text = (String) requests.readObject();
            int[] offsets = (int[]) requests.readObject();
            List<Range<Integer>> ranges = IntStream.range(0, offsets.length / 2)
                    .mapToObj(at -> Range.closedOpen(offsets[2 * at], offsets[2 * at + 1])).toList();
            try {
                String formatted = format(style, text, ranges);
                answers.writeBoolean(true);
                answers.writeObject(formatted);
            } catch (com.google.googlejavaformat.java.FormatterException
                    | com.palantir.javaformat.java.FormatterException refusal) {
                answers.writeBoolean(false);
                answers.writeObject(refusal.getMessage());
            }
            answers.reset();
            answers.flush();
        }
    }

    private static String format(String style, String text, List<Range<Integer>> ranges)
            throws com.google.googlejavaformat.java.FormatterException,
            com.palantir.javaformat.java.FormatterException {
        if (style.equals("PALANTIR")) {
            return com.palantir.javaformat.java.Formatter.createFormatter(JavaFormatterOptions.builder()
                    .style(JavaFormatterOptions.Style.PALANTIR).build()).formatSource(text, ranges);
        }
        return new Formatter(com.google.googlejavaformat.java.JavaFormatterOptions.builder()
                .style(com.google.googlejavaformat.java.JavaFormatterOptions.Style.valueOf(style)).build())
                .formatSource(text, ranges);
    }
}
