package org.rangedsl.ide.writing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.syntax.Indentation;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.Member;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.TypeKind;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Puts code into a file with its indentation and line ends. The code has a tab for each level of its own. */
public record Layout(SyntaxTree tree) {
    public String unit() {
        return Indentation.unitOf(tree.file().text()).orElse("    ");
    }

    /** A line break, and the indentation of the line on which a node starts. */
    public String newline(EObject node) {
        return tree.file().lines().terminator() + indentation(node);
    }

    public String indentation(EObject node) {
        return tree.file().lines().indentation(Nodes.region(node).start());
    }

    /** Code for the place of a node. */
    public String at(EObject node, String code) {
        return indented(code, indentation(node));
    }

    private String indented(String code, String indentation) {
        return Pattern.compile("\n(\t*)(?=(\n)?)").matcher(code).replaceAll(line -> tree.file().lines().terminator()
                + (line.group(2) != null ? "" : indentation + unit().repeat(line.group(1).length())));
    }

    /** The text of a stretch, with its further lines moved from the indentation of its first to another. */
    public String moved(Region stretch, String indentation) {
        return Edit.apply(tree.file().text().substring(0, stretch.end()), reindenting(stretch, indentation, List.of()))
                .substring(stretch.start());
    }

    /** The edits that move the lines so, together with others. A stretch with a text block stays as it is. */
    public List<Edit> reindenting(Region stretch, String indentation, List<Edit> others) {
        String text = tree.file().text();
        if (stretch.in(text).contains("\"\"\"")) {
            return others;
        }
        String from = tree.file().lines().indentation(stretch.start());
        Stream<Edit> shifts = Pattern.compile("(?:\r\n|\r|\n)(" + Pattern.quote(from) + ")(?![\r\n])").matcher(text)
                .region(stretch.start(), stretch.end()).results()
                .map(line -> new Edit(new Region(line.start(1), line.end(1)), indentation))
                .filter(shift -> others.stream().map(Edit::region).noneMatch(other ->
                        other.start() < shift.region().end() && shift.region().start() < other.end()));
        return Stream.concat(shifts, others.stream()).toList();
    }

    /** Adds a member after another, and after the comment that ends its line. */
    public Edit after(EObject member, String laidOut) {
        LineMap lines = tree.file().lines();
        int end = Nodes.region(member).end();
        int lineEnd = lines.start(lines.line(end)) + lines.text(lines.line(end)).length();
        boolean hasComment = tree.file().text().substring(end, lineEnd).strip().startsWith("//");
        return new Edit(Region.at(hasComment ? lineEnd : end), lines.terminator() + newline(member) + laidOut);
    }

    /** Adds members at the end of a class. */
    public Edit atEnd(TypeBody body, String code) {
        if (!body.getMembers().isEmpty()) {
            EObject last = body.getMembers().get(body.getMembers().size() - 1);
            return after(last, at(last, code));
        }
        Lexemes tokens = tree.lexemes();
        int closing = tokens.indexAt(Nodes.region(body).end()) - 1;
        int start = tree.file().text().substring(0, tokens.get(closing).start()).stripTrailing().length();
        boolean needsEnd = body.eContainer() instanceof TypeDeclaration type && type.getKind() == TypeKind.ENUM
                && !tokens.is(closing - 1, ";");
        return new Edit(new Region(start, tokens.get(closing).start()),
                at(body.eContainer(), (needsEnd ? "\n\t;\n" : "") + ("\n" + code).replace("\n", "\n\t")
                        .replace("\n\t\n", "\n\n") + "\n"));
    }

    /** Adds a field before the first member that is none, or before the member that needs it if that is earlier. */
    public Edit field(TypeBody body, int neededAt, String declaration) {
        Optional<Member> previous = body.getMembers().stream().takeWhile(member -> member instanceof FieldDeclaration
                && Nodes.region(member).end() <= neededAt).reduce((earlier, later) -> later);
        if (previous.isPresent()) {
            Edit edit = after(previous.get(), declaration);
            return new Edit(edit.region(), edit.text().substring(tree.file().lines().terminator().length()));
        }
        if (body.getMembers().isEmpty()) {
            return atEnd(body, declaration);
        }
        Member first = body.getMembers().get(0);
        int before = tree.lexemes().indexAt(Nodes.region(first).start()) - 1;
        return before < 0 ? new Edit(Region.at(0), declaration + newline(first))
                : new Edit(Region.at(tree.lexemes().get(before).end()), newline(first) + declaration
                        + (first instanceof FieldDeclaration ? "" : tree.file().lines().terminator()));
    }

    /** Adds a statement before another, in braces with it if that is the body of an {@code if} or a loop. */
    public List<Edit> before(EObject statement, String laidOut) {
        Region place = Nodes.region(statement);
        if (ControlFlow.isListed(statement)) {
            return List.of(new Edit(Region.at(place.start()), laidOut + newline(statement)));
        }
        String inner = newline(statement) + unit();
        return List.of(new Edit(Region.at(place.start()), "{" + inner + laidOut + inner
                        + (ControlFlow.isYieldingArm(statement) ? "yield " : "")),
                new Edit(Region.at(place.end()), newline(statement) + "}"));
    }
}
