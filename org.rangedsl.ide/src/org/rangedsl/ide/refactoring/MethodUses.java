package org.rangedsl.ide.refactoring;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.navigation.Usages;
import org.rangedsl.ide.project.BothLanguages;
import org.rangedsl.ide.syntax.Style;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/**
 * A method or a constructor, with all that override it or that it overrides, and the files that may use them.
 *
 * @param start the name from which the refactoring starts
 * @param keys those of the entities that belong together
 */
public record MethodUses(Lookup lookup, Occurrence start, Usages usages, Set<String> keys) {
    /** The method that is named at an offset. */
    public static Optional<MethodUses> at(Lookup lookup, int offset) {
        return lookup.names().at(offset).filter(name -> name.entity().isCallable()).map(name -> of(lookup, name));
    }

    /** As {@link #at}, or else the method in which the offset lies. */
    public static Optional<MethodUses> around(Lookup lookup, int offset) {
        return at(lookup, offset).or(() -> {
            SyntaxTree tree = LargeStack.call(() -> SourceParser.parse(lookup.file()));
            return Surroundings.outwards(Nodes.at(tree.root(), offset)).filter(MethodHeader::isMethod).findFirst()
                    .flatMap(member -> lookup.names().at(new MethodHeader(tree, member).name().start()))
                    .map(name -> of(lookup, name));
        });
    }

    private static MethodUses of(Lookup lookup, Occurrence name) {
        Usages usages = Usages.of(lookup, name.entity());
        // A constructor shares its name with its class and the other constructors, but not its parameters.
        return new MethodUses(lookup, name, usages,
                name.entity().style() == Style.TYPE ? Set.of(name.entity().key()) : usages.family());
    }

    /** Without the methods that it overrides, or that override it. */
    MethodUses alone() {
        return new MethodUses(lookup, start, usages, Set.of(method().key()));
    }

    public Entity method() {
        return start.entity();
    }

    public boolean startsAtUse() {
        return start.role() != Occurrence.Role.DECLARATION;
    }

    /** Whether a {@code .rdsl} file declares, uses or implements the method. */
    public boolean concernsRangeDsl() {
        AtomicBoolean isUsed = new AtomicBoolean();
        inspect(files().stream().filter(file -> !file.isJava()).toList(), sites -> {
            if (!sites.isEmpty()) {
                isUsed.set(true);
            }
        });
        return isUsed.get();
    }

    /** The names of a file that declare or use one of the methods. */
    List<Occurrence> namesIn(SourceFile file) {
        return usages.byFile().getOrDefault(file, List.of()).stream()
                .filter(name -> keys.contains(name.entity().key())).toList();
    }

    List<Entity> declared() {
        return usages.byFile().keySet().stream().flatMap(file -> declaredIn(file).stream()).map(Occurrence::entity)
                .toList();
    }

    private List<Occurrence> declaredIn(SourceFile file) {
        return namesIn(file).stream().filter(name -> name.role() == Occurrence.Role.DECLARATION).toList();
    }

    /** What a function makes of the method's own declaration. Empty if no source has one. */
    <T> Optional<T> askDeclaration(BiFunction<MethodSites, MethodHeader, T> question) {
        AtomicReference<T> answer = new AtomicReference<>();
        usages.byFile().keySet().forEach(file -> declaredIn(file).stream()
                .filter(name -> name.entity().key().equals(method().key())).findFirst()
                .ifPresent(name -> inspect(List.of(file), sites -> sites.declarations().stream()
                        .filter(header -> header.name().equals(name.region()))
                        .forEach(header -> answer.set(question.apply(sites, header))))));
        return Optional.ofNullable(answer.get());
    }

    /** A lambda, a pattern or a pair of brackets uses a method without its name, so the users of its class count. */
    List<SourceFile> files() {
        Set<Path> users = new Trial(lookup.project(), lookup.cancel()).usersOf(declared().stream()
                .flatMap(entity -> entity.address().stream()).flatMap(address -> address.typeNames().stream())
                .toList());
        return lookup.project().sources().stream()
                .filter(file -> usages.byFile().containsKey(file) || users.contains(file.path())).toList();
    }

    /** The visitor may be called on several threads. */
    void inspect(List<SourceFile> files, Consumer<MethodSites> visitor) {
        BothLanguages.of(lookup.project(), files).inspect(lookup.cancel(),
                (file, semantics) -> visitor.accept(new MethodSites(this, file, semantics)));
    }
}
