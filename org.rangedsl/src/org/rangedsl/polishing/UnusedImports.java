package org.rangedsl.polishing;

import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Name;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;

/** Removes the imports that the compiler has written for code that polishing has taken out again. */
final class UnusedImports {
    private UnusedImports() {
    }

    static List<CodeEdit> in(GeneratedTree file) {
        List<? extends ImportTree> imports = file.java().unit().getImports();
        List<CodeEdit> edits = new ArrayList<>(imports.stream()
                .filter(line -> file.isWritten(file.start(line)) && !isUsed(line, file)).map(file::removal).toList());
        if (!edits.isEmpty() && edits.size() == imports.size()) {
            LineMap lines = file.lines();
            int next = lines.line(file.end(imports.get(imports.size() - 1))) + 1;
            if (next < lines.count() && lines.text(next).isEmpty()) {
                edits.add(new CodeEdit(new Region(lines.start(next), lines.start(next + 1)), Code.EMPTY));
            }
        }
        return edits;
    }

    private static boolean isUsed(ImportTree line, GeneratedTree file) {
        Name name = ((MemberSelectTree) line.getQualifiedIdentifier()).getIdentifier();
        // The text has the links in comments, and the tree has the names that are spelled with escapes.
        return hasWord(file.text(), name.toString(), file.end(line))
                || file.text().contains("\\u") && file.java().unit().getTypeDecls().toString().contains(name);
    }

    private static boolean hasWord(String text, String word, int from) {
        for (int at = text.indexOf(word, from); at >= 0; at = text.indexOf(word, at + 1)) {
            int end = at + word.length();
            if (!Character.isLetterOrDigit(text.charAt(at - 1))
                    && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)))) {
                return true;
            }
        }
        return false;
    }
}
