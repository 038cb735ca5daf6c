package org.rangedsl.ui.refactoring;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.RefactoringParticipant;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ide.refactoring.PackageLines;
import org.rangedsl.ide.refactoring.Relocation;
import org.rangedsl.ide.refactoring.Rename;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.io.Sources;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.documents.SourcePlace;
import org.rangedsl.ui.project.RelatedProjects;
import org.rangedsl.ui.project.Resources;

/**
 * RangeDSL's share in a refactoring of the Java tools. They see generated Java, so their changes to that are taken out,
 * and those to the sources are put in.
 */
final class Participation {
    private final RefactoringParticipant participant;
    private final IProject project;
    private final Map<Path, List<Edit>> edits = new LinkedHashMap<>();
    private final Map<Path, Path> moves = new LinkedHashMap<>();
    /** The Java files whose change by the Java tools is replaced, or dropped. */
    private final Set<Path> replaced = new HashSet<>();
    private final RefactoringStatus status = new RefactoringStatus();
    private RelatedProjects projects;
    private Project sources;

    /** What a participant adds to its share. */
    interface Work {
        void run() throws CoreException;
    }

    Participation(RefactoringParticipant participant, IProject project) {
        this.participant = participant;
        this.project = project;
    }

    boolean isNeeded() {
        try {
            return RelatedProjects.of(project).useRangeDsl();
        } catch (CoreException e) {
            Failures.log("Cannot read the projects around " + project.getName(), e);
            return false;
        }
    }

    /** Reads the sources, does the work, and gives what the user must be told. */
    RefactoringStatus check(Work work) {
        try {
            projects = RelatedProjects.of(project);
            sources = projects.asOne();
            work.run();
            return status;
        } catch (CoreException e) {
            return RefactoringStatus.createFatalErrorStatus(e.getMessage());
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        }
    }

    Project sources() {
        return sources;
    }

    RefactoringStatus status() {
        return status;
    }

    /** The Java tools rename a member in Java files themselves. */
    void rename(SourcePlace place, String newName, CancelIndicator cancel) {
        ChangePlan plan = Rename.plan(Lookup.of(sources, place.file(), cancel), place.offset(), newName);
        status.merge(PlanChanges.statusOf(plan));
        plan.edits().forEach((path, own) -> {
            if (Sources.isRangeDsl(path)) {
                edits.merge(path, own,
                        (first, more) -> Stream.concat(first.stream(), more.stream()).distinct().toList());
            }
        });
        moves.putAll(Maps.filterKeys(plan.moves(), Sources::isRangeDsl));
    }

    /** For the renaming of a file, of which the Java tools know nothing. */
    void addEditsOf(ChangePlan plan) {
        status.merge(PlanChanges.statusOf(plan));
        edits.putAll(plan.edits());
    }

    /** The predicate knows the files that Eclipse moves. It then also changes the package line of a Java file. */
    void relocate(Map<Path, Relocation.Destination> destinations, Predicate<Path> isMovedByEclipse,
            CancelIndicator cancel) {
        ChangePlan plan = Relocation.ofFiles(sources, destinations, cancel);
        status.merge(PlanChanges.statusOf(plan));
        moves.putAll(Maps.filterKeys(plan.moves(), path -> !isMovedByEclipse.test(path)));
        // The Java tools take a type in any other source folder to stay where it is.
        boolean takesOver = destinations.keySet().stream()
                .anyMatch(path -> Sources.isRangeDsl(path) || !isMovedByEclipse.test(path));
        plan.edits().forEach((path, own) -> {
            SourceFile file = sources.requireSource(path);
            if (!file.isJava()) {
                edits.put(path, own);
            } else if (takesOver) {
                replaced.add(path);
                edits.put(path, isMovedByEclipse.test(path) ? withOldPackage(file, own) : own);
            }
        });
        edits.values().removeIf(List::isEmpty);
    }

    private static List<Edit> withOldPackage(SourceFile file, List<Edit> edits) {
        String after = Edit.apply(file.text(), edits);
        Optional<Region> name = PackageLines.nameIn(new SourceFile(file.path(), after));
        return name.flatMap(place -> PackageLines.nameIn(file).map(old -> Edit.between(file.text(),
                Edit.apply(after, List.of(new Edit(place, old.in(file.text()))))))).orElse(List.of());
    }

    /** Null if no source changes. */
    Change createChange() throws CoreException {
        for (IJavaProject java : projects.all()) {
            GeneratedFiles.all(java.getProject()).stream().map(participant::getTextChange).filter(Objects::nonNull)
                    .findAny().ifPresent(change -> prune(rootOf(change)));
        }
        replaced.stream().map(Resources::handleAt).map(participant::getTextChange).filter(Objects::nonNull)
                .forEach(change -> ((CompositeChange) change.getParent()).remove(change));
        return edits.isEmpty() && moves.isEmpty() ? null
                : PlanChanges.of("RangeDSL sources", new ChangePlan(edits, moves, Map.of(), List.of(), List.of()));
    }

    private static Change rootOf(Change change) {
        return change.getParent() == null ? change : rootOf(change.getParent());
    }

    private static void prune(Change change) {
        if (change instanceof CompositeChange all) {
            for (Change part : all.getChildren()) {
                if (GeneratedFiles.existingSourceOf(Adapters.adapt(part.getModifiedElement(), IResource.class))
                        .isPresent()) {
                    all.remove(part);
                } else {
                    prune(part);
                }
            }
        }
    }
}
