package org.rangedsl.lexer;

import java.util.Set;

/** Steps over types in a list of tokens. Each method gives the index after the type, or -1 if none is there. */
public final class TypeSkipper {
    private static final Set<String> PRIMITIVES = Set.of("boolean", "byte", "short", "char", "int", "long", "float",
            "double", "void");
    private static final Set<String> BEFORE_TYPE = Set.of("new", "instanceof", "final", "is", "not", "and", "or");
    private static final Set<String> IN_ARGUMENTS = Set.of(",", ".", "?", "extends", "super", "[", "]");

    private TypeSkipper() {
    }

    public static boolean isPrimitive(Lexemes lexemes, int at) {
        return PRIMITIVES.contains(lexemes.symbol(at));
    }

    public static int afterType(Lexemes lexemes, int start) {
        int at = afterAnnotations(lexemes, start);
        at = isPrimitive(lexemes, at) ? at + 1 : afterClassType(lexemes, at);
        while (at >= 0) {
            int bracket = afterAnnotations(lexemes, at);
            if (!lexemes.is(bracket, "[") || !lexemes.is(bracket + 1, "]")) {
                break;
            }
            at = bracket + 2;
        }
        return at;
    }

    /** Steps over a token inside an expression together with the type or type arguments that it announces. */
    public static int afterEmbeddedType(Lexemes lexemes, int at) {
        String symbol = lexemes.symbol(at);
        if (lexemes.is(at + 1, "<") && (".".equals(symbol) || "?.".equals(symbol) || "::".equals(symbol))) {
            return afterArguments(lexemes, at + 1);
        }
        if (BEFORE_TYPE.contains(symbol)) {
            boolean genericConstructor = "new".equals(symbol) && lexemes.is(at + 1, "<");
            return afterType(lexemes, genericConstructor ? afterArguments(lexemes, at + 1) : at + 1);
        }
        if (lexemes.isName(at) && lexemes.is(at + 1, "<")) {
            int end = afterType(lexemes, at);
            return lexemes.is(end, "::") ? end : -1;
        }
        return -1;
    }

    /** The index after the annotations at {@code start}, which is {@code start} itself if there are none. */
    public static int afterAnnotations(Lexemes lexemes, int start) {
        int at = start;
        while (lexemes.is(at, "@") && lexemes.isName(at + 1)) {
            at += 2;
            while (lexemes.is(at, ".") && lexemes.isName(at + 1)) {
                at += 2;
            }
            if (lexemes.is(at, "(")) {
                at = lexemes.after(at);
            }
        }
        return at;
    }

    private static int afterClassType(Lexemes lexemes, int start) {
        int at = start;
        while (lexemes.isName(at)) {
            at = lexemes.is(at + 1, "<") ? afterArguments(lexemes, at + 1) : at + 1;
            if (!lexemes.is(at, ".") || !lexemes.isName(afterAnnotations(lexemes, at + 1))) {
                return at;
            }
            at = afterAnnotations(lexemes, at + 1);
        }
        return -1;
    }

    private static int afterArguments(Lexemes lexemes, int start) {
        int open = 0;
        int at = start;
        do {
            if (lexemes.is(at, "<") || lexemes.is(at, ">")) {
                open += lexemes.is(at, "<") ? 1 : -1;
            } else if (!lexemes.isName(at) && !isPrimitive(lexemes, at) && !IN_ARGUMENTS.contains(lexemes.symbol(at))) {
                return -1;
            }
            at = open == 0 ? at + 1 : afterAnnotations(lexemes, at + 1);
        } while (open > 0 && open <= SyntaxError.MAX_NESTING);
        return open == 0 ? at : -1;
    }
}
