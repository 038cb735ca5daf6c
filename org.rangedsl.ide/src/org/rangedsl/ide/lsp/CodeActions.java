package org.rangedsl.ide.lsp;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.rangedsl.ide.analysis.Action;
import org.rangedsl.ide.analysis.ActionFinder;
import org.rangedsl.ide.analysis.Analysis;

/** Offers fixes and assists: as literals, or as a command for a client that knows none. */
record CodeActions(Session.Request request, ClientAbilities abilities) {

    static final String APPLY = "rangedsl.applyEdit";
    static final List<String> KINDS = List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite);

    List<Either<Command, CodeAction>> at(CodeActionParams params) {
        Analysis analysis = request.analysis();
        List<String> only = Objects.requireNonNullElse(params.getContext().getOnly(), List.of());
        return ActionFinder.at(analysis, new Positions(request.file()).region(params.getRange())).stream()
                .filter(action -> only.isEmpty()
                        || only.stream().anyMatch(kind -> (kindOf(action) + ".").startsWith(kind + ".")))
                .filter(any -> abilities.takesActionLiterals() || abilities.appliesEdits())
                .map(action -> offer(action, analysis)).toList();
    }

    private static String kindOf(Action action) {
        return action.kind() == Action.Kind.FIX ? CodeActionKind.QuickFix : CodeActionKind.RefactorRewrite;
    }

    private Either<Command, CodeAction> offer(Action action, Analysis analysis) {
        WorkspaceEdit edit =
                new WorkspaceEdits(request, abilities).of(Map.of(request.file(), action.edits()), Map.of());
        if (!abilities.takesActionLiterals()) {
            return Either.forLeft(new Command(action.title(), APPLY, List.of(edit)));
        }
        CodeAction literal = new CodeAction(action.title());
        literal.setKind(kindOf(action));
        literal.setEdit(edit);
        literal.setDiagnostics(analysis.diagnostics().stream()
                .filter(found -> analysis.fixes().get(found).contains(action)).map(ProtocolConversions::diagnostic)
                .toList());
        return Either.forRight(literal);
    }

    /** Carries out the command of an action. */
    static CompletableFuture<Object> execute(ExecuteCommandParams command, LanguageClient client) {
        if (!APPLY.equals(command.getCommand()) || command.getArguments() == null
                || command.getArguments().size() != 1) {
            throw new ResponseErrorException(new ResponseError(ResponseErrorCode.InvalidParams,
                    "the command " + command.getCommand() + " is unknown", null));
        }
        WorkspaceEdit edit = new MessageJsonHandler(Map.of()).getGson()
                .fromJson(command.getArguments().get(0).toString(), WorkspaceEdit.class);
        return client.applyEdit(new ApplyWorkspaceEditParams(edit)).thenApply(applied -> null);
    }
}
