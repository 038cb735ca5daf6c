package org.rangedsl.ide.completion;

import java.util.ArrayList;
import java.util.List;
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
        LargeStack.call(() -> CompletionProbe.at(file, offset))
                .ifPresent(probe -> project.inspect(List.of(probe.repaired()),
                semantics -> proposals.addAll(new Completer(project, probe, semantics).proposals())));
        return proposals;
    }
}
