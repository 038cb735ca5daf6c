package org.rangedsl.ui.navigation;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.DeclarationFinder.Declaration;
import org.rangedsl.ide.navigation.Link;
import org.rangedsl.ide.navigation.Navigation;
import org.rangedsl.ide.text.Target;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.documents.Editors;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.project.WorkspaceSource;

/** Opens a name's declaration, in a {@code .rdsl} file, a Java file or a class file. */
public record DeclarationLink(SourceEditor editor, Link link) implements IHyperlink {

    /** Finds the link under the mouse. It does not wait for an analysis, since it runs on the UI thread. */
    public record Detector(SourceEditor editor) implements IHyperlinkDetector {
        @Override
        public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean canShowSeveral) {
            return editor.analysis().peek().flatMap(analysis -> Navigation.declaration(analysis, region.getOffset()))
                    .map(link -> new IHyperlink[] {new DeclarationLink(editor, link)}).orElse(null);
        }
    }

    public static void openAtCaret(SourceEditor editor) {
        editor.awaitAnalysis().flatMap(analysis -> Navigation.declaration(analysis, editor.selection().getOffset()))
                .ifPresentOrElse(link -> new DeclarationLink(editor, link).open(),
                        () -> editor.complain("There is no name here whose declaration is known."));
    }

    @Override
    public void open() {
        editor.getSite().getPage().getNavigationHistory().markLocation(editor);
        try {
            if (link.target() instanceof Target.InClass target) {
                Optional<IMember> member = JavaElements.find(target, editor);
                if (member.isPresent()) {
                    openMember(member.get());
                } else {
                    editor.complain(target.typeName() + " is not on the project's build path.");
                }
            } else if (link.target() instanceof Target.InSource target
                    && target.path().equals(editor.source().path())) {
                editor.selectAndReveal(target.region().start(), target.region().length());
            } else if (link.target() instanceof Target.InSource target) {
                Resources.fileAt(target.path()).ifPresent(file -> Editors.open(file, target.region()));
            }
        } catch (CoreException e) {
            Failures.show("Cannot open the declaration", e);
        }
    }

    /** Of another project's {@code .rdsl} file, the Java tools know only the generated Java. */
    private void openMember(IMember member) throws CoreException {
        Optional<IFile> origin =
                member.getResource() instanceof IFile file ? GeneratedFiles.sourceOf(file) : Optional.empty();
        if (origin.filter(IFile::exists).isEmpty()) {
            JavaUI.openInEditor(member);
            return;
        }
        SourceFile source = WorkspaceSource.of(origin.get()).source();
        Editors.open(origin.get(), editor.awaitAnalysis()
                .flatMap(analysis -> Navigation.inSource(analysis, link.origin().start(), source))
                .map(Declaration::name).orElse(org.rangedsl.compiler.Region.at(0)));
    }

    @Override
    public IRegion getHyperlinkRegion() {
        return new Region(link.origin().start(), link.origin().length());
    }

    @Override
    public String getHyperlinkText() {
        return "Open Declaration";
    }

    @Override
    public String getTypeLabel() {
        return null;
    }
}
