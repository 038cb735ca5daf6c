package org.rangedsl.ide.syntax;

import java.util.List;
import org.rangedsl.compiler.Region;

/**
 * A declaration in a file's outline.
 *
 * @param detail what follows the name, such as {@code (int, String) : long}
 * @param modifiers the keywords among its modifiers
 */
public record Symbol(String name, String detail, Kind kind, List<String> modifiers, Region region, Region nameRegion,
        List<Symbol> children) {

    /** What is declared. */
    public enum Kind {
        CLASS, INTERFACE, ENUM, RECORD, ANNOTATION, ENUM_CONSTANT, FIELD, CONSTRUCTOR, METHOD
    }
}
