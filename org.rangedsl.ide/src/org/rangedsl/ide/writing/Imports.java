package org.rangedsl.ide.writing;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.advice.ImportEdits;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;

/** Adds imports to a file that other edits change too. */
public final class Imports {
    private Imports() {
    }

    /** All that changes before the first type becomes one edit, so that none overlaps another. */
    public static List<Edit> add(Collection<String> names, SourceFile file, List<Edit> others) {
        if (names.isEmpty()) {
            return others;
        }
        int end = endOfHeader(Scanner.scan(file.text()));
        Map<Boolean, List<Edit>> isInHeader = others.stream()
                .collect(Collectors.partitioningBy(edit -> edit.region().start() < end));
        String header = file.text().substring(0, end);
        String changed = Edit.apply(header, isInHeader.get(true));
        String rest = file.text().substring(end);
        for (String name : names) {
            Edit insertion = Edit.of(ImportEdits.add(name, new SourceFile(file.path(), changed + rest)));
            changed = Edit.apply(changed, List.of(insertion));
        }
        return Stream.concat(Edit.between(header, changed).stream(), isInHeader.get(false).stream()).toList();
    }

    /** The start of the first token after the package and the imports. */
    public static int endOfHeader(Lexemes tokens) {
        int at = 0;
        while (tokens.is(at, "package") || tokens.is(at, "import")) {
            while (at < tokens.size() && !tokens.is(at, ";")) {
                at++;
            }
            at++;
        }
        return tokens.get(at).start();
    }
}
