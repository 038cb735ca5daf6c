package org.rangedsl.ide.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.refactoring.Rename;

/** Turns a planned rename into an edit, once the user has accepted what it would break. */
record RenameRequests(Rename rename, Analysis analysis, Session.Request request) {
    private static final MessageActionItem PROCEED = new MessageActionItem("Rename anyway");

    CompletableFuture<WorkspaceEdit> confirm(LanguageClient client, ClientAbilities abilities) {
        if (!rename.errors().isEmpty()) {
            throw refusal(rename.errors());
        }
        List<String> warnings = new ArrayList<>(rename.warnings());
        if (!abilities.renamesFiles()) {
            rename.moves().forEach((from, to) ->
                    warnings.add("This editor cannot rename " + from.getFileName() + " to " + to.getFileName() + "."));
        }
        WorkspaceEdit edit = abilities.renamesFiles() && !rename.moves().isEmpty() ? withMoves()
                : new WorkspaceEdit(edits());
        if (warnings.isEmpty()) {
            return CompletableFuture.completedFuture(edit);
        }
        ShowMessageRequestParams question =
                new ShowMessageRequestParams(List.of(PROCEED, new MessageActionItem("Cancel")));
        question.setType(MessageType.Warning);
        question.setMessage(String.join("\n", warnings));
        return client.showMessageRequest(question).handle((answer, failure) -> {
            if (!PROCEED.equals(answer)) {
                throw refusal(warnings);
            }
            return edit;
        });
    }

    private Map<String, List<TextEdit>> edits() {
        Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
        rename.edits().forEach((path, list) ->
                edits.put(request.uri(path), new Positions(analysis.source(path)).edits(list)));
        return edits;
    }

    private WorkspaceEdit withMoves() {
        List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
        edits().forEach((uri, list) -> changes.add(Either.forLeft(new TextDocumentEdit(
                new VersionedTextDocumentIdentifier(uri, null),
                list.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList()))));
        rename.moves().forEach((from, to) ->
                changes.add(Either.forRight(new RenameFile(request.uri(from), request.uri(to)))));
        return new WorkspaceEdit(changes);
    }

    private static ResponseErrorException refusal(List<String> reasons) {
        return new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, String.join("\n", reasons), null));
    }
}
