package org.rangedsl.code;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;

/** Names the variables and labels that generated code adds to one member, and gives them a first value. */
public final class Temporaries {
    private final Set<String> handedOut = new HashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** The hint itself, or the hint with the first number that is free. */
    public String fresh(String hint, Predicate<String> isTaken) {
        while (true) {
            int count = counts.merge(hint, 1, Integer::sum);
            String name = count == 1 ? hint : hint + count;
            if (SourceVersion.isName(name) && !isTaken.test(name) && handedOut.add(name)) {
                return name;
            }
        }
    }

    /** The default value of a type, in a form that may also be passed as an argument of that type. */
    public static String defaultValue(String type) {
        return switch (type) {
            case "boolean" -> "false";
            case "char" -> "'\\0'";
            case "byte", "short" -> "(" + type + ") 0";
            case "int", "long", "float", "double" -> "0";
            default -> "null";
        };
    }
}
