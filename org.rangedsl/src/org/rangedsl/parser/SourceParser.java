package org.rangedsl.parser;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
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
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.lexer.SyntaxError;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.ModelPackage;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.services.RangeDslGrammarAccess;
import org.rangedsl.syntax.Nodes;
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

    /** Never fails: a broken file gives its errors, and the model of what is left without them. */
    public static SyntaxTree parse(SourceFile file) {
        return parse(file, PlacingParser::new);
    }

    /** Parses with the parsers that a function makes. The last one that it makes has built the model. */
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
        Optional<SyntaxTree> whole = lexemes.errors().isEmpty() ? treeOf(file, lexemes, parsers) : Optional.empty();
        return whole.orElseGet(() -> {
            Recovery recovery = new Recovery(file, lexemes);
            Optional<SyntaxTree> mended = recovery.run().flatMap(tokens -> treeOf(file, tokens, parsers));
            // Errors in the mended text would only echo those that the recovery has found, so they are dropped.
            return mended.map(tree -> tree.isRefused() ? tree : new SyntaxTree(file, tree.root(), tree.lexemes()))
                    .orElseGet(() -> empty(file, parsers))
                    .damaged(recovery.errors().stream().map(error -> error.in(file)).toList(), recovery.damage());
        });
    }

    /** Empty if the tokens have a syntax error. */
    private static Optional<SyntaxTree> treeOf(SourceFile file, Lexemes lexemes,
            Function<Lexemes, PlacingParser> parsers) {
        PlacingParser parser = parsers.apply(lexemes);
        CompilationUnit root;
        try {
            root = parser.parseFile();
        } catch (PlacingParser.TooDeep e) {
            return Optional.of(refused(file, SyntaxError.tooDeep(lexemes.get(parser.position()).region()), parsers));
        } catch (RecognitionException e) {
            throw new IllegalStateException("The generated parser recovers from every error", e);
        }
        if (parser.firstFailure().isPresent()) {
            return Optional.empty();
        }
        CompactSources.addImplicitClass(root, file);
        return Optional.of(NestingLimits.check(root).map(error -> refused(file, error, parsers))
                .orElseGet(() -> new SyntaxTree(file, root, lexemes).with(root.getTypes().stream()
                        .flatMap(SourceParser::misnamedConstructors).map(error -> error.in(file)).toList())));
    }

    private static Stream<SyntaxError> misnamedConstructors(TypeDeclaration type) {
        return type.getBody().getMembers().stream().flatMap(member -> {
            if (member instanceof ConstructorDeclaration method && !method.getName().equals(type.getName())) {
                return Stream.of(SyntaxError.of(Region.at(Nodes.region(method).start()),
                        "a method needs a return type and a name, and a constructor the name of its class"));
            }
            return member instanceof TypeDeclaration inner ? misnamedConstructors(inner) : Stream.empty();
        });
    }

    private static SyntaxTree refused(SourceFile file, SyntaxError error, Function<Lexemes, PlacingParser> parsers) {
        return empty(file, parsers).damaged(List.of(error.in(file)), List.of());
    }

    private static SyntaxTree empty(SourceFile file, Function<Lexemes, PlacingParser> parsers) {
        SyntaxTree empty = parse(new SourceFile(file.path(), ""), parsers);
        return new SyntaxTree(file, empty.root(), empty.lexemes());
    }
}
