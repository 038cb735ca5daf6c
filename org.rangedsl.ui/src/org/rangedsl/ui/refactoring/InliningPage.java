package org.rangedsl.ui.refactoring;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.LayoutConstants;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.rangedsl.ide.refactoring.MethodInlining;
import org.rangedsl.ide.refactoring.MethodInlining.Extent;
import org.rangedsl.ide.refactoring.MethodUses;
import org.rangedsl.ui.documents.SourcePlace;

/** Asks which calls of a method are to be inlined. */
final class InliningPage extends UserInputWizardPage {
    private final MethodUses uses;
    private volatile Extent extent;

    private InliningPage(MethodUses uses) {
        super("extent");
        this.uses = uses;
    }

    static void open(SourcePlace place, MethodUses uses, Shell parent) {
        InliningPage page = new InliningPage(uses);
        PlanWizard.open(MethodInlining.TITLE, page,
                (none, cancel) -> MethodInlining.plan(place.lookup(cancel), place.offset(), page.extent), parent);
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(form);
        new Label(form, SWT.NONE).setText("Inline the method '" + uses.method().name() + "' at:");
        Button all = choice(form, SWT.RADIO, "&All invocations", !uses.startsAtUse());
        Button delete = choice(form, SWT.CHECK, "&Delete method declaration", true);
        GridDataFactory.swtDefaults().indent(LayoutConstants.getIndent(), 0).applyTo(delete);
        Button one = choice(form, SWT.RADIO, "&Only the selected invocation", uses.startsAtUse());
        one.setEnabled(uses.startsAtUse());
        Runnable update = () -> {
            delete.setEnabled(all.getSelection());
            extent = !all.getSelection() ? Extent.ONE_CALL
                    : delete.getSelection() ? Extent.ALL_CALLS_AND_DECLARATION : Extent.ALL_CALLS;
        };
        List.of(all, delete, one).forEach(button -> button.addListener(SWT.Selection, event -> update.run()));
        update.run();
        setControl(form);
    }

    private static Button choice(Composite form, int style, String label, boolean isChosen) {
        Button button = new Button(form, style);
        button.setText(label);
        button.setSelection(isChosen);
        return button;
    }
}
