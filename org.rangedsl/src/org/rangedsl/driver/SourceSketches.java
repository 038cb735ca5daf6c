package org.rangedsl.driver;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import org.rangedsl.code.Code;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.javac.SourcePath;
import org.rangedsl.javac.Symbols;
import org.rangedsl.javac.TopLevelTypes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.processing.Preview;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.PlainJavaCheck;
import org.rangedsl.typing.RoundNotes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** All the sources of a request as javac sees them. A file of the context is parsed if it is used. Thread-safe. */
final class SourceSketches {
    /** An editor asks again and again about the same unchanged files. */
    private static final Map<SourceFile, TopLevelTypes> OUTLINES = Collections.synchronizedMap(new WeakHashMap<>());

    private final boolean mayGuess;
    private final SourcePath sketched;
    private final List<Diagnostic> processorErrors = new ArrayList<>();
    private final Map<SourceFile, Supplier<Start>> startsByFile = new HashMap<>();
    private final Symbols declarations;
    private final Set<String> runtimeNames;
    private final Map<SyntaxTree, Start> starts = new HashMap<>();
    private final Map<String, Supplier<Start>> startsByClass = new HashMap<>();

    /** A file's first sketch, and the runtime's types that it may name without an import. */
    record Start(Rendering sketch, List<String> implicitImports, boolean isEvidentlyRangeDsl) {
    }

    SourceSketches(CompileRequest request, JavacSession javac, List<SyntaxTree> trees,
            Settings settings) {
        mayGuess = settings.optimisation() != Settings.Optimisation.OFF;
        // Whether a name is taken must be known before any file is sketched, so it is asked of the files as they are.
        SourcePath written = new SourcePath();
        SourcePath unprocessed = new SourcePath();
        unprocessed.add(new TopLevelTypes(StandIns.PACKAGE, List.of(StandIns.CLASS)), () -> StandIns.SOURCE);
        for (SyntaxTree tree : trees) {
            TopLevelTypes outline = TopLevelTypes.of(tree.lexemes());
            written.add(outline, tree.mended()::text);
            add(tree.file(), outline, () -> start(tree), unprocessed);
        }
        Stream.concat(request.sources().stream().filter(SourceFile::isJava), request.context().stream())
                .forEach(file -> {
                    TopLevelTypes outline = OUTLINES.computeIfAbsent(file,
                            key -> TopLevelTypes.of(Scanner.scan(key.text())));
                    written.add(outline, file::text);
                    if (file.isJava()) {
                        unprocessed.add(outline, file::text);
                    } else {
                        add(file, outline, Suppliers.memoize(() -> start(file, settings)), unprocessed);
                    }
                });
        declarations = javac.symbols(written);
        runtimeNames = javac.classesIn(RuntimeTypes.PACKAGE);
        sketched = request.environment().processors().isEmpty() ? unprocessed : processed(request, unprocessed);
    }

    private SourcePath processed(CompileRequest request, SourcePath unprocessed) {
        Preview preview = Preview.of(request, file -> file.isJava()
                ? Rendering.of(new Code.Copy(new Region(0, file.text().length())), file)
                : startsByFile.get(file).get().sketch(), unprocessed);
        processorErrors.addAll(preview.errors());
        SourcePath processed = unprocessed.with(preview.lombok());
        preview.classes().forEach(processed::add);
        return processed;
    }

    /** What annotation processors object to. It may be why a class or a member is missing. */
    List<Diagnostic> processorErrors() {
        return processorErrors;
    }

    private void add(SourceFile file, TopLevelTypes outline, Supplier<Start> start, SourcePath path) {
        path.add(outline, () -> start.get().sketch().text());
        startsByFile.put(file, start);
        outline.qualifiedNames().forEach(name -> startsByClass.putIfAbsent(name, start));
    }

    /**
     * Whether a top-level class of a source is sure to get its twins: it is RangeDSL at first sight, and Lombok has no
     * say in it.
     */
    boolean hasTwins(Element topLevel) {
        Supplier<Start> start = startsByClass.get(topLevel.toString());
        return start != null && start.get().isEvidentlyRangeDsl()
                && !sketched.lombok().concerns(start.get().sketch().text());
    }

    /** Whether types may be guessed on the way to the last sketch. */
    boolean mayGuess() {
        return mayGuess;
    }

    private synchronized Start start(SourceFile file, Settings settings) {
        return start(settings.parser().apply(file));
    }

    synchronized Start start(SyntaxTree tree) {
        Start start = starts.get(tree);
        if (start == null) {
            Semantics untyped = new Semantics(tree, declarations, Optional.empty(), ConstructList.CONSTRUCTS,
                    new RoundNotes());
            List<String> implicit = runtimeNames.stream().filter(name -> tree.mentions(name, tree.root())
                    && untyped.scope().implicit(name).isPresent()).sorted().toList();
            untyped.guesses().allow(mayGuess);
            JavaWriter writer = new JavaWriter(untyped, ConstructList.CONSTRUCTS);
            start = new Start(Rendering.of(writer.file(implicit), tree.mended()), implicit,
                    PlainJavaCheck.isEvidentlyRangeDsl(untyped));
            starts.put(tree, start);
        }
        return start;
    }

    /** The sources and those files of the context that have been needed so far. */
    Set<SyntaxTree> parsedFiles() {
        return starts.keySet();
    }

    SourcePath declarations() {
        return sketched;
    }
}
