package org.rangedsl.ui.debug;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jdt.debug.core.IJavaDebugTarget;
import org.eclipse.jdt.debug.core.IJavaObject;
import org.eclipse.jdt.debug.core.IJavaReferenceType;
import org.eclipse.jdt.debug.core.IJavaStackFrame;
import org.eclipse.jdt.debug.core.IJavaType;
import org.eclipse.jface.text.IInformationControlCreator;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.syntax.FileOutline;
import org.rangedsl.ide.syntax.Symbol;
import org.rangedsl.parser.SourceParser;

/** Finds the variable or the field that a name stands for in the frame that the debugger shows. It runs no code. */
public final class HoveredVariable {
    private final IJavaStackFrame frame;
    private final Analysis analysis;
    private final IFile file;

    private HoveredVariable(IJavaStackFrame frame, Analysis analysis, IFile file) {
        this.frame = frame;
        this.analysis = analysis;
        this.file = file;
    }

    /** Empty unless a program is stopped, and the name has a value there. */
    public static Optional<IVariable> at(int offset, Analysis analysis, IFile file) {
        IJavaStackFrame frame = Adapters.adapt(DebugUITools.getDebugContext(), IJavaStackFrame.class);
        try {
            Optional<IVariable> found = frame == null || !frame.isSuspended() ? Optional.empty()
                    : new HoveredVariable(frame, analysis, file).variableAt(offset);
            return found.isEmpty() ? found : Optional.of(ShownValue.ifSpan(found.get()));
        } catch (CoreException resumed) {
            return Optional.empty();
        }
    }

    /** Java's debug hover, which shows a variable as a tree. */
    @SuppressWarnings("restriction") // It has no API.
    public static IInformationControlCreator tree() {
        return new org.eclipse.jdt.internal.debug.ui.ExpressionInformationControlCreator();
    }

    private Optional<IVariable> variableAt(int offset) throws CoreException {
        Optional<Occurrence> name = analysis.facts().names().at(offset);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Entity entity = name.get().entity();
        return switch (entity.style()) {
            case LOCAL, PARAMETER -> isInStoppedMember(offset) ? UserVariables.named(entity.name(), frame, file)
                    : Optional.empty();
            case STATIC_FIELD, CONSTANT -> staticField(entity);
            case FIELD -> instanceField(name.get());
            default -> Optional.empty();
        };
    }

    /** Another method may have a variable of the same name. */
    private boolean isInStoppedMember(int offset) throws DebugException {
        if (!UserVariables.sourceOf(frame).equals(Optional.of(file))) {
            return false;
        }
        LineMap lines = analysis.file().lines();
        int stop = frame.getLineNumber();
        List<Symbol> outline = LargeStack.call(() -> FileOutline.of(SourceParser.parse(analysis.file())));
        return memberAt(offset, outline).map(Symbol::region)
                .filter(member -> lines.line(member.start()) <= stop && stop <= lines.line(member.end())).isPresent();
    }

    private static Optional<Symbol> memberAt(int offset, List<Symbol> symbols) {
        return symbols.stream().filter(symbol -> symbol.region().contains(offset)).findFirst()
                .map(symbol -> memberAt(offset, symbol.children()).orElse(symbol));
    }

    private Optional<IVariable> staticField(Entity field) throws DebugException {
        IJavaType[] loaded = field.address().isEmpty() ? null
                : ((IJavaDebugTarget) frame.getDebugTarget()).getJavaTypes(field.address().get().binary().typeName());
        return loaded != null && loaded.length > 0 && loaded[0] instanceof IJavaReferenceType type
                ? Optional.ofNullable(type.getField(field.name())) : Optional.empty();
    }

    private Optional<IVariable> instanceField(Occurrence name) throws CoreException {
        String before = analysis.file().text().substring(0, name.region().start()).stripTrailing();
        boolean isQualified = before.endsWith(".") && !before.endsWith("..");
        String qualifier = isQualified ? before.substring(0, before.length() - 1).stripTrailing() : "";
        if (!isQualified || qualifier.matches("(?s).*\\b(this|super)")) {
            return fieldOfThis(name.entity());
        }
        Optional<IVariable> owner = Character.isJavaIdentifierPart(qualifier.charAt(qualifier.length() - 1))
                ? variableAt(qualifier.length() - 1) : Optional.empty();
        return owner.isPresent() && owner.get().getValue() instanceof IJavaObject object
                ? fieldOf(object, name.entity()) : Optional.empty();
    }

    /** In the frame's object, or else in those that enclose it. */
    private Optional<IVariable> fieldOfThis(Entity field) throws DebugException {
        for (IJavaObject object = frame.getThis(); object != null; object = enclosing(object)) {
            Optional<IVariable> found = fieldOf(object, field);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static IJavaObject enclosing(IJavaObject inner) throws DebugException {
        for (IVariable field : inner.getVariables()) {
            if (field.getName().startsWith("this$") && field.getValue() instanceof IJavaObject outer) {
                return outer;
            }
        }
        return null;
    }

    /** The declaring class tells the field from one that hides it. */
    private static Optional<IVariable> fieldOf(IJavaObject object, Entity field) throws DebugException {
        if (object.isNull()) {
            return Optional.empty();
        }
        return Optional.ofNullable(field.address().isEmpty() ? object.getField(field.name(), false) : object
                .getField(field.name(), "L" + field.address().get().binary().typeName().replace('.', '/') + ";"));
    }
}
