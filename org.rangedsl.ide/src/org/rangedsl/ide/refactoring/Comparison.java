package org.rangedsl.ide.refactoring;

import static org.rangedsl.code.Invariant.require;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.meaning.Aspect;
import org.rangedsl.ide.meaning.FileMeaning;
import org.rangedsl.ide.meaning.Sense;
import org.rangedsl.ide.meaning.StaticValue;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.refactoring.NewText.Origin;
import org.rangedsl.ide.text.Target;

/**
 * Compares what each token means after a plan with what it meant where it came from. A declaration is known by the
 * place of its name before the plan, so it may be renamed, moved or copied and is still the same.
 */
final class Comparison {
    private static final String NEW = "new in ";

    private final Map<Path, NewText> texts;
    private final Side before;
    private final Side after;

    /** The files of one side, and where each declaration in them has come from. */
    private static final class Side {
        private final Map<Path, FileMeaning> files;
        private final Map<String, String> places = new HashMap<>();

        Side(Map<Path, FileMeaning> files, BiFunction<Path, Integer, String> placing) {
            this.files = files;
            // If two files declare one type, both sides must choose the same.
            files.forEach((path, file) -> file.declarations().forEach((key, offset) -> places.merge(key,
                    placing.apply(path, offset), (one, other) -> one.compareTo(other) < 0 ? one : other)));
        }

        /** What the compiler declares by itself goes by its class, as does a constructor written in its stead. */
        String identify(Entity entity) {
            boolean isNewConstructor = places.getOrDefault(entity.key(), "").startsWith(NEW) && entity.address()
                    .filter(address -> address.binary().memberName().equals("<init>")).isPresent();
            if (places.containsKey(entity.key()) && !isNewConstructor) {
                return places.get(entity.key());
            }
            return entity.address().map(Entity.Address::binary).map(member -> {
                String owner = new Target.InClass(member.typeName(), "", List.of()).toString();
                return !places.containsKey(owner) ? entity.key()
                        : places.get(owner) + member.memberName() + member.parameterTypes().size();
            }).orElseGet(() -> entity.family().stream().filter(places::containsKey).map(places::get).sorted()
                    .collect(Collectors.joining()));
        }

        String identify(Sense sense) {
            return sense.text() + sense.entities().stream().map(this::identify).toList();
        }

        Set<String> identify(List<Sense> senses) {
            return senses.stream().map(this::identify).collect(Collectors.toSet());
        }

        boolean overrides(Entity method, String other) {
            return !method.overridden().isEmpty()
                    && method.family().stream().anyMatch(key -> places.getOrDefault(key, key).equals(other));
        }
    }

    /** The texts are those of the files afterwards. */
    Comparison(Map<Path, FileMeaning> earlier, Map<Path, FileMeaning> later, Map<Path, NewText> texts) {
        this.texts = texts;
        before = new Side(earlier, (path, offset) -> new Origin(path, offset).toString());
        after = new Side(later, (path, offset) -> texts.get(path).originOf(offset).map(Origin::toString)
                .orElse(NEW + new Origin(path, offset)));
    }

    /** A sentence for each change, with the line that the code now has. */
    List<String> changes() {
        Set<String> changes = new LinkedHashSet<>();
        after.files.forEach((path, file) -> {
            NewText text = texts.get(path);
            file.answers().forEach((question, answer) -> text.originOf(question.offset())
                    .flatMap(origin -> changeOf(origin, question.aspect(), answer)).ifPresent(changes::add));
            file.valuesByToken().forEach((offset, value) -> text.originOf(offset).ifPresent(origin -> earlier(origin)
                    .map(old -> old.valuesByToken().get(origin.offset()))
                    .flatMap(old -> changeOf(origin, old, value).or(() -> lostConversion(origin, old, value)))
                    .ifPresent(changes::add)));
            text.substitutes().forEach(part -> changeOf(part, file).ifPresent(changes::add));
            captureIn(file, text).ifPresent(changes::add);
        });
        return List.copyOf(changes);
    }

