package org.rangedsl.cli;

/** A command cannot be carried out as it was called. The message is meant for users. */
final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CommandFailure(String message) {
        super(message);
    }
}
