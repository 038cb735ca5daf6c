package org.rangedsl.polishing;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rangedsl.compiler.Region;
import org.rangedsl.javac.ParsedJava;
import org.rangedsl.javac.TreePlaces;

/** Finds where a line may be broken. The lower a place's cost, the less it tears apart. */
final class BreakPoints extends TreePathScanner<Void, Integer> {
    /** A break at the start of a list or after an equals sign gains less than one within what follows. */
    private static final int AT_START = 2;
    private static final int IN_USERS_CODE = 5;
    private static final int IN_TEXT = 50;
    private static final int LONG_LITERAL = 80;

    private final GeneratedText file;
    private final TreePlaces places;
    private final NavigableMap<Integer, Point> points = new TreeMap<>();

    /** A place before which a line may end, and the start of the expression or statement that goes on there. */
    record Point(int offset, int cost, int owner, boolean isInLiteral) { }

    private BreakPoints(GeneratedText file, TreePlaces places) {
        this.file = file;
        this.places = places;
    }

    static NavigableMap<Integer, Point> in(GeneratedText file, ParsedJava java) {
        BreakPoints finder = new BreakPoints(file, java.places());
        finder.scan(new TreePath(java.unit()), 0);
        return finder.points;
    }

    @Override
    public Void scan(Tree tree, Integer depth) {
        if (tree == null || !(tree instanceof ClassTree) && places.of(tree).end() < 0) {
            return null;
        }
        Tree parent = getCurrentPath().getLeaf();
        if (tree instanceof StatementTree && (parent instanceof BlockTree || parent instanceof CaseTree)
                || tree instanceof CaseTree || tree instanceof MethodTree) {
            add(places.of(tree).start(), depth);
        }
        // The links of a chain are equals.
        boolean isLink = tree instanceof BinaryTree && parent.getKind() == tree.getKind()
                || parent instanceof MemberSelectTree || tree instanceof MemberSelectTree
                || tree instanceof ParenthesizedTree;
        return super.scan(tree, (isLink ? depth : depth + 1) + (file.isCopied(places.of(tree)) ? IN_USERS_CODE : 0));
    }

    @Override
    public Void visitBinary(BinaryTree binary, Integer depth) {
        addAfter(binary.getLeftOperand(), depth);
        return super.visitBinary(binary, depth);
    }

    @Override
    public Void visitConditionalExpression(ConditionalExpressionTree choice, Integer depth) {
        addAfter(choice.getCondition(), depth);
        addAfter(choice.getTrueExpression(), depth);
        return super.visitConditionalExpression(choice, depth);
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree select, Integer depth) {
        if (select.getExpression() instanceof MethodInvocationTree) {
            // A padding belongs with the value before it.
            addAfter(select.getExpression(), select.getIdentifier().toString().startsWith("pad") ? depth + 1 : depth);
        }
        return super.visitMemberSelect(select, depth);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Integer depth) {
        addList(call.getArguments(), depth + 1);
        scan(call.getMethodSelect(), depth);
        return scan(call.getArguments(), depth + 1);
    }

    @Override
    public Void visitNewClass(NewClassTree creation, Integer depth) {
        addList(creation.getArguments(), depth);
        return super.visitNewClass(creation, depth);
    }

    @Override
    public Void visitNewArray(NewArrayTree creation, Integer depth) {
        addList(creation.getInitializers() == null ? List.of() : creation.getInitializers(), depth);
        return super.visitNewArray(creation, depth);
    }

    @Override
    public Void visitMethod(MethodTree method, Integer depth) {
        addList(method.getParameters(), depth + 1);
        addList(Stream.ofNullable(method.getReturnType()).toList(), depth);
        return super.visitMethod(method, depth);
    }

    @Override
    public Void visitCase(CaseTree arm, Integer depth) {
        addList(arm.getExpressions(), depth);
        return super.visitCase(arm, depth);
    }

    @Override
    public Void visitVariable(VariableTree variable, Integer depth) {
        addList(Stream.ofNullable(variable.getInitializer()).toList(), depth + 1);
        return super.visitVariable(variable, depth);
    }

    @Override
    public Void visitAssignment(AssignmentTree assignment, Integer depth) {
        addList(List.of(assignment.getExpression()), depth + 1);
        return super.visitAssignment(assignment, depth);
    }

    @Override
    public Void visitLambdaExpression(LambdaExpressionTree lambda, Integer depth) {
        addList(List.of(lambda.getBody()), depth);
        return super.visitLambdaExpression(lambda, depth);
    }

    /** A long text of an interpolation becomes a sum of constants, which is the same constant. */
    @Override
    public Void visitLiteral(LiteralTree literal, Integer depth) {
        Region place = places.of(literal);
        Tree user = getCurrentPath().getParentPath().getLeaf();
        boolean bindsTighter = user instanceof MemberSelectTree || user instanceof TypeCastTree
                || user.getKind() == Tree.Kind.MEMBER_REFERENCE;
        if (literal.getKind() == Tree.Kind.STRING_LITERAL && place.length() > LONG_LITERAL && !bindsTighter
                && file.isWritten(place.start()) && !file.text().startsWith("\"\"\"", place.start())) {
            for (int at = place.start() + 2; at < place.end() - 1; at++) {
                boolean endsLine = file.text().startsWith("\\n", at - 2) && file.text().charAt(at - 3) != '\\';
                if (endsLine || file.text().charAt(at - 1) == ' ') {
                    points.put(at, new Point(at, depth + IN_TEXT - (endsLine ? 1 : 0), place.start(), true));
                }
            }
        }
        return null;
    }

    private void addList(List<? extends Tree> items, int depth) {
        for (int at = 0; at < items.size(); at++) {
            if (places.of(items.get(at)).end() >= 0) {
                add(places.of(items.get(at)).start(), at == 0 ? depth + AT_START : depth);
            }
        }
    }

    private void addAfter(Tree operand, int depth) {
        int next = places.of(operand).end();
        while (file.text().charAt(next) == ' ') {
            next++;
        }
        if (!file.text().startsWith("//", next) && !Character.isWhitespace(file.text().charAt(next))) {
            add(next, depth);
        }
    }

    private void add(int offset, int cost) {
        Tree owner = getCurrentPath().getLeaf();
        int start = owner instanceof MethodInvocationTree call ? places.of(call.getMethodSelect()).end() - 1
                : owner instanceof ExpressionTree ? places.of(owner).start()
                : file.lines().start(file.lines().line(offset));
        points.merge(offset, new Point(offset, cost, start, false),
                (one, other) -> one.cost <= other.cost ? one : other);
    }
}
