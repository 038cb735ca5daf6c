package org.rangedsl.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Words for I/O failures, many of which say their cause only by their class. */
public final class IoFailures {
    private IoFailures() {
    }

    /** The file, where it is known, and the cause. */
    public static String describe(IOException failure) {
        return failure instanceof FileSystemException about && about.getFile() != null
                ? about.getFile() + ": " + reason(failure) : reason(failure);
    }

    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
            return "not a folder";
        }
        String reason = failure instanceof FileSystemException about ? about.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
    }
}
