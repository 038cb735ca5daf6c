package org.rangedsl.parser;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.parser.antlr.RangeDslParser;
import org.rangedsl.parser.antlr.internal.InternalRangeDslParser;

/** The parser behind an Xtext resource: the compiler's scanner and grammar, with Xtext's node model. */
public class ResourceParser extends RangeDslParser {
    @Override
    protected TokenSource createLexer(CharStream stream) {
        Lexemes lexemes = Scanner.scan(stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1));
        return new LexemeSource(lexemes, lexemes.all().iterator());
    }

    @Override
    protected XtextTokenStream createTokenStream(TokenSource source) {
        return new XtextTokenStream(source, getTokenDefProvider()) {
            @Override
            public String toString() {
                return ((LexemeSource) source).lexemes().text();
            }
        };
    }

    @Override
    protected InternalRangeDslParser createParser(XtextTokenStream stream) {
        return new GuardedParser(stream, getGrammarAccess());
    }

    /** A part of a file cannot be scanned without what comes before it. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
