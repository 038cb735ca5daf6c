package org.rangedsl.ui.builder;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.core.Flags;
import org.eclipse.jdt.core.IField;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.core.ITypeHierarchy;
import org.eclipse.jdt.core.JavaModelException;
import org.rangedsl.ide.analysis.Remarks;

/** The members of a type as the Java tools know them, which spares a build a further run of the compiler. */
record JavaModelMembers(IJavaProject project) implements Remarks.Members {
    @Override
    public Optional<Set<String>> of(String qualifiedName) {
        try {
            IType type = project.findType(qualifiedName);
            return type == null ? Optional.empty() : namesIn(type);
        } catch (JavaModelException gone) {
            return Optional.empty();
        }
    }

    private static Optional<Set<String>> namesIn(IType type) throws JavaModelException {
        ITypeHierarchy hierarchy = type.newSupertypeHierarchy(null);
        Set<String> names = new HashSet<>(type.isEnum() ? Set.of("values", "valueOf") : Set.of());
        for (IType each : hierarchy.getAllTypes()) {
            if (hierarchy.getSuperInterfaces(each).length < each.getSuperInterfaceNames().length || !each.isInterface()
                    && each.getSuperclassName() != null && hierarchy.getSuperclass(each) == null) {
                return Optional.empty();
            }
            for (IJavaElement child : each.getChildren()) {
                if (child instanceof IMember member && isImported(member)) {
                    names.add(member.getElementName());
                }
            }
        }
        return Optional.of(names);
    }

    /** The model of a source has only the modifiers that are written. */
    private static boolean isImported(IMember member) throws JavaModelException {
        return member instanceof IType || Flags.isStatic(member.getFlags())
                || member instanceof IField field && (field.isEnumConstant() || field.getDeclaringType().isInterface());
    }
}
