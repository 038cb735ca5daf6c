package org.rangedsl.ui.builder;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.core.IClasspathAttribute;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.IPackageFragmentRoot;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.JavaModelException;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.core.dom.AST;
import org.eclipse.jdt.core.dom.ASTParser;
import org.eclipse.jdt.core.dom.ASTRequestor;
import org.eclipse.jdt.core.dom.CompilationUnit;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.ide.analysis.JavaWarningFilter;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.ui.project.ScratchUnits;

/**
 * Asks Eclipse's compiler for the optional problems of generated Java, for the builder and the editor alike. The Java
 * builder reports none: it ignores them in the output folder, so that no setting can make an error of our code.
 */
public final class JavaWarnings {
    /** The compiler keeps all that it has read until a run ends. */
    private static final int FILES_AT_ONCE = 200;

    private JavaWarnings() {
    }

    /** Takes the Java of some sources of one project, and gives the warnings for each of them. */
    public static Map<IFile, List<SourceWarning>> in(Map<IFile, GeneratedFile> java, IProgressMonitor monitor)
            throws JavaModelException {
        Map<IFile, List<IProblem>> problems = new HashMap<>();
        for (List<IFile> sources : Iterables.partition(java.keySet(), FILES_AT_ONCE)) {
            try (ScratchUnits scratch = new ScratchUnits()) {
                Map<ICompilationUnit, IFile> units = new HashMap<>();
                for (IFile source : sources) {
                    scratch.open(source, java.get(source).packageName(), java.get(source).text())
                            .ifPresent(unit -> units.put(unit, source));
                }
                if (!units.isEmpty()) {
                    parser(JavaCore.create(sources.get(0).getProject()), scratch).createASTs(
                            units.keySet().toArray(ICompilationUnit[]::new), new String[0], new ASTRequestor() {
                                @Override
                                public void acceptAST(ICompilationUnit unit, CompilationUnit tree) {
                                    problems.put(units.get(unit), List.of(tree.getProblems()));
                                }
                            }, monitor);
                }
            }
        }
        Map<IFile, List<SourceWarning>> warnings = new HashMap<>();
        java.forEach((source, file) -> warnings.put(source, ofTheUser(problems.getOrDefault(source, List.of()), file)));
        return warnings;
    }

    private static ASTParser parser(IJavaProject project, ScratchUnits owner) {
        ASTParser parser = ASTParser.newParser(AST.getJLSLatest());
        parser.setProject(project);
        parser.setWorkingCopyOwner(owner);
        parser.setResolveBindings(true);
        Map<String, String> options = project.getOptions(true);
        // The problems of our code must not use up the number that is reported.
        options.put(JavaCore.COMPILER_PB_MAX_PER_UNIT, Integer.toString(Short.MAX_VALUE));
        options.remove(JavaCore.COMPILER_TASK_TAGS);
        parser.setCompilerOptions(options);
        return parser;
    }

    private static List<SourceWarning> ofTheUser(List<IProblem> problems, GeneratedFile java) {
        return problems.isEmpty() ? List.of() : LargeStack.call(() ->
                new JavaWarningFilter(java, SourceParser.parse(java.source())).keep(problems).stream()
                        .map(SourceWarning::of).toList());
    }

    /** Whether the source folder is set to ignore optional problems. */
    static boolean areIgnoredIn(IFile source) {
        try {
            IPackageFragmentRoot folder = ScratchUnits.sourceFolderOf(source).orElse(null);
            return folder != null && Stream.of(folder.getRawClasspathEntry().getExtraAttributes()).anyMatch(
                    JavaCore.newClasspathAttribute(IClasspathAttribute.IGNORE_OPTIONAL_PROBLEMS, "true")::equals);
        } catch (JavaModelException gone) {
            return false;
        }
    }
}
