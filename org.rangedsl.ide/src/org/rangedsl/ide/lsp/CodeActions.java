package org.rangedsl.ide.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Action;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.corrections.ActionFinder;
import org.rangedsl.ide.corrections.ImportOrganizer;
import org.rangedsl.ide.formatting.StyleSettings;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ide.refactoring.LocalRefactoring;

/** Offers fixes, assists and refactorings: as literals, or as a command for a client that knows none. */
record CodeActions(Session.Request request, ClientAbilities abilities) {

    static final String APPLY = "rangedsl.applyEdit";
    static final List<String> KINDS = List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite,
            CodeActionKind.RefactorExtract, CodeActionKind.RefactorInline, CodeActionKind.SourceOrganizeImports);

    List<Either<Command, CodeAction>> at(CodeActionParams params) {
        if (!abilities.takesActionLiterals() && !abilities.appliesEdits()) {
            return List.of();
        }
        Analysis analysis = request.analysis();
        Region selection = new Positions(request.file()).region(params.getRange());
        List<String> only = Objects.requireNonNullElse(params.getContext().getOnly(), List.of());
        Predicate<String> isNamed = kind -> only.stream().anyMatch(start -> (kind + ".").startsWith(start + "."));
        List<Either<Command, CodeAction>> offers = new ArrayList<>();
        Map<Diagnostic, List<Action>> fixes = ActionFinder.fixesAt(analysis, selection);
        for (Action action : ActionFinder.at(analysis, selection, fixes)) {
            String kind = action.kind() == Action.Kind.FIX ? CodeActionKind.QuickFix : CodeActionKind.RefactorRewrite;
            if (only.isEmpty() || isNamed.test(kind)) {
                offers.add(offer(action, kind,
                        fixes.keySet().stream().filter(found -> fixes.get(found).contains(action)).toList()));
            }
        }
        // Editors ask at each move of the caret, and a refactoring is tried out before it is offered.
        boolean isWanted = only.isEmpty() && (selection.length() > 0
                || params.getContext().getTriggerKind() == CodeActionTriggerKind.Invoked);
        for (LocalRefactoring refactoring : LocalRefactoring.values()) {
            String kind = refactoring == LocalRefactoring.INLINE_VARIABLE ? CodeActionKind.RefactorInline
                    : CodeActionKind.RefactorExtract;
            if (isWanted || isNamed.test(kind)) {
                planned(refactoring, analysis, selection)
                        .ifPresent(action -> offers.add(offer(action, kind, List.of())));
            }
        }
        if (isWanted || isNamed.test(CodeActionKind.SourceOrganizeImports)) {
            organized(analysis)
                    .ifPresent(action -> offers.add(offer(action, CodeActionKind.SourceOrganizeImports, List.of())));
        }
        return offers;
    }

    /** The title is the one place to say beforehand what would break. */
    private Optional<Action> planned(LocalRefactoring refactoring, Analysis analysis, Region selection) {
        SourceFile file = request.file();
        ChangePlan plan = refactoring.plan(analysis.project(), file, selection,
                refactoring.proposedName(file).orElse(""), request.cancel());
        return Optional.ofNullable(plan.edits().get(file.path())).map(edits -> new Action(refactoring.title()
                + (plan.warnings().isEmpty() ? "" : " (" + String.join(" ", plan.warnings()) + ")"),
                Action.Kind.ASSIST, edits));
    }

    private Optional<Action> organized(Analysis analysis) {
        try {
            return Optional.of(new ImportOrganizer(analysis, StyleSettings.importOrderFor(request.file().path())
                            .orElse(ImportOrganizer.DEFAULT_ORDER)).edits(List.of())).filter(edits -> !edits.isEmpty())
                    .map(edits -> new Action("Organize Imports", Action.Kind.ASSIST, edits));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Either<Command, CodeAction> offer(Action action, String kind, List<Diagnostic> mended) {
        WorkspaceEdit edit = new WorkspaceEdits(request, abilities)
                .of(Map.of(action.elsewhere().orElse(request.file()), action.edits()), Map.of());
        if (!abilities.takesActionLiterals()) {
            return Either.forLeft(new Command(action.title(), APPLY, List.of(edit)));
        }
        CodeAction literal = new CodeAction(action.title());
        literal.setKind(kind);
        literal.setEdit(edit);
        literal.setDiagnostics(mended.stream().map(ProtocolConversions::diagnostic).toList());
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
