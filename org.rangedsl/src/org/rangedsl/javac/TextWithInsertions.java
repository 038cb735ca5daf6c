package org.rangedsl.javac;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.FileObject;
import org.rangedsl.compiler.Region;

/** A Java text as javac reads it, with insertions that are in no source. */
final class TextWithInsertions implements CharSequence {

    private final String original;
    private final String text;
    /** Each insertion, by its start in the whole text. */
    private final NavigableMap<Integer, Insertion> insertions = new TreeMap<>();

    /** The length of an insertion, and its offset in the original text. */
    private record Insertion(int length, int origin) {
    }

    /**
     * Inserts texts at offsets.
     *
     * @param base the original, or a text in which words are replaced by others of their length
     */
    TextWithInsertions(String original, CharSequence base, SortedMap<Integer, String> inserted) {
        this.original = original;
        if (inserted.isEmpty()) {
            text = base.toString();
            return;
        }
        StringBuilder whole = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Integer, String> insertion : inserted.entrySet()) {
            whole.append(base, copied, insertion.getKey());
            copied = insertion.getKey();
            insertions.put(whole.length(), new Insertion(insertion.getValue().length(), copied));
            whole.append(insertion.getValue());
        }
        text = whole.append(base, copied, base.length()).toString();
    }

    static TextWithInsertions unchanged(String text) {
        return new TextWithInsertions(text, text, Collections.emptySortedMap());
    }

    /** The text of a file that javac has from a {@link MemorySource}. */
    static TextWithInsertions of(FileObject file) {
        try {
            CharSequence content = file.getCharContent(true);
            return content instanceof TextWithInsertions known ? known : unchanged(content.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String original() {
        return original;
    }

    boolean isInserted(int offset) {
        Map.Entry<Integer, Insertion> before = insertions.floorEntry(offset);
        return before != null && offset < before.getKey() + before.getValue().length;
    }

    int toOriginal(int offset) {
        Map.Entry<Integer, Insertion> before = insertions.floorEntry(offset);
        return before == null ? offset
                : before.getValue().origin + Math.max(0, offset - before.getKey() - before.getValue().length);
    }

    /**
     * The region in the original text. One that ends in an insertion ends at -1, as do the trees that javac makes up.
     */
    Region toOriginal(Region region) {
        if (insertions.isEmpty()) {
            return region;
        }
        return new Region(toOriginal(region.start()), isInserted(region.end() - 1) ? -1 : toOriginal(region.end()));
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