    private Optional<FileMeaning> earlier(Origin origin) {
        return Optional.ofNullable(before.files.get(origin.file()));
    }

    private Optional<String> changeOf(Origin origin, Aspect aspect, List<Sense> answer) {
        return earlier(origin).map(file -> file.answers().get(new FileMeaning.Question(origin.offset(), aspect)))
                .filter(old -> !before.identify(old).equals(after.identify(answer)))
                .filter(old -> aspect == Aspect.OVERRIDES || !isSameCall(old, answer))
                .map(old -> at(origin, aspect.warning(earlierFile(origin).text()
                        .substring(origin.offset()).split("\\P{javaJavaIdentifierPart}", 2)[0])));
    }

    /** A call of a method reaches its overrides anyway. */
    private boolean isSameCall(List<Sense> old, List<Sense> now) {
        if (old.size() != 1 || now.size() != 1 || old.get(0).entities().isEmpty() || now.get(0).entities().isEmpty()) {
            return false;
        }
        Entity earlier = old.get(0).entities().get(0);
        Entity later = now.get(0).entities().get(0);
        return after.overrides(later, before.identify(earlier)) || before.overrides(earlier, after.identify(later));
    }

    private Optional<String> changeOf(NewText.Part part, FileMeaning file) {
        Origin origin = new Origin(part.file(), part.there().start());
        Optional<StaticValue> old = earlier(origin).flatMap(other -> other.valueIn(part.there()));
        return old.flatMap(earlier -> file.valueIn(part.here()).flatMap(later ->
                isOfTargetType(earlier, before) || isOfTargetType(later, after) ? formatChangeOf(origin, earlier, later)
                        : changeOf(origin, earlier, later)));
    }

    /** Then it makes no difference on which side of the edit the other value is converted. */
    private static boolean isOfTargetType(StaticValue value, Side side) {
        return value.target().map(side::identify).equals(Optional.of(side.identify(value.type())));
    }

    private Optional<String> changeOf(Origin origin, StaticValue old, StaticValue now) {
        boolean isSame = !old.isDecisive() && !now.isDecisive()
                || before.identify(old.type()).equals(after.identify(now.type()));
        return isSame ? formatChangeOf(origin, old, now) : Optional.of(at(origin,
                "An expression will have the type " + now.typeName() + ", not " + old.typeName() + "."));
    }

    /** A cast of an {@code Object} to a {@code Variant} tests its class, where an assignment wraps it. */
    private Optional<String> lostConversion(Origin origin, StaticValue old, StaticValue now) {
        return old.isConverted() && !now.isConverted()
                && old.target().map(before::identify).equals(now.target().map(after::identify))
                ? Optional.of(at(origin, "A value will be cast, and no longer converted.")) : Optional.empty();
    }

    private Optional<String> formatChangeOf(Origin origin, StaticValue old, StaticValue now) {
        boolean isSame = old.format() == now.format() || old.format() == StaticValue.Format.NOT_CONVERTED
                || now.format() == StaticValue.Format.NOT_CONVERTED;
        return isSame ? Optional.empty()
                : Optional.of(at(origin, "A formattable string will get another format and other values."));
    }

    private static Optional<String> captureIn(FileMeaning file, NewText text) {
        List<Entity> meanings = text.introductions().stream().flatMap(offset -> file.names().at(offset).stream())
                .map(Occurrence::entity).toList();
        return meanings.stream().filter(entity -> !entity.key().equals(meanings.get(0).key())).findFirst()
                .map(entity -> file.file().path().getFileName() + ": " + Aspect.NAME.warning(entity.name()));
    }

    private String at(Origin origin, String change) {
        return Trial.placeOf(earlierFile(origin), origin.offset()) + ": " + change;
    }

    private SourceFile earlierFile(Origin origin) {
        return require(earlier(origin), "the meaning of a file before the change").file();
    }
}
