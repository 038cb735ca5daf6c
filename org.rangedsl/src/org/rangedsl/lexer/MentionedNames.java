package org.rangedsl.lexer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rangedsl.compiler.SourceFile;

/**
 * The names that a source declares and uses, read without parsing, so from broken files too. Both sets err on the side
 * of too many. A file can depend on another only through a chain of files that each use a name that the next declares.
 *
 * @param declared the simple names of its types
 * @param used every word in it
 */
public record MentionedNames(Set<String> declared, Set<String> used) {
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");
    private static final Pattern DECLARATION = Pattern.compile("(?:class|interface|enum|record)"
            + "(?=(?:\\s++|/\\*(?s:.*?)\\*/|//[^\\r\\n]*+)++(\\p{javaJavaIdentifierPart}++))");

    /** Builders and editors ask again and again about the same unchanged files. */
    private static final Map<SourceFile, MentionedNames> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    public static MentionedNames of(SourceFile file) {
        return KNOWN.computeIfAbsent(file, MentionedNames::read);
    }

    private static MentionedNames read(SourceFile file) {
        String text = UNICODE_ESCAPE.matcher(file.text()).replaceAll(
                escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        Set<String> declared = new TreeSet<>(Set.of(file.baseName()));
        // Type names that start in lower case are rare, and "the class of" in a comment is not.
        DECLARATION.matcher(text).results()
                .filter(found -> !Character.isLowerCase(found.group(1).codePointAt(0)) || opensBody(text, found.end(1)))
                .forEach(found -> declared.add(found.group(1)));
        return new MentionedNames(declared, words(text));
    }

    private static boolean opensBody(String text, int offset) {
        int next = offset;
        while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        int start = next;
        return List.of("{", "(", "<", "/", "extends", "implements", "permits").stream()
                .anyMatch(token -> text.startsWith(token, start));
    }

    private static Set<String> words(String text) {
        Set<String> words = new HashSet<>();
        int start = 0;
        int offset = 0;
        while (offset <= text.length()) {
            int character = offset < text.length() ? text.codePointAt(offset) : ' ';
            int next = offset + Character.charCount(character);
            if (!Character.isJavaIdentifierPart(character)) {
                if (offset > start) {
                    words.add(text.substring(start, offset));
                }
                start = next;
            }
            offset = next;
        }
        return words;
    }

    /** The files that use one of the names, directly or through other files. */
    public static <T> Set<T> users(Collection<String> names, Map<T, MentionedNames> files) {
        return reach(names, files, MentionedNames::used, MentionedNames::declared);
    }

    /** The files that declare one of the names, and those that they need in turn. */
    public static <T> Set<T> providers(Collection<String> names, Map<T, MentionedNames> files) {
        return reach(names, files, MentionedNames::declared, MentionedNames::used);
    }

    private static <T> Set<T> reach(Collection<String> names, Map<T, MentionedNames> files,
            Function<MentionedNames, Set<String>> entries, Function<MentionedNames, Set<String>> exits) {
        Map<String, List<T>> byName = new HashMap<>();
        files.forEach((file, mentions) -> entries.apply(mentions)
                .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>()).add(file)));
        Set<T> reached = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(names);
        while (!pending.isEmpty()) {
            List<T> found = byName.remove(pending.pop());
            for (T file : found == null ? List.<T>of() : found) {
                if (reached.add(file)) {
                    pending.addAll(exits.apply(files.get(file)));
                }
            }
        }
        return reached;
    }
}
