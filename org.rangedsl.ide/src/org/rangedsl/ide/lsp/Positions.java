package org.rangedsl.ide.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.text.Edit;

/** Converts between offsets in a file and the protocol's lines and UTF-16 columns, which count from 0. */
record Positions(SourceFile file) {

    /** A document that was never saved gets a path that exists nowhere. */
    static Path path(String uri) {
        URI parsed = URI.create(uri);
        return "file".equals(parsed.getScheme()) ? Path.of(parsed)
                : Path.of(uri.replaceAll("\\W", "_"), "Untitled" + SourceFile.EXTENSION).toAbsolutePath();
    }

    Position position(int offset) {
        int line = file.lines().line(offset);
        return new Position(line - 1, offset - file.lines().start(line));
    }

    Range range(Region region) {
        return new Range(position(region.start()), position(region.end()));
    }

    int offset(Position position) {
        LineMap lines = file.lines();
        int line = position.getLine() + 1;
        return line > lines.count() ? file.text().length()
                : lines.start(line) + Math.min(position.getCharacter(), lines.text(line).length());
    }

    Region region(Range range) {
        return new Region(offset(range.getStart()), offset(range.getEnd()));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream().map(edit -> new TextEdit(range(edit.region()), edit.text())).toList();
    }
}
