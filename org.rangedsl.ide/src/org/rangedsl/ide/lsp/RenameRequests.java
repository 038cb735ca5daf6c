package org.rangedsl.ide.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ide.text.Edit;

/** Turns a planned rename into an edit, once the user has accepted what it would break. */
record RenameRequests(ChangePlan rename, Project project, Session.Request request) {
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
        Map<SourceFile, List<Edit>> edits = new LinkedHashMap<>();
        rename.edits().forEach((path, own) -> edits.put(project.requireSource(path), own));
        WorkspaceEdit edit = new WorkspaceEdits(request, abilities).of(edits, rename.moves());
        if (warnings.isEmpty()) {
            return CompletableFuture.completedFuture(edit);
        }
        if (!abilities.answersQuestions()) {
            throw refusal(warnings);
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

    private static ResponseErrorException refusal(List<String> reasons) {
        return new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, String.join("\n", reasons), null));
    }
}
