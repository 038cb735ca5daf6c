package org.rangedsl.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;

/** Finds sources of one name and package, of which one's Java would silently replace the other's. */
public final class OutputClashes {
    private OutputClashes() {
    }

    /** An error for each new file whose relative path is taken, by another of them or by a source in {@code taken}. */
    public static List<Diagnostic> among(Collection<GeneratedFile> files, Map<String, SourceFile> taken) {
        Map<String, SourceFile> owners = new HashMap<>(taken);
        List<Diagnostic> clashes = new ArrayList<>();
        for (GeneratedFile file : files) {
            SourceFile first = owners.putIfAbsent(file.relativePath(), file.source());
            if (first != null) {
                clashes.add(Diagnostic.error(file.source(), Region.at(0), DiagnosticCode.JAVA,
                        "this file and " + first + " would both become " + file.relativePath() + "; rename one"));
            }
        }
        return clashes;
    }
}
