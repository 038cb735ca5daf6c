package org.rangedsl.ide.checks;

import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XNumberLiteral;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.javac.JavaLevel;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.ArrayCreation;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.model.DeconstructingLoop;
import org.rangedsl.model.DeconstructionTarget;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.Tuple;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.JavaSyntax;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/**
 * What a linter sees of a file: its lines and comments, with Java in the place of each new construct that names the
 * same variables, types and constants. It parses, but does not compile. The stand-ins are calls and indexes of unknown
 * types, since no rule has anything to say about those.
 *
 * <pre>
 * return $"{names[^1]} of {title ?? NONE}";
 * return "of ".x[names[~1]][title.x(NONE)];
 * </pre>
 */
public final class JavaView {
    private static final int TAB_WIDTH = 8;

    private final ViewText text;
    private final PatternView patterns;
    private final boolean hasJavaPatterns;

    private JavaView(SyntaxTree tree, boolean hasJavaPatterns, Set<Integer> fullLines) {
        text = new ViewText(tree, fullLines);
        patterns = new PatternView(text, this::visit);
        this.hasJavaPatterns = hasJavaPatterns;
        visit(tree.root());
    }

    /**
     * A file with syntax errors is its own view, so that the linter fails on it too.
     *
     * @param sourceLevel from 21, Java's own pattern switches stay, since the linter must then know them
     */
    public static String of(SourceFile file, OptionalInt sourceLevel) {
        return LargeStack.call(() -> of(SourceParser.parse(file), sourceLevel.orElse(0) >= JavaLevel.PATTERNS));
    }

    private static String of(SyntaxTree tree, boolean hasJavaPatterns) {
        if (!tree.errors().isEmpty()) {
            return tree.file().text();
        }
        LineMap source = tree.file().lines();
        LineMap roomy = new LineMap(new JavaView(tree, hasJavaPatterns, Set.of()).text.draft());
        // A line that the user has written shows how wide one may be, unless it is of a kind that limits pass over.
        int room = IntStream.rangeClosed(1, source.count()).mapToObj(source::text)
                .filter(line -> !line.matches("\\s*(import|package|/?\\*|//).*|.*(://|\"|//|\t).*"))
                .mapToInt(String::length).reduce(ViewText.LEAST_WIDTH, Math::max);
        Set<Integer> fullLines = IntStream.rangeClosed(1, source.count()).boxed().filter(line ->
                ViewText.withoutMarks(roomy.text(line)).replace("\t", " ".repeat(TAB_WIDTH)).length() > room)
                .collect(Collectors.toSet());
        ViewText view = new JavaView(tree, hasJavaPatterns, fullLines).text;
        return view.fitted(view.draft());
    }

    private void visit(EObject node) {
        if (node instanceof IsExpression test) {
            patterns.test(test);
        } else if (node instanceof SwitchBlock choice
                && !(hasJavaPatterns && JavaSyntax.earliestJava(choice).isPresent())) {
            patterns.choice(choice);
        } else if (node instanceof DeconstructingLoop loop) {
            patterns.loop(loop);
        } else if (node instanceof DeconstructionTarget || node instanceof OutArgument out && out.getTarget() == null) {
            patterns.operand(node);
        } else {
            Nodes.children(node).forEach(this::visit);
            expression(node);
            declaration(node);
        }
    }

    private void expression(EObject node) {
        if (NameUses.isNullSafe(node)) {
            text.put(text.after(Nodes.receiverOf(node)), node instanceof IndexAccess ? "" : ".");
            if (node instanceof IndexAccess) {
                text.join(text.after(Nodes.receiverOf(node)));
                text.join(text.after(Nodes.receiverOf(node)) + 1);
            }
        }
        if (node instanceof IndexAccess access) {
            if (!(access.getReceiver() instanceof ArrayCreation)) {
                text.makeIndexable(access.getReceiver());
            }
            access.getIndexes().stream().skip(1).map(text::first).forEach(index -> {
                text.put(index - 1, text.startsLine(index) ? " +" : "][");
                text.join(text.startsLine(index) ? index - 1 : index);
            });
        } else if (node instanceof FromEndIndex) {
            text.put(text.first(node), "~");
        } else if (node instanceof RangeExpression range) {
            range(range);
        } else if (node instanceof Coalescing choice) {
            coalescing(choice, choice.getLeft(), choice.getRight());
        } else if (node instanceof CoalescingThrow check) {
            coalescing(check, check.getValue(), check.getException());
        } else if (node instanceof Assignment store && NameUses.isCoalescingAssignment(store)) {
            text.put(text.after(store.getTarget()), ">>=");
        } else if (node instanceof Interpolation string) {
            new InterpolationView(text, string).write();
        } else if (node instanceof Tuple) {
            text.prepend(text.first(node), "x");
        } else if (node instanceof OutArgument out) {
            text.put(text.first(node), "");
            text.join(text.first(out.getTarget()));
            text.markAssigned(out.getTarget());
        } else if (node instanceof Parenthesized group && NameUses.maySkip(group.getExpression())) {
            text.unwrap(group);
        }
    }

