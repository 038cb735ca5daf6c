package org.rangedsl.constructs.strings;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.Hole;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.InterpolationText;
import org.rangedsl.runtime.NumericFormat;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Reports the faults of an interpolation, each at the part that has it. */
final class InterpolationChecks {
    private final Semantics semantics;

    InterpolationChecks(Semantics semantics) {
        this.semantics = semantics;
    }

    void check(Interpolation interpolation) {
        List<? extends EObject> parts = interpolation.getParts();
        if (InterpolationParts.isBlock(interpolation) && (parts.isEmpty()
                || !(parts.get(0) instanceof InterpolationText first && LiteralText.opensBlock(first.getText())))) {
            int start = Nodes.region(interpolation).start();
            report(new Region(start, start + interpolation.getOpening().length()), DiagnosticCode.SYNTAX,
                    "the text of a text block starts on the line after its \"\"\"");
        }
        for (EObject part : parts) {
            if (part instanceof Hole hole) {
                checkValue(hole.getValue());
                Optional.ofNullable(hole.getWidth()).ifPresent(this::checkWidth);
                InterpolationParts.format(hole).ifPresent(format -> checkFormat(hole, format));
            } else {
                hasLegalEscapes(((InterpolationText) part).getText(), Nodes.region(part));
            }
        }
    }

    private void checkValue(XExpression value) {
        if (ConversionFinder.isFunction(Nodes.withoutParentheses(value))) {
            semantics.error(value, DiagnosticCode.FORMAT_INVALID,
                    "a lambda or method reference has no type in a hole: cast it to one");
        } else if (semantics.typeOf(value).filter(type -> type.getKind() == TypeKind.VOID).isPresent()) {
            semantics.error(value, DiagnosticCode.FORMAT_INVALID, "a hole needs a value, but this method returns none");
        }
    }

    private void checkWidth(XExpression width) {
        if (semantics.typeOf(width).isPresent() && InterpolationParts.width(width, semantics).isEmpty()) {
            semantics.error(width, DiagnosticCode.FORMAT_INVALID, "a width must be a constant int from -"
                    + NumericFormat.MAX_SIZE + " to " + NumericFormat.MAX_SIZE);
        }
    }

    private void checkFormat(Hole hole, String format) {
        Lexemes lexemes = semantics.tree().lexemes();
        Region token = lexemes.get(lexemes.indexAt(Nodes.region(hole).end() - 1) - 1).region();
        if (!hasLegalEscapes(hole.getFormat(), token)) {
            return;
        }
        if (format.isEmpty()) {
            report(token, DiagnosticCode.FORMAT_INVALID, "a format must follow the ':'");
            return;
        }
        Region letters = new Region(token.start() + 1, token.end());
        complaint(hole, format).ifPresentOrElse(message -> report(letters, DiagnosticCode.FORMAT_INVALID, message),
                () -> semantics.typeOf(hole.getValue()).flatMap(type ->
                                DotNetDateFormats.warning(format, type, letters, Optional.of(token), semantics))
                        .ifPresent(semantics::report));
    }

    private Optional<String> complaint(Hole hole, String format) {
        if (format.contains("{") || format.contains("}")) {
            return Optional.of("a format cannot hold a brace");
        }
        return semantics.typeOf(hole.getValue()).flatMap(type -> FormatCheck.complaint(format, type, semantics));
    }

    private boolean hasLegalEscapes(String source, Region region) {
        LiteralText.illegalEscape(source).ifPresent(offset -> {
            // After a Unicode escape, offsets in the token are not those in the file.
            Region place = source.length() == region.length()
                    ? new Region(region.start() + offset, Math.min(region.start() + offset + 2, region.end())) : region;
            report(place, DiagnosticCode.SYNTAX, "Java has no such escape; write '\\\\' for a backslash"
                    + (source.startsWith("{", offset + 1) ? " and '{{' for a brace" : ""));
        });
        return LiteralText.illegalEscape(source).isEmpty();
    }

    private void report(Region region, DiagnosticCode code, String message) {
        semantics.report(Diagnostic.error(semantics.tree().file(), region, code, message));
    }
}
