package org.rangedsl.flattening;

import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.compiler.Region;
import org.rangedsl.typing.TypeNames;
import org.rangedsl.typing.WritableType;

/** Hands out names that clash with nothing in a file, and the shortest safe names of types. */
final class FlatNames {
    private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierPart}+");

    private final LoweredFile unit;
    private final TreeSites sites;
    private final Set<String> words;
    private final Set<String> handedOut = new HashSet<>();
    private final Map<String, String> qualifiers = new HashMap<>();
    private final Map<String, String> classNames = new HashMap<>();
    private final TypeNames types = new TypeNames(TypeNames.Style.IMPORTED, name -> false);

    FlatNames(LoweredFile unit) {
        this.unit = unit;
        sites = new TreeSites(unit);
        words = WORD.matcher(unit.text()).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    /** A name for a temporary, such as {@code count$1}. */
    String fresh(String hint) {
        for (int number = 1;; number++) {
            String name = hint + "$" + number;
            if (!isTaken(name) && handedOut.add(name)) {
                return name;
            }
        }
    }

    /** Names for the parts of a variable, such as {@code line$base}. */
    List<String> parts(String variable, List<String> suffixes) {
        for (int number = 1;; number++) {
            String ending = number == 1 ? "" : Integer.toString(number);
            List<String> names = suffixes.stream().map(suffix -> variable + "$" + suffix + ending).toList();
            if (names.stream().noneMatch(name -> isTaken(name) || handedOut.contains(name))) {
                handedOut.addAll(names);
                return names;
            }
        }
    }

    /** A name for a nested class of a top-level one. Subtypes inherit it, so no other file's may be the same. */
    String nestedClass(String hint, TypeElement topLevel) {
        String name = hint + "$" + topLevel.getQualifiedName().toString().replace('.', '$');
        while (isTaken(name) || sites.anywhere().typeNamed(name).isPresent()) {
            name += "$";
        }
        return name;
    }

    /** An inner class may inherit a field that the file never mentions. */
    private boolean isTaken(String name) {
        return words.contains(name) || sites.mentions(name) || sites.anywhere().mayHaveVariable(name);
    }

    /** Starts on a member of a class, in which the names of the last one may be used again. */
    void enter(Tree member) {
        sites.enter(member);
        qualifiers.clear();
        handedOut.clear();
    }

    /** A top-level class of the JDK or the runtime as a type. It is imported if that is safe. */
    String type(String qualifiedName) {
        return classNames.computeIfAbsent(qualifiedName, key -> types.of(key, sites.anywhere()));
    }

    /** Such a class before the dot of a static member. */
    String qualifier(String qualifiedName) {
        return qualifiers.computeIfAbsent(qualifiedName, key -> types.qualifier(key, sites.anywhere()));
    }

    String qualifier(TypeElement type, TreePath place) {
        return types.qualifier(type, sites.at(place));
    }

    String object() {
        return type("java.lang.Object");
    }

    boolean canWrite(TypeMirror type, TreePath place) {
        return WritableType.canWrite(type, sites.at(place));
    }

    String type(TypeMirror type, TreePath place) {
        return types.of(type, sites.at(place));
    }

    /** Type arguments in angle brackets; nothing if there are none, or one that cannot be written. */
    String typeArguments(List<? extends TypeMirror> arguments, TreePath place) {
        return arguments.isEmpty() || !arguments.stream().allMatch(argument -> canWrite(argument, place)) ? ""
                : arguments.stream().map(argument -> type(argument, place)).collect(Collectors.joining(", ", "<", ">"));
    }

    List<TypeElement> enclosingClasses(TreePath place) {
        return sites.enclosingClasses(place);
    }

    /** The edits that add the imports which the names rely on. */
    List<Code.Edit> imports() {
        if (types.imports().isEmpty()) {
            return List.of();
        }
        String newline = unit.newline();
        String lines = types.imports().stream().map(name -> "import " + name + ";")
                .collect(Collectors.joining(newline));
        List<? extends ImportTree> existing = unit.tree().getImports();
        Tree previous = existing.isEmpty() ? unit.tree().getPackage() : existing.get(existing.size() - 1);
        return List.of(previous == null
                ? new Code.Edit(Region.at(0), Code.of(lines, newline, newline))
                : new Code.Edit(Region.at(unit.end(previous)), Code.of(newline, lines)));
    }
}
