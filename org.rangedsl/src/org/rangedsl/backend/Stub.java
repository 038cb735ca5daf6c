package org.rangedsl.backend;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rangedsl.compiler.Region;
import org.rangedsl.javac.ParsedJava;
import org.rangedsl.javac.TopLevelTypes;
import org.rangedsl.lexer.Scanner;

/**
 * A file whose methods are emptied so that it still compiles. javac writes no class once it has met an error, even in
 * a file that it only reads for its declarations.
 */
record Stub(TopLevelTypes outline, String text) {
    private static final Pattern CONSTRUCTOR_CALL = Pattern.compile("this|(.*\\.)?super", Pattern.DOTALL);

    /** A file with a syntax error stays as it is. */
    static Stub of(ParsedJava java) {
        String text = java.hasErrors() ? java.places().text() : withoutBodies(java);
        return new Stub(TopLevelTypes.of(Scanner.scan(text)), text);
    }

    private static String withoutBodies(ParsedJava java) {
        String text = java.places().text();
        StringBuilder stub = new StringBuilder();
        int copied = 0;
        for (MethodTree method : java.unit().getTypeDecls().stream().flatMap(Stub::methodsIn).toList()) {
            Region body = java.places().of(method.getBody());
            List<? extends StatementTree> statements = method.getBody().getStatements();
            // A constructor keeps its call of another, and all that comes before.
            int kept = method.getReturnType() != null ? body.start() : statements.stream()
                    .filter(Stub::callsConstructor).findFirst().map(call -> java.places().of(call).end())
                    .orElse(body.start());
            stub.append(text, copied, kept).append(kept == body.start() ? "{ throw null; }" : " throw null; }");
            copied = body.end();
        }
        return stub.append(text, copied, text.length()).toString();
    }

    private static Stream<MethodTree> methodsIn(Tree member) {
        if (member instanceof ClassTree type) {
            return type.getMembers().stream().flatMap(Stub::methodsIn);
        }
        return member instanceof MethodTree method && method.getBody() != null ? Stream.of(method) : Stream.empty();
    }

    private static boolean callsConstructor(StatementTree statement) {
        return statement instanceof ExpressionStatementTree plain
                && plain.getExpression() instanceof MethodInvocationTree call
                && CONSTRUCTOR_CALL.matcher(call.getMethodSelect().toString()).matches();
    }
}
