package org.rangedsl.javac;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;

/** Words javac's messages as our diagnostics are worded. */
public final class MessageText {
    private static final Pattern IMPLICIT_PACKAGE =
            Pattern.compile("(?<![\\w.])(?:java\\.lang|org\\.rangedsl\\.runtime)\\.(?=[A-Z])");

    private MessageText() {
    }

    /** A message on one line, without the packages that need no import. */
    public static String oneLine(Diagnostic<?> message) {
        String joined = message.getMessage(Locale.ROOT).lines()
                .map(line -> line.strip().replaceAll(":\\s+", ": "))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("; ")).replace(";;", ";")
                .replace("cannot find symbol; symbol: ", "cannot find ")
                .replaceFirst("; location: (variable \\S+ of type )?", " in ");
        return IMPLICIT_PACKAGE.matcher(joined).replaceAll("");
    }
}
