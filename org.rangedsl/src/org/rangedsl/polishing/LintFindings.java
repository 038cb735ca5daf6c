package org.rangedsl.polishing;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;
import org.rangedsl.compiler.Region;

/** Finds what javac and Error Prone would say about the code that was written into one member. */
final class LintFindings extends TreePathScanner<Void, Void> {

    private final GeneratedTree file;
    private final Set<String> checks = new TreeSet<>();
    private final Set<String> declared = new HashSet<>();
    private final Set<String> read = new HashSet<>();

    private LintFindings(GeneratedTree file) {
        this.file = file;
    }

    /** The names of the checks. */
    static Set<String> in(TreePath member, GeneratedTree file) {
        LintFindings findings = new LintFindings(file);
        findings.scan(member, null);
        if (!findings.read.containsAll(findings.declared)) {
            findings.checks.add("UnusedVariable");
        }
        return findings.checks;
    }

    @Override
    public Void visitMethod(MethodTree method, Void nothing) {
        boolean isPrivate = method.getModifiers().getFlags().contains(Modifier.PRIVATE);
        if (method.getName().toString().contains("$flat")) {
            if (file.text().substring(0, file.region(method).start()).stripTrailing().endsWith("*/")) {
                checks.addAll(List.of("InheritDoc", "InvalidBlockTag"));
            }
            if (!method.getTypeParameters().isEmpty()) {
                checks.add("TypeParameterUnusedInFormals");
            }
            if (!isPrivate && !method.getModifiers().getFlags().contains(Modifier.STATIC)
                    && ((ClassTree) getCurrentPath().getParentPath().getLeaf()).getExtendsClause() != null) {
                checks.add("MissingOverride");
            }
        } else if (isPrivate && isBridge(method)) {
            checks.add("UnusedMethod");
        }
        return isPrivate ? super.visitMethod(method, nothing) : scan(method.getBody(), nothing);
    }

    private boolean isBridge(MethodTree method) {
        return method.getBody() != null && file.isWritten(file.region(method.getBody()).start())
                && file.source(method.getBody()).contains(method.getName() + "$flat");
    }

    @Override
    public Void visitVariable(VariableTree variable, Void nothing) {
        Region place = file.region(variable);
        int end = variable.getInitializer() == null ? place.end() : file.region(variable.getInitializer()).start();
        int name = file.text().lastIndexOf(variable.getName().toString(), end - variable.getName().length());
        if (name >= place.start() && file.isWritten(name)) {
            declared.add(variable.getName().toString());
        }
        return super.visitVariable(variable, nothing);
    }

    @Override
    public Void visitIdentifier(IdentifierTree name, Void nothing) {
        if (!(getCurrentPath().getParentPath().getLeaf() instanceof AssignmentTree assignment
                && assignment.getVariable() == name)) {
            read.add(name.getName().toString());
        }
        return null;
    }

    @Override
    public Void visitAssignment(AssignmentTree assignment, Void nothing) {
        TreePath user = getCurrentPath().getParentPath();
        boolean isUsual = user.getLeaf() instanceof ExpressionStatementTree || user.getLeaf() instanceof AnnotationTree
                || user.getLeaf() instanceof LambdaExpressionTree
                || user.getLeaf() instanceof ParenthesizedTree && user.getParentPath().getLeaf() instanceof BinaryTree;
        if (!isUsual && file.isWritten(file.text().indexOf('=', file.region(assignment.getVariable()).end()))) {
            checks.add("AssignmentExpression");
        }
        return super.visitAssignment(assignment, nothing);
    }

    @Override
    public Void visitTypeCast(TypeCastTree cast, Void nothing) {
        if (file.isWritten(file.region(cast).start()) && cast.getExpression() instanceof ParenthesizedTree operand
                && getCurrentPath().getParentPath().getLeaf() instanceof ParenthesizedTree
                && operand.getExpression() instanceof ConditionalExpressionTree) {
            checks.add("cast");
        }
        return super.visitTypeCast(cast, nothing);
    }

    @Override
    public Void visitLabeledStatement(LabeledStatementTree labelled, Void nothing) {
        if (file.isWritten(file.region(labelled).start()) || labelled.getStatement() instanceof BlockTree
                && file.isWritten(file.region(labelled.getStatement()).start())) {
            checks.add("LabelledBreakTarget");
        }
        return super.visitLabeledStatement(labelled, nothing);
    }
}
