package org.rangedsl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.ToIntFunction;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.TypeHierarchySupertypesParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;

/** Formatting, hierarchies, hints and refactorings over the protocol, in a project with both languages. */
@Timeout(180)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DailyToolsTest {
    private static final String TEXT = """
            import java.io.File;
            class Square implements Shape {
                /** Adds up. */
                static int sum(params ReadOnlySpan<int> all) { return all[ ^1 ]; }
                public int area() {
                    int side = sum(1, 2);
                    return side + missing();
                }
            }
            """;

    private ServerProcess client;
    private TextDocumentService documents;
    private TextDocumentIdentifier square;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException, InterruptedException, ExecutionException {
        Files.writeString(folder.resolve("Shape.java"),
                "interface Shape { int area(); default int twice() { return area() + Square.sum(); } }");
        client = new ServerProcess(folder);
        documents = client.server().getTextDocumentService();
        client.initialize(folder, "{textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind:"
                + " {valueSet: []}}}}}");
        square = client.open(folder.resolve("Square.rdsl"), TEXT);
    }

    @AfterAll
    void stop() {
        client.close();
    }

    private static Position at(String text) {
        LineMap lines = new LineMap(TEXT);
        return new Position(lines.line(TEXT.indexOf(text)) - 1, lines.column(TEXT.indexOf(text)) - 1);
    }

    private static Range around(String text) {
        return new Range(at(text), new Position(at(text).getLine(), at(text).getCharacter() + text.length()));
    }

    private static String applied(List<? extends TextEdit> edits) {
        ToIntFunction<Position> offset = place -> new LineMap(TEXT).start(place.getLine() + 1) + place.getCharacter();
        return Edit.apply(TEXT, edits.stream().map(edit -> new Edit(new Region(
                offset.applyAsInt(edit.getRange().getStart()), offset.applyAsInt(edit.getRange().getEnd())),
                edit.getNewText())).toList());
    }

    private String after(String kind, String title, String selected) throws InterruptedException, ExecutionException {
        return applied(documents.codeAction(new CodeActionParams(square, around(selected),
                        new CodeActionContext(List.of(), List.of(kind)))).get().stream().map(Either::getRight)
                .filter(action -> action.getTitle().equals(title)).findFirst().orElseThrow().getEdit().getChanges()
                .get(square.getUri()));
    }

    @Test
    void formats() throws InterruptedException, ExecutionException {
        FormattingOptions options = new FormattingOptions(2, true);

        assertTrue(applied(documents.formatting(new DocumentFormattingParams(square, options)).get())
                .contains(" all) {\n    return all[^1];\n  }"));
        assertEquals(TEXT.replace("[ ^1 ]", "[^1]"), applied(documents
                .rangeFormatting(new DocumentRangeFormattingParams(square, options, around("[ ^1 ]"))).get()));
    }

    @Test
    void offersFixesAndRefactorings() throws InterruptedException, ExecutionException {
        assertTrue(after("source.organizeImports", "Organize Imports", "class").startsWith("class Square"));
        assertTrue(after("quickfix", "Create method 'missing'", "missing").contains("private int missing() {"));
        assertTrue(after("refactor.extract", "Extract Method", "sum(1, 2)").contains("int side = extracted();"));
        assertTrue(after("refactor", "Inline Local Variable", "side").contains("return sum(1, 2) + missing();"));
    }

    @Test
    void showsSignaturesAndJavadoc() throws InterruptedException, ExecutionException {
        SignatureHelp help = documents.signatureHelp(new SignatureHelpParams(square, at("2);"))).get();
        CompletionItem item = documents.completion(new CompletionParams(square, at("m(1, 2)"))).get().getRight()
                .getItems().get(0);

        assertEquals("sum(params ReadOnlySpan<int> all) 0",
                help.getSignatures().get(0).getLabel() + " " + help.getActiveParameter());
        assertEquals("Adds up.", documents.resolveCompletionItem(item).get().getDocumentation().getRight().getValue());
    }

    @Test
    @SuppressWarnings("deprecation") // The client reads a symbol with a location as the older kind.
    void findsSymbolsInBothLanguages() throws InterruptedException, ExecutionException {
        assertEquals(List.of("Shape.area", "Square.area"), client.server().getWorkspaceService()
                .symbol(new WorkspaceSymbolParams("area")).get().map(
                        older -> older.stream().map(each -> each.getContainerName() + "." + each.getName()),
                        newer -> newer.stream().map(each -> each.getContainerName() + "." + each.getName()))
                .sorted().toList());
    }

    @Test
    void walksTheTypeHierarchy() throws InterruptedException, ExecutionException {
        TypeHierarchyItem own = documents.prepareTypeHierarchy(new TypeHierarchyPrepareParams(square, at("Square")))
                .get().get(0);
        TypeHierarchyItem parent =
                documents.typeHierarchySupertypes(new TypeHierarchySupertypesParams(own)).get().get(0);

        assertTrue(parent.getUri().endsWith("Shape.java"), parent.toString());
        assertEquals(List.of(own), documents.typeHierarchySubtypes(new TypeHierarchySubtypesParams(parent)).get());
        assertEquals(List.of(new Location(square.getUri(), around("Square"))),
                documents.implementation(new ImplementationParams(square, at("Shape"))).get().getLeft());
    }

    @Test
    void walksTheCallHierarchy() throws InterruptedException, ExecutionException {
        CallHierarchyItem sum = documents.prepareCallHierarchy(new CallHierarchyPrepareParams(square, at("sum(1")))
                .get().get(0);
        List<CallHierarchyIncomingCall> callers =
                documents.callHierarchyIncomingCalls(new CallHierarchyIncomingCallsParams(sum)).get();

        assertEquals(List.of("area", "twice"), callers.stream().map(call -> call.getFrom().getName()).toList());
        assertEquals(List.of("area", "sum"), documents
                .callHierarchyOutgoingCalls(new CallHierarchyOutgoingCallsParams(callers.get(1).getFrom())).get()
                .stream().map(call -> call.getTo().getName()).toList());
    }
}
