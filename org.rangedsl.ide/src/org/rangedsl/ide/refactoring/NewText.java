package org.rangedsl.ide.refactoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.text.Edit;

/** Text that a refactoring writes. It knows where its parts come from, so that {@link Trial} can compare them. */
final class NewText {
    private static final String DOTTED_NAME = "\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}.]*";

    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, Part> copies = new TreeMap<>();
    private final List<Part> substitutes = new ArrayList<>();
    private final List<Integer> introductions = new ArrayList<>();

    /** A stretch of this text, and the stretch of a file as it was before that it stands for. */
    record Part(Region here, Path file, Region there) {
        Part shifted(int distance) {
            return new Part(new Region(here.start() + distance, here.end() + distance), file, there);
        }
    }

    /** A place in a file. */
    record Origin(Path file, int offset) { }

    NewText add(String more) {
        text.append(more);
        return this;
    }

    NewText add(NewText more) {
        int distance = text.length();
        more.copies.forEach((start, part) -> copies.put(start + distance, part.shifted(distance)));
        more.substitutes.forEach(part -> substitutes.add(part.shifted(distance)));
        more.introductions.forEach(offset -> introductions.add(offset + distance));
        return add(more.toString());
    }

    NewText join(List<NewText> parts, String separator) {
        for (int at = 0; at < parts.size(); at++) {
            add(at == 0 ? "" : separator).add(parts.get(at));
        }
        return this;
    }

    /** Adds the name that the refactoring brings in. All of these in a file must come to mean one thing. */
    NewText introduce(String name) {
        introductions.add(text.length());
        return add(name);
    }

    NewText copy(SourceFile file, Region region) {
        if (region.length() > 0) {
            copies.put(text.length(), new Part(next(region.length()), file.path(), region));
        }
        return add(region.in(file.text()));
    }

    /** A copy with some edits, which lie within it. */
    NewText copy(SourceFile file, Region region, List<Edit> edits) {
        return copy(file, region, edits, List.of());
    }

    /** As above, where some of the edits know their parts. Any other that puts a name for a name is a rename. */
    NewText copy(SourceFile file, Region region, List<Edit> edits, List<TracedEdit> traced) {
        Map<Edit, NewText> known = new HashMap<>();
        traced.stream().filter(each -> each.file().equals(file.path()))
                .forEach(each -> known.put(each.edit(), each.text()));
        int done = region.start();
        for (Edit edit : edits.stream().sorted(Comparator.comparingInt(each -> each.region().start())).toList()) {
            copy(file, new Region(done, edit.region().start()));
            inPlaceOf(file, edit.region(), known.containsKey(edit) ? known.get(edit) : untraced(file, edit));
            done = edit.region().end();
        }
        return copy(file, new Region(done, region.end()));
    }

    private static NewText untraced(SourceFile file, Edit edit) {
        NewText result = new NewText().add(edit.text());
        String old = edit.region().in(file.text());
        if (old.matches(DOTTED_NAME) && edit.text().matches(DOTTED_NAME)) {
            int last = edit.text().lastIndexOf('.') + 1;
            result.copies.put(last, new Part(new Region(last, last + 1), file.path(),
                    new Region(edit.region().start() + old.lastIndexOf('.') + 1, edit.region().end())));
        }
        return result;
    }

    /** Adds text that takes the place of some other. If both are expressions, their types are compared. */
    NewText inPlaceOf(SourceFile file, Region region, NewText substitute) {
        substitutes.add(new Part(next(substitute.text.length()), file.path(), region));
        return add(substitute);
    }

    TracedEdit replacing(SourceFile file, Region region) {
        return new TracedEdit(file.path(), region, this);
    }

    /** An edit that was made of this text, with more around it. */
    TracedEdit within(SourceFile file, Edit edit) {
        int start = edit.text().indexOf(toString());
        return new NewText().add(edit.text().substring(0, start)).add(this)
                .add(edit.text().substring(start + text.length())).replacing(file, edit.region());
    }

    /** Empty for a token that is new. */
    Optional<Origin> originOf(int offset) {
        return Optional.ofNullable(copies.floorEntry(offset)).map(Map.Entry::getValue)
                .filter(part -> part.here().contains(offset))
                .map(part -> new Origin(part.file(), part.there().start() + offset - part.here().start()));
    }

    List<Part> substitutes() {
        return substitutes;
    }

    List<Integer> introductions() {
        return introductions;
    }

    private Region next(int length) {
        return new Region(text.length(), text.length() + length);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
