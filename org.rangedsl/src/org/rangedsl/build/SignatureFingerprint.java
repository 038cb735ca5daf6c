package org.rangedsl.build;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.javac.SystemCompiler;

/** Fingerprints Java source without its method bodies and initialiser blocks, on which no other file can depend. */
final class SignatureFingerprint implements AutoCloseable {
    private final StandardJavaFileManager files = SystemCompiler.get().getStandardFileManager(null, null, null);

    /** Text that cannot be parsed counts in full. */
    String of(String java) throws IOException {
        JavaFileObject source = new SimpleJavaFileObject(URI.create("memory:/A.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return java;
            }
        };
        DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
        JavacTask task = (JavacTask) SystemCompiler.get()
                .getTask(Writer.nullWriter(), files, messages, List.of("-proc:none"), null, List.of(source));
        CompilationUnitTree unit = task.parse().iterator().next();
        if (messages.getDiagnostics().stream().anyMatch(message -> message.getKind() == Diagnostic.Kind.ERROR)) {
            return Fingerprint.of(java);
        }
        SourcePositions positions = Trees.instance(task).getSourcePositions();
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (Tree body : unit.getTypeDecls().stream().flatMap(SignatureFingerprint::bodies).toList()) {
            kept.append(java, from, (int) positions.getStartPosition(unit, body));
            from = (int) positions.getEndPosition(unit, body);
        }
        return Fingerprint.of(kept.append(java, from, java.length()).toString());
    }

    private static Stream<Tree> bodies(Tree member) {
        if (member instanceof ClassTree type) {
            return type.getMembers().stream().flatMap(SignatureFingerprint::bodies);
        }
        if (member instanceof MethodTree method) {
            return Stream.ofNullable(method.getBody());
        }
        return member instanceof BlockTree ? Stream.of(member) : Stream.empty();
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
