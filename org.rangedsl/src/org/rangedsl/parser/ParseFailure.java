package org.rangedsl.parser;

import java.util.Optional;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.SyntaxError;

/**
 * The first place at which the parser cannot go on.
 *
 * @param token the index of the token that it could not take
 */
public record ParseFailure(int token, SyntaxError error) {

    /** Ends a parse at its first error. */
    private static final class Stop extends RuntimeException {

        private static final long serialVersionUID = 1L;

        Stop() {
            super(null, null, false, false);
        }
    }

    /** Empty if the tokens are a file. Needs a large stack. */
    public static Optional<ParseFailure> in(Lexemes lexemes) {
        PlacingParser parser = new PlacingParser(lexemes) {
            @Override
            public SyntaxErrorMessage getSyntaxErrorMessage(RecognitionException failure, String[] tokenNames) {
                super.getSyntaxErrorMessage(failure, tokenNames);
                throw new Stop();
            }
        };
        try {
            parser.parseFile();
            return Optional.empty();
        } catch (Stop e) {
            return parser.firstFailure();
        } catch (PlacingParser.TooDeep e) {
            int token = parser.position();
            return Optional.of(new ParseFailure(token, SyntaxError.tooDeep(lexemes.get(token).region())));
        } catch (RecognitionException e) {
            throw new IllegalStateException("The generated parser reports every error", e);
        }
    }
}
