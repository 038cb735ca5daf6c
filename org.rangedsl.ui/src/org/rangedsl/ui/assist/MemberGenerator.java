package org.rangedsl.ui.assist;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IField;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.core.ITypeRoot;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.JavaModelException;
import org.eclipse.jdt.core.formatter.DefaultCodeFormatterConstants;
import org.eclipse.jdt.ui.actions.AddGetterSetterAction;
import org.eclipse.jdt.ui.actions.GenerateNewConstructorUsingFieldsAction;
import org.eclipse.jdt.ui.actions.SelectionDispatchAction;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchSite;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.corrections.InheritedParameters;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.syntax.DeclarationsAsJava;
import org.rangedsl.ide.syntax.Indentation;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.Imports;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.Members;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.DocumentEdits;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.ScratchUnits;

/**
 * Runs one of the Java tools' commands that generate members, with its dialog and the user's code templates. It works
 * on the file's declarations as Java, and what it does to those is then done to the source.
 */
public record MemberGenerator(SourceEditor editor, Function<IWorkbenchSite, SelectionDispatchAction> command) {
    public void run() {
        if (!editor.validateEditorInputState()) {
            return;
        }
        SourceFile source = editor.source();
        SyntaxTree tree = LargeStack.call(() -> SourceParser.parse(source));
        int caret = editor.selection().getOffset();
        DeclarationsAsJava java = LargeStack.call(() -> new DeclarationsAsJava(tree, caret));
        try (ScratchUnits scratch = new ScratchUnits()) {
            IFile file = editor.file().orElse(null);
            Optional<ICompilationUnit> unit =
                    file == null ? Optional.empty() : scratch.open(file, tree.packageName(), java.text());
            if (unit.isEmpty()) {
                editor.complain("The file is not in a source folder of a Java project.");
            } else if (tree.errors().stream().anyMatch(error -> !Members.isInCode(error.region(), tree.root()))) {
                editor.complain("Members cannot be generated while a declaration has a syntax error.");
            } else {
                generate(unit.get(), java, tree);
            }
        } catch (CoreException e) {
            Failures.show("Cannot generate the members", e);
        }
    }

    private void generate(ICompilationUnit unit, DeclarationsAsJava java, SyntaxTree tree) throws CoreException {
        NewImports imports = NewImports.watch(unit);
        Indentation.unitOf(tree.file().text()).ifPresent(level -> unit.setOptions(indentingBy(level, unit)));
        SelectionDispatchAction action = command.apply(editor.getSite());
        int caret = java.offsetOf(editor.selection().getOffset());
        IJavaElement subject = subjectAt(caret, unit, action);
        if (subject == null) {
            editor.complain("Put the caret into a class.");
            return;
        }
        ChangesFromTheEnd changes =
                new ChangesFromTheEnd(tree.file().text().length(), Imports.endOfHeader(tree.lexemes()));
        unit.getBuffer().addBufferChangedListener(changes);
        IAdapterFactory disguise = new InputAsUnit(editor.getEditorInput(), unit);
        Platform.getAdapterManager().registerAdapters(disguise, editor.getEditorInput().getClass());
        Listener insertion = InsertionAtCaret.in((IType) subject.getAncestor(IJavaElement.TYPE), caret);
        Display.getCurrent().addFilter(SWT.Show, insertion);
        try {
            action.run(new StructuredSelection(subject));
        } finally {
            Display.getCurrent().removeFilter(SWT.Show, insertion);
            Platform.getAdapterManager().unregisterAdapters(disguise);
            unit.getBuffer().removeBufferChangedListener(changes);
        }
        if (!changes.steps().isEmpty() && editor.document().get().equals(tree.file().text())) {
            carryOver(changes.steps(), imports.names());
        }
    }

    /** New code follows the file's own indentation, as it does when it is typed. */
    private static Map<String, String> indentingBy(String level, ICompilationUnit unit) {
        Map<String, String> options = unit.getJavaProject().getOptions(true);
        options.put(DefaultCodeFormatterConstants.FORMATTER_TAB_CHAR,
                level.equals("\t") ? JavaCore.TAB : JavaCore.SPACE);
        if (!level.equals("\t")) {
            options.put(DefaultCodeFormatterConstants.FORMATTER_TAB_SIZE, Integer.toString(level.length()));
            options.put(DefaultCodeFormatterConstants.FORMATTER_INDENTATION_SIZE, Integer.toString(level.length()));
        }
        return options;
    }

    /** The commands that list fields start with the one at the caret ticked. */
    private static IJavaElement subjectAt(int offset, ITypeRoot unit, SelectionDispatchAction action)
            throws JavaModelException {
        IJavaElement element = unit.getElementAt(offset);
        boolean takesField = action instanceof AddGetterSetterAction
                || action instanceof GenerateNewConstructorUsingFieldsAction && unit.findPrimaryType() != null;
        IJavaElement type = element == null ? null : element.getAncestor(IJavaElement.TYPE);
        return takesField && element instanceof IField ? element : type != null ? type : unit.findPrimaryType();
    }

    private void carryOver(List<Edit> steps, List<String> imports) throws CoreException {
        String before = editor.document().get();
        String level = Indentation.unitOf(before).orElse("\t");
        Project project = ProjectContents.around(editor.file().orElse(null));
        DocumentEdits.asOneStep(editor.document(), () -> {
            // The bodies of accessors come with the project's tabs, whatever the unit's options say.
            steps.forEach(step -> apply(List.of(new Edit(step.region(), step.text().replace("\t", level)))));
            SourceFile generated = editor.source();
            apply(LargeStack.call(() ->
                    InheritedParameters.respelled(SourceParser.parse(generated), changed(before, generated))));
            SourceFile respelled = editor.source();
            Region written = changed(before, respelled);
            if (written.in(respelled.text()).contains("Span")) {
                Operations.compute("Finding the parameters", cancel -> project.ask(respelled,
                        semantics -> InheritedParameters.withParams(semantics, written))).ifPresent(this::apply);
            }
            int first = respelled.text().length() - respelled.text().substring(written.start()).stripLeading().length();
            List<Edit> header = Imports.add(imports, editor.source(), List.of());
            apply(header);
            editor.selectAndReveal(Edit.moved(first, header), 0);
        });
    }

    private static Region changed(String before, SourceFile now) {
        return Edit.between(now.text(), before).stream().map(Edit::region).findFirst().orElse(Region.at(0));
    }

    private void apply(List<Edit> edits) {
        DocumentEdits.applyAsPart(edits, editor.document());
    }

    /** A command opens the editor of its unit, unless the active one says that it has that unit already. */
    private record InputAsUnit(IEditorInput input, ICompilationUnit unit) implements IAdapterFactory {
        @Override
        public <T> T getAdapter(Object adaptable, Class<T> type) {
            return input.equals(adaptable) ? type.cast(unit) : null;
        }

        @Override
        public Class<?>[] getAdapterList() {
            return new Class<?>[] {IJavaElement.class};
        }
    }
}
