package org.rangedsl.parser;

import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.services.RangeDslGrammarAccess;

/** Builds Xtext's node model along with the same model, positions and errors that the compiler gets without it. */
final class NodeBuildingParser extends PlacingParser {
    private ICompositeNode rootNode;

    NodeBuildingParser(Lexemes lexemes, String text, RangeDslGrammarAccess grammar, ITokenDefProvider tokens) {
        super(new XtextTokenStream(new LexemeSource(lexemes, lexemes.all().iterator()), tokens) {
            /** Xtext takes this for the text of the file, whose escapes and errors the tokens do not have. */
            @Override
            public String toString() {
                return text;
            }
        }, grammar);
        setTokenTypeMap(tokens.getTokenDefMap());
    }

    ICompositeNode rootNode() {
        return rootNode;
    }

    @Override
    boolean buildsNodes() {
        return true;
    }

    @Override
    CompilationUnit parseFile() throws RecognitionException {
        try {
            IParseResult result = parse("entryRuleFile");
            rootNode = result.getRootNode();
            return (CompilationUnit) result.getRootASTElement();
        } catch (WrappedException e) {
            throw e.getCause() instanceof TooDeep tooDeep ? tooDeep : e;
        }
    }

    /** Xtext calls the rule that it starts with by its name. */
    public EObject entryRuleFile() throws RecognitionException {
        newCompositeNode(getGrammarAccess().getCompilationUnitRule());
        return super.parseFile();
    }
}
