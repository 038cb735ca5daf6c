package org.rangedsl.ui.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.jdt.debug.core.IJavaArray;
import org.eclipse.jdt.debug.core.IJavaObject;
import org.eclipse.jdt.debug.core.IJavaPrimitiveValue;
import org.eclipse.jdt.debug.core.IJavaValue;

/** A row of the Variables view that is put together from several values of the program. It cannot be changed. */
final class ShownValue extends DebugElement implements IVariable, IValue {
    private static final int MOST_ELEMENTS = 500;

    private final String name;
    private final String type;
    private final String text;
    private final IVariable[] children;

    private ShownValue(IDebugTarget target, String name, String type, String text, IVariable... children) {
        super(target);
        this.name = name;
        this.type = type;
        this.text = text;
        this.children = children;
    }

    /** A twin returns a span in its holder, which has the same fields. */
    static boolean isSpan(IValue value) throws DebugException {
        return value.getReferenceTypeName().matches("org\\.rangedsl\\.runtime\\.\\w*Span(\\$Out)?(<.*)?");
    }

    /** Any variable but one that holds a span stays as it is. */
    static IVariable ifSpan(IVariable variable) throws DebugException {
        return variable.getValue() instanceof IJavaObject span && isSpan(span) ? ofSpan(variable.getName(),
                List.of(field(span, "base"), field(span, "offset"), field(span, "length"))) : variable;
    }

    /** Takes the base, the offset and the length. */
    static ShownValue ofSpan(String name, List<IJavaValue> parts) throws DebugException {
        IJavaValue base = parts.get(0);
        int offset = ((IJavaPrimitiveValue) parts.get(1)).getIntValue();
        int length = ((IJavaPrimitiveValue) parts.get(2)).getIntValue();
        String string = base.getReferenceTypeName().equals("java.lang.String") ? base.getValueString() : null;
        List<ShownValue> elements = new ArrayList<>();
        for (int at = offset; at < offset + Math.min(length, MOST_ELEMENTS); at++) {
            String index = "[" + (at - offset) + "]";
            elements.add(string != null
                    ? new ShownValue(base.getDebugTarget(), index, "char", string.substring(at, at + 1))
                    : base instanceof IJavaArray array ? of(index, array.getValue(at))
                    : ofVariant(index, ((IJavaArray) field(base, "refs")).getValue(at),
                            ((IJavaArray) field(base, "bits")).getValue(at)));
        }
        String more = length > MOST_ELEMENTS ? "..." : "";
        Stream<String> texts = elements.stream().map(element -> element.text);
        return new ShownValue(base.getDebugTarget(), name, "span of " + length,
                string != null || base.getReferenceTypeName().equals("char[]")
                        ? texts.collect(Collectors.joining("", "\"", more + "\""))
                        : texts.collect(Collectors.joining(", ", "[", more + "]")), elements.toArray(IVariable[]::new));
    }

    /** The reference is a marker where the bits hold a primitive. */
    static ShownValue ofVariant(String name, IJavaValue reference, IJavaValue encoded) throws DebugException {
        if (!reference.getReferenceTypeName().equals("org.rangedsl.runtime.flat.Variants$Marker")) {
            return of(name, reference);
        }
        String kind = field(field(reference, "kind"), "name").getValueString().toLowerCase(Locale.ROOT);
        long bits = ((IJavaPrimitiveValue) encoded).getLongValue();
        return new ShownValue(reference.getDebugTarget(), name, kind, switch (kind) {
            case "boolean" -> Boolean.toString(bits != 0);
            case "char" -> Character.toString((char) bits);
            case "float" -> Float.toString(Float.intBitsToFloat((int) bits));
            case "double" -> Double.toString(Double.longBitsToDouble(bits));
            default -> Long.toString(bits);
        });
    }

    private static ShownValue of(String name, IJavaValue value) throws DebugException {
        return value.getReferenceTypeName().equals("org.rangedsl.runtime.Variant")
                ? ofVariant(name, field(value, "ref"), field(value, "bits"))
                : new ShownValue(value.getDebugTarget(), name, value.getReferenceTypeName(), textOf(value),
                        value.getVariables());
    }

    private static String textOf(IValue value) throws DebugException {
        String type = value.getReferenceTypeName();
        if (type.equals("java.lang.String")) {
            return "\"" + value.getValueString() + "\"";
        } else if (!(value instanceof IJavaObject object) || object.isNull()) {
            return value.getValueString();
        }
        return type.matches("java\\.lang\\.(Boolean|Byte|Short|Character|Integer|Long|Float|Double)")
                ? field((IJavaValue) value, "value").getValueString()
                : type.replaceAll("\\w+\\.", "") + " " + value.getValueString().strip();
    }

    private static IJavaValue field(IJavaValue owner, String name) throws DebugException {
        return (IJavaValue) ((IJavaObject) owner).getField(name, false).getValue();
    }

    @Override
    public String getModelIdentifier() {
        return "org.rangedsl.ui";
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public IValue getValue() {
        return this;
    }

    @Override
    public String getReferenceTypeName() {
        return type;
    }

    @Override
    public String getValueString() {
        return text;
    }

    @Override
    public IVariable[] getVariables() {
        return children.clone();
    }

    @Override
    public boolean hasVariables() {
        return children.length > 0;
    }

    @Override
    public boolean isAllocated() {
        return true;
    }

    @Override
    public boolean hasValueChanged() {
        return false;
    }

    @Override
    public boolean supportsValueModification() {
        return false;
    }

    @Override
    public boolean verifyValue(String expression) {
        return false;
    }

    @Override
    public boolean verifyValue(IValue value) {
        return false;
    }

    @Override
    public void setValue(String expression) throws DebugException {
        notSupported("This value cannot be changed", null);
    }

    @Override
    public void setValue(IValue value) throws DebugException {
        setValue("");
    }
}
