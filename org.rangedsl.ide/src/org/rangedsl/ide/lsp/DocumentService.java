package org.rangedsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.TypeHierarchySupertypesParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.analysis.SemanticColours;
import org.rangedsl.ide.completion.Completions;
import org.rangedsl.ide.completion.ParameterHints;
import org.rangedsl.ide.completion.Proposal;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.navigation.Hierarchies;
import org.rangedsl.ide.navigation.HoverProvider;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.navigation.Navigation;
import org.rangedsl.ide.navigation.References;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ide.refactoring.Rename;
import org.rangedsl.ide.syntax.Colouring;
import org.rangedsl.ide.syntax.FileOutline;
import org.rangedsl.ide.syntax.Folding;
import org.rangedsl.ide.syntax.Highlight;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.text.Target;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.DocComments;
import org.rangedsl.syntax.SyntaxTree;

/** Answers each request about a document with the editor service of the same purpose. */
final class DocumentService implements TextDocumentService {
    private final Supplier<Session> session;
    private final Supplier<ClientAbilities> client;
    /** The documentation of each proposal in the last list, by its rank. It is looked up when the client shows it. */
    private volatile List<Supplier<DocComments.Doc>> proposed = List.of();

    /** Both are known only once the client has sent {@code initialize}. */
    DocumentService(Supplier<Session> session, Supplier<ClientAbilities> client) {
        this.session = session;
        this.client = client;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem document = params.getTextDocument();
        session.get().update(document.getUri(), document.getText(), document.getVersion());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        SourceFile file = session.get().document(uri);
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            file = new SourceFile(file.path(), change.getRange() == null ? change.getText() : Edit.apply(file.text(),
                    List.of(new Edit(new Positions(file).region(change.getRange()), change.getText()))));
        }
        session.get().update(uri, file.text(), params.getTextDocument().getVersion());
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        session.get().close(params.getTextDocument().getUri());
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        session.get().scheduleDiagnostics(params.getTextDocument().getUri());
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return session.get().answer(params.getTextDocument().getUri(), request -> {
            Positions positions = new Positions(request.file());
            Project project = request.project();
            List<Proposal> proposals = Completions.at(project, request.file(), positions.offset(params.getPosition()));
            proposed = proposals.stream().<Supplier<DocComments.Doc>>map(proposal -> () -> proposal.address()
                    .map(address -> Navigation.documentation(address, project)).orElse(DocComments.Doc.NONE)).toList();
            // Incomplete, because types that need an import come only once their name is begun.
            return Either.forRight(new CompletionList(true, IntStream.range(0, proposals.size())
                    .mapToObj(rank -> ProtocolConversions.item(proposals.get(rank), rank, positions, client.get()))
                    .toList()));
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return session.get().answer(params.getTextDocument().getUri(), request -> {
            Analysis analysis = request.analysis();
            int offset = offset(request, params.getPosition());
            return HoverProvider.withLibraryJavadoc(analysis, offset)
                    .map(hover -> ProtocolConversions.hover(hover, new Positions(request.file()), client.get()))
                    .orElse(null);
        });
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return session.get().answer(params.getTextDocument().getUri(), request -> {
            Analysis analysis = request.analysis();
            int offset = offset(request, params.getPosition());
            return Either.forLeft(Navigation.declaration(analysis, offset).flatMap(link ->
                    link.target() instanceof Target.InSource place
                            ? Optional.of(Locations.of(place, analysis.project(), request))
                            : Navigation.inLibrary(analysis, offset).map(found -> Locations.ofLibrary(found, request)))
                    .stream().toList());
        });
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return session.get().search("Finding references", params, params.getTextDocument().getUri(), request -> {
            Lookup lookup = request.lookup();
            int offset = offset(request, params.getPosition());
            List<Target.InSource> found = new ArrayList<>(References.find(lookup, offset));
            if (!params.getContext().isIncludeDeclaration()) {
                lookup.names().at(offset).map(name -> Hierarchies.declared(name, lookup, List.of()))
                        .filter(item -> item.isDeclaredIn(lookup.project()))
                        .ifPresent(item -> found.remove(new Target.InSource(item.file().path(), item.name())));
            }
            return found.stream().map(target -> Locations.of(target, lookup.project(), request)).toList();
        });
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return session.get().answer(params.getTextDocument().getUri(), request ->
                request.analysis().facts().names().sameAs(offset(request, params.getPosition())).stream()
                        .map(new Positions(request.file())::range).map(DocumentHighlight::new).toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return session.get().answer(params.getTextDocument().getUri(), request -> {
            Lookup lookup = request.lookup();
            Optional<Occurrence> selected = lookup.names().at(offset(request, params.getPosition()));
            if (selected.filter(name -> lookup.names().declarationOf(name.entity()).isEmpty()
                    && !Hierarchies.declared(name, lookup, List.of()).isDeclaredIn(lookup.project())).isPresent()) {
                throw new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed,
                        "This is declared outside the project's sources.", null));
            }
            return selected.map(name -> new Positions(request.file()).range(name.region()))
                    .map(Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst).orElse(null);
        });
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return session.get().search("Renaming", params, params.getTextDocument().getUri(), request -> {
            Lookup lookup = request.lookup();
            ChangePlan rename = Rename.plan(lookup, offset(request, params.getPosition()), params.getNewName());
            return new RenameRequests(rename, lookup.project(), request).confirm(session.get().client(), client.get());
        }).thenCompose(confirmed -> confirmed);
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return session.get().answer(params.getTextDocument().getUri(),
                request -> new CodeActions(request, client.get()).at(params));
    }

