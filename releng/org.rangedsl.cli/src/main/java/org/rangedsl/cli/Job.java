package org.rangedsl.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.backend.Compilation;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.Sources;

/** Sources that have been read, and what they are compiled against. */
record Job(Sources sources, Charset encoding, List<Path> classPath, List<String> javacOptions) {

    /** The sources at and below the paths; refuses a call that cannot be what the user meant. */
    static List<Path> find(List<Path> paths) throws IOException {
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new NoSuchFileException(path.toString());
            }
            if (!Files.isDirectory(path) && !Sources.isSource(path)) {
                throw new CommandFailure(path + ": not a .rdsl or .java file");
            }
        }
        List<Path> files = Sources.find(paths);
        if (files.isEmpty()) {
            throw new CommandFailure("no .rdsl or .java file in "
                    + paths.stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
        return files;
    }

    static Job read(List<Path> files, SourceOptions options, List<String> javacOptions) throws IOException {
        Installation.requireCompiler();
        Sources sources = Sources.read(files, new SourceReader(options.encoding(), "--encoding"));
        return new Job(sources, options.encoding(), options.classPath(), javacOptions);
    }

    Translation translate() {
        if (!sources.diagnostics().isEmpty()) {
            return new Translation(List.of(), sources.diagnostics());
        }
        // Types are looked up on the class path. What a module may read is for the Java compiler to judge.
        List<SourceFile> files = sources.files().stream()
                .filter(file -> !file.path().endsWith("module-info.java")).toList();
        return new RangeDslCompiler().translate(
                new CompileRequest(files, List.of(), classPath, javacOptions, CancelIndicator.NullImpl));
    }

    Compilation compile(JavaBackend.FileNames names) {
        List<SourceFile> along = sources.diagnostics().isEmpty() ? sources.files() : List.of();
        return new JavaBackend(classPath, javacOptions, names).compile(translate(), along);
    }
}
