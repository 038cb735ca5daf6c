package org.rangedsl.javac;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.compiler.Region;

/** The calls, creations and method references of a text, and what javac has bound them to. */
public record Invocations(AttributedText text) {
    /** Every invocation that is written in the text. */
    public List<TreePath> all() {
        List<TreePath> found = new ArrayList<>();
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void nothing) {
                if ((tree instanceof MethodInvocationTree || tree instanceof NewClassTree
                        || tree instanceof MemberReferenceTree) && text.region(tree).end() >= 0) {
                    found.add(new TreePath(getCurrentPath(), tree));
                }
                return super.scan(tree, nothing);
            }
        }.scan(new TreePath(text.unit()), null);
        return found;
    }

    /** A position that belongs to this invocation alone: the end of a method's name, or else the start. */
    public int position(TreePath invocation) {
        Tree tree = invocation.getLeaf();
        if (tree instanceof NewClassTree creation) {
            return text.region(creation.getEnclosingExpression() == null ? tree : creation.getIdentifier()).start();
        }
        return text.region(tree instanceof MethodInvocationTree call ? call.getMethodSelect() : tree).end() - 1;
    }

    /** For an anonymous class, the constructor of its superclass. */
    public Optional<ExecutableElement> methodOf(TreePath invocation) {
        if (invocation.getLeaf() instanceof NewClassTree creation && creation.getClassBody() != null) {
            TreePath body = new TreePath(invocation, creation.getClassBody());
            return creation.getClassBody().getMembers().stream().filter(member -> member instanceof MethodTree method
                            && method.getReturnType() == null && method.getBody() != null).findFirst()
                    .map(constructor -> ((MethodTree) constructor).getBody().getStatements().get(0))
                    .flatMap(call -> methodOf(new TreePath(body, ((ExpressionStatementTree) call).getExpression())));
        }
        return text.trees().getElement(invocation) instanceof ExecutableElement method ? Optional.of(method)
                : Optional.empty();
    }

    public boolean isAmbiguous(TreePath invocation) {
        Region whole = text.region(invocation.getLeaf());
        List<Region> arguments = argumentsOf(invocation).stream().map(text::region).toList();
        int receiverEnd = invocation.getLeaf() instanceof MethodInvocationTree call
                && call.getMethodSelect() instanceof MemberSelectTree select
                ? text.region(select.getExpression()).end() : whole.start();
        return text.errorsIn(new Region(receiverEnd, Math.max(receiverEnd, whole.end()))).stream()
                .anyMatch(error -> error.is("ref.ambiguous")
                        && arguments.stream().noneMatch(argument -> argument.contains(error.position())));
    }

    /** Whether javac knew the type of every argument, and found no fault. */
    public boolean isSound(TreePath invocation) {
        return text.errorsIn(text.region(invocation.getLeaf())).isEmpty() && argumentsOf(invocation).stream()
                .map(argument -> text.trees().getTypeMirror(new TreePath(invocation, argument)))
                .allMatch(type -> type != null && type.getKind() != TypeKind.ERROR);
    }

    /** The erased types of a method's parameters, in a form that is the same in every run of javac. */
    public List<String> parametersOf(ExecutableElement method) {
        return method.getParameters().stream()
                .map(parameter -> nameOf(text.symbols().types().erasure(parameter.asType()))).toList();
    }

    private static String nameOf(TypeMirror erased) {
        return switch (erased.getKind()) {
            case ARRAY -> nameOf(((ArrayType) erased).getComponentType()) + "[]";
            case DECLARED -> ((TypeElement) ((DeclaredType) erased).asElement()).getQualifiedName().toString();
            default -> erased.getKind().name().toLowerCase(Locale.ROOT);
        };
    }

    private static List<? extends Tree> argumentsOf(TreePath invocation) {
        return invocation.getLeaf() instanceof MethodInvocationTree call ? call.getArguments()
                : invocation.getLeaf() instanceof NewClassTree creation ? creation.getArguments() : List.of();
    }
}