    @Override
    @SuppressWarnings("deprecation") // A client that shows no tree needs the older kind of symbol.
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        String uri = params.getTextDocument().getUri();
        return session.get().answer(uri, request -> FileOutline.of(SourceParser.parse(request.file())).stream()
                .map(symbol -> ProtocolConversions.symbol(symbol, new Positions(request.file()), client.get()))
                .flatMap(symbol -> client.get().showsSymbolTrees()
                        ? Stream.of(Either.<SymbolInformation, DocumentSymbol>forRight(symbol))
                        : ProtocolConversions.flattened(symbol, null, uri)
                                .map(Either::<SymbolInformation, DocumentSymbol>forLeft)).toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return session.get().answer(params.getTextDocument().getUri(), request -> {
            Positions positions = new Positions(request.file());
            return Folding.of(SourceParser.parse(request.file())).stream()
                    .map(region -> new FoldingRange(positions.position(region.start()).getLine(),
                            positions.position(region.end() - 1).getLine()))
                    .toList();
        });
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return session.get().answer(params.getTextDocument().getUri(), request -> {
            SyntaxTree tree = SourceParser.parse(request.file());
            Map<Integer, Highlight> byStart = new TreeMap<>();
            Stream.of(Colouring.ofTokens(Scanner.scan(request.file().text())), Colouring.ofContextualWords(tree),
                            SemanticColours.of(request.analysis()))
                    .flatMap(List::stream)
                    .forEach(highlight -> byStart.putIfAbsent(highlight.region().start(), highlight));
            return TokenEncoding.encode(byStart.values(), request.file());
        });
    }

    @Override
    public CompletableFuture<CompletionItem> resolveCompletionItem(CompletionItem item) {
        String rank = String.valueOf(item.getData());
        return CompletableFuture.supplyAsync(() -> {
            proposed.stream().skip(rank.matches("\\d{1,9}") ? Integer.parseInt(rank) : Integer.MAX_VALUE).limit(1)
                    .map(Supplier::get).filter(doc -> !doc.text().isEmpty())
                    .forEach(doc -> item.setDocumentation(ProtocolConversions.documentation(doc, client.get())));
            return item;
        });
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return session.get().answer(params.getTextDocument().getUri(), request -> {
            Project project = request.project();
            return ParameterHints.at(project, request.file(), offset(request, params.getPosition()))
                    .map(hints -> ProtocolConversions.signatures(hints, project, client.get())).orElse(null);
        });
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return session.get().answer(params.getTextDocument().getUri(), request -> new FormatRequests(request.file(),
                params.getOptions()).in(new Region(0, request.file().text().length())));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> rangeFormatting(DocumentRangeFormattingParams params) {
        return session.get().answer(params.getTextDocument().getUri(), request -> new FormatRequests(request.file(),
                params.getOptions()).in(new Positions(request.file()).region(params.getRange())));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> implementation(
            ImplementationParams params) {
        return session.get().search("Finding implementations", params, params.getTextDocument().getUri(),
                request -> Either.forLeft(HierarchyRequests.at(request, params.getPosition()).implementations()));
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> prepareTypeHierarchy(TypeHierarchyPrepareParams params) {
        return session.get().answer(params.getTextDocument().getUri(),
                request -> HierarchyRequests.at(request, params.getPosition()).type());
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> typeHierarchySupertypes(TypeHierarchySupertypesParams params) {
        return session.get().search("Finding supertypes", params,
                request -> HierarchyRequests.of(request, params.getItem()).supertypes());
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> typeHierarchySubtypes(TypeHierarchySubtypesParams params) {
        return session.get().search("Finding subtypes", params,
                request -> HierarchyRequests.of(request, params.getItem()).subtypes());
    }

    @Override
    public CompletableFuture<List<CallHierarchyItem>> prepareCallHierarchy(CallHierarchyPrepareParams params) {
        return session.get().answer(params.getTextDocument().getUri(),
                request -> HierarchyRequests.at(request, params.getPosition()).member());
    }

    @Override
    public CompletableFuture<List<CallHierarchyIncomingCall>> callHierarchyIncomingCalls(
            CallHierarchyIncomingCallsParams params) {
        return session.get().search("Finding callers", params,
                request -> HierarchyRequests.of(request, params.getItem()).callers());
    }

    @Override
    public CompletableFuture<List<CallHierarchyOutgoingCall>> callHierarchyOutgoingCalls(
            CallHierarchyOutgoingCallsParams params) {
        return session.get().search("Finding calls", params,
                request -> HierarchyRequests.of(request, params.getItem()).callees());
    }

    private static int offset(Session.Request request, Position position) {
        return new Positions(request.file()).offset(position);
    }
}
