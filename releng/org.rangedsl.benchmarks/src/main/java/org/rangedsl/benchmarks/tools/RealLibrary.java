package org.rangedsl.benchmarks.tools;

import java.io.IOException;
import java.net.JarURLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.assists.Assist;
import org.rangedsl.ide.assists.AssistFinder;
import org.rangedsl.ide.text.Edit;

/** The sources of Apache Commons Lang. */
record RealLibrary(List<SourceFile> files) {
    static RealLibrary load() throws IOException {
        JarFile jar = ((JarURLConnection) RealLibrary.class.getResource("/org/apache/commons/lang3/StringUtils.java")
                .openConnection()).getJarFile();
        List<SourceFile> files = new ArrayList<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().endsWith(".java") && !entry.getName().endsWith("-info.java")) {
                files.add(new SourceFile(Path.of(entry.getName()),
                        new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1)));
            }
        }
        return new RealLibrary(files);
    }

    /** Every file renamed, and with each rewrite that the editor offers, unless it clashes with an earlier one. */
    List<SourceFile> inNewSyntax(Path runtime) {
        List<SourceFile> renamed = files.stream().map(file -> new SourceFile(
                file.path().resolveSibling(file.baseName() + SourceFile.EXTENSION), file.text())).toList();
        List<SourceFile> rewritten = new ArrayList<>();
        new RangeDslCompiler().inspect(CompileRequest.of(renamed, List.of(runtime)), semantics -> {
            List<Edit> edits = new ArrayList<>();
            for (Assist assist : AssistFinder.allIn(semantics)) {
                if (assist.edits().stream().noneMatch(edit -> edits.stream().anyMatch(other -> clash(edit, other)))) {
                    edits.addAll(assist.edits());
                }
            }
            SourceFile file = semantics.tree().file();
            rewritten.add(new SourceFile(file.path(), Edit.apply(file.text(), edits)));
        });
        return rewritten;
    }

    /** Whether they overlap, or may declare the same pattern variable. */
    private static boolean clash(Edit one, Edit other) {
        return one.region().start() <= other.region().end() && other.region().start() <= one.region().end()
                || one.text().contains("is ") && lastWord(one).equals(lastWord(other));
    }

    private static String lastWord(Edit edit) {
        return edit.text().substring(edit.text().lastIndexOf(' ') + 1);
    }
}
