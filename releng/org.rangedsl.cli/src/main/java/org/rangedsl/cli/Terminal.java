package org.rangedsl.cli;

/** What standard error is connected to. */
final class Terminal {

    private Terminal() {
    }

    /** Java cannot tell for standard error alone, so the launch script says. */
    static boolean isPresent() {
        return Boolean.getBoolean("rdsl.terminal") && !"dumb".equals(System.getenv("TERM"));
    }

    static boolean hasColour() {
        return isPresent() && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    }
}
