package org.rangedsl.ide.formatting;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.model.ConstantPattern;
import org.rangedsl.model.DeconstructionTarget;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.Pattern;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.Tuple;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.syntax.JavaSyntax;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Chooses Java of the same shape for each new construct. */
final class JavaMasks {
    private static final Map<String, String> OPERATORS = Map.of("?.", ".", "??", "||", "??=", ">>=");

    private final SyntaxTree tree;
    private final Lexemes tokens;
    private final Profile profile;
    private final Masks masks;

    private JavaMasks(SyntaxTree tree, Profile profile) {
        this.tree = tree;
        this.profile = profile;
        tokens = tree.lexemes();
        masks = new Masks(tokens);
    }

    static Masks of(SyntaxTree tree, Profile profile) {
        return new JavaMasks(tree, profile).all();
    }

    private Masks all() {
        for (int at = 0; at < tokens.size(); at++) {
            if (OPERATORS.containsKey(tokens.symbol(at))) {
                masks.put(at, OPERATORS.get(tokens.symbol(at)));
            } else if (tokens.is(at - 1, "?.") && tokens.isName(at)) {
                widen(at, "x");
            }
        }
        visit(tree.root());
        // A keyword must not run into the name that stands for a bracket after it.
        for (int at = 1; at < tokens.size(); at++) {
            if (masks.maskOf(at).orElse("").startsWith("x") && masks.gapBefore(at).isEmpty()
                    && (tokens.kind(at - 1) == Lexeme.Kind.KEYWORD || tokens.isName(at - 1))) {
                masks.putBefore(at, new Gap.Spaced());
            }
        }
        return masks;
    }

    private void visit(EObject node) {
        if (node instanceof Interpolation) {
            interpolation(node);
        } else if (node instanceof Pattern) {
            if (!(node.eContainer() instanceof SwitchCase arm && profile.reads(arm))) {
                new PatternMask(node, masks, profile).put();
            } else if (node instanceof ConstantPattern constant) {
                visit(constant.getValue());
            }
        } else if (node instanceof DeconstructionTarget || node instanceof OutArgument out && out.getTarget() == null) {
            new PatternMask(node, masks, profile).put();
        } else {
            Nodes.children(node).forEach(this::visit);
            mask(node);
        }
    }

    private void mask(EObject node) {
        if (node instanceof IsExpression test) {
            masks.putOperator(after(test.getSubject()), "==");
        } else if (node instanceof SwitchCase arm && arm.getGuard() != null && !profile.reads(arm)) {
            masks.putOperator(first(arm.getGuard()) - 1, "||");
            widen(first(arm.getGuard()), "~~");
        } else if (node instanceof FromEndIndex) {
            masks.put(first(node), "~");
            fix(first(node) + 1, "");
        } else if (node instanceof OutArgument) {
            prefix(first(node));
        } else if (node instanceof CoalescingThrow check) {
            prefix(after(check.getValue()) + 1);
        } else if (node instanceof RangeExpression range) {
            range(range);
        } else if (node instanceof Tuple) {
            masks.put(first(node), "x(");
        } else if (node instanceof IndexAccess access) {
            commas(access.getIndexes());
            if (access.isNullSafe()) {
                masks.put(after(access.getReceiver()), "[");
                masks.put(after(access.getReceiver()) + 1, "~");
                fix(after(access.getReceiver()) + 1, "");
            }
        } else if (node instanceof SwitchBlock choice) {
            commas(choice.getSubjects());
        } else if (node instanceof Parameter parameter && (parameter.isOut() || parameter.isParams())) {
            IntStream.range(first(node), first(parameter.getType()))
                    .filter(at -> Nodes.at(node, tokens.get(at).start()) == node).forEach(at -> masks.put(at, "final"));
        } else if (node instanceof TypeRef type && JavaSyntax.isPrimitive(type)
                && (node.eContainer() instanceof TypeSegment || node.eContainer() instanceof MethodCall)) {
            masks.put(after(node) - 1, "X".repeat(type.getPrimitive().length()));
        }
    }

    /** Makes up for the width that the mask before a token lacks. */
    private void widen(int token, String padding) {
        masks.put(token, padding + masks.maskOf(token).orElse(tokens.get(token).region().in(tokens.text())));
    }

    /** A word in front of an operand. No line ends after a cast, but only an operator indents one that must. */
    private void prefix(int token) {
        String name = "x".repeat(tokens.symbol(token).length() - 2);
        masks.put(token, Masks.hasLineBreak(masks.writtenGap(token + 1)) && !masks.writtenGap(token + 1).isBlank()
                ? name + "*" : "(" + name + ")");
        fix(token + 1, " ");
    }

    /** A further dot would join the operator, so a space beside one stays. */
    private void range(RangeExpression range) {
        int dots = range.getStart() == null ? first(range) : after(range.getStart());
        String space = tokens.get(dots - 1).text().endsWith(".") ? " " : "";
        if (range.getStart() == null) {
            masks.put(dots, range.getEnd() == null ? "xx" : "~~");
        } else if (range.getEnd() != null && !masks.writtenGap(dots + 1).isBlank()) {
            masks.put(dots, "*");
            fix(dots, space);
        } else {
            masks.put(dots, range.getEnd() == null ? "x" : "");
            masks.putBefore(dots, new Gap.Joint("*", space));
        }
        if (range.getEnd() != null) {
            fix(dots + 1, tokens.get(dots + 1).text().startsWith(".") ? " " : "");
        }
    }

    private void commas(List<XExpression> parts) {
        parts.stream().skip(1).map(part -> first(part) - 1).forEach(comma -> {
            masks.put(comma, "==");
            fix(comma, "");
            fix(comma + 1, " ");
        });
    }

    /** Holes stay as they are written, like the text around them. */
    private void interpolation(EObject node) {
        String text = tree.text(node);
        masks.put(first(node), text.startsWith("$\"\"\"")
                ? "\"\"\"" + text.substring("$\"\"\"".length(), text.length() - "\"\"\"".length())
                        .replaceAll("\\S", "x") + "\"\"\""
                : "\"" + "x".repeat(text.length() - 2) + "\"");
        for (int at = first(node) + 1; at < after(node); at++) {
            masks.put(at, "");
            masks.putBefore(at, new Gap.Fixed(masks.writtenGap(at), ""));
        }
    }

    /** A comment stays as it is. If a line ends with it, the formatter indents the next. */
    private void fix(int token, String text) {
        String written = masks.writtenGap(token);
        if (written.isBlank()) {
            masks.putBefore(token, new Gap.Fixed(text, ""));
        } else if (!Masks.hasLineBreak(written)) {
            masks.putBefore(token, new Gap.Fixed(written, written));
        }
    }

    private int first(EObject node) {
        return masks.first(node);
    }

    private int after(EObject node) {
        return masks.after(node);
    }
}
