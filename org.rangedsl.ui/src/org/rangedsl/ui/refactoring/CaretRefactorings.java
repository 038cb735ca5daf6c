package org.rangedsl.ui.refactoring;

import java.util.Optional;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.syntax.Style;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.documents.SourcePlace;

/** The commands of the Refactor menu that depend on the kind of name at the caret. */
public record CaretRefactorings(SourceEditor editor) {
    /** A local variable or a parameter is renamed in place, and anything else in a dialog. */
    public void rename() {
        if (InPlaceRename.continueInDialog(editor)) {
            return;
        }
        Optional<SourcePlace> place = SourcePlace.atCaret(editor);
        NameIndex names = names();
        if (place.isPresent() && names.at(place.get().offset()).map(name -> name.entity().style())
                .filter(style -> style == Style.LOCAL || style == Style.PARAMETER).isPresent()) {
            InPlaceRename.start(editor, place.get(), names);
        } else {
            new RefactorCommands(editor).rename();
        }
    }

    private NameIndex names() {
        return editor.awaitAnalysis().map(analysis -> analysis.facts().names()).orElse(NameIndex.EMPTY);
    }
}
