package org.rangedsl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** An editing session of an LSP4J client with {@code rdsl lsp} in a process of its own. */
@Timeout(180)
class LanguageServerTest {
    private static final String TEXT = """
            class Main {
                static char last(String text) {
                    return /* 😀 */ text[^1] + Tool.shift();
                }
            }
            """.replace("\n", "\r\n");

    private static final String CAPABILITIES = """
            {window: {showMessage: {}}, textDocument: {hover: {contentFormat: [markdown]},
                documentSymbol: {hierarchicalDocumentSymbolSupport: true},
                codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}}}}""";

    @TempDir
    private Path folder;
    private ServerProcess client;
    private Process process;
    private LanguageServer server;
    private TextDocumentService documents;
    private TextDocumentIdentifier main;

    @BeforeEach
    void start() throws IOException, InterruptedException, ExecutionException {
        Files.writeString(folder.resolve("Tool.java"),
                "class Tool {\n    /** Moves. */\n    static int shift() { return Main.last(\"x\"); }\n}");
        client = new ServerProcess(folder);
        process = client.process();
        server = client.server();
        documents = server.getTextDocumentService();
        client.initialize(folder, CAPABILITIES);
        main = client.open(folder.resolve("Main.rdsl"), TEXT);
    }

    @AfterEach
    void stop() {
        client.close();
    }

    @Test
    void servesASessionFromOpenToExit() throws IOException, InterruptedException, ExecutionException {
        Diagnostic lossy = client.next(PublishDiagnosticsParams.class).getDiagnostics().get(0);
        assertEquals("java", lossy.getCode().getLeft());
        assertEquals(new Position(2, 33), lossy.getRange().getStart());
        answersQuestions();
        renames();

        replace(range(2, 32, 47), "; Array");
        CompletionItem item = documents.completion(new CompletionParams(main, new Position(2, 39))).get().getRight()
                .getItems().stream().filter(each -> each.getLabel().equals("Arrays")).findFirst().orElseThrow();
        assertEquals(new TextEdit(range(2, 34, 39), "Arrays"), item.getTextEdit().getLeft());
        assertEquals("import java.util.Arrays;\r\n\r\n", item.getAdditionalTextEdits().get(0).getNewText());

        replace(range(2, 24, 39), "text.charAt(text.length() - 1)");
        while (!client.next(PublishDiagnosticsParams.class).getDiagnostics().isEmpty()) {
            assertTrue(process.isAlive());
        }
        assertEquals(List.of(new TextEdit(range(2, 28, 54), "[^1]")), documents.codeAction(
                new CodeActionParams(main, range(2, 30, 30), new CodeActionContext(List.of()))).get().get(0).getRight()
                .getEdit().getChanges().get(main.getUri()));

        server.shutdown().get();
        server.exit();
        assertEquals(0, process.waitFor());
        assertEquals("", Files.readString(folder.resolve("errors.txt")));
    }

    @Test
    void endsWhenTheClientHangsUp() throws IOException, InterruptedException {
        process.getOutputStream().close();
        assertTrue(process.waitFor(2, TimeUnit.MINUTES));
        assertEquals(1, process.exitValue());
    }

    private void answersQuestions() throws InterruptedException, ExecutionException {
        Position shift = new Position(2, 41);
        assertEquals("```java\nint Tool.shift()\n```\n\nMoves.",
                documents.hover(new HoverParams(main, shift)).get().getContents().getRight().getValue());
        assertEquals(List.of(new Location(folder.resolve("Tool.java").toUri().toString(), range(2, 15, 20))),
                documents.definition(new DefinitionParams(main, shift)).get().getLeft());
        assertEquals(List.of(new Location(main.getUri(), range(2, 24, 28))), documents.references(
                new ReferenceParams(main, new Position(1, 29), new ReferenceContext(false))).get());
        assertEquals(List.of(new DocumentHighlight(range(1, 28, 32)), new DocumentHighlight(range(2, 24, 28))),
                documents.documentHighlight(new DocumentHighlightParams(main, new Position(1, 29))).get());
        assertEquals("last", documents.documentSymbol(new DocumentSymbolParams(main)).get().get(0).getRight()
                .getChildren().get(0).getName());
        assertTrue(documents.foldingRange(new FoldingRangeRequestParams(main)).get().stream()
                .anyMatch(fold -> fold.getStartLine() == 1 && fold.getEndLine() == 3));
        assertEquals(List.of(0, 0, 5, 0, 0, 0, 6, 4, 7, 0, 1, 4, 6, 0, 0),
                documents.semanticTokensFull(new SemanticTokensParams(main)).get().getData().subList(0, 15));
    }

    private void renames() throws InterruptedException, ExecutionException {
        RenameParams rename = new RenameParams(main, new Position(1, 17), "end");
        assertEquals(Set.of(main.getUri(), folder.resolve("Tool.java").toUri().toString()),
                documents.rename(rename).get().getChanges().keySet());

        RenameParams type = new RenameParams(main, new Position(0, 7), "Start");
        client.choose("Cancel", "Rename anyway");
        assertTrue(assertThrows(ExecutionException.class, () -> documents.rename(type).get()).getMessage()
                .contains("cannot rename Main.rdsl"));
        assertEquals(2, documents.rename(type).get().getChanges().size());
    }

    private void replace(Range range, String text) {
        documents.didChange(new DidChangeTextDocumentParams(new VersionedTextDocumentIdentifier(main.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(range, text))));
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }
}
