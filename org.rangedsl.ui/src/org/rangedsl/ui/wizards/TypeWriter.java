package org.rangedsl.ui.wizards;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.ui.wizards.NewTypeWizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Action;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.corrections.ActionFinder;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.model.TypeKind;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.WorkspaceSource;

/**
 * Has Java's wizard write a type, with the project's templates, imports and formatter, and makes that a {@code .rdsl}
 * file. A page of that wizard is for one kind of type, so this one is made at the end, and never shown.
 */
final class TypeWriter extends NewTypeWizardPage {
    private final int modifiers;
    private final String superclass;
    private final List<String> interfaces;
    private final Set<NewTypePage.Stub> stubs;
    private int caret;

    TypeWriter(NewTypePage choices) {
        super(javaKind(choices.kind()), "writer");
        modifiers = choices.getModifiers();
        superclass = choices.kind() == TypeKind.CLASS ? choices.getSuperClass() : "";
        interfaces = choices.kind() == TypeKind.ANNOTATION ? List.of() : choices.getSuperInterfaces();
        stubs = choices.stubs();
        setPackageFragmentRoot(choices.getPackageFragmentRoot(), false);
        setPackageFragment(choices.getPackageFragment(), false);
        setTypeName(choices.getTypeName(), false);
        setAddComments(choices.isAddComments(), false);
        enableCommentControl(true);
    }

    private static int javaKind(TypeKind kind) {
        return switch (kind) {
            case CLASS -> CLASS_TYPE;
            case INTERFACE -> INTERFACE_TYPE;
            case ENUM -> ENUM_TYPE;
            case RECORD -> RECORD_TYPE;
            case ANNOTATION -> ANNOTATION_TYPE;
        };
    }

    /** It cannot be cancelled, which would leave half a Java file behind. */
    void write(IFile target) throws CoreException {
        try {
            createType(new NullProgressMonitor());
        } catch (InterruptedException e) {
            throw new IllegalStateException("nobody has the monitor", e);
        }
        caret = getCreatedType().getNameRange().getOffset();
        // Java's model has announced the file, and learns that it is gone only if the workspace has announced it too.
        target.getWorkspace().checkpoint(false);
        getCreatedType().getResource().move(target.getFullPath(), false, null);
        if (stubs.contains(NewTypePage.Stub.INHERITED)
                && !(interfaces.isEmpty() && List.of("", Object.class.getName()).contains(superclass))) {
            addInheritedMethods(target);
        }
    }

    /** By the editor's quick fix, since Java's stubs would have the generated signatures for spans and outs. */
    private void addInheritedMethods(IFile file) throws CoreException {
        SourceFile source = WorkspaceSource.of(file).source();
        Analysis analysis = Analysis.of(ProjectContents.around(file), source, CancelIndicator.NullImpl);
        List<Edit> edits = ActionFinder.at(analysis, new Region(0, source.text().length())).stream()
                .filter(action -> action.title().equals("Add unimplemented methods")).findFirst().map(Action::edits)
                .orElse(List.of());
        caret = Edit.moved(caret, edits);
        file.setContents(Edit.apply(source.text(), edits).getBytes(Charset.forName(file.getCharset())), IResource.NONE,
                null);
    }

    /** Where the name of the written type starts. */
    int caret() {
        return caret;
    }

    @Override
    public int getModifiers() {
        return modifiers;
    }

    /** Java's setters would have it add the type to a sealed supertype's file, which may be a generated one. */
    @Override
    public String getSuperClass() {
        return superclass;
    }

    @Override
    public List<String> getSuperInterfaces() {
        return interfaces;
    }

    @Override
    protected void createTypeMembers(IType type, ImportsManager imports, IProgressMonitor monitor)
            throws CoreException {
        createInheritedMethods(type, stubs.contains(NewTypePage.Stub.CONSTRUCTORS), false, imports, monitor);
        if (stubs.contains(NewTypePage.Stub.MAIN)) {
            type.createMethod("public static void main(String[] args) { }", null, false, null);
        }
    }

    @Override
    public void createControl(Composite parent) {
        throw new UnsupportedOperationException("this page is never shown");
    }
}
