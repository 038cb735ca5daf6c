package org.rangedsl.javac;

import com.google.common.base.Suppliers;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.SourceFile;

/** Asks javac for the types of Java texts, as often as needed, with the class path opened once. For one thread. */
public final class JavacSession implements AutoCloseable {
    private static final List<String> OPTIONS = List.of("-proc:none", "-Xprefer:source", "-nowarn", "-Xlint:none",
            "-Xmaxerrs", Integer.toString(Integer.MAX_VALUE), "-XDallowStringFolding=false");
    private static final AtomicBoolean WARM = new AtomicBoolean();

    private final JavaCompiler javac = SystemCompiler.get();
    private final CompileRequest request;
    private final StandardJavaFileManager files;
    private final JavaLevel level;
    private String failure;

    public JavacSession(CompileRequest request) {
        this.request = request;
        request.environment().sourceLevelFault().ifPresent(fault -> {
            throw new JavacException(fault);
        });
        level = JavaLevel.of(request.environment());
        files = javac.getStandardFileManager(this::noteFailure, Locale.ROOT, StandardCharsets.UTF_8);
        try {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, request.classPath());
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Has javac load its classes and the JDK's, which takes a while the first time and needs no source. */
    public void warmUp() {
        if (!WARM.getAndSet(true)) {
            attribute(List.of(new SourceFile(Path.of("A.java"), "class A { int b = \"c\".length(); }")),
                    new SourcePath());
        }
    }

    /** Knows the declarations on both paths, and attributes nothing. */
    public Symbols symbols(SourcePath sources) {
        MemorySource nothing = new MemorySource("Nothing", "", () -> TextWithInsertions.unchanged(""));
        return new Symbols(task(sources, List.of(nothing), "ATTR", new IdentityHashMap<>()), level);
    }

    /** Attributes texts together, whatever errors they have. The results are in the order of the texts. */
    public List<AttributedText> attribute(List<SourceFile> texts, SourcePath sources) {
        try {
            return attribute(texts, sources, "FLOW");
        } catch (JavacCrash crash) {
            // javac's flow analysis does not survive every erroneous tree.
            List<AttributedText> withoutFlow = attribute(texts, sources, "ATTR");
            if (IntStream.range(0, texts.size()).allMatch(text -> crash.errorsIn(text).isEmpty())) {
                Fallbacks.take("javac crashed on Java without errors", crash);
            }
            return withoutFlow;
        }
    }

    /** The trees of some texts, in their order. */
    public List<ParsedJava> parse(List<String> texts) {
        try {
            return texts.isEmpty() ? List.of() : ParsedJava.all(texts, files);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The simple names of the classes that the class path has in a package. */
    public Set<String> classesIn(String packageName) {
        Set<String> names = new HashSet<>();
        try {
            for (JavaFileObject file : files.list(StandardLocation.CLASS_PATH, packageName,
                    Set.of(JavaFileObject.Kind.CLASS), false)) {
                names.add(files.inferBinaryName(StandardLocation.CLASS_PATH, file).substring(packageName.length() + 1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names;
    }

    private List<AttributedText> attribute(List<SourceFile> texts, SourcePath sources, String lastStage) {
        List<MemorySource> units = texts.stream().map(text -> new MemorySource(text.className(), "",
                Suppliers.memoize(() -> sources.lombok().addTo(text.text())))).toList();
        Map<JavaFileObject, List<Diagnostic<?>>> errors = new IdentityHashMap<>();
        units.forEach(unit -> errors.put(unit, new ArrayList<>()));
        JavacTask task = task(sources, units, lastStage, errors);
        try {
            List<CompilationUnitTree> trees = new ArrayList<>();
            task.parse().forEach(trees::add);
            int[] syntaxErrors = units.stream().mapToInt(unit -> errors.get(unit).size()).toArray();
            task.analyze();
            requireNoFailure();
            Symbols symbols = new Symbols(task, level);
            List<AttributedText> results = new ArrayList<>();
            for (int i = 0; i < units.size(); i++) {
                List<JavacError> found =
                        JavacError.all(errors.get(units.get(i)), syntaxErrors[i], units.get(i).getCharContent(true));
                if (sources.lombok().hidesExceptionsIn(texts.get(i).text())) {
                    found.removeIf(error -> error.is("unreported.exception"));
                }
                results.add(new AttributedText(symbols, Trees.instance(task), trees.get(i), found));
            }
            return results;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            // javac wraps what a listener or a file throws.
            request.checkCancelled();
            requireNoFailure();
            throw e.getCause() instanceof JavacException cause ? cause
                    : new JavacCrash(e, units.stream()
                            .map(unit -> JavacError.all(errors.get(unit), 0, unit.getCharContent(true))).toList());
        }
    }

    /** An error that belongs to no source, such as that of a damaged jar, is the cause of whatever follows. */
    private void noteFailure(Diagnostic<?> diagnostic) {
        if (failure == null && diagnostic.getKind() == Diagnostic.Kind.ERROR && diagnostic.getSource() == null) {
            failure = MessageText.oneLine(diagnostic);
        }
    }

    private void requireNoFailure() {
        if (failure != null) {
            throw new JavacException(failure);
        }
    }

    private JavacTask task(SourcePath sources, List<MemorySource> units, String lastStage,
            Map<JavaFileObject, List<Diagnostic<?>>> errors) {
        List<String> options = new ArrayList<>(OPTIONS);
        options.add("-XDshould-stop.ifError=" + lastStage);
        options.addAll(request.javacOptions());
        JavacTask task;
        try {
            task = (JavacTask) javac.getTask(Writer.nullWriter(), new SourcePathFiles(files, sources), diagnostic -> {
                noteFailure(diagnostic);
                if (diagnostic.getKind() == Diagnostic.Kind.ERROR && errors.containsKey(diagnostic.getSource())) {
                    errors.get(diagnostic.getSource()).add(diagnostic);
                }
            }, options, null, units);
        } catch (IllegalArgumentException e) {
            throw new JavacException(String.valueOf(e.getMessage()).replaceFirst("^error: ", ""), e);
        }
        task.addTaskListener(new TaskListener() {
            @Override
            public void started(TaskEvent event) {
                request.checkCancelled();
            }
        });
        return task;
    }

    @Override
    public void close() {
        try {
            files.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
