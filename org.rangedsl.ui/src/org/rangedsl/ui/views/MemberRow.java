package org.rangedsl.ui.views;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.model.IWorkbenchAdapter;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.syntax.FileOutline;
import org.rangedsl.ide.syntax.Symbol;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.ui.documents.Editors;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.editor.Icons;

/**
 * A declaration below its file in an explorer. It is no Java element, whose commands would edit the generated file.
 * It equals the row that it replaces after an edit, and so stays unfolded.
 *
 * @param parent the file, or the row of the declaration around it
 */
record MemberRow(IFile file, Object parent, Symbol symbol) implements IAdaptable, IWorkbenchAdapter {
    static Object[] of(IFile file, Object parent, List<Symbol> symbols) {
        return symbols.stream().map(symbol -> new MemberRow(file, parent, symbol)).toArray();
    }

    static List<Symbol> outlineOf(SourceFile source) {
        return LargeStack.call(() -> FileOutline.of(SourceParser.parse(source)));
    }

    /** The row is of the saved text, and the editor's may have changed since. */
    void open() {
        Editors.open(file, symbol.nameRegion()).filter(SourceEditor.class::isInstance).map(SourceEditor.class::cast)
                .filter(SourceEditor::isDirty)
                .ifPresent(editor -> in(outlineOf(editor.source())).map(Symbol::nameRegion)
                        .ifPresent(name -> editor.selectAndReveal(name.start(), name.length())));
    }

    private Optional<Symbol> in(List<Symbol> outline) {
        List<Symbol> siblings = parent instanceof MemberRow outer
                ? outer.in(outline).map(Symbol::children).orElse(List.of()) : outline;
        return siblings.stream().filter(other -> equals(new MemberRow(file, parent, other))).findFirst();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type.isInstance(this) ? type.cast(this) : null;
    }

    @Override
    public Object[] getChildren(Object self) {
        return of(file, this, symbol.children());
    }

    @Override
    public ImageDescriptor getImageDescriptor(Object self) {
        return ImageDescriptor.createFromImage(Icons.of(symbol));
    }

    @Override
    public String getLabel(Object self) {
        return symbol.name() + symbol.detail();
    }

    @Override
    public Object getParent(Object self) {
        return parent;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MemberRow row && parent.equals(row.parent) && getLabel(this).equals(row.getLabel(row));
    }

    @Override
    public int hashCode() {
        return Objects.hash(parent, getLabel(this));
    }
}
