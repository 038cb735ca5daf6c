package org.rangedsl.ui.refactoring;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.refactoring.LocalRefactoring;
import org.rangedsl.ide.refactoring.MethodUses;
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

    public void changeSignature() {
        withMethod(MethodDialogs::changeSignature);
    }

    /** Inlines a method or a local variable. */
    public void inline() {
        if (names().at(editor.selection().getOffset()).filter(name -> name.entity().isCallable()).isPresent()) {
            withMethod(MethodDialogs::inline);
        } else {
            new RefactorCommands(editor).run(LocalRefactoring.INLINE_VARIABLE);
        }
    }

    private void withMethod(BiConsumer<MethodDialogs, MethodUses> dialog) {
        SourcePlace.atCaret(editor).map(place -> new MethodDialogs(place, editor.getSite().getShell())).ifPresentOrElse(
                dialogs -> dialogs.method(any -> true).ifPresentOrElse(uses -> dialog.accept(dialogs, uses),
                        () -> editor.complain("There is no method here.")),
                () -> editor.complain("Only a file in the workspace can be refactored."));
    }

    private NameIndex names() {
        return editor.awaitAnalysis().map(analysis -> analysis.facts().names()).orElse(NameIndex.EMPTY);
    }
}