    private void declaration(EObject node) {
        if (node instanceof Parameter parameter && (parameter.isOut() || parameter.isParams())) {
            IntStream.range(text.first(node), text.first(parameter.getType()))
                    .filter(at -> Nodes.at(node, text.tree().lexemes().get(at).start()) == node).forEach(at -> {
                        text.put(at, "");
                        text.join(at + 1);
                    });
            if (parameter.isOut()) {
                keepUnassigned(parameter);
            }
        } else if (node instanceof TypeRef type && JavaSyntax.isPrimitive(type)
                && (node.eContainer() instanceof TypeSegment || node.eContainer() instanceof MethodCall)) {
            text.put(text.after(node) - 1, "X" + type.getPrimitive().substring(1));
        } else if (node instanceof ForEachLoop loop && loop.getIterable() instanceof RangeExpression range
                && range.getStart() != null && range.getEnd() != null && loop.getVariable().getModifiers().isEmpty()
                && (text.hasRoomAt(range) || !text.tree().mentions(loop.getVariable().getName(), loop.getBody()))) {
            // A counter is used by its loop, and need not be final.
            String name = loop.getVariable().getName().replaceFirst("^_$", "i");
            text.put(text.after(loop.getVariable()) - 1, name);
            text.put(text.after(loop.getVariable()), "=");
            text.put(text.after(range.getStart()), "; " + name + " < x");
            if (range.getStart() instanceof XNumberLiteral) {
                text.put(text.first(range), text.written(text.first(range)));
            }
            text.put(text.after(range), "; " + name + "++)");
        }
    }

    /** An {@code out} parameter is there to be assigned, which linters forbid for any other. */
    private void keepUnassigned(Parameter parameter) {
        Nodes.all(parameter.eContainer().eContainer(), SimpleName.class).stream()
                .filter(name -> name.getName().equals(parameter.getName()) && NameUses.isWritten(name))
                .forEach(name -> text.put(text.first(name), name.getName() + ".x"));
    }

    private void range(RangeExpression range) {
        int dots = range.getStart() == null ? text.first(range) : text.after(range.getStart());
        if (range.getStart() == null || range.getEnd() == null) {
            text.put(dots, range.getStart() == range.getEnd() ? "xx" : "");
            Nodes.children(range).forEach(text::unwrap);
            if (range.eContainer() instanceof IndexAccess slice) {
                text.append(text.after(slice) - 1, ViewText.MAY_GO_ON);
            }
        } else {
            text.makeIndexable(range.getStart());
            text.hide(dots);
            text.join(dots + 1);
            text.unwrap(range.getEnd());
            text.prepend(dots + 1, "[");
            text.append(text.after(range) - 1, "]" + ViewText.MAY_GO_ON);
            text.unwrap(range.eContainer());
        }
    }

    /** Where the operator stands at a line's end or start, or lacks its spaces, linters must see an operator. */
    private void coalescing(XExpression whole, XExpression left, XExpression right) {
        int operator = text.after(left);
        int next = text.first(right);
        boolean isCall = ConversionFinder.isFunction(right) || text.endsInOperand(left)
                && text.tree().lexemes().kind(operator - 1) != Lexeme.Kind.NUMERAL
                && text.lineOf(operator - 1) == text.lineOf(text.after(whole) - 1)
                && !text.gapBefore(operator).isEmpty() && !text.gapBefore(operator + 1).isEmpty();
        boolean hasThrow = next > operator + 1;
        text.put(operator, isCall ? ".x" + ViewText.GROWS + "(" : ">>");
        if (hasThrow) {
            text.put(operator + 1, isCall ? "" : "x" + ViewText.GROWS + "(");
        }
        if (isCall) {
            text.join(operator);
            text.join(operator + 1);
            text.unwrap(whole.eContainer());
        }
        if (isCall || hasThrow) {
            text.join(next);
            text.unwrap(right);
            text.append(text.after(whole) - 1, ")");
        }
    }
}
