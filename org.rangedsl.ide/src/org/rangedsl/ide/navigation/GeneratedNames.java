package org.rangedsl.ide.navigation;

import java.util.Optional;
import java.util.regex.Pattern;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.names.Twins;
import org.rangedsl.scoping.PatternProperty;

/** Leads from what a Java tool has found in generated code to the name that the user has written. */
public record GeneratedNames(GeneratedFile java) {
    private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*");

    /** The name that a match is about, such as {@code List} in {@code new java.util.List<E>(size)}. */
    public String nameOf(Region match) {
        return lastNameIn(match).map(name -> Twins.sourceName(name.in(java.text()))).orElse("");
    }

    /** Empty if only the compiler has written the name, as for a temporary or the call that a slice becomes. */
    public Optional<Region> inSource(Region match) {
        String name = nameOf(match);
        return lastNameIn(match).map(java.trace()::toSource).flatMap(origin -> WORD.matcher(java.source().text())
                .region(origin.start(), origin.end()).results()
                .filter(word -> word.group().equals(name) || word.group().equals(PatternProperty.nameOf(name)))
                .map(word -> new Region(word.start(), word.end())).findFirst());
    }

    private Optional<Region> lastNameIn(Region match) {
        if (match.end() > java.text().length()) {
            return Optional.empty();
        }
        int end = match.start() + match.in(java.text()).split("[(<]", 2)[0].length();
        return WORD.matcher(java.text()).region(match.start(), end).results().reduce((earlier, later) -> later)
                .map(word -> new Region(word.start(), word.end()));
    }
}
