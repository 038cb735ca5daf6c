package org.rangedsl.ide.meaning;

/** A question about a token, whose answer a refactoring must not change. */
public enum Aspect {
    NAME("'%s' will mean something else."),
    /** The class whose instance {@code this} is, written or implied. */
    RECEIVER("'%s' will mean another object."),
    OVERRIDES("Which method overrides which will change in this class."),
    LENGTH("Another method will give the length here."),
    ELEMENT("The brackets will read through another method."),
    STORE("The brackets will write through another method."),
    PARTS("The value will be taken apart by other members."),
    /** Whether the last arguments are gathered, and into what. */
    GATHERING("The arguments will be gathered otherwise."),
    CONSTANT("An expression will become a constant, or cease to be one."),
    /** Whether a switch follows Java's rules, or those of a pattern switch. */
    SWITCH_RULES("The switch will treat null otherwise."),
    NULLS("Where '?.' finds null, the code around the expression will throw or behave otherwise.");

    private final String warning;

    Aspect(String warning) {
        this.warning = warning;
    }

    /** What the user is told if the answer changes. */
    public String warning(String token) {
        return warning.formatted(token);
    }
}
