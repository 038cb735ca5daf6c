package org.rangedsl.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.statushandlers.StatusManager;

/** Reports what went wrong in the plug-in itself. */
public final class Failures {
    private Failures() {
    }

    /** For background work: an entry in Eclipse's error log. */
    public static void log(String message, Throwable cause) {
        ILog.of(Failures.class).error(message, cause);
    }

    /** For something that the user asked for: a dialog, and an entry in the log. */
    public static void show(String message, Throwable cause) {
        StatusManager.getManager().handle(Status.error(message, cause), StatusManager.SHOW | StatusManager.LOG);
    }
}
