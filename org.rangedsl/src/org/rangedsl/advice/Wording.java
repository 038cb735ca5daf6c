package org.rangedsl.advice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.MentionedNames;

/** Puts a file's diagnostics into the terms in which it was written. */
public final class Wording {

    private static final String PRIMITIVE = "(Boolean|Byte|Short|Char|Int|Long|Float|Double|Variant)";
    private static final Pattern SPAN = Pattern.compile("\\b(ReadOnly|)" + PRIMITIVE + "Span\\b");
    private static final Pattern HOLDER = Pattern.compile("\\b" + PRIMITIVE + "Out\\b");
    private static final Pattern OTHER_HOLDER =
            Pattern.compile("(?<![\\w.])Out<((?:[^<>]|<[^<>]*>)*)>|\\b((?:ReadOnly)?Span<\\w+>)\\.Out\\b");

    private Wording() {
    }

    /** Errors that have the same idiom of another language as their cause become one. */
    public static List<Diagnostic> improve(List<Diagnostic> diagnostics, SourceFile file) {
        if (diagnostics.isEmpty() || file.isJava()) {
            return diagnostics;
        }
        ForeignSyntax foreign = new ForeignSyntax(file);
        Map<Object, Diagnostic> improved = new LinkedHashMap<>();
        for (Diagnostic found : diagnostics) {
            Optional<Diagnostic> idiom = found.isError() ? foreign.behind(found) : Optional.empty();
            improved.putIfAbsent(idiom.<Object>map(Diagnostic::region).orElse(found), idiom.orElseGet(() ->
                    new Diagnostic(file, found.region(), found.severity(), found.code(),
                            asWritten(found.message(), MentionedNames.of(file).used()), found.fix())));
        }
        return List.copyOf(improved.values());
    }

    /** Puts RangeDSL's spelling in place of the runtime's class names, unless the file itself uses those names. */
    private static String asWritten(String message, Set<String> words) {
        String text = SPAN.matcher(message).replaceAll(span -> words.contains(span.group()) ? span.group()
                : span.group(1) + "Span<" + argument(span.group(2)) + ">");
        text = HOLDER.matcher(text).replaceAll(out -> words.contains(out.group()) ? out.group()
                : "out " + argument(out.group(1)));
        text = words.contains("Out") ? text : OTHER_HOLDER.matcher(text).replaceAll("out $1$2");
        return text.replaceAll("\\$flat\\w+|@Params ", "");
    }

    private static String argument(String prefix) {
        return prefix.equals("Variant") ? prefix : prefix.toLowerCase(Locale.ROOT);
    }

    static Diagnostic add(Diagnostic error, String advice) {
        return new Diagnostic(error.file(), error.region(), error.severity(), error.code(),
                error.message() + "; " + advice, error.fix());
    }
}
