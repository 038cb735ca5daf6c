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
 * @param overridden the qualified names of the methods that it overrides, the nearest first
 */
public record Entity(String key, String name, Set<String> family, Style style, String signature,
        Optional<Address> address, List<String> overridden) {

    /**
     * The way to a declaration from outside its file.
     *
     * @param typeNames from the top-level type inwards
     * @param parameterTypes as they are written, for choosing between overloads
     */
    public record Address(String packageName, List<String> typeNames, List<String> parameterTypes,
            boolean isCallable, Target.InClass binary) {
        /** Whether it leads to a top-level type, or to one of its constructors. */
        public boolean namesTopLevelType() {
            return typeNames.size() == 1 && List.of("", "<init>").contains(binary.memberName());
        }

        /** The qualified name of the top-level type around it. */
        public String topLevelName() {
            return (packageName.isEmpty() ? "" : packageName + ".") + typeNames.get(0);
        }
    }

    /** Whether it is a method or a constructor. */
    public boolean isCallable() {
        return style == Style.METHOD || style == Style.STATIC_METHOD
                || address.filter(Address::isCallable).isPresent();
    }
}
