package org.rangedsl.processing;

import static org.rangedsl.code.Invariant.require;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.Elements;
import org.rangedsl.javac.LombokAdditions;
import org.rangedsl.javac.MemberTree;

/** Compares classes before and after the processors have run, and writes down what they have gained. */
final class AddedMembers {

    /** {@code final} is left out: it would make a constant of a field whose initialiser Lombok moves away. */
    private static final Set<Modifier> RELEVANT =
            Set.of(Modifier.PUBLIC, Modifier.PROTECTED, Modifier.PRIVATE, Modifier.STATIC);

    private final Iterable<? extends CompilationUnitTree> units;
    private final Trees trees;
    private final Elements elements;
    private final Map<Tree, Set<Modifier>> written = new IdentityHashMap<>();
    private final Map<String, LombokAdditions.ToClass> found = new HashMap<>();

    /** Takes the trees as they were parsed. */
    AddedMembers(Iterable<? extends CompilationUnitTree> units, JavacTask task) {
        this.units = units;
        trees = Trees.instance(task);
        elements = task.getElements();
        units.forEach(unit -> unit.getTypeDecls().forEach(this::note));
    }

    private void note(Tree member) {
        MemberTree.of(member).ifPresent(declared -> written.put(member, Set.copyOf(declared.modifiers().getFlags())));
        if (member instanceof ClassTree type) {
            type.getMembers().forEach(this::note);
        }
    }

    LombokAdditions find() {
        for (CompilationUnitTree unit : units) {
            String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
            unit.getTypeDecls().forEach(type -> compare(new TreePath(new TreePath(unit), type), prefix));
        }
        return new LombokAdditions(true, found);
    }

    private void compare(TreePath path, String prefix) {
        if (!(path.getLeaf() instanceof ClassTree type)) {
            return;
        }
        StringBuilder members = new StringBuilder();
        Map<String, Set<Modifier>> modifiers = new HashMap<>();
        for (Tree member : type.getMembers()) {
            if (written.containsKey(member)) {
                MemberTree declared = require(MemberTree.of(member), "the declaration of a written member");
                declared.modifiers().getFlags().stream()
                        .filter(flag -> RELEVANT.contains(flag) && !written.get(member).contains(flag))
                        .forEach(flag -> modifiers.computeIfAbsent(declared.name(), key -> new HashSet<>()).add(flag));
                compare(new TreePath(path, member), prefix + type.getSimpleName() + ".");
            } else if (!isImplied(new TreePath(path, member))) {
                members.append(stub(member, type));
            }
        }
        found.put(prefix + type.getSimpleName(), new LombokAdditions.ToClass(members.toString(), modifiers));
    }

    /** javac adds constructors of its own. */
    private boolean isImplied(TreePath member) {
        return member.getLeaf() instanceof MethodTree method && method.getReturnType() == null
                && trees.getElement(member) instanceof ExecutableElement constructor
                && (elements.getOrigin(constructor) == Elements.Origin.MANDATED
                        || constructor.getEnclosingElement().getKind() == javax.lang.model.element.ElementKind.RECORD);
    }

    private static String stub(Tree member, ClassTree owner) {
        if (member instanceof VariableTree field) {
            Set<Modifier> flags = new TreeSet<>(field.getModifiers().getFlags());
            boolean isLiteral = field.getInitializer() instanceof LiteralTree;
            flags.removeIf(flag -> flag == Modifier.FINAL && !isLiteral);
            return MemberTree.words(flags) + field.getType() + " " + field.getName()
                    + (isLiteral ? " = " + field.getInitializer() : "") + "; ";
        } else if (member instanceof MethodTree method) {
            return MemberTree.words(method.getModifiers().getFlags()) + list(method.getTypeParameters(), "<", "> ")
                    + (method.getReturnType() == null ? owner.getSimpleName()
                            : method.getReturnType() + " " + method.getName())
                    + "(" + list(method.getParameters(), "", "") + ")" + list(method.getThrows(), " throws ", "")
                    + (method.getBody() == null ? "; " : " { throw null; } ");
        }
        return member instanceof ClassTree type ? stub(type) : "";
    }

    private static String stub(ClassTree type) {
        String start = MemberTree.words(type.getModifiers().getFlags());
        if (type.getKind() == Tree.Kind.ENUM) {
            return type.getMembers().stream().filter(VariableTree.class::isInstance)
                    .map(constant -> ((VariableTree) constant).getName())
                    .collect(Collectors.joining(", ", "public enum " + type.getSimpleName() + " { ", " } "));
        }
        return start + (type.getKind() == Tree.Kind.INTERFACE ? "interface " : "class ") + type.getSimpleName()
                + list(type.getTypeParameters(), "<", ">")
                + (type.getExtendsClause() == null ? "" : " extends " + type.getExtendsClause())
                + list(type.getImplementsClause(), " implements ", "")
                + type.getMembers().stream().map(member -> stub(member, type))
                        .collect(Collectors.joining("", " { ", "} "));
    }

    private static String list(List<? extends Tree> parts, String before, String after) {
        return parts.isEmpty() ? ""
                : parts.stream().map(Tree::toString).collect(Collectors.joining(", ", before, after));
    }
}
