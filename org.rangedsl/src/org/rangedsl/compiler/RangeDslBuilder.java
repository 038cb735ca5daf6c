package org.rangedsl.compiler;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rangedsl.build.BuildRequest;
import org.rangedsl.build.BuildResult;
import org.rangedsl.build.ClassBuilder;
import org.rangedsl.build.ClassFolder;
import org.rangedsl.build.IncrementalBuilder;
import org.rangedsl.build.JavaCheck;
import org.rangedsl.io.Fingerprint;

/**
 * Keeps a folder of Java or of class files up to date with a set of sources, and does only the work that a change
 * calls for. Each request has all sources of the set.
 *
 * @param stateFile where one build leaves what the next must know; it lies outside the folder
 */
public record RangeDslBuilder(Path folder, Path stateFile) {
    /** Writes the Java of the {@code .rdsl} files, and reports the errors that only Java forbids too. */
    public BuildReport translate(CompileRequest request, Charset encoding) throws IOException {
        BuildResult result = new IncrementalBuilder(folder, stateFile, version()).build(new BuildRequest(
                request.sources(), request.context(), request.environment(), Optional.empty(), encoding,
                JavaCheck.FAIL, request.cancel()));
        return new BuildReport(result.translated(), result.diagnostics(), List.of(), !result.hasErrors());
    }

    /** After {@link #translate}, makes the classes compiled from the folder name their sources, and returns those. */
    public List<Path> trace(Path classes) throws IOException {
        return new ClassFolder(classes).install(new IncrementalBuilder(folder, stateFile, "").sourceLines());
    }

    /** Writes the class files of all sources. The request has no context, and may have any of javac's options. */
    public BuildReport compile(CompileRequest request) throws IOException {
        return new ClassBuilder(folder, stateFile, version()).build(request);
    }

    private static String version() throws IOException {
        URL code = RangeDslBuilder.class.getProtectionDomain().getCodeSource().getLocation();
        return Fingerprint.ofContent(Path.of(URI.create(code.toString().replace(" ", "%20")))) + Runtime.version();
    }
}
