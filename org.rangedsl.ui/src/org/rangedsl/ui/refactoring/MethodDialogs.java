package org.rangedsl.ui.refactoring;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.rangedsl.ide.refactoring.MethodInlining;
import org.rangedsl.ide.refactoring.MethodUses;
import org.rangedsl.ide.refactoring.SignatureChange;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.SourcePlace;

/** Opens the dialogs of the refactorings of a method, from a place in either language, or says why it cannot. */
record MethodDialogs(SourcePlace place, Shell parent) {
    void changeSignature(MethodUses uses) {
        Operations.compute(SignatureChange.TITLE, cancel -> Optional.of(SignatureChange.current(uses)))
                .ifPresent(found -> found.ifPresentOrElse(old -> SignaturePage.open(place, old, parent),
                        () -> MessageDialog.openInformation(parent, SignatureChange.TITLE,
                                SignatureChange.obstacle(uses))));
    }

    void inline(MethodUses uses) {
        Operations.compute(MethodInlining.TITLE, cancel -> Optional.of(MethodInlining.obstacle(uses)))
                .ifPresent(obstacle -> obstacle.ifPresentOrElse(
                        reason -> MessageDialog.openInformation(parent, MethodInlining.TITLE, reason),
                        () -> InliningPage.open(place, uses, parent)));
    }

    /** The method that is named at the place, or else the one around it. */
    Optional<MethodUses> method(Predicate<MethodUses> isWanted) {
        return Operations.compute("Finding the method",
                cancel -> MethodUses.around(place.lookup(cancel), place.offset()).filter(isWanted));
    }
}
