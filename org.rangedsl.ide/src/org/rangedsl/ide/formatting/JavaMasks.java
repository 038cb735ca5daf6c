package org.rangedsl.ide.formatting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.AndPattern;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.model.DeconstructingLoop;
import org.rangedsl.model.DeconstructionTarget;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.OrPattern;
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

/** Says for each token of a new construct what the formatter sees in its place, and which gaps are not its business. */
final class JavaMasks {
    private static final Map<String, String> OPERATORS = Map.of("?.", ".", "??", "||", "??=", ">>=");

    private final SyntaxTree tree;
    private final Lexemes tokens;
    private final Map<Integer, String> masks = new HashMap<>();
    private final Map<Integer, Gap> gaps = new HashMap<>();

    /** How the space before a token comes about. Where none is noted, the formatter decides. */
    sealed interface Gap { }

    /** It is this text, and the formatter sees the mask. */
    record Fixed(String text, String mask) implements Gap { }

    /** The formatter decides, but it may not be empty. */
    record Spaced() implements Gap { }

    /** The same after a comma in a pattern, where the formatter sees an operator. */
    record Joint() implements Gap { }

    private JavaMasks(SyntaxTree tree) {
        this.tree = tree;
        tokens = tree.lexemes();
    }

    static JavaMasks of(SyntaxTree tree) {
        JavaMasks all = new JavaMasks(tree);
        for (int at = 0; at < all.tokens.size(); at++) {
            if (OPERATORS.containsKey(all.tokens.symbol(at))) {
                all.masks.put(at, OPERATORS.get(all.tokens.symbol(at)));
            }
        }
        all.visit(tree.root());
        // A keyword must not run into the name that stands for a bracket after it.
        all.masks.forEach((token, mask) -> {
            if (mask.startsWith("x")
                    && (all.tokens.kind(token - 1) == Lexeme.Kind.KEYWORD || all.tokens.isName(token - 1))) {
                all.gaps.putIfAbsent(token, new Spaced());
            }
        });
        return all;
    }

    Optional<String> maskOf(int token) {
        return Optional.ofNullable(masks.get(token));
    }

    Optional<Gap> gapBefore(int token) {
        return Optional.ofNullable(gaps.get(token));
    }

    private void visit(EObject node) {
        if (node instanceof Interpolation) {
            interpolation(node);
        } else if (node instanceof Pattern) {
            if (!(node.eContainer() instanceof SwitchCase arm && JavaSyntax.isJava(arm))) {
                run(node, true);
            }
        } else if (node instanceof DeconstructionTarget || node instanceof OutArgument out && out.getTarget() == null) {
            run(node, false);
            masks.computeIfPresent(first(node),
                    (token, name) -> node.eContainer() instanceof DeconstructingLoop ? "T " + name : name);
        } else {
            mask(node);
            Nodes.children(node).forEach(this::visit);
        }
    }

    private void mask(EObject node) {
        if (node instanceof IsExpression test) {
            word(after(test.getSubject()), "==");
        } else if (node instanceof SwitchCase arm && arm.getGuard() != null && !JavaSyntax.isJava(arm)) {
            word(first(arm.getGuard()) - 1, "||");
        } else if (node instanceof FromEndIndex) {
            masks.put(first(node), "~");
            fix(first(node) + 1, "", "");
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
                masks.put(after(access.getReceiver()) + 1, "");
                fix(after(access.getReceiver()) + 1, "", "");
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

    /** A word in front of an operand. */
    private void prefix(int token) {
        masks.put(token, "x".repeat(tokens.symbol(token).length() - 2) + "*");
        fix(token + 1, " ", "");
    }

    private void word(int token, String operator) {
        masks.put(token, operator);
        gaps.put(token, new Spaced());
        gaps.put(token + 1, new Spaced());
    }

    /** A further dot would join the operator, so a space beside one stays. */
    private void range(RangeExpression range) {
        int dots = range.getStart() == null ? first(range) : after(range.getStart());
        masks.put(dots, (range.getStart() == null ? "x" : "") + "*" + (range.getEnd() == null ? "x" : ""));
        if (range.getStart() != null) {
            fix(dots, tokens.get(dots - 1).text().endsWith(".") ? " " : "", "");
        }
        if (range.getEnd() != null) {
            fix(dots + 1, tokens.get(dots + 1).text().startsWith(".") ? " " : "", "");
        }
    }

    private void commas(List<XExpression> parts) {
        parts.stream().skip(1).map(part -> first(part) - 1).forEach(comma -> {
            masks.put(comma, "==");
            fix(comma, "", "");
            fix(comma + 1, " ", "");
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
            gaps.put(at, new Fixed(writtenGap(at), ""));
        }
    }

    /** Turns a node into one long name, or into several with operators between them, where a line may end. */
    private void run(EObject node, boolean mayWrap) {
        for (int at = first(node); at < after(node); at++) {
            EObject owner = Nodes.at(node, tokens.get(at).start());
            boolean isSplit = gaps.get(at) instanceof Spaced;
            masks.put(at, "x".repeat(tokens.get(at).region().length()));
            if (owner instanceof OrPattern || owner instanceof AndPattern) {
                word(at, "||");
            } else if (mayWrap && at > first(node) && tokens.is(at - 1, ",")) {
                gaps.put(at, new Joint());
                masks.put(at - 1, "");
            } else if (at > first(node) && !isSplit) {
                String space = PatternSpacing.before(at, node, tokens, !writtenGap(at).isEmpty()) ? " " : "";
                fix(at, space, "x".repeat(space.length()));
            }
        }
    }

    /** A gap with a comment stays as it is. */
    private void fix(int token, String text, String mask) {
        gaps.put(token, new Fixed(writtenGap(token).isBlank() ? text : writtenGap(token), mask));
    }

    private String writtenGap(int token) {
        return tokens.text().substring(tokens.get(token - 1).end(), tokens.get(token).start());
    }

    private int first(EObject node) {
        return tokens.indexAt(Nodes.region(node).start());
    }

    private int after(EObject node) {
        return tokens.indexAt(Nodes.region(node).end());
    }
}
