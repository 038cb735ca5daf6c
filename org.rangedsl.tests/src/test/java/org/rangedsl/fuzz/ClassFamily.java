package org.rangedsl.fuzz;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.tests.Program;

/**
 * A random program that varies what surrounds its calls: supertypes, overrides, nesting, names that generated code
 * would like for itself, and the split into files and libraries. Receivers keep the spans that they are given.
 */
final class ClassFamily {
    /** Plain Java, so that it may keep a span. */
    private static final String KEEPER = """
            package family;
            import java.util.*;
            import org.rangedsl.runtime.*;
            import org.rangedsl.runtime.IntOut;
            import org.rangedsl.runtime.ReadOnlyIntSpan;
            public class Keeper {
                public static final Keeper ONE = new Keeper();
                static final List<Object> KEPT = new ArrayList<>();
                static int fuel;
                public static boolean enter(String line) { System.out.println(line); return fuel-- > 0; }
                public static void start() { fuel = 25; }
                public static Map.Entry<String, String> pair() { return Map.entry("key", "value"); }
                public static void end() { System.out.println(KEPT); KEPT.clear(); }
                public String keep(@Params ReadOnlyIntSpan all) { return add(all); }
                public String keep(@Params ReadOnlyVariantSpan all) { return add(all); }
                public String keep(ReadOnlyCharSpan text) { return add(text); }
                public String keep(ReadOnlySpan<?> all) { return add(all); }
                public String keep(ValueFormattableString text) { return add(text); }
                public String fill(IntOut value) {
                    value.set(value.get() + fuel);
                    return add(new Object() { @Override public String toString() { return "out " + value.get(); } });
                }
                public static String maybe(int n, IntOut value) { return n % 2 == 0 ? "set " + value.set(n) : "unset"; }
                private String add(Object kept) { KEPT.add(kept); return "kept"; }
            }
            """;

    private static final int MOST_TYPES = 5;
    private static final List<String> TYPE_NAMES = List.of("Packs$1", "Arguments", "IntArguments", "Windows",
            "Spans", "IntSpans", "CharSpans", "Variants", "VariantArguments", "ReferenceArguments", "Typed", "Objects",
            "Arrays", "Patterns", "Bounds", "Packing", "TextBuilder", "ReadOnlyIntSpan", "IntOut", "Org", "Java",
                    "Family");
    private static final List<String> VARIABLE_NAMES = List.of("org", "java", "family", "arguments$1", "xs$base",
            "xs$length", "count$1", "object$1", "index", "result", "value", "element", "text", "Arguments", "Windows",
            "Variant", "ReadOnlyIntSpan", "ReadOnlySpan", "Bounds", "Arrays", "Objects", "Patterns", "IntSpans");

