package org.rangedsl.ui.documents;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.core.ISourceRange;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.Twins;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.RelatedProjects;
import org.rangedsl.ui.project.Resources;

/** A name in a source of either language, from which a search or a refactoring starts. */
public record SourcePlace(IProject project, SourceFile file, int offset) {
    /** Empty for a file outside the workspace. */
    public static Optional<SourcePlace> atCaret(SourceEditor editor) {
        return editor.file().map(file ->
                new SourcePlace(file.getProject(), editor.source(), editor.selection().getOffset()));
    }

    /** Where a member of the Java model is declared. Empty for a library's, and if its source has not been built. */
    public static Optional<SourcePlace> of(IMember member) throws CoreException {
        if (member.isBinary() || !(member.getResource() instanceof IFile file) || !member.exists()) {
            return Optional.empty();
        }
        ISourceRange name = member.getNameRange();
        Optional<IFile> origin = GeneratedFiles.existingSourceOf(file);
        if (origin.isEmpty()) {
            return Optional.of(new SourcePlace(file.getProject(),
                    new SourceFile(Resources.pathOf(file), member.getCompilationUnit().getSource()), name.getOffset()));
        }
        SourceFile source = ProjectContents.around(file).source(Resources.pathOf(origin.get())).orElse(null);
        return source == null ? Optional.empty()
                : inSource(origin.get(), source.text(), Region.at(name.getOffset()))
                        .filter(place -> source.text().startsWith(Twins.sourceName(member.getElementName()),
                                place.start()))
                        .map(place -> new SourcePlace(file.getProject(), source, place.start()));
    }

    /** Where a stretch of a source's generated Java stands in its present text. */
    public static Optional<Region> inSource(IFile source, String text, Region generated) throws CoreException {
        return GeneratedFiles.lastJavaOf(source).filter(java -> generated.end() <= java.text().length()).map(java -> {
            List<Edit> since = Edit.between(java.source().text(), text);
            Region place = java.trace().toSource(generated);
            return new Region(Edit.moved(place.start(), since), Edit.moved(place.end(), since));
        });
    }

    /** For a search through all projects that have to do with this one. */
    public Lookup lookup(CancelIndicator cancel) throws CoreException {
        return Lookup.of(RelatedProjects.of(project).asOne(), file, cancel);
    }
}
