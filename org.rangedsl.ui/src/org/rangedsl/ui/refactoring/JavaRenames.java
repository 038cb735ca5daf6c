package org.rangedsl.ui.refactoring;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.core.IPackageFragment;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.eclipse.ltk.core.refactoring.participants.RenameArguments;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.navigation.SymbolSearch;
import org.rangedsl.ide.refactoring.Relocation;
import org.rangedsl.ide.refactoring.Rename;
import org.rangedsl.ui.documents.SourcePlace;
import org.rangedsl.ui.project.GeneratedFolder;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.Resources;

/** Takes part when the Java tools rename a type, a member or a package, or when a {@code .rdsl} file is renamed. */
public final class JavaRenames extends RenameParticipant implements ISharableParticipant {
    private final Map<Object, String> newNames = new LinkedHashMap<>();
    private IProject project;
    private Participation share;

    @Override
    protected boolean initialize(Object element) {
        addElement(element, getArguments());
        project = element instanceof IJavaElement java ? java.getJavaProject().getProject()
                : ((IResource) element).getProject();
        share = new Participation(this, project);
        return share.isNeeded();
    }

    @Override
    public void addElement(Object element, RefactoringArguments arguments) {
        newNames.put(element, ((RenameArguments) arguments).getNewName());
    }

    @Override
    public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
        return share.check(() -> renameAll(monitor));
    }

    private void renameAll(IProgressMonitor monitor) throws CoreException {
        Map<Path, Relocation.Destination> destinations = new LinkedHashMap<>();
        Set<Path> folders = new HashSet<>();
        for (Map.Entry<Object, String> each : newNames.entrySet()) {
            if (each.getKey() instanceof IMember member) {
                rename(member, each.getValue(), monitor);
            } else if (each.getKey() instanceof IFile file) {
                renameTypeOf(file, each.getValue(), monitor);
            } else if (each.getKey() instanceof IPackageFragment renamed) {
                if (GeneratedFolder.isAt(renamed.getParent().getPath())) {
                    share.status().addFatalError("This package is generated. Rename it in its source folder.");
                }
                folders.add(renamed.getResource().getLocation().toPath());
                destinations.putAll(Relocation.renaming(renamed.getElementName(), each.getValue(),
                        ProjectContents.around(project).sources().stream()));
            }
        }
        if (!destinations.isEmpty()) {
            share.relocate(destinations, path -> folders.contains(path.getParent()), monitor::isCanceled);
        }
    }

    private void rename(IMember member, String newName, IProgressMonitor monitor) throws CoreException {
        SourcePlace.of(member).ifPresentOrElse(place -> share.rename(place, newName, monitor::isCanceled),
                () -> share.status().addFatalError("The .rdsl source of '" + member.getElementName()
                        + "' must be saved, and built without errors."));
    }

    private void renameTypeOf(IFile file, String newName, IProgressMonitor monitor) {
        share.sources().source(Resources.pathOf(file)).filter(any -> newName.endsWith(SourceFile.EXTENSION))
                .ifPresent(source -> SymbolSearch.in(List.of(source), "").stream()
                        .filter(hit -> hit.symbol().name().equals(source.baseName())).findFirst()
                        .ifPresent(type -> share.addEditsOf(Rename.plan(
                                Lookup.of(share.sources(), source, monitor::isCanceled),
                                type.symbol().nameRegion().start(), new SourceFile(Path.of(newName), "").baseName()))));
    }

    @Override
    public Change createPreChange(IProgressMonitor monitor) throws CoreException {
        return share.createChange();
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return null;
    }

    @Override
    public String getName() {
        return "Rename in RangeDSL sources";
    }
}
