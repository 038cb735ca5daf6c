package org.rangedsl.ui.project;

import java.util.OptionalInt;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.osgi.service.prefs.BackingStoreException;
import org.rangedsl.io.ProjectSettings;

/** A project's source level. It is kept in the project's folder, so that a team and the language server share it. */
public final class SourceLevelSetting {
    private SourceLevelSetting() {
    }

    /** The project's own setting. */
    public static OptionalInt of(IProject project) {
        int level = preferences(project).getInt(ProjectSettings.SOURCE_LEVEL, -1);
        return level < 0 ? OptionalInt.empty() : OptionalInt.of(level);
    }

    /** The project's own setting, or else that of its Maven build. */
    public static OptionalInt effective(IProject project) {
        return of(project).isPresent() || project.getLocation() == null ? of(project)
                : ProjectSettings.buildSourceLevelIn(project.getLocation().toPath());
    }

    public static void set(IProject project, OptionalInt level) throws CoreException {
        IEclipsePreferences preferences = preferences(project);
        level.ifPresentOrElse(number -> preferences.putInt(ProjectSettings.SOURCE_LEVEL, number),
                () -> preferences.remove(ProjectSettings.SOURCE_LEVEL));
        try {
            preferences.flush();
        } catch (BackingStoreException e) {
            throw new CoreException(Status.error("Cannot save the settings of " + project.getName(), e));
        }
    }

    private static IEclipsePreferences preferences(IProject project) {
        return new ProjectScope(project).getNode(ProjectSettings.QUALIFIER);
    }
}
