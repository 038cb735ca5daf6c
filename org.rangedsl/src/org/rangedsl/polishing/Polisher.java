package org.rangedsl.polishing;

import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.javac.ParsedJava;

/** The last steps that a rewritten file takes. Each needs javac's tree of the text that the one before has left. */
public final class Polisher {
    /** What is left after so many is correct too. */
    private static final int MOST_PASSES = 12;

    private List<Region> finished = List.of();
    /** The length of the text in which those regions lie. */
    private int tidiedLength;
    private int passes;
    private boolean isAnnotated;
    private boolean isDone;
    private boolean hasChangedCode;

    /** A file in which Java finds an error keeps its statements, so that the error is about what was written. */
    public Polisher(boolean hasErrors) {
        passes = hasErrors ? MOST_PASSES : 0;
    }

    public boolean isDone() {
        return isDone;
    }

    /** Whether more has changed than the layout and the annotations. */
    public boolean hasChangedCode() {
        return hasChangedCode;
    }

    /** What the next step needs of the file's text: the methods that are finished are blank. */
    public String unfinishedPartOf(String text) {
        if (finished.isEmpty() || text.length() != tidiedLength) {
            // Parentheses may have been added to a 'yield' since, and have moved the methods.
            finished = List.of();
            return text;
        }
        char[] part = text.toCharArray();
        finished.forEach(method -> Arrays.fill(part, method.start(), method.end(), ' '));
        return new String(part);
    }

    /** Takes the next step. Empty if the file stays as it is, as Java that cannot be parsed does. */
    public Optional<Rendering> step(GeneratedFile file, ParsedJava java) {
        if (java.hasErrors() || file.text().equals(file.source().text())) {
            isDone = true;
            return Optional.empty();
        }
        GeneratedTree tree = new GeneratedTree(file, java);
        if (passes++ < MOST_PASSES) {
            boolean isWhole = finished.isEmpty();
            Optional<Rendering> tidied = tidy(tree);
            if (tidied.isEmpty() || passes == MOST_PASSES) {
                passes = MOST_PASSES;
                finished = List.of();
            }
            if (tidied.isPresent() || !isWhole) {
                return tidied;
            }
        }
        List<CodeEdit> edits = new ArrayList<>(isAnnotated ? List.of() : Suppressions.in(tree));
        isAnnotated = true;
        isDone = edits.stream().allMatch(edit -> isShortLine(edit, tree));
        if (isDone) {
            Indenting indenting = new Indenting(tree);
            edits.add(0, new CodeEdit(Region.at(0), Code.text(headerOf(file.source()))));
            edits.addAll(UnusedImports.in(tree));
            edits.addAll(indenting.edits());
            edits.addAll(LineWrapping.in(tree, indenting));
        }
        return Optional.of(tree.with(edits));
    }

    private Optional<Rendering> tidy(GeneratedTree tree) {
        List<CodeEdit> edits = new ArrayList<>();
        List<Region> unchanged = new ArrayList<>(finished);
        for (TreePath member : tree.members()) {
            List<CodeEdit> own = Tidying.of(member, tree);
            // Nothing can be put in front of an 'else if', so these come last.
            own = !own.isEmpty() ? own : Stream.of(Parentheses.in(member, tree), ElseIfs.in(member, tree),
                    NestedIfs.in(member, tree)).flatMap(List::stream).toList();
            edits.addAll(own);
            if (own.isEmpty() && member.getLeaf() instanceof MethodTree) {
                unchanged.add(tree.region(member.getLeaf()));
            }
        }
        if (edits.isEmpty()) {
            return Optional.empty();
        }
        Rendering tidied = tree.with(edits);
        finished = unchanged.stream().flatMap(method -> tidied.copyOf(method).stream()).toList();
        tidiedLength = tidied.text().length();
        hasChangedCode = true;
        return Optional.of(tidied);
    }

    /** Such an insertion needs no layout, and so no further step. */
    private static boolean isShortLine(CodeEdit edit, GeneratedTree tree) {
        return tree.startsLine(edit.region().start()) && edit.code() instanceof Code.Text line
                && line.text().startsWith("@") && line.text().length() <= LineWrapping.WIDTH;
    }

    /** In a comment too, Java reads a backslash and a {@code u} as an escape. */
    private static String headerOf(SourceFile source) {
        String name = source.path().getFileName().toString().replaceAll("[\\\\\\p{Cc}]", "?");
        return "// Generated by RangeDSL from " + name + ". Do not edit." + source.lines().terminator();
    }
}
