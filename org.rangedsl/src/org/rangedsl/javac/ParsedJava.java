package org.rangedsl.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/** javac's tree of a text, without any types. */
public record ParsedJava(CompilationUnitTree unit, TreePlaces places, boolean hasErrors) {

    public static ParsedJava of(String text) {
        JavaCompiler javac = SystemCompiler.get();
        DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
            SupplementedText content = SupplementedText.unchanged(text);
            JavacTask task = (JavacTask) javac.getTask(Writer.nullWriter(), files, messages, List.of("-proc:none"),
                    null, List.of(new MemorySource("A", "", () -> content)));
            CompilationUnitTree unit = task.parse().iterator().next();
            return new ParsedJava(unit, new TreePlaces(unit, Trees.instance(task)), messages.getDiagnostics().stream()
                    .anyMatch(message -> message.getKind() == javax.tools.Diagnostic.Kind.ERROR));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
