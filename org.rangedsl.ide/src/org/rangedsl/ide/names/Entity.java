package org.rangedsl.ide.names;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rangedsl.ide.syntax.Style;
import org.rangedsl.ide.text.Target;

/**
 * A type, member or variable.
 *
 * @param key the same in every file and in every run of the compiler
 * @param family the keys of all that must keep one name with it: what it overrides, a constructor's class, itself
 * @param signature its declaration in RangeDSL's syntax
 * @param address empty for what only its own file can name
 */
public record Entity(String key, String name, Set<String> family, Style style, String signature,
        Optional<Address> address) {

    /**
     * The way to a declaration from outside its file.
     *
     * @param typeNames from the top-level type inwards
     * @param parameterTypes as they are written, for choosing between overloads
     */
    public record Address(String packageName, List<String> typeNames, List<String> parameterTypes,
            boolean isCallable, Target.InClass binary) {
    }
}
