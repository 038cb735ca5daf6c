package org.rangedsl.ide.refactoring;

import java.util.Optional;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.lexer.TypeSkipper;

/** Finds and changes the line that names a file's package. */
public final class PackageLines {
    private PackageLines() {
    }

    /** The dotted name; empty in the unnamed package. */
    public static Optional<Region> nameIn(SourceFile file) {
        Lexemes tokens = Scanner.scan(file.text());
        int keyword = TypeSkipper.afterAnnotations(tokens, 0);
        int last = keyword + 1;
        while (tokens.is(last + 1, ".")) {
            last += 2;
        }
        return tokens.is(keyword, "package")
                ? Optional.of(new Region(tokens.get(keyword + 1).start(), tokens.get(last).end())) : Optional.empty();
    }

    static Edit change(SourceFile file, String packageName) {
        Lexemes tokens = Scanner.scan(file.text());
        Optional<Region> name = nameIn(file);
        if (name.isEmpty()) {
            int start = tokens.is(0, "import") ? tokens.get(0).start() : 0;
            return new Edit(Region.at(start), "package " + packageName + ";" + file.lines().terminator().repeat(2));
        }
        return !packageName.isEmpty() ? new Edit(name.get(), packageName) : Edit.removing(
                new Region(tokens.get(0).start(), tokens.get(tokens.indexAt(name.get().end())).end()), file);
    }
}
