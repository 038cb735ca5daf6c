package org.rangedsl.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.project.Project;

/** Proposes what may stand at the caret. */
public final class Completions {
    private Completions() {
    }

    /** Only what matches the word before the caret, the likeliest first. Nothing in comments and literals. */
    public static List<Proposal> at(Project project, SourceFile file, int offset) {
        List<Proposal> proposals = new ArrayList<>();
        for (CompletionProbe probe : LargeStack.call(() -> CompletionProbe.at(file, offset))) {
            AtomicBoolean isTyped = new AtomicBoolean();
            project.inspect(List.of(probe.repaired()), CancelIndicator.NullImpl, semantics -> {
                Completer completer = new Completer(project, probe, semantics);
                proposals.addAll(completer.proposals());
                isTyped.set(!proposals.isEmpty() || completer.knowsReceiver());
            });
            if (isTyped.get()) {
                break;
            }
        }
        return proposals;
    }
}
