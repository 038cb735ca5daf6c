package org.rangedsl.ide.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** What an editor may fold away: the imports, block comments, members and nested types. */
public final class Folding {
    private Folding() {
    }

    /** Regions of several lines, by their start. The first line of each stays in view. */
    public static List<Region> of(SyntaxTree tree) {
        List<Region> regions = new ArrayList<>();
        List<ImportDeclaration> imports = tree.root().getImports();
        if (!imports.isEmpty()) {
            regions.add(new Region(Nodes.region(imports.get(0)).start(),
                    Nodes.region(imports.get(imports.size() - 1)).end()));
        }
        tree.lexemes().all().stream().filter(lexeme -> lexeme.kind() == Lexeme.Kind.BLOCK_COMMENT)
                .forEach(comment -> regions.add(comment.region()));
        FileOutline.of(tree).forEach(type -> addMembers(type, regions));
        LineMap lines = tree.file().lines();
        return regions.stream().filter(region -> lines.line(region.start()) < lines.line(region.end()))
                .sorted(Comparator.comparingInt(Region::start)).toList();
    }

    private static void addMembers(Symbol parent, List<Region> regions) {
        for (Symbol member : parent.children()) {
            regions.add(new Region(member.nameRegion().start(), member.region().end()));
            addMembers(member, regions);
        }
    }
}
