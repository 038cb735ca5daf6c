package org.rangedsl.parser;

import java.util.Iterator;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;

/** Hands the scanner's tokens to the generated parser. */
final class LexemeSource implements TokenSource {
    private final Lexemes lexemes;
    private final Iterator<Lexeme> remaining;
    private int position;

    LexemeSource(Lexemes lexemes, Iterator<Lexeme> wanted) {
        this.lexemes = lexemes;
        this.remaining = wanted;
    }

    Lexemes lexemes() {
        return lexemes;
    }

    @Override
    public Token nextToken() {
        if (!remaining.hasNext()) {
            return Token.EOF_TOKEN;
        }
        Lexeme lexeme = remaining.next();
        return new TokenTypes.IndexedToken(lexeme, lexeme.isHidden() ? position : position++, lexemes);
    }

    @Override
    public String getSourceName() {
        return "RangeDSL";
    }
}
