package org.rangedsl.flattening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rangedsl.compiler.Region;

/** A stretch of flattened Java, made of new text and of stretches of the unflattened file. */
record Code(List<Piece> pieces) {

    sealed interface Piece {
    }

    record Copied(Region region) implements Piece {
    }

    /** New text. Its origin is null until it becomes part of an {@link Edit}. */
    record Written(String text, Region origin) implements Piece {
    }

    /** Puts code in the place of a region, which may be empty. */
    record Edit(Region region, Code code) {
    }

    /** Concatenates strings and other code. */
    static Code of(Object... parts) {
        List<Piece> pieces = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof Code code) {
                pieces.addAll(code.pieces);
            } else {
                pieces.add(new Written(part.toString(), null));
            }
        }
        return new Code(pieces);
    }

    static Code copy(Region region) {
        return new Code(List.of(new Copied(region)));
    }

    static Code join(String separator, List<Code> items) {
        List<Object> parts = new ArrayList<>();
        for (Code item : items) {
            if (!parts.isEmpty()) {
                parts.add(separator);
            }
            parts.add(item);
        }
        return of(parts.toArray());
    }

    static Code call(Object method, List<Code> arguments) {
        return of(method, "(", join(", ", arguments), ")");
    }

    /** A region with edits applied. Insertions at one place keep their order. */
    static Code splice(Region region, List<Edit> edits) {
        List<Edit> ordered = new ArrayList<>(edits);
        ordered.sort(Comparator.comparingInt((Edit edit) -> edit.region().start())
                .thenComparingInt(edit -> edit.region().end()));
        List<Piece> pieces = new ArrayList<>();
        int position = region.start();
        for (Edit edit : ordered) {
            if (edit.region().start() < position) {
                throw new IllegalStateException("Edits overlap at " + edit.region());
            }
            pieces.add(new Copied(new Region(position, edit.region().start())));
            for (Piece piece : edit.code().pieces) {
                pieces.add(piece instanceof Written written && written.origin() == null
                        ? new Written(written.text(), edit.region())
                        : piece);
            }
            position = edit.region().end();
        }
        pieces.add(new Copied(new Region(position, region.end())));
        return new Code(pieces);
    }
}
