package org.rangedsl.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import java.util.stream.Stream;

/** One call of the command line in this JVM, and what it printed. */
record Call(int status, String out, String err, Optional<Launch> launch) {

    static Call rdsl(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Rdsl.Outcome outcome = Rdsl.execute(
                new Rdsl.Streams(new PrintWriter(out), new PrintWriter(out), new PrintWriter(err)),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Call(outcome.status(), unix(out), unix(err), outcome.launch());
    }

    private static String unix(StringWriter text) {
        return text.toString().replace(System.lineSeparator(), "\n");
    }
}
