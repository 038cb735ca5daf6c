package org.rangedsl.ide.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.names.DeclarationFinder.Declaration;
import org.rangedsl.ide.text.Target;
import org.rangedsl.io.AtomicOutput;

/** Places that a client can open. */
final class Locations {
    private Locations() {
    }

    static Location of(Target.InSource target, Analysis analysis, Session.Request request) {
        return new Location(request.uri(target.path()),
                new Positions(analysis.source(target.path())).range(target.region()));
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
