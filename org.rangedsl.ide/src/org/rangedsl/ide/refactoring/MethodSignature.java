package org.rangedsl.ide.refactoring;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.TypeRef;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/**
 * The parts of a method's header that can be changed, as text.
 *
 * @param visibility empty for that of the package
 * @param returnType empty for a constructor
 */
public record MethodSignature(String visibility, String returnType, String name, List<Slot> parameters,
        List<String> exceptions) {
    private static final String CLASS_START = "class C { ";

    /**
     * A parameter.
     *
     * @param oldIndex empty for a new one
     * @param type with {@code out}, {@code params} or {@code ...}
     * @param defaultValue what the calls pass for a new one
     */
    public record Slot(OptionalInt oldIndex, String type, String name, String defaultValue) {
        public static Slot added(String type, String name, String defaultValue) {
            return new Slot(OptionalInt.empty(), type, name, defaultValue);
        }

        public boolean isVariadic() {
            return type.endsWith("...") || type.startsWith("params ");
        }
    }

    static MethodSignature of(MethodHeader header) {
        List<Slot> slots = new ArrayList<>();
        for (Parameter parameter : header.parameters()) {
            slots.add(new Slot(OptionalInt.of(slots.size()), header.typeOf(parameter), parameter.getName(), ""));
        }
        return new MethodSignature(header.visibility().map(Modifier::getKeyword).orElse(""),
                header.returnType().map(header.tree()::text).orElse(""), header.name().in(header.tree().file().text()),
                List.copyOf(slots), header.exceptions().stream().map(header.tree()::text).toList());
    }

    public boolean isConstructor() {
        return returnType.isEmpty();
    }

    public String text() {
        return (visibility + " " + returnType).strip().concat(" " + name).strip() + parameters.stream()
                .map(slot -> slot.type + " " + slot.name).collect(Collectors.joining(", ", "(", ")"))
                + (exceptions.isEmpty() ? "" : " throws " + String.join(", ", exceptions));
    }

    /** Whether calls pass the same arguments in the same order as to another signature. */
    boolean takesArgumentsOf(MethodSignature old) {
        return parameters.stream().map(Slot::oldIndex).toList()
                .equals(old.parameters.stream().map(Slot::oldIndex).toList());
    }

    boolean keepsTypesOf(MethodSignature old) {
        return returnType.equals(old.returnType) && parameters.stream().allMatch(slot -> slot.oldIndex.stream()
                .allMatch(index -> old.parameters.get(index).type.equals(slot.type)));
    }

    /** What is wrong with it at first sight. */
    public Optional<String> faultAsChangeOf(MethodSignature old) {
        if (!isName(name)) {
            return Optional.of("'" + name + "' is not a name.");
        } else if (!old.isConstructor() && !parses("%s m() { }", returnType, TypeRef.class)) {
            return Optional.of("'" + returnType + "' is not a return type.");
        }
        return Stream.concat(parameters.stream().flatMap(slot -> faultOf(slot).stream()),
                exceptions.stream().filter(type -> !parses("void m() throws %s { }", type, TypeRef.class))
                        .map(type -> "'" + type + "' is not the type of an exception.")).findFirst();
    }

    private Optional<String> faultOf(Slot slot) {
        if (!isName(slot.name)) {
            return Optional.of("'" + slot.name + "' is not a name.");
        } else if (parameters.stream().filter(other -> other.name.equals(slot.name)).count() > 1) {
            return Optional.of("Two parameters are called '" + slot.name + "'.");
        } else if (slot.type.equals("void") || !parses("void m(%s) { }", slot.type + " p", Parameter.class)) {
            return Optional.of("'" + slot.type + "' is not the type of a parameter.");
        } else if (slot.isVariadic() && slot != Iterables.getLast(parameters)) {
            return Optional.of("'" + slot.name + "' takes any number of arguments, so it must come last.");
        } else if (slot.oldIndex.isEmpty() && !(slot.isVariadic() ? parses("int n = m(%s);", slot.defaultValue)
                : parses("int n = m(%s);", slot.defaultValue, XExpression.class))) {
            return Optional.of("'" + slot.name + "' needs one expression as its default value.");
        }
        return Optional.empty();
    }

    private static boolean isName(String word) {
        return ChangePlan.refusalOf(word).isEmpty();
    }

    private static boolean parses(String member, String part) {
        return parse(member, part).errors().isEmpty();
    }

    /** Whether a part of a member is one node of a kind. */
    private static boolean parses(String member, String part, Class<? extends EObject> kind) {
        SyntaxTree tree = parse(member, part);
        int start = CLASS_START.length() + member.indexOf("%s");
        return !part.isEmpty() && tree.errors().isEmpty() && Nodes.all(tree.root(), kind).stream().map(Nodes::region)
                .anyMatch(place -> place.start() == start && place.length() == part.length());
    }

    private static SyntaxTree parse(String member, String part) {
        return SourceParser.parse(new SourceFile(Path.of("C.rdsl"), CLASS_START + member.formatted(part) + " }"));
    }
}
