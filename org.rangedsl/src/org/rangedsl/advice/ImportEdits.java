package org.rangedsl.advice;

import org.rangedsl.compiler.Fix;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;

/** Adds import declarations, from the tokens alone, so in broken files too. */
public final class ImportEdits {
    private ImportEdits() {
    }

    /**
     * In alphabetical order among the imports of its kind, or else in a paragraph of its own.
     *
     * @param qualifiedName with {@code static} in front for a member
     */
    public static Fix add(String qualifiedName, SourceFile file) {
        Lexemes lexemes = Scanner.scan(file.text());
        String newline = file.lines().terminator();
        String declaration = "import " + qualifiedName + ";";
        String title = "import " + qualifiedName;
        Fix edit = new Fix(title, Region.at(0), declaration + newline + newline);
        boolean isStatic = qualifiedName.startsWith("static ");
        boolean afterSameKind = false;
        int at = 0;
        while (lexemes.is(at, "package") || lexemes.is(at, "import")) {
            int last = at;
            while (last < lexemes.size() - 1 && !lexemes.is(last, ";")) {
                last++;
            }
            Region region = new Region(lexemes.get(at).start(), lexemes.get(last).end());
            boolean isSameKind = lexemes.is(at, "import") && lexemes.is(at + 1, "static") == isStatic;
            if (isSameKind && region.in(file.text()).replace(";", "").compareTo("import " + qualifiedName) > 0) {
                return new Fix(title, Region.at(region.start()), declaration + newline);
            }
            if (isSameKind || !afterSameKind && (!isStatic || lexemes.is(at, "package"))) {
                edit = new Fix(title, Region.at(region.end()), newline + (isSameKind ? "" : newline) + declaration);
            }
            afterSameKind |= isSameKind;
            at = last + 1;
        }
        return edit;
    }
}
