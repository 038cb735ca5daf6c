package org.rangedsl.compiler;

import java.util.ArrayList;
import java.util.List;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.SyntaxTree;

/** Checks the syntax of {@code .rdsl} files and copies them through. */
public final class RangeDslCompiler {
    public Translation translate(CompileRequest request) {
        List<GeneratedFile> files = new ArrayList<>();
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (SourceFile source : request.sources()) {
            if (!source.isJava()) {
                SyntaxTree tree = SourceParser.parse(source);
                diagnostics.addAll(tree.errors());
                if (tree.errors().isEmpty()) {
                    List<String> names = tree.root().getTypes().stream().map(TypeDeclaration::getName).toList();
                    files.add(new GeneratedFile(source, tree.packageName(), names, source.text(),
                            Trace.identity(source.text().length())));
                }
            }
        }
        return new Translation(files, diagnostics);
    }
}
