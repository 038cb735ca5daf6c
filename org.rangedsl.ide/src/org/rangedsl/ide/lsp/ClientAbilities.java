package org.rangedsl.ide.lsp;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;

/** The optional parts of the protocol that a client has announced. */
record ClientAbilities(Optional<ClientCapabilities> announced) {

    InsertTextFormat insertFormat() {
        return documents().map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem).map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false) ? InsertTextFormat.Snippet : InsertTextFormat.PlainText;
    }

    /** A client that lists no kinds knows only those of the protocol's first version. */
    boolean knows(CompletionItemKind kind) {
        return kind.getValue() <= CompletionItemKind.Reference.getValue() || documents()
                .map(TextDocumentClientCapabilities::getCompletion).map(CompletionCapabilities::getCompletionItemKind)
                .map(CompletionItemKindCapabilities::getValueSet).isPresent();
    }

    boolean knows(SymbolKind kind) {
        return kind.getValue() <= SymbolKind.Array.getValue() || documents()
                .map(TextDocumentClientCapabilities::getDocumentSymbol).map(DocumentSymbolCapabilities::getSymbolKind)
                .map(SymbolKindCapabilities::getValueSet).isPresent();
    }

    boolean showsMarkdown() {
        return documents().map(TextDocumentClientCapabilities::getHover).map(HoverCapabilities::getContentFormat)
                .filter(formats -> formats.contains(MarkupKind.MARKDOWN)).isPresent();
    }

    boolean takesActionLiterals() {
        return documents().map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport).isPresent();
    }

    boolean showsSymbolTrees() {
        return documents().map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport).orElse(false);
    }

    boolean preparesRenames() {
        return documents().map(TextDocumentClientCapabilities::getRename).map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }

    boolean takesVersionedEdits() {
        return edits().map(WorkspaceEditCapabilities::getDocumentChanges).orElse(false) || renamesFiles();
    }

    boolean renamesFiles() {
        return edits().map(WorkspaceEditCapabilities::getResourceOperations)
                .filter(operations -> operations.contains(ResourceOperationKind.Rename)).isPresent();
    }

    boolean appliesEdits() {
        return workspace().map(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
    }

    boolean watchesFiles() {
        return workspace().map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration).orElse(false);
    }

    boolean answersQuestions() {
        return announced.map(ClientCapabilities::getWindow).map(WindowClientCapabilities::getShowMessage).isPresent();
    }

    boolean showsProgress() {
        return announced.map(ClientCapabilities::getWindow).map(WindowClientCapabilities::getWorkDoneProgress)
                .orElse(false);
    }

    private Optional<TextDocumentClientCapabilities> documents() {
        return announced.map(ClientCapabilities::getTextDocument);
    }

    private Optional<WorkspaceClientCapabilities> workspace() {
        return announced.map(ClientCapabilities::getWorkspace);
    }

    private Optional<WorkspaceEditCapabilities> edits() {
        return workspace().map(WorkspaceClientCapabilities::getWorkspaceEdit);
    }
}
