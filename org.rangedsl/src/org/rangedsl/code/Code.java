package org.rangedsl.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.rangedsl.compiler.Region;

/** A piece of Java that remembers where it came from. Immutable, so one piece may be used twice. */
public sealed interface Code {
    Code EMPTY = new Text("");
    /** As one of some lines, it is not indented. */
    Code BLANK_LINE = new Sequence(List.of());
    Code NEWLINE = new Lines(List.of(EMPTY, EMPTY));

    /** Written text, on one line. */
    record Text(String text) implements Code {
    }

    /** Text of the source file. */
    record Copy(Region region) implements Code {
    }

    /** Pieces side by side. */
    record Sequence(List<Code> parts) implements Code {
    }

    /** Pieces below each other. */
    record Lines(List<Code> lines) implements Code {
    }

    /** Statements in braces, each on a line of its own. */
    record Block(List<Code> statements) implements Code {
    }

    /** Code whose lines keep their indentation relative to the line of an offset in the source. */
    record Indented(int start, Code code) implements Code {
        /** For code that is indented from its first line, and stands for no line of the source. */
        public static final int NOWHERE = -1;
    }

    /** Code whose written text is traced to a region of the source. */
    record Traced(Region origin, Code code) implements Code {
    }

    /** Code whose place in the rendered text can be looked up by a key. */
    record Marked(Object key, Code code) implements Code {
    }

    /** A second mention of code: its text counts as written, and nothing in it is marked. */
    record Quoted(Code code) implements Code {
    }

    static Code text(String text) {
        return new Text(text);
    }

    static Code of(Code... parts) {
        return new Sequence(List.of(parts));
    }

    /** Puts parts side by side, each of which is a {@code Code} or is printed as text. */
    static Code concat(Object... parts) {
        return new Sequence(Arrays.stream(parts)
                .map(part -> part instanceof Code code ? code : text(part.toString())).toList());
    }

    /** Fills each {@code %s} of a template with the next argument, which is a {@code Code} or is printed as text. */
    static Code format(String template, Object... arguments) {
        List<Code> parts = new ArrayList<>();
        int from = 0;
        for (Object argument : arguments) {
            int hole = template.indexOf("%s", from);
            parts.add(text(template.substring(from, hole)));
            parts.add(argument instanceof Code code ? code : text(argument.toString()));
            from = hole + 2;
        }
        parts.add(text(template.substring(from)));
        return new Sequence(parts);
    }

    static Code join(String separator, List<Code> parts) {
        List<Code> joined = new ArrayList<>();
        for (Code part : parts) {
            if (!joined.isEmpty()) {
                joined.add(text(separator));
            }
            joined.add(part);
        }
        return new Sequence(joined);
    }

    static Code lines(List<Code> lines) {
        return new Lines(List.copyOf(lines));
    }

    static Code block(List<Code> statements) {
        return new Block(List.copyOf(statements));
    }

    /** Statements in the place of an expression; the last of them must yield. */
    static Code expressionBlock(List<Code> statements) {
        return format("switch (0) %s", block(List.of(format("default -> %s", block(statements)))));
    }

    /** The key must be equal in every round: a model object, or a record of such. */
    default Code marked(Object key) {
        return new Marked(key, this);
    }

    default Code tracedTo(Region origin) {
        return new Traced(origin, this);
    }

    default Code indentedAs(int start) {
        return new Indented(start, this);
    }

    /** The stretches of the source that it copies. */
    default Stream<Region> copies() {
        return this instanceof Copy copy ? Stream.of(copy.region())
                : this instanceof Sequence sequence ? sequence.parts().stream().flatMap(Code::copies)
                : this instanceof Traced traced ? traced.code().copies()
                : this instanceof Marked marked ? marked.code().copies() : Stream.empty();
    }

    default Code parenthesized() {
        return format("(%s)", this);
    }
}
