package org.rangedsl.parser;

import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenStream;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.parser.antlr.internal.InternalRangeDslParser;
import org.rangedsl.services.RangeDslGrammarAccess;

/** The generated parser, taught that a guard terminal is a question for {@link Lookahead}. */
class GuardedParser extends InternalRangeDslParser {
    private final Lexemes lexemes;
    private final Lookahead lookahead;

    GuardedParser(TokenStream tokens, RangeDslGrammarAccess grammar) {
        super(tokens, grammar);
        lexemes = ((LexemeSource) tokens.getTokenSource()).lexemes();
        lookahead = new Lookahead(lexemes);
    }

    final Lexemes lexemes() {
        return lexemes;
    }

    /** The index of the next token. */
    final int position() {
        return TokenTypes.position(input.LT(1), lexemes);
    }

    @Override
    public final Object match(IntStream stream, int type, BitSet follow) throws RecognitionException {
        Guard guard = TokenTypes.guard(type);
        if (guard == null) {
            return super.match(stream, type, follow);
        }
        state.failed = !lookahead.holds(guard, position());
        if (state.failed && state.backtracking == 0) {
            state.failed = false;
            throw new MismatchedTokenException(type, stream);
        }
        return null;
    }
}
