package org.rangedsl.build;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.MentionedNames;
import org.rangedsl.processing.ProcessorPath;

/**
 * The one decision of what to build again, for every build tool: the changed sources, and those that a changed
 * signature can reach.
 *
 * @param signatures of all the project's sources, for the next build
 */
public record AffectedSources(Set<SourceFile> files, Map<SourceFile, ExportedSignatures> signatures) {
    /** The request has all of the project's sources. */
    static AffectedSources of(CompileRequest project, SourceChanges changes) throws IOException {
        Map<SourceFile, ExportedSignatures> signatures = new HashMap<>(changes.earlier());
        Set<String> names = new HashSet<>();
        changes.removed().forEach(gone -> names.addAll(gone.declared()));
        for (SourceFile source : changes.changed()) {
            ExportedSignatures now = SourceDeclarations.of(source).signatures(source);
            ExportedSignatures earlier = signatures.put(source, now);
            if (earlier == null || !earlier.fingerprint().equals(now.fingerprint())) {
                names.addAll(now.declared());
                names.addAll(earlier == null ? Set.of() : earlier.declared());
            }
        }
        Set<SourceFile> files = new HashSet<>(changes.changed());
        if (!names.isEmpty() && files.size() < project.sources().size()) {
            files.addAll(hasGeneratedClasses(project) ? project.sources() : reachedBy(names, project.sources()));
        }
        return new AffectedSources(files, signatures);
    }

    /** No source declares the classes that processors write, so names do not lead to their origins. */
    static boolean hasGeneratedClasses(CompileRequest project) throws IOException {
        return !ProcessorPath.namesOf(project.environment().processors()).stream().allMatch(ProcessorPath::isLombok);
    }

    /** A file passes a change on only if its own declarations name a changed type. */
    private static Set<SourceFile> reachedBy(Set<String> names, List<SourceFile> sources) {
        Map<SourceFile, Set<String>> declarations = new HashMap<>();
        boolean hasSpread = true;
        while (hasSpread) {
            hasSpread = false;
            for (SourceFile source : sources) {
                MentionedNames mentions = MentionedNames.of(source);
                if (!Collections.disjoint(mentions.used(), names) && !Collections.disjoint(names, declarations
                        .computeIfAbsent(source, user -> new HashSet<>(SourceDeclarations.of(user).tokens())))) {
                    hasSpread |= names.addAll(mentions.declared());
                }
            }
        }
        return declarations.keySet();
    }
}
