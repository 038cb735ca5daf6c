package org.rangedsl.ide.refactoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.DeclarationFinder;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.project.BothLanguages;
import org.rangedsl.ide.project.BrokenSources;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.MentionedNames;

/** Tries a plan on a copy of the project, since the compiler knows best what it would break. */
record Trial(Project project, CancelIndicator cancel) {
    private record Reading(Map<Path, NameIndex> names, List<Diagnostic> errors) { }

    /** Checks a plan that is meant to leave every name as it is, and touches only its own files. */
    ChangePlan check(ChangePlan plan) {
        return check(plan, Set.of(), Optional.of(UnaryOperator.identity()));
    }

    /**
     * Adds a warning for each new error, and for each name that comes to mean something else.
     *
     * @param users further files that may depend on what changes
     * @param renaming gives the new qualified name of a type; without it, the names are not compared
     */
    ChangePlan check(ChangePlan plan, Set<Path> users, Optional<UnaryOperator<String>> renaming) {
        if (!plan.errors().isEmpty()) {
            return plan;
        }
        Set<Path> paths = new LinkedHashSet<>(plan.edits().keySet());
        paths.addAll(plan.moves().keySet());
        paths.addAll(users);
        Project changed = plan.applyTo(project);
        Reading before = read(project, paths);
        Reading after = read(changed, Stream.concat(paths.stream().map(plan::pathAfter),
                plan.created().keySet().stream()).collect(Collectors.toSet()));
        Set<String> known = before.errors.stream().map(error -> {
            Path path = error.file().path();
            return placeOf(changed.source(plan.pathAfter(path)).orElseThrow(),
                    Edit.moved(error.region().start(), plan.edits().getOrDefault(path, List.of())));
        }).collect(Collectors.toSet());
        List<String> warnings = new ArrayList<>(after.errors.stream()
                .filter(error -> !known.contains(placeOf(error.file(), error.region().start())))
                .map(error -> placeOf(error.file(), error.region().start()) + " will have an error: " + error.message())
                .toList());
        renaming.ifPresent(types -> before.names.forEach((path, names) -> warnings.addAll(captures(
                project.source(path).orElseThrow(), plan.edits().getOrDefault(path, List.of()), names,
                after.names.getOrDefault(plan.pathAfter(path), NameIndex.EMPTY), types))));
        BrokenSources.syntaxErrors(project.sources().stream()
                        .filter(file -> paths.contains(file.path()) && !file.baseName().endsWith("-info")).toList())
                .forEach(error -> warnings.add(error.file().path().getFileName()
                        + " has syntax errors, so uses in it may be missed."));
        return plan.warning(warnings);
    }

    /** The files that use some types, also without naming them. */
    Set<Path> usersOf(Collection<String> typeNames) {
        Set<Path> users = new LinkedHashSet<>();
        MentionedNames.users(List.copyOf(typeNames), project.sources().stream()
                .collect(Collectors.toMap(SourceFile::path, MentionedNames::of))).forEach(users::add);
        return users;
    }

    /** A warning if two files declare one type, as two projects may: their users cannot be told apart. */
    List<String> twiceDeclared(Collection<SourceFile> files) {
        Map<String, Long> counts = project.sources().stream()
                .flatMap(file -> DeclarationFinder.topLevel(file).qualifiedNames().stream())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        return files.stream().flatMap(file -> DeclarationFinder.topLevel(file).qualifiedNames().stream())
                .filter(name -> counts.getOrDefault(name, 0L) > 1)
                .map(name -> name + " is declared more than once, so check each change in the preview.").toList();
    }

    private Reading read(Project in, Set<Path> paths) {
        Map<Path, NameIndex> names = new ConcurrentSkipListMap<>();
        List<SourceFile> files = in.sources().stream().filter(file -> paths.contains(file.path())).toList();
        return new Reading(names, BothLanguages.of(in, files)
                .errors(cancel, (file, semantics) -> names.put(file.path(), NameIndex.of(semantics))));
    }

    private static List<String> captures(SourceFile file, List<Edit> edits, NameIndex before, NameIndex after,
            UnaryOperator<String> renaming) {
        return before.all().stream()
                .filter(name -> edits.stream().noneMatch(edit -> edit.region().contains(name.region().start())))
                .filter(name -> after.at(Edit.moved(name.region().start(), edits)).filter(later ->
                        !meaningOf(later.entity(), UnaryOperator.identity()).equals(meaningOf(name.entity(), renaming)))
                        .isPresent())
                .map(name -> placeOf(file, name.region().start()) + ": '" + name.entity().name()
                        + "' will mean something else.").toList();
    }

    /** No local can hide another, so all count as one. */
    private static String meaningOf(Entity entity, UnaryOperator<String> renaming) {
        return entity.address().map(address -> renaming.apply((address.packageName().isEmpty() ? ""
                : address.packageName() + ".") + String.join(".", address.typeNames())) + "#"
                + address.binary().memberName() + address.parameterTypes()).orElse("");
    }

    private static String placeOf(SourceFile file, int offset) {
        return file.path().getFileName() + ":" + file.lines().line(Math.min(offset, file.text().length()));
    }
}
