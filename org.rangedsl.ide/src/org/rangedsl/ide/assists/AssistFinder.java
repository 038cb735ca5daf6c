package org.rangedsl.ide.assists;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.MethodCall;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Finds every place in a file where an assist applies. */
public final class AssistFinder {
    private AssistFinder() {
    }

    /** None in a file with syntax errors, whose meaning nobody can vouch for. */
    public static List<Assist> allIn(Semantics semantics) {
        List<Assist> assists = new ArrayList<>();
        if (!semantics.tree().errors().isEmpty()) {
            return assists;
        }
        for (XExpression node : Nodes.all(semantics.tree().root(), XExpression.class)) {
            if (node instanceof MethodCall call) {
                new ToIndex(semantics).ofCall(call).ifPresent(assists::add);
            } else if (node instanceof IndexAccess access) {
                new ToIndex(semantics).ofArray(access).ifPresent(assists::add);
            } else if (node instanceof InstanceOf test) {
                new ToPattern(semantics, test).assist().ifPresent(assists::add);
            } else if (node instanceof BinaryOperation sum) {
                new ToInterpolation(semantics).of(sum).ifPresent(assists::add);
            }
        }
        assists.removeIf(assist -> losesAComment(assist, semantics.tree().file().text()));
        return assists;
    }

    private static boolean losesAComment(Assist assist, String source) {
        return assist.edits().stream().anyMatch(edit -> comments(edit.text()) < comments(edit.region().in(source)));
    }

    private static long comments(String code) {
        return Scanner.scan(code).all().stream().map(Lexeme::kind)
                .filter(kind -> kind == Lexeme.Kind.LINE_COMMENT || kind == Lexeme.Kind.BLOCK_COMMENT).count();
    }
}
