package org.rangedsl.ide.assists;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lowering.LanguageRules;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.syntax.JavaSyntax;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Finds every place in a file where an assist applies. */
public final class AssistFinder {

    private final Semantics semantics;
    private final CastVariables variables;

    private AssistFinder(Semantics semantics) {
        this.semantics = semantics;
        variables = new CastVariables(semantics);
    }

    /** Outer ones come first. None in a file with syntax errors, whose meaning nobody can vouch for. */
    public static List<Assist> allIn(Semantics semantics) {
        if (!semantics.tree().errors().isEmpty()) {
            return List.of();
        }
        AssistFinder finder = new AssistFinder(semantics);
        NavigableSet<Integer> comments = semantics.tree().lexemes().all().stream()
                .filter(token -> token.kind() == Lexeme.Kind.LINE_COMMENT || token.kind() == Lexeme.Kind.BLOCK_COMMENT)
                .map(Lexeme::start).collect(Collectors.toCollection(TreeSet::new));
        List<Assist> assists = new ArrayList<>();
        for (XExpression node : Nodes.all(semantics.tree().root(), XExpression.class)) {
            finder.at(node).filter(assist -> !isInHeadOfJavaCase(node) && assist.edits().stream().map(Edit::region)
                    .allMatch(gone -> comments.subSet(gone.start(), gone.end()).isEmpty())).ifPresent(assists::add);
        }
        return !assists.isEmpty() && isPlainJava(semantics) && RuntimeContact.existsIn(semantics) ? List.of() : assists;
    }

    /** Whether the compiler has found the file to be valid Java, which it copies as it is. */
    public static boolean isPlainJava(Semantics semantics) {
        return semantics.rules() == LanguageRules.NONE;
    }

    /** New syntax in a guard makes the whole switch RangeDSL's, which calls accessors by rules of its own. */
    private static boolean isInHeadOfJavaCase(EObject node) {
        return node.eContainer() instanceof SwitchCase arm && !arm.getStatements().contains(node)
                && JavaSyntax.earliestJava((SwitchBlock) arm.eContainer()).isPresent()
                || node.eContainer() != null && isInHeadOfJavaCase(node.eContainer());
    }

    private Optional<Assist> at(XExpression node) {
        if (node instanceof MethodCall call) {
            return new ToIndex(semantics).ofCall(call).or(() -> new ToSlice(semantics).of(call))
                    .or(() -> new ToMapKey(semantics).of(call))
                    .or(() -> new ToNullOperator(semantics).of(call))
                    .or(() -> new FormatToInterpolation(semantics).of(call));
        } else if (node instanceof IndexAccess access) {
            return new ToIndex(semantics).ofArray(access);
        } else if (node instanceof InstanceOf test) {
            return new ToPattern(semantics, variables).of(test);
        } else if (node instanceof BinaryOperation operation) {
            return new ToInterpolation(semantics).of(operation).or(() -> new ToComparisons(semantics).of(operation));
        } else if (node instanceof Conditional choice) {
            return new ToNullOperator(semantics).of(choice);
        } else if (node instanceof XIfExpression branch) {
            return new ToNullOperator(semantics).of(branch).or(() -> new ToSwitch(semantics, variables).of(branch));
        }
        return node instanceof XBasicForLoopExpression loop ? new ToRangeLoop(semantics).of(loop) : Optional.empty();
    }
}
