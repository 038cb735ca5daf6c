package org.rangedsl.ui.refactoring;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.rangedsl.ide.names.SignatureText;
import org.rangedsl.ide.refactoring.MethodSignature;
import org.rangedsl.ide.refactoring.SignatureChange;
import org.rangedsl.ui.documents.SourcePlace;

/** Asks for the new signature of a method, with the fields of the Java tools' dialog. */
final class SignaturePage extends UserInputWizardPage {
    private static final List<String> VISIBILITIES = List.of("public", "protected", "", "private");

    private final MethodSignature old;
    private Combo visibility;
    private Text returnType;
    private Text name;
    private ParameterTable parameters;
    private Text exceptions;
    private Button delegate;
    private Label preview;
    private volatile MethodSignature wanted;
    private volatile boolean keepsDelegate;

    private SignaturePage(MethodSignature old) {
        super("signature");
        this.old = old;
        wanted = old;
    }

    static void open(SourcePlace place, MethodSignature old, Shell parent) {
        SignaturePage page = new SignaturePage(old);
        PlanWizard.open(SignatureChange.TITLE, page, (none, cancel) ->
                SignatureChange.plan(place.lookup(cancel), place.offset(), page.wanted, page.keepsDelegate), parent);
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(form);
        new Label(form, SWT.NONE).setText("Access modif&ier:");
        visibility = new Combo(form, SWT.READ_ONLY);
        VISIBILITIES.forEach(word -> visibility.add(word.isEmpty() ? "package" : word));
        visibility.select(VISIBILITIES.indexOf(old.visibility()));
        returnType = field(form, "Return &type:", old.returnType());
        returnType.setEnabled(!old.isConstructor());
        name = field(form, "Method &name:", old.name());
        name.setEnabled(!old.isConstructor());
        parameters = new ParameterTable(form, old.parameters(), this::update);
        exceptions = field(form, "E&xceptions:", String.join(", ", old.exceptions()));
        delegate = new Button(form, SWT.CHECK);
        delegate.setText("&Keep original method as deprecated delegate to changed method");
        GridDataFactory.swtDefaults().span(2, 1).applyTo(delegate);
        preview = new Label(form, SWT.WRAP);
        preview.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().span(2, 1).hint(0, 2 * name.getLineHeight()).applyTo(preview);
        List.of(visibility, returnType, name, exceptions)
                .forEach(each -> each.addListener(SWT.Modify, any -> update()));
        delegate.addListener(SWT.Selection, any -> update());
        update();
        setControl(form);
    }

    private static Text field(Composite form, String label, String text) {
        new Label(form, SWT.NONE).setText(label);
        Text field = new Text(form, SWT.BORDER);
        field.setText(text);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        return field;
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible && old.isConstructor()) {
            parameters.setFocus();
        } else if (visible) {
            name.setFocus();
            name.selectAll();
        }
    }

    private void update() {
        wanted = new MethodSignature(VISIBILITIES.get(visibility.getSelectionIndex()), returnType.getText().strip(),
                name.getText().strip(), parameters.parameters(), SignatureText.split(exceptions.getText().strip()));
        keepsDelegate = delegate.getSelection();
        preview.setText(LegacyActionTools.escapeMnemonics(wanted.text()));
        Optional<String> fault = wanted.faultAsChangeOf(old);
        setErrorMessage(fault.orElse(null));
        setPageComplete(fault.isEmpty() && !wanted.equals(old));
    }
}
