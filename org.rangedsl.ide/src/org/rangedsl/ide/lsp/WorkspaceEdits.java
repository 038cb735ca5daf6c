package org.rangedsl.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.text.Edit;

/** Writes edits for the client, with the versions of the texts that they were made for if it takes those. */
record WorkspaceEdits(Session.Request request, ClientAbilities abilities) {

    WorkspaceEdit of(Map<SourceFile, List<Edit>> edits, Map<Path, Path> moves) {
        Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
        List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
        edits.forEach((file, own) -> {
            String uri = request.uri(file.path());
            byUri.put(uri, new Positions(file).edits(own));
            changes.add(Either.forLeft(new TextDocumentEdit(
                    new VersionedTextDocumentIdentifier(uri, request.version(file.path()).orElse(null)),
                    byUri.get(uri).stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList())));
        });
        if (abilities.renamesFiles()) {
            moves.forEach((from, to) ->
                    changes.add(Either.forRight(new RenameFile(request.uri(from), request.uri(to)))));
        }
        return abilities.takesVersionedEdits() ? new WorkspaceEdit(changes) : new WorkspaceEdit(byUri);
    }
}
