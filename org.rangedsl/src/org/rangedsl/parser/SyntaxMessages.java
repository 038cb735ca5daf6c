package org.rangedsl.parser;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.UnwantedTokenException;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexeme.Kind;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.SyntaxError;

/** Says in the user's terms what the parser expected. */
final class SyntaxMessages {
    private static final int LONGEST_QUOTE = 30;
    private static final Map<String, String> HEADS = Map.of("else", "if", "catch", "try", "finally", "try");

    private final Lexemes lexemes;
    private final List<String> rules;

    /** Takes the names of the open rules, the innermost first. */
    SyntaxMessages(Lexemes lexemes, List<String> rules) {
        this.lexemes = lexemes;
        this.rules = rules;
    }

    SyntaxError describe(RecognitionException failure) {
        int at = TokenTypes.position(failure.token, lexemes);
        if (lexemes.kind(at) == Kind.HOLE_FORMAT && isInConditional(at)) {
            return conditionalInHole(at);
        }
        if (lexemes.is(at, "..") && followsRange(at)) {
            return SyntaxError.of(lexemes.get(at).region(), "'..' cannot stand here: a range has only two ends");
        }
        if (lexemes.kind(at) == Kind.STRING && lexemes.is(at - 1, ".")) {
            return SyntaxError.of(lexemes.get(at).region(),
                    "string templates were a preview feature that Java has dropped; write $\"...{name}...\"");
        }
        String head = HEADS.get(lexemes.symbol(at));
        if (head != null && isBetweenStatements(at)) {
            return SyntaxError.of(lexemes.get(at).region(), "this '" + lexemes.symbol(at) + "' has no '" + head + "'");
        }
        if (lexemes.is(at, "(") && startsMember(at)) {
            return SyntaxError.of(lexemes.get(at).region(), "a constructor or method needs a name before '('");
        }
        String expected = failure instanceof MismatchedTokenException mismatch ? token(mismatch.expecting)
                : continuation(at);
        // What is missing at the end of a line belongs there, not to the next line.
        boolean missing = at > 0 && !(failure instanceof UnwantedTokenException && !startsLine(at))
                && (startsLine(at) && expected.startsWith("'") && !startsMember(at) || lexemes.kind(at) == Kind.END);
        Region region = missing ? Region.at(lexemes.get(at - 1).end()) : lexemes.get(at).region();
        return SyntaxError.of(region, "expected " + expected + " but found " + found(lexemes.get(at)));
    }

    private boolean followsRange(int dots) {
        int at = dots - 1;
        while (lexemes.endsOperand(at) || lexemes.is(at, ".") || lexemes.is(at, "^")) {
            at = Math.min(at, lexemes.partner(at)) - 1;
        }
        return lexemes.is(at, "..");
    }

    private boolean startsMember(int at) {
        return isBetweenStatements(at) && rules.stream().limit(2).anyMatch("Member"::equals);
    }

    private boolean isBetweenStatements(int at) {
        return lexemes.is(at - 1, "{") || lexemes.is(at - 1, "}") || lexemes.is(at - 1, ";");
    }

    /** What could come next where the parser had several choices. */
    private String continuation(int at) {
        if (lexemes.kind(at) == Kind.END && isBetweenStatements(at)) {
            return "'}'";
        }
        boolean afterOperand = lexemes.endsOperand(at - 1) && !rules.isEmpty()
                && (rules.get(0).equals("XMemberFeatureCall") || rules.get(0).equals("VariableDeclarator"));
        return afterOperand ? closer(at) : construct();
    }

    /** What ends the innermost bracket or statement around a token. */
    private String closer(int token) {
        for (int at = token - 1; at >= 0 && !lexemes.is(at, "{"); at = Math.min(at, lexemes.partner(at)) - 1) {
            if (lexemes.is(at, "(") || lexemes.is(at, "[") || lexemes.kind(at) == Kind.HOLE_START) {
                return lexemes.is(at, "(") ? "')'" : lexemes.is(at, "[") ? "']'" : "'}'";
            }
        }
        boolean inLabel = rules.stream().filter(List.of("SwitchCase", "Statement", "ArrowBody", "Member")::contains)
                .findFirst().equals(Optional.of("SwitchCase"));
        return inLabel ? "':' or '->'" : "';'";
    }

    private boolean startsLine(int at) {
        String gap = lexemes.text().substring(lexemes.get(at - 1).end(), lexemes.get(at).start());
        return gap.indexOf('\n') >= 0 || gap.indexOf('\r') >= 0;
    }

    private boolean isInConditional(int format) {
        for (int at = lexemes.partner(format + 1) + 1; at < format; at = lexemes.after(at)) {
            if (lexemes.isConditional(at)) {
                return true;
            }
        }
        return false;
    }

    private SyntaxError conditionalInHole(int format) {
        Region content = new Region(lexemes.get(lexemes.partner(format + 1)).end(), lexemes.get(format).end());
        Fix fix = new Fix("put the conditional in parentheses", content, "(" + content.in(lexemes.text()) + ")");
        int colon = lexemes.get(format).start();
        return new SyntaxError(new Region(colon, colon + 1), DiagnosticCode.SYNTAX,
                "a conditional in a hole needs parentheses, because ':' starts the format", Optional.of(fix));
    }

    private String token(int type) {
        String name = TokenTypes.name(type);
        return switch (name) {
            case "RULE_ID" -> "a name";
            case "RULE_HOLE_END" -> "'}'";
            case "RULE_CASE_ARROW" -> "'->'";
            case "" -> "a class, interface, enum or record";
            default -> name.startsWith("'") ? name : construct();
        };
    }

    private String construct() {
        for (String rule : rules) {
            String description = describeRule(rule);
            if (description != null) {
                return description;
            }
        }
        return "a class, interface, enum or record";
    }

    private static String describeRule(String rule) {
        return switch (rule) {
            case "ValidID", "VariableID", "FeatureName", "ParameterName", "ReferencedName", "DottedName",
                "Designation" -> "a name";
            case "BaseType", "TypeRef", "AnnotatedType", "CreatedType", "TypeArgument", "SegmentArguments" -> "a type";
            case "Pattern", "UnaryPattern", "PositionalElement", "ListElement" -> "a pattern";
            case "SwitchCase" -> "':' or '->'";
            case "Statement", "ArrowBody", "XBlockExpression" -> "a statement";
            case "SwitchRest" -> "'case', 'default' or '}'";
            case "Member", "ClassBody" -> "a field, method, constructor or type";
            case "MethodDeclaration" -> "'{' or ';'";
            case "TypeBody" -> "'{'";
            case "TypeDeclaration", "TypeKind" -> "a class, interface, enum or record";
            case "Parameter", "LambdaParameter" -> "a parameter";
            case "DeconstructionTarget", "TargetElement", "OutArgument" -> "a variable";
            case "XExpression", "XUnaryOperation", "RangeExpression", "WideExpression", "Argument", "LambdaBody",
                "VariableInitializer", "ElementValue", "Resource" -> "an expression";
            default -> null;
        };
    }

    static String found(Lexeme lexeme) {
        return switch (lexeme.kind()) {
            case END -> "the end of the file";
            case STRING, INTERPOLATION_START -> "a string";
            case CHARACTER -> lexeme.text();
            default -> "'" + lexeme.text().substring(0, Math.min(lexeme.text().length(), LONGEST_QUOTE)) + "'";
        };
    }
}
