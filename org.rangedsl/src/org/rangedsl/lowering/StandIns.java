package org.rangedsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.rangedsl.code.Code;
import org.rangedsl.model.Lambda;

/** The expressions that sketches are made of. Each evaluates its operands in order, and is a primary expression. */
public final class StandIns {
    public static final String PACKAGE = "$rdsl";
    public static final String CLASS = "Sketch";
    /** The type of a variable whose type is not known yet. */
    public static final Code UNKNOWN_TYPE = Code.text(PACKAGE + ".Unknown");
    /** javac tries a varargs method three times, so a call with up to so many operands gets a method of its own. */
    private static final int MOST_FIXED_OPERANDS = 4;
    private static final List<String> ANY_ARITY = List.of("<T> T any", "boolean test", "int number");

    /** Seen by javac only while it attributes sketches. */
    public static final String SOURCE = """
            package $rdsl;
            import java.util.*;
            import org.rangedsl.runtime.*;
            public class Sketch {
                %s
                public static native <E> Span<E> anySpan(Object operand);
                public static native <E> ReadOnlySpan<E> anyReadOnlySpan(Object operand);
                public static native <T> Optional<T> hold(T value);
                public static native <T> T same(T value, Object... operands);
                public static native <E> ReadOnlySpan<E> readOnlySpan(E... elements);
                public static native <E> Span<E> span(E... elements);
                public static native <E> E[] array(E... elements);
                public static native <E> List<E> list(E... elements);
                public static native <E> Collection<E> collection(E... elements);
                public static native <E> Iterable<E> iterable(E... elements);
                public static native Indexed.Chars<String> indexed(String receiver);
                public static native <E> Indexed.Listed<E> indexed(List<E> receiver);
                public static native <E> Indexed.Array<E> indexed(E[] receiver);
                public static native Indexed.Chars<char[]> indexed(char[] receiver);
                public static native Indexed.Bytes indexed(byte[] receiver);
                public static native Indexed.Ints indexed(int[] receiver);
                public static native Indexed.Longs indexed(long[] receiver);
                public static native Indexed.Doubles indexed(double[] receiver);
                public interface Indexed {
                    interface Chars<S> { char at(Object index); S slice(Object range); }
                    interface Listed<E> { E at(Object index); List<E> slice(Object range); }
                    interface Array<E> { E at(Object index); E[] slice(Object range); }
                    interface Bytes { byte at(Object index); byte[] slice(Object range); }
                    interface Ints { int at(Object index); int[] slice(Object range); }
                    interface Longs { long at(Object index); long[] slice(Object range); }
                    interface Doubles { double at(Object index); double[] slice(Object range); }
                }
                public interface First { void run(); }
                public interface Second { void run(); }

                public static class Below<T> {
                    public native <X extends T> Out<X> holder(Object... operands);
                }
            }
            """.formatted(ANY_ARITY.stream().map(StandIns::declarations).collect(Collectors.joining()));

    private StandIns() {
    }

    private static String declarations(String head) {
        StringBuilder methods = new StringBuilder("public static native " + head + "(Object... operands);\n");
        List<String> parameters = new ArrayList<>();
        for (int count = 0; count <= MOST_FIXED_OPERANDS; count++) {
            methods.append("public static native " + head + count + "(" + String.join(", ", parameters) + ");\n");
            parameters.add("Object operand" + count);
        }
        return methods.toString();
    }

    private static String nameFor(String method, Code... operands) {
        return operands.length <= MOST_FIXED_OPERANDS ? method + operands.length : method;
    }

    /** Has an operand typed by itself, with no target; a conditional or a switch keeps its own type so. */
    public static Code standalone(Code operand) {
        return Code.format("(java.lang.Object) (%s)", operand);
    }

    /** The nodes as standalone operands; null ones are left out. */
    public static Code[] operands(JavaWriter out, List<? extends EObject> nodes) {
        return nodes.stream().filter(node -> node != null).map(out::code).map(StandIns::standalone)
                .toArray(Code[]::new);
    }

    /** A value that takes whatever type is expected of it. */
    public static Code any(Code... operands) {
        return call(nameFor("any", operands), operands);
    }

    /** A {@code boolean} that is no constant. */
    public static Code test(Code... operands) {
        return call(nameFor("test", operands), operands);
    }

    /** An {@code int} that is no constant. */
    public static Code number(Code... operands) {
        return call(nameFor("number", operands), operands);
    }

    /** A value of the first operand's reference type. */
    public static Code same(Code... operands) {
        return call("same", operands);
    }

    /** A reference with the type that it has where nothing is expected of it. */
    public static Code alone(Code value) {
        return Code.format("%s.get()", call("hold", value));
    }

    /** A value that has a reference type as its target and as its own type. */
    public static Code targeted(Code type, Code value) {
        return Code.format("%s.%s.<%s>same(%s)", PACKAGE, CLASS, type, value);
    }

    public static Code typed(TypeMirror type, EObject at, JavaWriter out, Code... operands) {
        return type.getKind().isPrimitive() ? Code.format("((%s) %s)", out.type(type, at), any(operands))
                : typed(out.type(type, at), operands);
    }

    /** A value of a reference type. */
    public static Code typed(Code type, Code... operands) {
        return Code.format("%s.%s.<%s>%s(%s)", PACKAGE, CLASS, type, nameFor("any", operands),
                Code.join(", ", List.of(operands)));
    }

    /** One of two values. As a lambda's result it is bare, since javac takes one in parentheses for no primitive. */
    public static Code either(EObject node, Code first, Code second) {
        Code choice = Code.format("%s ? %s : %s", test(), first, second);
        return node.eContainer() instanceof Lambda || node.eContainer() instanceof XReturnExpression ? choice
                : choice.parenthesized();
    }

    /** A variable with the type of a reference, which may have no name. */
    public static Code variableLike(Code value) {
        return Code.format("%s[0]", call("array", alone(value)));
    }

    /** A variable of a type: it may be assigned to. */
    public static Code variable(Code type, Code... operands) {
        return Code.format("((%s[]) null)[%s]", type, number(operands));
    }

    /**
     * A value without a type, for a node that cannot be bound yet or has an error. javac says nothing more about code
     * that uses it. If it is still there in the end and no error explains it, the node gets {@code [type-unknown]}.
     */
    public static Code unknown(EObject node, JavaWriter out, Code... operands) {
        out.unbound(node);
        return call("unknown", operands);
    }

    public static Code call(String method, Code... operands) {
        return Code.format("%s.%s.%s(%s)", PACKAGE, CLASS, method, Code.join(", ", List.of(operands)));
    }
}
