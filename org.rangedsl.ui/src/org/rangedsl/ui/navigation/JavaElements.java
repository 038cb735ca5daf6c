package org.rangedsl.ui.navigation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.core.IField;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.core.IMethod;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.JavaModelException;
import org.eclipse.jdt.core.Signature;
import org.rangedsl.ide.names.Twins;
import org.rangedsl.ide.text.Target;
import org.rangedsl.ui.documents.SourceEditor;

/** Finds what the compiler knows from a class file in the Java tools' model, which knows its source and Javadoc. */
public final class JavaElements {
    private JavaElements() {
    }

    /** The member, or if it has no declaration of its own, as an enum's {@code values}, its type. */
    public static Optional<IMember> find(Target.InClass target, SourceEditor editor) throws JavaModelException {
        return find(target, editor.file().map(IFile::getProject).map(JavaCore::create).orElse(null));
    }

    static Optional<IMember> find(Target.InClass target, IJavaProject project) throws JavaModelException {
        IType type = project == null || !project.exists() ? null
                : project.findType(target.typeName().replace('$', '.'), new NullProgressMonitor());
        if (type == null || target.memberName().isEmpty()) {
            return Optional.ofNullable(type);
        }
        String name = "<init>".equals(target.memberName()) ? type.getElementName() : target.memberName();
        List<IMethod> overloads = Arrays.stream(type.getMethods()).filter(method -> method.getElementName().equals(name)
                && method.getNumberOfParameters() == target.parameterTypes().size()).toList();
        IField field = type.getField(name);
        return Optional.of(overloads.stream().max(Comparator.comparingLong(method -> likeness(method, target)))
                .map(IMember.class::cast).orElse(field.exists() ? field : type));
    }

    /** Whether calls of a member may go to a twin, or it is one. */
    static boolean hasTwin(IMember member) {
        try {
            return member instanceof IMethod && member.exists() && Stream.of(member.getDeclaringType().getMethods())
                    .map(IMethod::getElementName).filter(Twins::isTwin).map(Twins::sourceName)
                    .anyMatch(Twins.sourceName(member.getElementName())::equals);
        } catch (JavaModelException gone) {
            return false;
        }
    }

    /** The model keeps type variables where the target has their erasure, so not every parameter can agree. */
    private static long likeness(IMethod method, Target.InClass target) {
        return IntStream.range(0, method.getNumberOfParameters()).map(index -> {
            String signature = Signature.getTypeErasure(method.getParameterTypes()[index]);
            String wanted = Signature.getSimpleName(target.parameterTypes().get(index));
            if (Signature.getSimpleName(Signature.toString(signature)).equals(wanted)) {
                return 2;
            }
            return Signature.getTypeSignatureKind(Signature.getElementType(signature))
                    == Signature.TYPE_VARIABLE_SIGNATURE ? 1 : 0;
        }).sum();
    }
}
