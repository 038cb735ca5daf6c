package org.rangedsl.flattening;

import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.code.Temporaries;
import org.rangedsl.compiler.Region;
import org.rangedsl.typing.TypeNames;
import org.rangedsl.typing.WritableType;

/** Hands out names that clash with nothing in a file, and the shortest safe names of types. */
final class FlatNames {
    private final LoweredFile unit;
    private final TreeSites sites;
    private final Map<String, String> qualifiers = new HashMap<>();
    private final Map<String, String> classNames = new HashMap<>();
    private final TypeNames types = new TypeNames(TypeNames.Style.IMPORTED, name -> false);
    private Temporaries temporaries = new Temporaries();

    FlatNames(LoweredFile unit) {
        this.unit = unit;
        sites = new TreeSites(unit);
    }

    String fresh(String hint) {
        return temporaries.fresh(hint, this::isTaken);
    }

    /** Names for the parts of a variable, such as {@code line$base}. */
    List<String> parts(String variable, List<String> suffixes) {
        return suffixes.stream().map(suffix -> fresh(variable + "$" + suffix)).toList();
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
        return sites.mentions(name) || sites.anywhere().mayHaveVariable(name);
    }

    /** Starts on a member of a class, in which the names of the last one may be used again. */
    void enter(Tree member) {
        sites.enter(member);
        qualifiers.clear();
        temporaries = new Temporaries();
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
    List<CodeEdit> imports() {
        if (types.imports().isEmpty()) {
            return List.of();
        }
        String newline = unit.newline();
        String lines = types.imports().stream().map(name -> "import " + name + ";")
                .collect(Collectors.joining(newline));
        List<? extends ImportTree> existing = unit.tree().getImports();
        Tree previous = existing.isEmpty() ? unit.tree().getPackage() : existing.get(existing.size() - 1);
        return List.of(previous == null
                ? new CodeEdit(Region.at(0), Code.concat(lines, newline, newline))
                : new CodeEdit(Region.at(unit.end(previous)), Code.concat(newline, lines)));
    }
}
