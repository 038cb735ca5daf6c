package org.rangedsl.processing;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.javac.JavacException;
import org.rangedsl.javac.LombokAdditions;
import org.rangedsl.javac.MessageText;
import org.rangedsl.javac.SourcePath;
import org.rangedsl.javac.SystemCompiler;
import org.rangedsl.javac.TopLevelTypes;

/** Runs the processors on files without their bodies. Nothing that they write or say leaves this run. */
final class PreviewRun {

    private final CompileRequest request;
    private final List<Skeleton> skeletons;
    private final List<Diagnostic> errors = new ArrayList<>();

    private static final class Skeleton extends SimpleJavaFileObject {

        private final SourceFile source;
        private final Rendering sketch;
        private final String text;

        Skeleton(SourceFile source, Rendering sketch) {
            super(LombokConfig.placeOf(source), Kind.SOURCE);
            this.source = source;
            this.sketch = sketch;
            text = TopLevelTypes.skeletonInPlace(sketch.text());
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && (!simpleName.endsWith("-info") || simpleName.equals(source.baseName()));
        }
    }

    PreviewRun(CompileRequest request, List<SourceFile> files, Function<SourceFile, Rendering> sketches) {
        this.request = request;
        skeletons = files.stream().map(file -> new Skeleton(file, sketches.apply(file))).collect(Collectors.toList());
    }

    Preview run(SourcePath declarations, boolean hasLombok) throws IOException {
        JavaCompiler javac = SystemCompiler.get();
        LombokAdditions nothing = new LombokAdditions(hasLombok, Map.of());
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
                ProcessorRun processors = new ProcessorRun(request.environment().processors(), files)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, request.classPath());
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            List<String> options = new ArrayList<>(List.of("-proc:only", "-Xprefer:source", "-nowarn"));
            options.addAll(request.javacOptions());
            options.addAll(processors.options());
            while (!skeletons.isEmpty()) {
                List<JavaFileObject> faulty = new ArrayList<>();
                JavacTask task = (JavacTask) javac.getTask(Writer.nullWriter(), declarations.over(files),
                        message -> note(message, faulty), options, null, List.copyOf(skeletons));
                processors.installIn(task);
                Iterable<? extends CompilationUnitTree> units = task.parse();
                // After a syntax error, javac starts no processor.
                if (!skeletons.removeAll(faulty)) {
                    AddedMembers members = new AddedMembers(units, task);
                    task.analyze();
                    return new Preview(hasLombok ? members.find() : nothing, processors.sources(), errors);
                }
            }
            return new Preview(nothing, List.of(), List.of());
        } catch (IllegalArgumentException e) {
            throw new JavacException(String.valueOf(e.getMessage()).replaceFirst("^error: ", ""), e);
        } catch (RuntimeException e) {
            request.checkCancelled();
            throw JavacException.behind(e).map(RuntimeException.class::cast).orElse(e);
        }
    }

    private void note(javax.tools.Diagnostic<? extends JavaFileObject> message, List<JavaFileObject> faulty) {
        if (message.getKind() != javax.tools.Diagnostic.Kind.ERROR) {
            return;
        }
        faulty.add(message.getSource());
        if (message.getCode().equals("compiler.err.proc.messager")) {
            Skeleton file = message.getSource() instanceof Skeleton own ? own : skeletons.get(0);
            int position = file == message.getSource() ? (int) Math.max(0, message.getPosition()) : 0;
            errors.add(Diagnostic.error(file.source, Region.at(file.sketch.trace().toSource(position)),
                    DiagnosticCode.JAVA, MessageText.oneLine(message)));
        }
    }
}
