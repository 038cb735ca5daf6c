package org.rangedsl.ide.refactoring;

import com.google.common.collect.Iterables;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Rearranges a list in parentheses. Its line breaks stay where they are, and a comment goes with its element. */
record ListEdits(SyntaxTree tree, Splices splices) {
    NewText element(EObject node) {
        return splices.copy(withComment(node));
    }

    /** Only the text from the first element that differs is replaced. */
    void replace(EObject list, List<? extends EObject> elements, List<NewText> wanted) {
        List<Region> places = elements.stream().map(this::withComment).toList();
        int same = 0;
        while (same < Math.min(places.size(), wanted.size())
                && splices.copy(places.get(same)).toString().equals(wanted.get(same).toString())) {
            same++;
        }
        int start = same > 0 ? places.get(same - 1).end() : Nodes.region(list).start() + 1;
        NewText text = new NewText();
        for (int at = same; at < wanted.size(); at++) {
            String separator = at == 0 ? "" : ", ";
            if (at < places.size()) {
                separator = tree.file().text().substring(at == same ? start : places.get(at - 1).end(),
                        places.get(at).start());
            }
            text.add(separator).add(wanted.get(at));
        }
        int end = places.isEmpty() ? start : Iterables.getLast(places).end();
        int closing = Nodes.region(list).end();
        splices.replace(new Region(start, closing), text.add(tree.file().text().substring(end, closing)));
    }

    private Region withComment(EObject node) {
        Region place = Nodes.region(node);
        Lexemes tokens = tree.lexemes();
        String gap = tree.file().text().substring(tokens.get(tokens.indexAt(place.start()) - 1).end(), place.start());
        String onLine = gap.substring(Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1).stripLeading();
        return onLine.startsWith("/*") ? new Region(place.start() - onLine.length(), place.end()) : place;
    }
}
