package org.rangedsl.ui.debug;

import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.jdt.debug.core.IJavaValue;
import org.eclipse.jdt.debug.core.IJavaVariable;
import org.rangedsl.ide.names.Twins;

/** The row in which the Variables view tells after a step what the last method has returned or thrown. */
final class MethodResults {
    private static final String CALL = "()";

    private MethodResults() {
    }

    static boolean isResult(IVariable row) throws DebugException {
        return row.getName().contains(CALL);
    }

    /** Names a twin as its method. Empty for a method that the source does not name: only generated code calls it. */
    @SuppressWarnings("restriction") // The view knows such a row by its class.
    static Optional<IVariable> inSource(IJavaVariable row, String source) throws DebugException {
        int call = row.getName().indexOf(CALL);
        String method = Twins.sourceName(row.getName().substring(0, call));
        if (!method.equals("<init>") && !Pattern.compile(
                "(?<!\\p{javaJavaIdentifierPart})" + Pattern.quote(method) + "(?!\\p{javaJavaIdentifierPart})")
                .matcher(source).find()) {
            return Optional.empty();
        }
        return Optional.of(ShownValue.ifSpan(method.length() == call ? row
                : new org.eclipse.jdt.internal.debug.core.logicalstructures.JDIReturnValueVariable(
                        method + row.getName().substring(call), (IJavaValue) row.getValue(), true)));
    }
}
