package org.rangedsl.ide.lsp;

import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/** Tells the client of work that takes longer than a moment. */
record WorkProgress(LanguageClient client, ClientAbilities abilities) {

    private static final long PATIENCE_MILLIS = 500;

    /** Takes the token that the client has sent with its request, or null. */
    <T> T during(String title, Either<String, Integer> given, Supplier<T> work) {
        CompletableFuture<Boolean> isLong = new CompletableFuture<>();
        CompletableFuture<Optional<Either<String, Integer>>> token = given != null
                ? CompletableFuture.completedFuture(Optional.of(given))
                : isLong.completeOnTimeout(abilities.showsProgress(), PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                        .thenCompose(this::create);
        WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
        begin.setTitle(title);
        CompletableFuture<Optional<Either<String, Integer>>> begun = token.whenComplete((known, refusal) -> {
            if (refusal == null) {
                known.ifPresent(id -> client.notifyProgress(new ProgressParams(id, Either.forLeft(begin))));
            }
        });
        try {
            return work.get();
        } finally {
            isLong.complete(false);
            begun.thenAccept(known -> known.ifPresent(id ->
                    client.notifyProgress(new ProgressParams(id, Either.forLeft(new WorkDoneProgressEnd())))));
        }
    }

    private CompletableFuture<Optional<Either<String, Integer>>> create(boolean isWanted) {
        Either<String, Integer> token = Either.forLeft(UUID.randomUUID().toString());
        return isWanted ? client.createProgress(new WorkDoneProgressCreateParams(token))
                .thenApply(accepted -> Optional.of(token)) : CompletableFuture.completedFuture(Optional.empty());
    }
}
