package org.rangedsl.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import org.rangedsl.compiler.Region;

/**
 * What Lombok does to the declarations of classes, as Java text. javac is shown it in place of running Lombok, which
 * would take long and would also rearrange the code that is to be lowered.
 *
 * @param classes by canonical name
 */
public record LombokAdditions(boolean isActive, Map<String, ToClass> classes) {

    public static final LombokAdditions NONE = new LombokAdditions(false, Map.of());

    private static final Pattern IMPORTS_VAL = Pattern.compile("import\\s+lombok\\s*\\.\\s*(val|\\*)\\s*;");

    /**
     * What one class gains.
     *
     * @param members declarations without real bodies
     * @param modifiers by the name of the members that get them
     */
    public record ToClass(String members, Map<String, Set<Modifier>> modifiers) {
    }

    /** Whether Lombok may change a text. Then javac's errors in the text may be false, and only Lombok can tell. */
    public boolean concerns(String text) {
        return isActive && text.contains("lombok");
    }

    /** Whether a text may throw checked exceptions without declaring them. */
    public boolean hidesExceptionsIn(String text) {
        return concerns(text) && text.contains("SneakyThrows");
    }

    TextWithInsertions addTo(String text) {
        if (!concerns(text)) {
            return TextWithInsertions.unchanged(text);
        }
        ParsedJava java = ParsedJava.of(text);
        SortedMap<Integer, String> insertions = new TreeMap<>();
        String prefix = java.unit().getPackageName() == null ? "" : java.unit().getPackageName() + ".";
        java.unit().getTypeDecls().forEach(type -> insertInto(type, prefix, java.places(), insertions));
        return new TextWithInsertions(text, withoutVal(java), insertions);
    }

    private void insertInto(Tree tree, String prefix, TreePlaces places, SortedMap<Integer, String> insertions) {
        if (!(tree instanceof ClassTree type) || !places.text().startsWith("}", places.of(type).end() - 1)) {
            return;
        }
        String name = prefix + type.getSimpleName();
        ToClass added = classes.getOrDefault(name, new ToClass("", Map.of()));
        for (Tree member : type.getMembers()) {
            MemberTree.of(member).ifPresent(declared -> {
                Set<Modifier> missing = new TreeSet<>(added.modifiers.getOrDefault(declared.name(), Set.of()));
                missing.removeAll(declared.modifiers().getFlags());
                if (!missing.isEmpty()) {
                    insertions.put(places.of(member).start(), MemberTree.words(missing));
                }
            });
            insertInto(member, name + ".", places, insertions);
        }
        if (!added.members.isEmpty()) {
            // The semicolon ends the constants of an enum.
            insertions.put(places.of(type).end() - 1, "; " + added.members);
        }
    }

    /** Lombok's {@code val} is typed as {@code var} is. */
    private static CharSequence withoutVal(ParsedJava java) {
        StringBuilder text = new StringBuilder(java.places().text());
        Set<String> spellings = IMPORTS_VAL.matcher(text).find() ? Set.of("val", "lombok.val") : Set.of("lombok.val");
        new TreeScanner<Void, Void>() {
            @Override
            public Void visitVariable(VariableTree variable, Void nothing) {
                if (variable.getType() != null && spellings.contains(variable.getType().toString())) {
                    Region type = java.places().of(variable.getType());
                    text.replace(type.start(), type.end(), " ".repeat(type.length() - "var".length()) + "var");
                }
                return super.visitVariable(variable, nothing);
            }
        }.scan(java.unit(), null);
        return text;
    }
}
