package org.rangedsl.ui.refactoring;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.core.IPackageFragment;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.NullChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.CopyArguments;
import org.eclipse.ltk.core.refactoring.participants.CopyParticipant;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.eclipse.ltk.core.refactoring.participants.ReorgExecutionLog;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.refactoring.CopiedSources;
import org.rangedsl.ide.refactoring.Relocation;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.project.WorkspaceSource;

/** Gives the copy of a {@code .rdsl} file its class name and package, also where a whole package is copied. */
public final class SourceCopies extends CopyParticipant implements ISharableParticipant {
    private final Map<Object, CopyArguments> copied = new LinkedHashMap<>();

    @Override
    protected boolean initialize(Object element) {
        addElement(element, getArguments());
        return true;
    }

    @Override
    public void addElement(Object element, RefactoringArguments arguments) {
        copied.put(element, (CopyArguments) arguments);
    }

    @Override
    public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
        return new RefactoringStatus();
    }

    /** The user is asked for names only while the files are copied, so the edits are worked out after that. */
    @Override
    public Change createChange(IProgressMonitor unused) {
        return new NullChange(getName()) {
            @Override
            public Change perform(IProgressMonitor monitor) throws CoreException {
                Map<IFile, IFile> copies = new LinkedHashMap<>();
                for (Map.Entry<Object, CopyArguments> each : copied.entrySet()) {
                    addCopies(each.getKey(), each.getValue(), copies);
                }
                if (copies.keySet().stream().anyMatch(Resources::isRdsl)) {
                    adjust(copies);
                }
                return null;
            }
        };
    }

    private static void addCopies(Object element, CopyArguments arguments, Map<IFile, IFile> copies)
            throws CoreException {
        ReorgExecutionLog log = arguments.getExecutionLog();
        IResource original = Adapters.adapt(element, IResource.class);
        if (original == null || !log.isProcessed(element)
                || !(Adapters.adapt(arguments.getDestination(), IResource.class) instanceof IContainer destination)) {
            return;
        }
        String name = log.getNewName(element);
        IPath target = IPath.fromPortableString(element instanceof IPackageFragment fragment
                ? Objects.requireNonNullElse(name, fragment.getElementName()).replace('.', '/')
                : Objects.requireNonNullElse(name, original.getName()));
        for (IFile file : Resources.filesBelow(original)) {
            IPath below = file.getFullPath().makeRelativeTo(original.getFullPath());
            IFile copy = destination.getFile(target.append(below));
            // The packages below a package are not part of it.
            if (copy.exists() && !(element instanceof IPackageFragment && below.segmentCount() > 1)) {
                copies.put(file, copy);
            }
        }
    }

    private void adjust(Map<IFile, IFile> copies) throws CoreException {
        Project project = ProjectContents.around(copies.keySet().iterator().next());
        Map<SourceFile, Relocation.Destination> destinations = new LinkedHashMap<>();
        for (Map.Entry<IFile, IFile> each : copies.entrySet()) {
            IFile copy = each.getValue();
            Optional<String> packageName = ProjectContents.packageOf(copy.getParent().getFullPath());
            if (packageName.isPresent() && (Resources.isRdsl(copy) || "java".equals(copy.getFileExtension()))) {
                destinations.put(WorkspaceSource.of(each.getKey()).source(),
                        new Relocation.Destination(Resources.pathOf(copy), packageName.get()));
            }
        }
        Change edits = PlanChanges.of(getName(), CopiedSources.plan(project, destinations, CancelIndicator.NullImpl));
        edits.initializeValidationData(new NullProgressMonitor());
        new PerformChangeOperation(edits).run(new NullProgressMonitor());
    }

    @Override
    public String getName() {
        return "Adjust copies of RangeDSL sources";
    }
}
