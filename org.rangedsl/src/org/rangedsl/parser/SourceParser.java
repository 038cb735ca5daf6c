package org.rangedsl.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.antlr.runtime.CommonTokenStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.eclipse.xtext.xbase.XbasePackage;
import org.eclipse.xtext.xbase.services.XbaseGrammarAccess;
import org.eclipse.xtext.xbase.services.XtypeGrammarAccess;
import org.eclipse.xtext.xtype.XtypePackage;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.lexer.SyntaxError;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.ModelPackage;
import org.rangedsl.services.RangeDslGrammarAccess;
import org.rangedsl.syntax.SyntaxTree;

/** Parses a file into its model. It may be called from any thread that has a large stack. */
public final class SourceParser {
    private static final int MAX_CHARACTERS = 8 << 20;

    /** Wired by hand, since Xbase's injector takes longer to start than a small file takes to compile. */
    private static final class Grammar {
        static final RangeDslGrammarAccess ACCESS = load();

        private static RangeDslGrammarAccess load() {
            GrammarProvider provider = new GrammarProvider("org.rangedsl.RangeDsl", Grammar::resources);
            // In OSGi, the loader of the inherited grammars does not see this one.
            provider.setClassLoader(SourceParser.class.getClassLoader());
            XtypeGrammarAccess xtype = new XtypeGrammarAccess(provider);
            return new RangeDslGrammarAccess(provider, new XbaseGrammarAccess(provider, xtype), xtype);
        }

        private static XtextResourceSet resources() {
            XtextResourceSet resources = new XtextResourceSet();
            resources.setClasspathURIContext(SourceParser.class.getClassLoader());
            resources.getResourceFactoryRegistry().getExtensionToFactoryMap()
                    .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
            for (EPackage used : List.of(XtextPackage.eINSTANCE, XbasePackage.eINSTANCE, XtypePackage.eINSTANCE,
                    ModelPackage.eINSTANCE)) {
                resources.getPackageRegistry().put(used.getNsURI(), used);
            }
            return resources;
        }
    }

    private SourceParser() {
    }

    /** The one grammar, which Xtext's injector is given too. */
    public static RangeDslGrammarAccess grammar() {
        return Grammar.ACCESS;
    }

    /** Never fails: a broken file gives errors and as much of its model as could be read. */
    public static SyntaxTree parse(SourceFile file) {
        return parse(file, lexemes -> new PlacingParser(new CommonTokenStream(new LexemeSource(lexemes,
                IntStream.range(0, lexemes.size()).mapToObj(lexemes::get).iterator())), Grammar.ACCESS));
    }

    /** The last parser that is asked for is the one that has made the model. */
    static SyntaxTree parse(SourceFile file, Function<Lexemes, PlacingParser> parsers) {
        if (file.text().length() > MAX_CHARACTERS) {
            return refused(file, new SyntaxError(Region.at(0), DiagnosticCode.LIMIT_EXCEEDED,
                    "the file is larger than 8 MiB", Optional.empty()), parsers);
        }
        Lexemes lexemes = Scanner.scan(file.text());
        for (SyntaxError error : lexemes.errors()) {
            if (error.code() == DiagnosticCode.LIMIT_EXCEEDED) {
                return refused(file, error, parsers);
            }
        }
        PlacingParser parser = parsers.apply(lexemes);
        CompilationUnit root;
        try {
            root = parser.parseFile();
        } catch (PlacingParser.TooDeep e) {
            return refused(file, SyntaxError.tooDeep(lexemes.get(parser.position()).region()), parsers);
        } catch (RecognitionException e) {
            throw new IllegalStateException("The generated parser recovers from every error", e);
        }
        CompactSources.addImplicitClass(root, file);
        SyntaxTree.State state = parser.firstError().isEmpty() ? SyntaxTree.State.PARSED : SyntaxTree.State.RECOVERED;
        return NestingLimits.check(root).map(error -> refused(file, error, parsers)).orElseGet(() ->
                new SyntaxTree(file, root, lexemes, errors(file, lexemes, parser.firstError()), state));
    }

    private static List<Diagnostic> errors(SourceFile file, Lexemes lexemes, Optional<SyntaxError> parseError) {
        List<Diagnostic> errors = new ArrayList<>();
        for (SyntaxError error : lexemes.errors()) {
            Diagnostic diagnostic = error.in(file);
            if (errors.isEmpty() || errors.get(errors.size() - 1).line() != diagnostic.line()) {
                errors.add(diagnostic);
            }
        }
        parseError.map(error -> error.in(file)).filter(error -> !echoes(error, errors)).ifPresent(errors::add);
        return errors;
    }

    /** Whether the parser merely stumbled over what the scanner has reported, or over what that swallowed. */
    private static boolean echoes(Diagnostic parseError, List<Diagnostic> scanErrors) {
        return scanErrors.stream().anyMatch(error -> error.line() == parseError.line()
                || error.line() + 1 == parseError.line() || parseError.message().endsWith("the end of the file")
                || error.line() < parseError.line() && error.message().contains("text block"));
    }

    private static SyntaxTree refused(SourceFile file, SyntaxError error, Function<Lexemes, PlacingParser> parsers) {
        SyntaxTree empty = parse(new SourceFile(file.path(), ""), parsers);
        return new SyntaxTree(file, empty.root(), empty.lexemes(), List.of(error.in(file)), SyntaxTree.State.RECOVERED);
    }
}
