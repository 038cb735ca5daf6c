package org.rangedsl.syntax;

import java.util.List;
import java.util.OptionalInt;
import org.rangedsl.model.ConstantPattern;
import org.rangedsl.model.DiscardDesignation;
import org.rangedsl.model.DiscardPattern;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.Pattern;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.Tuple;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.VarPattern;

/** Tells by its labels alone whether a switch may be one of Java's pattern switches. */
public final class JavaSyntax {
    private static final int NEVER = Integer.MAX_VALUE;
    private static final int PATTERNS = 21;
    private static final int UNNAMED = 22;

    private JavaSyntax() {
    }

    /** The first Java, from 21, that could read the switch; empty if none can. Guards are not looked into. */
    public static OptionalInt earliestJava(SwitchBlock node) {
        int java = node.getSubjects().size() != 1
                || Nodes.withoutParentheses(node.getSubjects().get(0)) instanceof Tuple
                ? NEVER : node.getCases().stream().mapToInt(JavaSyntax::earliestJava).max().orElse(PATTERNS);
        return java == NEVER ? OptionalInt.empty() : OptionalInt.of(java);
    }

    /** Whether the labels of a case are of a form that Java has. */
    public static boolean isJava(SwitchCase arm) {
        return earliestJava(arm) != NEVER;
    }

    /** The same, for one version of Java. */
    public static boolean isJava(SwitchCase arm, int version) {
        return isJava(arm)
                && (earliestJava(arm) <= version || arm.getLabels().stream().allMatch(JavaSyntax::isConstant));
    }

    /** Whether a switch has a form that RangeDSL has only ever had with Java's meaning. */
    public static boolean isOnlyJavas(SwitchBlock node) {
        return node.getCases().stream().anyMatch(arm -> arm.isDefault() && !arm.getLabels().isEmpty()
                || arm.getLabels().stream().flatMap(label -> Nodes.all(label, Modifier.class).stream())
                        .anyMatch(modifier -> modifier.eContainer() instanceof Pattern));
    }

    private static int earliestJava(SwitchCase arm) {
        List<Pattern> labels = arm.getLabels();
        if (labels.stream().allMatch(JavaSyntax::isConstant)) {
            return arm.getGuard() == null ? PATTERNS : NEVER;
        }
        return labels.stream().mapToInt(label -> label instanceof StructuralPattern typed
                && !isPrimitive(typed.getType())
                ? earliestJava(label) : NEVER).reduce(labels.size() > 1 ? UNNAMED : PATTERNS, Math::max);
    }

    private static int earliestJava(Pattern pattern) {
        if (pattern instanceof DiscardPattern discard) {
            return discard.isStar() ? NEVER : UNNAMED;
        }
        if (pattern instanceof VarPattern named) {
            return named.getDesignation() instanceof PatternVariable ? PATTERNS
                    : named.getDesignation() instanceof DiscardDesignation ? UNNAMED : NEVER;
        }
        if (!(pattern instanceof StructuralPattern typed) || typed.getType() == null || typed.getProperties() != null
                || typed.getList() != null) {
            return NEVER;
        }
        if (typed.getPositional() == null) {
            return typed.getVariable() != null ? PATTERNS : typed.isDiscarded() ? UNNAMED : NEVER;
        }
        return typed.getVariable() != null || typed.isDiscarded() ? NEVER
                : typed.getPositional().getElements().stream().mapToInt(JavaSyntax::earliestJava)
                        .reduce(PATTERNS, Math::max);
    }

    /** A name may be a constant's, and a constant may stand in parentheses. */
    private static boolean isConstant(Pattern label) {
        if (!(label instanceof StructuralPattern plain)) {
            return label instanceof ConstantPattern;
        }
        if (plain.getVariable() != null || plain.isDiscarded() || plain.getProperties() != null
                || plain.getList() != null) {
            return false;
        }
        TypeRef name = plain.getType();
        return name == null ? plain.getPositional() != null && plain.getPositional().getElements().size() == 1
                && isConstant(plain.getPositional().getElements().get(0))
                : plain.getPositional() == null && name.getPrimitive() == null && name.getDimensions().isEmpty()
                && name.getSegments().stream().allMatch(segment -> segment.getArguments().isEmpty());
    }

    /** Whether a type is written as a primitive one. */
    public static boolean isPrimitive(TypeRef type) {
        return type != null && type.getPrimitive() != null && type.getDimensions().isEmpty();
    }
}
