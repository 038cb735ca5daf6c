package org.rangedsl.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/** javac's tree of a text, without any types. */
public record ParsedJava(CompilationUnitTree unit, TreePlaces places, boolean hasErrors) {

    public static ParsedJava of(String text) {
        return all(List.of(text)).get(0);
    }

    /** Parses several texts with one javac, since setting javac up takes longer than parsing a file. */
    public static List<ParsedJava> all(List<String> texts) {
        try (StandardJavaFileManager files = SystemCompiler.get().getStandardFileManager(null, null, null)) {
            return texts.isEmpty() ? List.of() : all(texts, files);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<ParsedJava> all(List<String> texts, JavaFileManager files) throws IOException {
        Set<JavaFileObject> faulty = Collections.newSetFromMap(new IdentityHashMap<>());
        List<MemorySource> units = texts.stream().map(TextWithInsertions::unchanged)
                .map(content -> new MemorySource("A", "", () -> content)).toList();
        JavacTask task = (JavacTask) SystemCompiler.get().getTask(Writer.nullWriter(), files, message -> {
            if (message.getKind() == javax.tools.Diagnostic.Kind.ERROR) {
                faulty.add(message.getSource());
            }
        }, List.of("-proc:none", "-XDallowStringFolding=false", "-Xmaxerrs", Integer.toString(Integer.MAX_VALUE)), null,
                units);
        List<ParsedJava> parsed = new ArrayList<>();
        for (CompilationUnitTree unit : task.parse()) {
            parsed.add(new ParsedJava(unit, new TreePlaces(unit, Trees.instance(task)),
                    faulty.contains(units.get(parsed.size()))));
        }
        return parsed;
    }
}
