package org.rangedsl.ide.refactoring;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.text.Edit;

/**
 * A rename across a project's {@code .rdsl} files, worked out but not carried out. Java files are never edited.
 *
 * @param moves the files that take the new name of their type, after the edits
 * @param warnings what the user must hear first: the Java code that would break, and new errors
 * @param errors why it cannot be done; then there are no edits
 */
public record Rename(Map<Path, List<Edit>> edits, Map<Path, Path> moves, List<String> warnings, List<String> errors) {

    public static Rename plan(Analysis analysis, int offset, String newName) {
        return analysis.facts().names().at(offset).map(name -> new RenamePlanner(analysis, name, newName).plan())
                .orElseGet(() -> refused("There is no name here that can be renamed."));
    }

    static Rename refused(String reason) {
        return new Rename(Map.of(), Map.of(), List.of(), List.of(reason));
    }
}
