package org.rangedsl.ir;

/** The target of a jump that the compiler adds. It gets its name when it is printed. */
public final class Label {

    /** The loop around a jump, which needs no name. */
    public static final Label LOOP = new Label("");

    private final String hint;

    public Label(String hint) {
        this.hint = hint;
    }

    public String hint() {
        return hint;
    }
}
