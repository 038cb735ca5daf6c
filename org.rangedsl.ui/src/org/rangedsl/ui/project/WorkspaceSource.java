package org.rangedsl.ui.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.UnreadableSourceException;

/**
 * The saved text of a source file. It is the same object until the file changes.
 *
 * @param version the file's modification stamp, location and encoding when it was read
 * @param failure why the file could not be read; its text is then empty
 */
public record WorkspaceSource(String version, SourceFile source, Optional<Diagnostic> failure) {
    private static final QualifiedName KEY = new QualifiedName("org.rangedsl.ui", "source");

    public static WorkspaceSource of(IFile file) throws CoreException {
        String version = file.getModificationStamp() + " " + Resources.pathOf(file) + " " + file.getCharset();
        if (file.getSessionProperty(KEY) instanceof WorkspaceSource known && known.version.equals(version)) {
            return known;
        }
        WorkspaceSource read = read(file, version);
        file.setSessionProperty(KEY, read);
        return read;
    }

    private static WorkspaceSource read(IFile file, String version) {
        SourceFile empty = new SourceFile(Resources.pathOf(file), "");
        Diagnostic failure;
        try (InputStream input = file.getContents(true)) {
            SourceFile source = new SourceReader(Charset.forName(file.getCharset()), "the encoding in its properties")
                    .decode(empty.path(), input.readNBytes(SourceReader.MAX_BYTES + 1));
            return new WorkspaceSource(version, source,  Optional.empty());
        } catch (UnreadableSourceException e) {
            failure = e.diagnostic();
        } catch (CoreException | IOException | IllegalArgumentException e) {
            failure = Diagnostic.error(empty, Region.at(0), DiagnosticCode.ENCODING,
                    "the file cannot be read: " + e.getMessage());
        }
        return new WorkspaceSource(version, empty,  Optional.of(failure));
    }
}
