package org.rangedsl.polishing;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;
import org.rangedsl.javac.MemberTree;

/** Tells linters not to judge the few forms that only generated code needs, in the members that have them. */
final class Suppressions {

    private static final Pattern OWN_ANNOTATION =
            Pattern.compile("(class|interface|enum|record|import[\\w\\s.]*\\.)\\s*SuppressWarnings\\b");

    private final GeneratedTree file;
    private final String annotationName;
    private final List<CodeEdit> edits = new ArrayList<>();

    private Suppressions(GeneratedTree file) {
        this.file = file;
        annotationName = annotationName();
    }

    static List<CodeEdit> in(GeneratedTree file) {
        Suppressions suppressions = new Suppressions(file);
        TreePath unit = new TreePath(file.java().unit());
        file.java().unit().getTypeDecls().forEach(type -> suppressions.visit(new TreePath(unit, type)));
        return suppressions.edits;
    }

    private void visit(TreePath path) {
        if (!(path.getLeaf() instanceof ClassTree type)) {
            return;
        }
        // The fields of one declaration share their modifiers. An initialiser block has none, so its class stands in.
        Map<Integer, Tree> declarations = new TreeMap<>();
        Map<Integer, Set<String>> checks = new HashMap<>();
        for (Tree member : type.getMembers()) {
            if (member instanceof ClassTree) {
                visit(new TreePath(path, member));
            } else if (file.region(member).end() >= 0 && !file.isCopied(member)) {
                Tree annotated = member instanceof BlockTree ? type : member;
                int start = file.region(annotated).start();
                declarations.putIfAbsent(start, annotated);
                checks.computeIfAbsent(start, key -> new TreeSet<>())
                        .addAll(LintFindings.in(new TreePath(path, member), file));
            }
        }
        declarations.forEach((start, declaration) -> suppress(checks.get(start), declaration));
    }

    private void suppress(Set<String> checks, Tree declaration) {
        Optional<? extends AnnotationTree> existing = MemberTree.of(declaration).orElseThrow().modifiers()
                .getAnnotations().stream().filter(note -> note.getAnnotationType().toString()
                        .matches("(java\\.lang\\.)?SuppressWarnings") && note.getArguments().size() == 1).findFirst();
        List<String> names = checks.stream().map(check -> '"' + check + '"')
                .filter(name -> existing.filter(note -> file.source(note).contains(name)).isEmpty()).toList();
        String list = String.join(", ", names);
        if (names.isEmpty()) {
            return;
        }
        if (existing.isEmpty()) {
            insert(file.region(declaration).start(), "@" + annotationName + "("
                    + (names.size() == 1 ? list : "{" + list + "}") + ")" + file.separator(declaration));
            return;
        }
        Tree argument = existing.get().getArguments().get(0);
        Tree value = argument instanceof AssignmentTree named ? named.getExpression() : argument;
        if (value instanceof NewArrayTree array) {
            insert(file.region(value).start() + 1, list + (array.getInitializers().isEmpty() ? "" : ", "));
        } else {
            insert(file.region(value).start(), "{" + list + ", ");
            insert(file.region(value).end(), "}");
        }
    }

    private String annotationName() {
        return file.text().replace("@SuppressWarnings", "").contains("SuppressWarnings")
                && OWN_ANNOTATION.matcher(file.text()).find()
                ? "java.lang.SuppressWarnings" : "SuppressWarnings";
    }

    private void insert(int offset, String text) {
        edits.add(new CodeEdit(Region.at(offset), Code.text(text)));
    }
}
