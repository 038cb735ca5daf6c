package org.rangedsl.parser;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexeme.Kind;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.TypeSkipper;
import org.rangedsl.parser.antlr.internal.InternalRangeDslParser;

/** Maps the scanner's tokens onto the token types of the generated parser. */
final class TokenTypes {
    private static final String[] NAMES = InternalRangeDslParser.tokenNames;
    private static final Map<String, Integer> TYPES = new HashMap<>();
    private static final Map<Kind, Integer> TERMINALS = new EnumMap<>(Kind.class);
    private static final Guard[] GUARDS = new Guard[NAMES.length];

    static {
        for (int type = 0; type < NAMES.length; type++) {
            String name = NAMES[type];
            TYPES.put(name.startsWith("'") ? name.substring(1, name.length() - 1) : "#" + name, type);
        }
        for (Guard guard : Guard.values()) {
            GUARDS[TYPES.get("#RULE_" + guard + "_AHEAD")] = guard;
        }
        for (Kind kind : Kind.values()) {
            String terminal = switch (kind) {
                case WHITESPACE, ILLEGAL -> "WS";
                case LINE_COMMENT -> "SL_COMMENT";
                case BLOCK_COMMENT -> "ML_COMMENT";
                case NAME -> "ID";
                case KEYWORD, OPERATOR, END -> "ANY_OTHER";
                default -> kind.name();
            };
            TERMINALS.put(kind, TYPES.get("#RULE_" + terminal));
        }
    }

    /** A token that knows its index among those that the parser sees. */
    static final class IndexedToken extends CommonToken {
        private static final long serialVersionUID = 1L;
        private final int position;

        IndexedToken(Lexeme lexeme, int position, Lexemes lexemes) {
            super(typeOf(lexeme, position, lexemes), lexeme.text());
            this.position = position;
            start = lexeme.start();
            stop = lexeme.end() - 1;
            channel = lexeme.isHidden() ? HIDDEN_CHANNEL : DEFAULT_CHANNEL;
        }
    }

    private TokenTypes() {
    }

    static int position(Token token, Lexemes lexemes) {
        return token instanceof IndexedToken indexed ? indexed.position : lexemes.size();
    }

    /** The guard that a token type stands for, or null. */
    static Guard guard(int type) {
        return type >= 0 ? GUARDS[type] : null;
    }

    /** The generated parser's name for a token type, such as {@code ';'} or {@code RULE_ID}. */
    static String name(int type) {
        return type >= 0 ? NAMES[type] : "";
    }

    /**
     * The parser's type for a token. That of a contextual word, a {@code ?} or an {@code @} depends on its neighbours.
     */
    private static int typeOf(Lexeme lexeme, int at, Lexemes lexemes) {
        boolean isPlainName = switch (lexeme.symbol()) {
            case "module", "record", "sealed" -> lexeme.kind() == Kind.NAME;
            case "and", "or", "when" -> lexemes.isPatternVariable(at);
            case "_" -> lexemes.is(at + 1, "->");
            default -> false;
        };
        if (isPlainName) {
            return TERMINALS.get(Kind.NAME);
        }
        if (lexemes.isNullSafeIndex(at) && !lexeme.isHidden()) {
            return TYPES.get("#RULE_INDEX_QUESTION");
        }
        boolean annotatesQualifier = lexeme.symbol().equals("@") && !lexemes.is(at - 1, ".")
                && lexemes.is(TypeSkipper.afterType(lexemes, at), "::");
        Integer keyword = TYPES.get(annotatesQualifier ? "#RULE_QUALIFIER_AT" : lexeme.symbol());
        return keyword != null ? keyword : TERMINALS.get(lexeme.kind());
    }
}
