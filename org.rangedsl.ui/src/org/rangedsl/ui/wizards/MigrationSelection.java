package org.rangedsl.ui.wizards;

import static org.rangedsl.code.Invariant.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.jdt.core.IPackageFragment;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.ide.migrate.BuildTool;
import org.rangedsl.ide.migrate.Direction;
import org.rangedsl.ide.migrate.MigratedFile;
import org.rangedsl.ide.migrate.MigrationPlan;
import org.rangedsl.ide.migrate.Migrator;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.io.IoFailures;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.project.WorkspaceSource;

/** The files that the user has selected to migrate or eject. A package stands without those below it. */
record MigrationSelection(List<Object> elements, Direction direction) {

    List<IProject> projects() {
        return elements.stream().map(element -> Adapters.adapt(element, IResource.class).getProject()).distinct()
                .toList();
    }

    boolean contains(IFile file) {
        return (direction instanceof Direction.ToJava ? Resources.isRdsl(file) : "java".equals(file.getFileExtension()))
                && !file.isDerived(IResource.CHECK_ANCESTORS) && !file.isLinked()
                && elements.stream().anyMatch(element -> {
                    IPath selected = Adapters.adapt(element, IResource.class).getFullPath();
                    return element instanceof IPackageFragment ? selected.equals(file.getParent().getFullPath())
                            : selected.isPrefixOf(file.getFullPath());
                });
    }

    ChangePlan plan(CancelIndicator cancel) throws CoreException {
        List<MigrationPlan> plans = new ArrayList<>();
        for (IProject project : projects()) {
            MigrationPlan plan = plan(ProjectContents.of(JavaCore.create(project)), cancel);
            if (!plan.errors().isEmpty()) {
                Diagnostic first = plan.errors().get(0);
                return ChangePlan.refused("Mend the errors first. " + first.file().path().getFileName() + ":"
                        + first.line() + ": " + first.message());
            }
            plans.add(plan);
        }
        return asChange(require(plans.stream().reduce(MigrationPlan::and), "a plan of migration"));
    }

    private MigrationPlan plan(ProjectContents contents, CancelIndicator cancel) {
        List<WorkspaceSource> chosen = contents.sources().entrySet().stream().filter(file -> contains(file.getKey()))
                .map(Map.Entry::getValue).toList();
        List<Diagnostic> unreadable = chosen.stream().flatMap(source -> source.failure().stream()).toList();
        return !unreadable.isEmpty() ? MigrationPlan.refused(unreadable) : direction.plan(
                new Migrator(contents.asProject(), Migrator.Check.CHOSEN_FILES, cancel, stage -> { }),
                chosen.stream().map(WorkspaceSource::source).toList());
    }

    private ChangePlan asChange(MigrationPlan plan) throws CoreException {
        if (plan.files().isEmpty()) {
            return ChangePlan.refused(String.join(" ", plan.summary(direction, false)));
        }
        Map<Path, List<Edit>> edits = new LinkedHashMap<>();
        Map<Path, Path> moves = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        for (MigratedFile file : plan.files()) {
            IContentDescription content = Resources.handleAt(file.original().path()).getContentDescription();
            if (file.result().isJava() && content != null
                    && content.getProperty(IContentDescription.BYTE_ORDER_MARK) != null) {
                warnings.add(file.target().getFileName() + " keeps its byte-order mark, which javac refuses.");
            }
            if (Resources.handleAt(file.target()).exists()) {
                return ChangePlan.refused(file.target().getFileName() + " already exists.");
            }
            edits.put(file.original().path(), file.edits());
            moves.put(file.original().path(), file.target());
        }
        plan.newSourceLevel().ifPresent(level -> warnings.add("Set the source level to " + level
                + " in Project > Properties > RangeDSL, so that switches keep Java's meaning."));
        plan.notes().stream().filter(note -> !note.equals(Direction.ToJava.NEEDS_NO_RUNTIME)).forEach(warnings::add);
        if (direction instanceof Direction.ToRangeDsl) {
            warnings.addAll(missedChecks(plan));
        }
        return new ChangePlan(edits, moves, Map.of(), warnings, List.of());
    }

    private static Set<String> missedChecks(MigrationPlan plan) {
        Set<String> warnings = new LinkedHashSet<>();
        try {
            for (BuildTool.Script script : plan.files().stream()
                    .flatMap(file -> BuildTool.around(file.target()).stream()).distinct().toList()) {
                warnings.addAll(script.missedChecks());
            }
        } catch (IOException e) {
            warnings.add("The build's checks cannot be looked at: " + IoFailures.describe(e));
        }
        return warnings;
    }
}
