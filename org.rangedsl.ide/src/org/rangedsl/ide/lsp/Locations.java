package org.rangedsl.ide.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.DeclarationFinder.Declaration;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Target;
import org.rangedsl.io.AtomicOutput;

/** Places that a client can open. */
final class Locations {
    private Locations() {
    }

    static Location of(Target.InSource target, Project project, Session.Request request) {
        return of(project.requireSource(target.path()), target.region(), request);
    }

    static Location of(SourceFile file, Region region, Session.Request request) {
        return new Location(request.uri(file.path()), new Positions(file).range(region));
    }

    /** A client opens only files, so a library's source is copied out of its archive. */
    static Location ofLibrary(Declaration declaration, Session.Request request) {
        Path copy = request.cache().resolve("sources").resolve(declaration.file().path());
        try {
            AtomicOutput.write(Map.of(copy, declaration.file().text().getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Location(copy.toUri().toString(), new Positions(declaration.file()).range(declaration.name()));
    }
}
