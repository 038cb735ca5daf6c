package org.rangedsl.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.Fingerprint;

/**
 * How the sources differ from those of the last build.
 *
 * @param changed those that are new or edited, had an error, or have lost their output
 * @param earlier what the last build knew of the sources that are still there
 * @param removed what it knew of those that are gone
 */
public record SourceChanges(Set<SourceFile> changed, Map<SourceFile, ExportedSignatures> earlier,
        List<ExportedSignatures> removed) {
    static SourceChanges since(BuildState before, Path stateFile, BuildEnvironment environment,
            List<SourceFile> sources, OutputFolder folder) throws IOException {
        Map<String, BuildState.Entry> unseen = new HashMap<>(before.entries());
        Set<SourceFile> changed = new LinkedHashSet<>();
        Map<SourceFile, ExportedSignatures> earlier = new HashMap<>();
        for (SourceFile source : sources) {
            BuildState.Entry entry = unseen.remove(BuildState.key(source, stateFile));
            if (entry != null) {
                earlier.put(source, entry.exported());
            }
            if (entry == null || !environment.fingerprint().equals(before.environment().fingerprint())
                    || !entry.content().equals(Fingerprint.of(source.text())) || !folder.holds(entry.outputs())) {
                changed.add(source);
            }
        }
        return new SourceChanges(changed, earlier, unseen.values().stream().map(BuildState.Entry::exported).toList());
    }

    boolean isEmpty() {
        return changed.isEmpty() && removed.isEmpty();
    }
}