    /** Parameters, and arguments for them, in which {@code n} is an int and {@code LOCAL} a local record's name. */
    private record Signature(String variables, String parameters, List<String> arguments) {
    }

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("", "params ReadOnlySpan<int> xs", List.of("1, 2", "n, 7", "n, n + 1, 3", "new int[] {n}")),
            new Signature("", "params Span<int> xs", List.of("3, 4", "n, 8")),
            new Signature("", "ReadOnlySpan<char> xs", List.of("\"word\"", "(\"w\" + n + \"rd\")[1..]")),
            new Signature("", "boolean b, params ReadOnlySpan<Variant> xs", List.of("true, 1, \"a\"", "true, n, 1.5")),
            new Signature("", "char c, params ReadOnlySpan<String> xs", List.of("'c', \"a\", \"b\"", "'c', \"\" + n")),
            new Signature("<T> ", "float f, T first, params ReadOnlySpan<T> xs", List.of("1f, n, n, 2",
                    "1f, new LOCAL(n), new LOCAL(1)", "1f, \"a\", \"b\"")),
            new Signature("", "double d, ValueFormattableString xs", List.of("1d, $\"n={n:D2}\"", "1d, $\"{n}{n}\"")));

    private final Dice dice;
    private final List<String> typeNames;
    private final List<String> variableNames;
    private final List<Member> members = new ArrayList<>();
    private final List<SourceFile> files = new ArrayList<>();
    private final List<String> classes = new ArrayList<>();
    private final List<String> interfaces = new ArrayList<>();
    private int labels;

    /** A method that later code may call, through a receiver that ends with its dot. */
    private record Member(String receiver, String name, Signature signature) {
    }

    ClassFamily(Dice dice) {
        this.dice = dice;
        typeNames = new ArrayList<>(dice.shuffled(TYPE_NAMES));
        // The program itself must be able to name its types.
        variableNames = VARIABLE_NAMES.stream().filter(name -> !typeNames.subList(0, MOST_TYPES).contains(name))
                .toList();
        files.add(Program.source("Keeper.rdsl", KEEPER));
        for (int count = MOST_TYPES - dice.below(3); count > 0; count--) {
            addType(dice.oneIn(2) ? typeNames.remove(0) : "Type" + count, dice.oneIn(3));
        }
        String calls = Stream.generate(() -> "Keeper.start(); " + statement(members, 2) + " Keeper.end();").limit(6)
                .collect(Collectors.joining("\n"));
        files.add(Program.source("Main.rdsl", "package family;\npublic class Main {\n"
                + "public static void main(String[] all) { int n = all.length + 5; " + locals(calls) + " } }"));
    }

    /** The files in an order in which they can be compiled, cut into libraries. */
    List<List<SourceFile>> stages() {
        int cut = dice.below(files.size());
        return cut == 0 ? List.of(files) : List.of(files.subList(0, cut), files.subList(cut, files.size()));
    }

    private void addType(String name, boolean isInterface) {
        String header = "public " + (isInterface ? "interface " : "class ") + name
                + (isInterface || classes.isEmpty() || dice.oneIn(3) ? "" : " extends " + dice.pick(classes))
                + (interfaces.isEmpty() || dice.oneIn(3) ? ""
                        : (isInterface ? " extends " : " implements ") + dice.pick(interfaces));
        StringBuilder body = new StringBuilder("@Target(ElementType.TYPE_USE) @interface Note" + name + " { }\n");
        if (dice.oneIn(2)) {
            body.append("static final int ").append(dice.pick(variableNames)).append(" = 0;\n");
        }
        List<Member> visible = new ArrayList<>(members);
        Set<String> declared = new HashSet<>();
        for (int count = 2 + dice.below(4); count > 0; count--) {
            String modifiers = dice.pick("public static", "private static", isInterface ? "default" : "public");
            Signature signature = dice.pick(SIGNATURES);
            // Two interfaces may not both have a default method of one signature.
            String method = modifiers.replaceAll("\\W", "") + (isInterface ? name : "") + dice.below(2);
            if (declared.add(method + signature)) {
                body.append(method(modifiers + (dice.oneIn(3) ? " @Note" + name : ""), method, signature, visible));
                String receiver = modifiers.contains("static") ? name + "."
                        : "new " + name + (isInterface || dice.oneIn(3) ? "() { }." : "().");
                visible.add(new Member(modifiers.contains("static") && dice.oneIn(2) ? "" : receiver, method,
                        signature));
                if (!modifiers.contains("private")) {
                    members.add(new Member(receiver, method, signature));
                }
            }
        }
        if (!interfaces.isEmpty()) {
            body.append("static class Nested").append(name).append(" implements ").append(dice.pick(interfaces))
                    .append(" {\n").append(method("public", "nested", SIGNATURES.get(0), visible)).append("}\n");
            members.add(new Member("new " + name + ".Nested" + name + "().", "nested", SIGNATURES.get(0)));
        }
        files.add(Program.source(name + SourceFile.EXTENSION, "package family;\nimport java.lang.annotation.*;\n"
                + header + " {\n" + body + "}\n"));
        (isInterface ? interfaces : classes).add(name);
    }

    private String method(String modifiers, String name, Signature signature, List<Member> visible) {
        boolean isSpan = signature.parameters().contains("Span");
        List<String> statements = new ArrayList<>(List.of(statement(visible, 2), "Keeper.ONE.keep(xs);"));
        if (isSpan) {
            statements.add(dice.pick("if (!xs.isEmpty()) xs = xs[1..];", "Keeper.ONE.keep(n > 0 ? xs[..^0] : xs);",
                    "for (var each : xs) Keeper.enter(\"\" + each);"));
        }
        String chosen = String.join("\n", dice.shuffled(statements).subList(0, 1 + dice.below(2)));
        String label = name + "#" + labels++;
        return "%s %sString %s(%s) {%n if (!Keeper.enter($\"%s {xs}\")) return \"spent\";%n int n = %d; %s%n"
                .formatted(modifiers, signature.variables(), name, signature.parameters(), label, labels,
                        locals(chosen))
                + " return $\"" + label + " had {xs}\"; }\n";
    }

    /** Puts statements in the scope of hostile variables and of a local class. */
    private String locals(String statements) {
        String record = dice.oneIn(2) ? "Row" : "Row" + labels;
        return dice.shuffled(variableNames).stream().limit(dice.below(4)).map(name -> "int " + name + " = n; ")
                .collect(Collectors.joining()) + "record " + record + "(int id) { }\n"
                + statements.replace("LOCAL", record);
    }

    private String statement(List<Member> visible, int depth) {
        if (depth == 0 || dice.oneIn(4)) {
            return simpleStatement(visible);
        }
        int id = labels++;
        String inner = statement(visible, depth - 1);
        return dice.pick(
                "for (int i# : 0..2) { BODY }",
                "for (int i# : 0..2) { record Inner#(int id) { } " + inner.replace("LOCAL", "Inner#") + " }",
                "for (int i# : 0..2) { try { BODY throw new Error(); } catch (Error e#) { } }",
                "{ Runnable task# = () -> { BODY }; task#.run(); task#.run(); }",
                "new Object() { void run() { BODY } }.run();",
                "{ class Local# { Local#() { BODY } } new Local#(); }",
                "{ BODY " + statement(visible, depth - 1) + " }").replace("BODY", inner).replace("#", "_" + id);
    }

    private String simpleStatement(List<Member> visible) {
        if (visible.isEmpty() || dice.oneIn(5)) {
            return dice.pick("{ Keeper.ONE.fill(out int got#); Keeper.enter(\"got \" + got#); }",
                    "for (int k# : 2..4) Keeper.enter(Keeper.maybe(k#, out int got#) + got#);",
                    "Keeper.ONE.keep(n, 2);",
                            "Keeper.enter($\"{new int[] {n, 1}[..^1].length,3} {Keeper.ONE is not null}\");",
                    "{ var (_, _) = Keeper.pair(); }")
                    .replace("#", "_" + labels++);
        }
        Member member = dice.pick(visible);
        return "Keeper.enter(" + member.receiver() + member.name() + "(" + dice.pick(member.signature().arguments())
                + "));";
    }
}
