package org.rangedsl.ide.assists;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.type.TypeKind;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XStringLiteral;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.MethodCall;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** {@code String.format("%s!", name)} to <code>$"{name}!"</code>, where the text is the same in every locale. */
record FormatToInterpolation(Semantics semantics, Holes holes) {

    /** Any other {@code %} matches with a conversion that is refused. */
    private static final Pattern SPECIFIER = Pattern.compile("%(?:([-0]?)([1-9]\\d{0,2}))?(.?)");
    private static final Set<String> NEUTRAL_LOCALES = Set.of("ROOT", "US", "ENGLISH");
    private static final Set<TypeKind> INTEGERS = Set.of(TypeKind.BYTE, TypeKind.SHORT, TypeKind.INT, TypeKind.LONG);

    FormatToInterpolation(Semantics semantics) {
        this(semantics, new Holes(semantics));
    }

    Optional<Assist> of(MethodCall call) {
        boolean isStatic = call.getName().equals("format");
        if (!isStatic && !call.getName().equals("formatted") || call.getReceiver() == null
                || !holes.operands().isDeclaredBy(call, "java.lang.String") || holes.operands().mustBeACall(call)
                || isStatic && !SideEffects.isQualifier(call.getReceiver(), semantics)) {
            return Optional.empty();
        }
        Deque<XExpression> values = new ArrayDeque<>(call.getArguments().getValues());
        boolean isNeutral = isStatic && isNeutralLocale(values.peek());
        if (isNeutral) {
            values.pop();
        }
        XExpression format = isStatic ? values.poll() : call.getReceiver();
        // With constants alone, the result would be a constant, and so the same object each time.
        if (!(format instanceof XStringLiteral) || !holes.fits(format) || holes.mayHaveOtherTarget(call)
                || !values.stream().allMatch(value -> holes.fits(value) && holes.hasFixedText(value))
                || values.stream().anyMatch(holes.operands()::mayHaveAnotherClass)
                || values.stream().allMatch(value -> semantics.constantOf(value).isPresent())) {
            return Optional.empty();
        }
        boolean readsWell = holes.readsWell(format) && values.stream().allMatch(value -> holes.readsWell(value)
                && !Holes.isLiteral(value));
        return fill(new Splice(call, semantics), holes.textOf(format), values, isNeutral)
                .map(splice -> splice.toAssist(Assist.Kind.INTERPOLATION, readsWell));
    }

    private Optional<Splice> fill(Splice splice, String text, Deque<XExpression> values, boolean isNeutral) {
        Matcher specifier = SPECIFIER.matcher(text);
        int copied = 0;
        splice.write("$\"");
        while (specifier.find()) {
            splice.write(text.substring(copied, specifier.start()));
            copied = specifier.end();
            if (specifier.group().equals("%%")) {
                splice.write("%");
                continue;
            }
            XExpression value = values.poll();
            Optional<String> layout = value == null ? Optional.empty() : layout(specifier, value, isNeutral);
            if (layout.isEmpty()) {
                return Optional.empty();
            }
            splice.write("{").keepOperand(value).write(layout.get() + "}");
        }
        return Optional.of(splice.write(text.substring(copied) + "\"")).filter(any -> values.isEmpty());
    }

    /** The width and the format of a hole. {@code %d} writes the locale's digits, and {@code %x} does not. */
    private Optional<String> layout(MatchResult specifier, XExpression value, boolean isNeutral) {
        TypeKind kind = require(semantics.typeOf(value), "the type of a formatted value").getKind();
        boolean hasZeros = "0".equals(specifier.group(1));
        String width = specifier.group(2) == null || hasZeros ? "" : "," + specifier.group(1) + specifier.group(2);
        String conversion = specifier.group(3);
        if (conversion.equalsIgnoreCase("x") && INTEGERS.contains(kind)) {
            return Optional.of(width + ":" + conversion + (hasZeros ? specifier.group(2) : ""));
        }
        boolean isPlain = switch (conversion) {
            case "s" -> true;
            case "c" -> kind == TypeKind.CHAR;
            case "b" -> kind == TypeKind.BOOLEAN;
            case "d" -> isNeutral && INTEGERS.contains(kind);
            default -> false;
        };
        return Optional.of(width).filter(any -> isPlain && !hasZeros);
    }

    private boolean isNeutralLocale(XExpression value) {
        return value instanceof FieldAccess field && NEUTRAL_LOCALES.contains(field.getName())
                && SideEffects.isQualifier(field.getReceiver(), semantics)
                && holes.operands().isDeclaredBy(field, "java.util.Locale");
    }
}
