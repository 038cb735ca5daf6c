package org.rangedsl.constructs.calls;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Optional;
import org.rangedsl.constructs.spans.ParamsKind;
import org.rangedsl.typing.MemberMethod;

/**
 * One way in which a call may apply to a method: as it is declared, or with its last parameter expanded.
 *
 * @param kind that of the last parameter, if it is expanded, be it by us or by Java
 */
record CallForm(ResolvedCall call, List<ArgumentFit> fits, Optional<ParamsKind> kind) {
    /** Every call that needs no expansion comes before every one that does. */
    private static final int EXPANDED = ArgumentFit.Phase.values().length;

    MemberMethod method() {
        return call.method();
    }

    /** Forms of a lower tier hide those of a higher one. */
    int tier() {
        return kind.isPresent() ? EXPANDED : fits.stream().mapToInt(fit -> fit.phase().ordinal()).max().orElse(0);
    }

    /** The number of parameters that take one argument each. */
    int fixed() {
        return method().parameters().size() - (kind.isPresent() ? 1 : 0);
    }

    boolean isCertain() {
        return fits.stream().allMatch(ArgumentFit::isCertain);
    }

    /** Whether Java itself would consider this form. */
    boolean isJava() {
        return call.expansion().isEmpty() && fits.stream().noneMatch(ArgumentFit::isConversion);
    }

    /** Names this form in every round. */
    String key() {
        return call.key() + (kind.isPresent() ? "..." : "");
    }

    /** The kind of a form that is known to be expanded. */
    ParamsKind paramsKind() {
        return require(kind, "the kind of an expanded parameter");
    }
}
