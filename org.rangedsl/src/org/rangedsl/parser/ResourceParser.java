package org.rangedsl.parser;

import com.google.common.io.CharStreams;
import com.google.inject.Inject;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.parser.AbstractParser;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.util.ReplaceRegion;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.syntax.SyntaxTree;

/** The parser behind an Xtext resource. It reads whole files only, since a part cannot be scanned by itself. */
public class ResourceParser extends AbstractParser {
    private final ITokenDefProvider tokens;

    @Inject
    public ResourceParser(ITokenDefProvider tokens) {
        this.tokens = tokens;
    }

    public ParsedSource parse(SourceFile file) {
        return LargeStack.call(() -> {
            AtomicReference<NodeBuildingParser> parser = new AtomicReference<>();
            SyntaxTree tree = SourceParser.parse(file, lexemes -> parser.updateAndGet(none ->
                    new NodeBuildingParser(lexemes, lexemes.text().isEmpty() ? "" : file.text(),
                            SourceParser.grammar(), tokens)));
            return new ParsedSource(tree, parser.get().rootNode());
        });
    }

    @Override
    protected IParseResult doParse(Reader reader) {
        try {
            return doParse(CharStreams.toString(reader));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected IParseResult doParse(CharSequence text) {
        return parse(new SourceFile(Path.of("Unnamed" + SourceFile.EXTENSION), text.toString()));
    }

    @Override
    public IParseResult parse(ParserRule rule, Reader reader) {
        if (rule != SourceParser.grammar().getCompilationUnitRule()) {
            throw new UnsupportedOperationException("Only a whole file can be parsed, and no " + rule.getName());
        }
        return doParse(reader);
    }

    @Override
    public IParseResult parse(RuleCall call, Reader reader, int initialLookAhead) {
        return parse((ParserRule) call.getRule(), reader);
    }

    @Override
    protected IParseResult doReparse(IParseResult previous, ReplaceRegion change) {
        StringBuilder text = new StringBuilder(previous.getRootNode().getText());
        change.applyTo(text);
        return doParse(text);
    }
}
