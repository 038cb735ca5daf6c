package org.rangedsl.ui.assist;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IPackageFragmentRoot;
import org.eclipse.jdt.internal.core.manipulation.StubUtility;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.corrections.TryWrapping;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.DocumentEdits;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.ScratchUnits;

/** Surround with Try/Catch, with the user's code template for a catch block, to which no API leads. */
@SuppressWarnings("restriction")
public record SurroundWithTry(SourceEditor editor, TryWrapping.Clauses clauses) {
    private static final String TYPE = "$ExceptionType";
    private static final String VARIABLE = "$exceptionVariable";

    public void run() {
        SourceFile source = editor.source();
        Region selection = editor.selectedRegion();
        if (!editor.validateEditorInputState()) {
            return;
        }
        Optional<List<Edit>> edits = Operations.compute("Finding the exceptions", cancel -> {
            String block = catchBlock(source, selection.start());
            BinaryOperator<String> handler = (type, name) -> block.replace(TYPE, type).replace(VARIABLE, name);
            return ProjectContents.around(editor.file().orElse(null))
                    .ask(source, semantics -> new TryWrapping(semantics, handler).around(selection, clauses))
                    .flatMap(found -> found);
        });
        if (edits.isEmpty()) {
            editor.complain("Select statements that have no syntax error and may stand in a try block.");
        } else if (editor.document().get().equals(source.text())) {
            DocumentEdits.apply(edits.get(), editor.document());
        }
    }

    private String catchBlock(SourceFile source, int offset) throws CoreException {
        IFile file = editor.file().orElse(null);
        IPackageFragmentRoot folder = file == null ? null : ScratchUnits.sourceFolderOf(file).orElse(null);
        if (folder == null) {
            return VARIABLE + ".printStackTrace();";
        }
        EObject node = Nodes.at(LargeStack.call(() -> SourceParser.parse(source)).root(), offset);
        ICompilationUnit unit = folder.getPackageFragment("").getCompilationUnit(source.baseName() + ".java");
        return Objects.requireNonNullElse(StubUtility.getCatchBodyContent(unit, TYPE, VARIABLE,
                Nodes.enclosing(node, TypeDeclaration.class).map(TypeDeclaration::getName).orElse(""),
                Nodes.enclosing(node, MethodDeclaration.class).map(MethodDeclaration::getName).orElse(""), "\n"), "");
    }
}
