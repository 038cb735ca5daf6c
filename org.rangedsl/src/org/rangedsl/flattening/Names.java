package org.rangedsl.flattening;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePathScanner;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import org.rangedsl.compiler.Region;

/** Hands out variable names that clash with nothing in a file, and the shortest safe names of library classes. */
final class Names {
    private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierPart}+");
    private static final String JAVA_LANG = "java.lang.";

    private final Unit unit;
    private final Set<String> words;
    private final Set<String> declared = new HashSet<>();
    private final Set<String> imported = new HashSet<>();
    private final Set<String> handedOut = new HashSet<>();
    private final SortedSet<String> newImports = new TreeSet<>();

    Names(Unit unit) {
        this.unit = unit;
        words = WORD.matcher(unit.text()).results().map(MatchResult::group).collect(Collectors.toSet());
        for (ImportTree declaration : unit.tree().getImports()) {
            imported.add(declaration.getQualifiedIdentifier().toString());
        }
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void unused) {
                if (tree instanceof VariableTree variable) {
                    declared.add(variable.getName().toString());
                } else if (tree instanceof TypeParameterTree parameter) {
                    declared.add(parameter.getName().toString());
                }
                return super.scan(tree, unused);
            }

            @Override
            public Void visitClass(ClassTree tree, Void unused) {
                if (getCurrentPath().getParentPath().getLeaf() != unit.tree()) {
                    declared.add(tree.getSimpleName().toString());
                }
                unit.elements().getAllMembers((TypeElement) unit.element(getCurrentPath()))
                        .forEach(member -> declared.add(member.getSimpleName().toString()));
                return super.visitClass(tree, unused);
            }
        }.scan(unit.tree(), null);
    }

    /** A name for a temporary, such as {@code count$1}. */
    String fresh(String hint) {
        for (int number = 1;; number++) {
            String name = hint + "$" + number;
            if (!words.contains(name) && handedOut.add(name)) {
                return name;
            }
        }
    }

    /** Names for the parts of a variable, such as {@code line$base}. */
    List<String> parts(String variable, List<String> suffixes) {
        for (int number = 1;; number++) {
            String ending = number == 1 ? "" : Integer.toString(number);
            List<String> names = suffixes.stream().map(suffix -> variable + "$" + suffix + ending).toList();
            if (names.stream().noneMatch(name -> words.contains(name) || handedOut.contains(name))) {
                handedOut.addAll(names);
                return names;
            }
        }
    }

    /** Lets names be used again, once the member that they were for is written. */
    void forget() {
        handedOut.clear();
    }

    /** How to refer to a top-level class of the runtime, which is imported if that is safe. */
    String runtime(String qualifiedName) {
        String simpleName = simpleName(qualifiedName);
        if (declared.contains(simpleName)) {
            return qualifiedName;
        }
        if (!words.contains(simpleName)) {
            newImports.add(qualifiedName);
            return simpleName;
        }
        return imported.contains(qualifiedName) ? simpleName : qualifiedName;
    }

    /** How to refer to any top-level class, without a new import. */
    String topLevel(String qualifiedName) {
        String simpleName = simpleName(qualifiedName);
        boolean implicit = qualifiedName.equals(JAVA_LANG + simpleName) ? !shadowsJavaLang(simpleName)
                : qualifiedName.equals(sibling(simpleName)) && !importsAny(simpleName);
        return (implicit || imported.contains(qualifiedName)) && !declared.contains(simpleName)
                ? simpleName
                : qualifiedName;
    }

    String object() {
        return topLevel(JAVA_LANG + "Object");
    }

    /** The edits that add the imports which {@link #runtime} relied on. */
    List<Code.Edit> imports() {
        if (newImports.isEmpty()) {
            return List.of();
        }
        String newline = unit.newline();
        String lines = newImports.stream().map(name -> "import " + name + ";").collect(Collectors.joining(newline));
        List<? extends ImportTree> existing = unit.tree().getImports();
        Tree previous = existing.isEmpty() ? unit.tree().getPackage() : existing.get(existing.size() - 1);
        return List.of(previous == null
                ? new Code.Edit(Region.at(0), Code.of(lines, newline, newline))
                : new Code.Edit(Region.at(unit.end(previous)), Code.of(newline, lines)));
    }

    private boolean shadowsJavaLang(String simpleName) {
        return unit.elements().getTypeElement(sibling(simpleName)) != null || importsAny(simpleName);
    }

    private String sibling(String simpleName) {
        return unit.tree().getPackageName() == null ? simpleName : unit.tree().getPackageName() + "." + simpleName;
    }

    private boolean importsAny(String simpleName) {
        return imported.stream().anyMatch(name -> name.endsWith("." + simpleName));
    }

    private static String simpleName(String qualifiedName) {
        return qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
    }
}
