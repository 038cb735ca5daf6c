package org.rangedsl.constructs.strings;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XStringLiteral;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.calls.ConvertingCalls;
import org.rangedsl.constructs.calls.ResolvedCall;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.lowering.Construct;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.runtime.CompositeFormat;
import org.rangedsl.runtime.FormatSyntaxException;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** Checks a constant format string that is passed to the runtime, as in {@code Strings.format("{0:X}", n)}. */
public final class FormatCalls implements Construct<ArgumentList> {
    private static final Set<String> OWNERS =
            Set.of(RuntimeTypes.PACKAGE + ".Strings", SpanClass.FORMATTABLE, ToFormattable.STORABLE);

    @Override
    public Class<ArgumentList> subject() {
        return ArgumentList.class;
    }

    @Override
    public void check(ArgumentList arguments, Semantics semantics) {
        ConvertingCalls.resolve(arguments, semantics).filter(FormatCalls::takesFormat).ifPresent(call -> {
            List<XExpression> values = arguments.getValues();
            int firstValue = call.method().parameters().size() - 1;
            XExpression format = values.get(firstValue - 1);
            if (semantics.constantOf(format).orElse(null) instanceof String text) {
                new Format(format, text, semantics)
                        .check(call.expansion().map(expansion -> values.subList(firstValue, values.size())));
            }
        });
    }

    private static boolean takesFormat(ResolvedCall call) {
        List<? extends TypeMirror> parameters = call.method().parameters();
        return OWNERS.contains(JavaTypes.nameOf(call.method().element().getEnclosingElement().asType()))
                && parameters.size() > 1
                && JavaTypes.is(parameters.get(parameters.size() - 1), ToFormattable.ARGUMENTS);
    }

    private record Format(XExpression node, String text, Semantics semantics) {

        /** The values are unknown if they are passed as one span. */
        void check(Optional<List<XExpression>> values) {
            try {
                CompositeFormat parsed = CompositeFormat.of(text);
                for (int i = 0; i < parsed.holeCount() && values.isPresent(); i++) {
                    check(parsed.hole(i), values.get());
                }
            } catch (FormatSyntaxException malformed) {
                report(malformed.offset(), malformed.offset() + 1, malformed.reason());
            }
        }

        private void check(CompositeFormat.Hole hole, List<XExpression> values) {
            if (hole.argument() >= values.size()) {
                report(hole.start(), hole.end(), "there is no value for {" + hole.argument() + "}: the call passes "
                        + values.size() + ", and they count from 0");
            } else if (!hole.format().isEmpty()) {
                semantics.typeOf(values.get(hole.argument())).ifPresent(type -> check(hole, type));
            }
        }

        private void check(CompositeFormat.Hole hole, TypeMirror type) {
            int end = hole.end() - 1;
            int start = end - hole.format().length();
            FormatCheck.complaint(hole.format(), type, semantics).ifPresentOrElse(
                    message -> report(start, end, message),
                    () -> DotNetDateFormats.warning(hole.format(), type, placeOf(start, end).orElse(Nodes.region(node)),
                            placeOf(start - 1, end), semantics).ifPresent(semantics::report));
        }

        private void report(int start, int end, String message) {
            semantics.report(Diagnostic.error(semantics.tree().file(), placeOf(start, end).orElse(Nodes.region(node)),
                    DiagnosticCode.FORMAT_INVALID, message));
        }

        /** Empty unless the format is a literal whose characters stand in the source as they are. */
        private Optional<Region> placeOf(int start, int end) {
            Region whole = Nodes.region(node);
            return node instanceof XStringLiteral && whole.length() == text.length() + 2
                    ? Optional.of(new Region(whole.start() + 1 + start, whole.start() + 1 + end)) : Optional.empty();
        }
    }
}
