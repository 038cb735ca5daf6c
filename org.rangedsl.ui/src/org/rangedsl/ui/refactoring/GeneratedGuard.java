package org.rangedsl.ui.refactoring;

import com.google.common.collect.MapMaker;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.mapping.ModelProvider;
import org.eclipse.core.resources.mapping.ModelStatus;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ResourceChangeChecker;
import org.rangedsl.ui.builder.GeneratedFiles;

/** Objects when one of Java's other refactorings would change generated files, and so leave their sources behind. */
public final class GeneratedGuard extends ModelProvider {
    private static final Set<IResourceDelta> EXCUSED = Collections.newSetFromMap(new MapMaker().weakKeys().makeMap());

    /** For a refactoring in which RangeDSL takes part. */
    static void excuse(CheckConditionsContext context) {
        EXCUSED.add(context.getChecker(ResourceChangeChecker.class).getDeltaFactory().getDelta());
    }

    @Override
    public IStatus validateChange(IResourceDelta delta, IProgressMonitor monitor) {
        String sources = EXCUSED.contains(delta) ? "" : changedIn(delta).map(IFile::getName).distinct().sorted()
                .collect(Collectors.joining(", "));
        return sources.isEmpty() ? Status.OK_STATUS : new ModelStatus(IStatus.ERROR, "org.rangedsl.ui", getId(),
                "This would change the generated Java of " + sources + ", which the next build writes anew."
                        + " The same change must be made in the source, by hand.");
    }

    private static Stream<IFile> changedIn(IResourceDelta delta) {
        return Stream.concat(GeneratedFiles.existingSourceOf(delta.getResource())
                        .filter(any -> delta.getKind() == IResourceDelta.CHANGED).stream(),
                Stream.of(delta.getAffectedChildren()).flatMap(GeneratedGuard::changedIn));
    }
}
