package org.rangedsl.ui.wizards;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.core.Flags;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IPackageFragmentRoot;
import org.eclipse.jdt.ui.wizards.NewTypeWizardPage;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.model.TypeKind;
import org.rangedsl.ui.documents.WantedType;
import org.rangedsl.ui.project.GeneratedFolder;

/** The fields of Java's class wizard, and the kind of the type. */
final class NewTypePage extends NewTypeWizardPage {
    private static final int COLUMNS = 4;
    private static final String KIND = "kind";

    private final Map<Stub, Button> stubButtons = new EnumMap<>(Stub.class);
    private TypeKind kind = TypeKind.CLASS;

    /** Methods that the wizard can write, and the kinds of types that can have them. */
    enum Stub {
        MAIN("public static void main(String[] args)", TypeKind.CLASS, TypeKind.RECORD),
        CONSTRUCTORS("Constructors from superclass", TypeKind.CLASS),
        INHERITED("Inherited abstract methods", TypeKind.CLASS, TypeKind.RECORD, TypeKind.ENUM);

        private final String label;
        private final Set<TypeKind> kinds;

        Stub(String label, TypeKind... kinds) {
            this.label = label;
            this.kinds = Set.of(kinds);
        }
    }

    NewTypePage() {
        super(CLASS_TYPE, "type");
        setTitle("RangeDSL File");
        setDescription("Create a class, an interface, an enum, a record or an annotation.");
    }

    void init(IStructuredSelection selection) {
        if (selection.getFirstElement() instanceof WantedType wanted) {
            startAt(wanted.place());
            setPackageFragment(wanted.place(), true);
            setTypeName(wanted.name(), true);
            if (!wanted.superclass().isEmpty()) {
                setSuperClass(wanted.superclass(), true);
            }
            setSuperInterfaces(wanted.interfaces(), true);
            kind = wanted.kind();
        } else {
            startAt(getInitialJavaElement(selection));
        }
    }

    private void startAt(IJavaElement element) {
        initContainerPage(element);
        initTypePage(element);
    }

    TypeKind kind() {
        return kind;
    }

    Set<Stub> stubs() {
        return stubButtons.keySet().stream()
                .filter(stub -> stub.kinds.contains(kind) && stubButtons.get(stub).getSelection())
                .collect(Collectors.toSet());
    }

    IFile file() {
        String name = getTypeName().replaceFirst("<.*", "").strip();
        return ((IContainer) getPackageFragment().getResource())
                .getFile(IPath.fromOSString(name + SourceFile.EXTENSION));
    }

    @Override
    public void createControl(Composite parent) {
        initializeDialogUnits(parent);
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(COLUMNS).applyTo(page);
        createContainerControls(page, COLUMNS);
        createPackageControls(page, COLUMNS);
        createSeparator(page, COLUMNS);
        createTypeNameControls(page, COLUMNS);
        createKindControls(group(page, "Kind:", SWT.HORIZONTAL));
        createModifierControls(page, COLUMNS);
        createSuperClassControls(page, COLUMNS);
        createSuperInterfacesControls(page, COLUMNS);
        createStubControls(group(page, "Method stubs:", SWT.VERTICAL));
        createCommentControls(page, COLUMNS);
        enableCommentControl(true);
        setControl(page);
        Dialog.applyDialogFont(page);
        choose(kind);
    }

    private static Composite group(Composite page, String title, int direction) {
        Label label = new Label(page, SWT.NONE);
        label.setText(title);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
        Composite group = new Composite(page, SWT.NONE);
        RowLayoutFactory.fillDefaults().type(direction).wrap(false).applyTo(group);
        GridDataFactory.fillDefaults().span(COLUMNS - 1, 1).applyTo(group);
        return group;
    }

    private void createKindControls(Composite group) {
        for (TypeKind each : TypeKind.VALUES) {
            Button button = new Button(group, SWT.RADIO);
            button.setText(nameOf(each));
            button.setSelection(each == kind);
            button.addListener(SWT.Selection, event -> {
                if (button.getSelection()) {
                    choose(each);
                }
            });
        }
    }

    private void createStubControls(Composite group) {
        for (Stub stub : Stub.values()) {
            Button button = new Button(group, SWT.CHECK);
            button.setText(stub.label);
            button.setSelection(stub == Stub.INHERITED);
            stubButtons.put(stub, button);
        }
    }

    private static String nameOf(TypeKind kind) {
        return kind.getName().toLowerCase(Locale.ROOT);
    }

    private void choose(TypeKind chosen) {
        kind = chosen;
        setSuperClass(getSuperClass(), kind == TypeKind.CLASS);
        setSuperInterfaces(getSuperInterfaces(), kind != TypeKind.ANNOTATION);
        stubButtons.forEach((stub, button) -> button.setEnabled(stub.kinds.contains(kind)));
        handleFieldChanged(KIND);
    }

    @Override
    public void setVisible(boolean isVisible) {
        super.setVisible(isVisible);
        if (isVisible) {
            setFocus();
        }
    }

    @Override
    protected void handleFieldChanged(String field) {
        super.handleFieldChanged(field);
        updateStatus(new IStatus[] {fContainerStatus, fPackageStatus, fTypeNameStatus, fModifierStatus,
            kind == TypeKind.CLASS ? fSuperClassStatus : Status.OK_STATUS, fSuperInterfacesStatus, placeStatus(),
            kindStatus()});
    }

    private IStatus placeStatus() {
        IPackageFragmentRoot folder = getPackageFragmentRoot();
        if (folder != null && GeneratedFolder.isAt(folder.getPath())) {
            return Status.error("'" + folder.getElementName() + "' holds generated Java. Choose a source folder.");
        }
        boolean hasPlace = folder != null && getPackageFragment() != null && !fContainerStatus.matches(IStatus.ERROR)
                && !fPackageStatus.matches(IStatus.ERROR) && !fTypeNameStatus.matches(IStatus.ERROR)
                && !getTypeName().isEmpty();
        return hasPlace && file().exists() ? Status.error(file().getName() + " already exists.") : Status.OK_STATUS;
    }

    private IStatus kindStatus() {
        int allowed = Flags.AccPublic | (kind == TypeKind.INTERFACE ? Flags.AccSealed | Flags.AccNonSealed : 0);
        int refused = kind == TypeKind.CLASS ? 0 : getModifiers() & ~allowed;
        if (refused != 0) {
            return Status.error("'" + Flags.toString(refused) + "' is no modifier for this " + nameOf(kind) + ".");
        }
        return (kind == TypeKind.ENUM || kind == TypeKind.ANNOTATION) && getTypeName().contains("<")
                ? Status.error("This " + nameOf(kind) + " cannot have type parameters.") : Status.OK_STATUS;
    }
}
