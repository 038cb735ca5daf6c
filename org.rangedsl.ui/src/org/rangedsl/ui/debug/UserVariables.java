package org.rangedsl.ui.debug;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.jdt.debug.core.IJavaDebugTarget;
import org.eclipse.jdt.debug.core.IJavaStackFrame;
import org.eclipse.jdt.debug.core.IJavaValue;
import org.eclipse.jdt.debug.core.IJavaVariable;
import org.rangedsl.ide.analysis.SourceVariable;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.project.WorkspaceSource;

/** The variables of a frame as the source has them: no temporaries, and each span or variant in one piece. */
final class UserVariables {
    private final IJavaStackFrame frame;
    private final Map<String, IJavaVariable> locals = new LinkedHashMap<>();

    private UserVariables(IJavaStackFrame frame) throws DebugException {
        this.frame = frame;
        for (IJavaVariable local : frame.getLocalVariables()) {
            locals.put(local.getName(), local);
        }
    }

    /** Takes all that Java's debugger would show. Those that are no locals stay, such as {@code this}. */
    static Object[] of(IJavaStackFrame frame, Object[] shown) throws CoreException {
        Optional<IFile> file = sourceOf(frame);
        if (file.isEmpty()) {
            return shown;
        }
        List<Object> all = new ArrayList<>();
        for (Object each : shown) {
            if (!(each instanceof IJavaVariable variable)) {
                all.add(each);
            } else if (MethodResults.isResult(variable)) {
                MethodResults.inSource(variable, WorkspaceSource.of(file.get()).source().text()).ifPresent(all::add);
            } else if (!variable.isLocal()) {
                all.add(each);
            }
        }
        all.addAll(new UserVariables(frame).declaredIn(file.get()));
        return all.toArray();
    }

    /** A local variable or a parameter, also one that a lambda or a local class has captured. */
    static Optional<IVariable> named(String name, IJavaStackFrame frame, IFile file) throws CoreException {
        IVariable found = frame.findVariable(name);
        for (IVariable variable : new UserVariables(frame).declaredIn(file)) {
            found = variable.getName().equals(name) ? variable : found;
        }
        return Optional.ofNullable(found);
    }

    static Optional<IFile> sourceOf(IJavaStackFrame frame) {
        return frame.getLaunch().getSourceLocator() != null
                && frame.getLaunch().getSourceLocator().getSourceElement(frame) instanceof IFile file
                && Resources.isRdsl(file) ? Optional.of(file) : Optional.empty();
    }

    private List<IVariable> declaredIn(IFile file) throws CoreException {
        List<IVariable> found = new ArrayList<>();
        for (SourceVariable variable : SourceVariable.onLine(frame.getLineNumber(), WorkspaceSource.of(file).source(),
                GeneratedFiles.lastJavaOf(file))) {
            List<IJavaValue> span = values(variable, "base", "offset", "length");
            List<IJavaValue> variant = values(new SourceVariable(variable.name(), List.of()), "ref", "bits");
            IJavaVariable whole = locals.get(variable.name());
            if (!span.isEmpty() && (whole == null || ShownValue.isSpan(whole.getValue()))) {
                found.add(ShownValue.ofSpan(variable.name(), span));
            } else if (!variant.isEmpty()) {
                found.add(ShownValue.ofVariant(variable.name(), variant.get(0), variant.get(1)));
            } else if (whole != null) {
                found.add(ShownValue.ifSpan(whole));
            }
        }
        return found;
    }

    /** Empty unless each part has a value here. */
    private List<IJavaValue> values(SourceVariable variable, String... parts) throws DebugException {
        List<IJavaValue> values = new ArrayList<>();
        for (String part : parts) {
            String name = locals.keySet().stream()
                    .filter(local -> local.matches(Pattern.quote(variable.name() + "$" + part) + "\\d*")).findFirst()
                    .orElse(Iterables.get(variable.parts(), values.size(), ""));
            if (name.matches("\\d{1,9}")) {
                values.add(((IJavaDebugTarget) frame.getDebugTarget()).newValue(Integer.parseInt(name)));
            } else if (locals.containsKey(name)) {
                values.add((IJavaValue) locals.get(name).getValue());
            } else {
                return List.of();
            }
        }
        return values;
    }
}
