package org.rangedsl.ui.assist;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.core.Flags;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IImportDeclaration;
import org.eclipse.jdt.core.JavaModelException;

/** Tells which imports the Java tools have added to a scratch unit, so that its source can get them too. */
record NewImports(ICompilationUnit unit, List<String> earlier) {
    /** Takes null for a source that is not on a build path. Reconciles the unit. */
    static NewImports watch(ICompilationUnit unit) throws JavaModelException {
        return new NewImports(unit, importsOf(unit));
    }

    /** Each as it stands between {@code import} and the semicolon. */
    List<String> names() throws JavaModelException {
        return importsOf(unit).stream().filter(name -> !earlier.contains(name)).toList();
    }

    private static List<String> importsOf(ICompilationUnit unit) throws JavaModelException {
        List<String> names = new ArrayList<>();
        if (unit != null) {
            unit.reconcile(ICompilationUnit.NO_AST, false, null, null);
            for (IImportDeclaration line : unit.getImports()) {
                names.add((Flags.isStatic(line.getFlags()) ? "static " : "") + line.getElementName());
            }
        }
        return names;
    }
}
