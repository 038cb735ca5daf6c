package org.rangedsl.ide.refactoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.meaning.FileMeaning;
import org.rangedsl.ide.names.DeclarationFinder;
import org.rangedsl.ide.project.BothLanguages;
import org.rangedsl.ide.project.BrokenSources;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.MentionedNames;

/**
 * The one check of all refactorings. It compiles the project before and after a plan, and reports each new error and
 * each token whose {@link FileMeaning meaning} has changed, in moved text too.
 */
record Trial(Project project, CancelIndicator cancel) {
    private record Reading(Map<Path, FileMeaning> files, List<Diagnostic> errors) { }

    /** What a plan would break, and what it would silently change. */
    private record Verdict(List<String> breaks, List<String> changes) {
        List<String> all() {
            return Stream.concat(breaks.stream(), changes.stream()).toList();
        }
    }

    /**
     * Adds a warning for each new error and each change of meaning.
     *
     * @param users further files that may depend on what changes
     */
    ChangePlan check(ChangePlan plan, Set<Path> users) {
        return best(List.of(plan), users);
    }

    /** Of several ways to do one thing, the first that needs no further warning; else the first that compiles. */
    ChangePlan best(List<ChangePlan> attempts, Set<Path> users) {
        if (!attempts.get(0).errors().isEmpty()) {
            return attempts.get(0);
        }
        Set<Path> paths = pathsOf(attempts, users);
        Reading before = read(project, paths);
        List<ChangePlan> compiling = new ArrayList<>();
        List<ChangePlan> broken = new ArrayList<>();
        for (ChangePlan plan : attempts) {
            Verdict verdict = judge(plan, paths, before);
            if (verdict.all().isEmpty()) {
                return plan.warning(syntaxErrorsIn(paths));
            }
            (verdict.breaks().isEmpty() ? compiling : broken).add(plan.warning(verdict.all()));
        }
        return (compiling.isEmpty() ? broken : compiling).get(0).warning(syntaxErrorsIn(paths));
    }

    /** As {@link #check}, but a change of meaning refuses the plan. */
    ChangePlan checkStrictly(ChangePlan plan, Set<Path> users, String refusal) {
        Set<Path> paths = pathsOf(List.of(plan), users);
        Verdict verdict = judge(plan, paths, read(project, paths));
        return verdict.changes().isEmpty() ? plan.warning(verdict.breaks()).warning(syntaxErrorsIn(paths))
                : ChangePlan.refused(refusal + " " + verdict.changes().get(0));
    }

    private static Set<Path> pathsOf(List<ChangePlan> plans, Set<Path> users) {
        Set<Path> paths = new LinkedHashSet<>(users);
        for (ChangePlan plan : plans) {
            paths.addAll(plan.edits().keySet());
            paths.addAll(plan.moves().keySet());
        }
        return paths;
    }

    private Verdict judge(ChangePlan plan, Set<Path> paths, Reading before) {
        Map<Path, NewText> texts = new HashMap<>();
        project.sources().stream().filter(file -> paths.contains(file.path()))
                .forEach(file -> texts.put(plan.pathAfter(file.path()), plan.textAfter(file)));
        plan.created().keySet().forEach(path -> texts.put(path, plan.textOfCreated(path)));
        Project changed = plan.applyTo(project);
        Reading after = read(changed, texts.keySet());
        // A message may hold a name that has changed, so errors go by their line and their code.
        List<String> known = new ArrayList<>();
        for (Diagnostic error : before.errors) {
            Path path = error.file().path();
            known.add(placeOf(changed.requireSource(plan.pathAfter(path)),
                    Edit.moved(error.region().start(), plan.edits().getOrDefault(path, List.of()))) + error.code());
        }
        List<String> breaks = new ArrayList<>();
        for (Diagnostic error : after.errors) {
            String place = placeOf(error.file(), error.region().start());
            if (!known.remove(place + error.code())) {
                breaks.add(place + " will have an error: " + error.message());
            }
        }
        return new Verdict(breaks, new Comparison(before.files, after.files, texts).changes());
    }

    private List<String> syntaxErrorsIn(Set<Path> paths) {
        return BrokenSources.syntaxErrors(project.sources().stream()
                        .filter(file -> paths.contains(file.path()) && !file.baseName().endsWith("-info")).toList())
                .stream().map(error -> error.file().path().getFileName()
                        + " has syntax errors, so uses in it may be missed.").toList();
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
        Map<Path, FileMeaning> meanings = new ConcurrentSkipListMap<>();
        List<SourceFile> files = in.sources().stream().filter(file -> paths.contains(file.path())).toList();
        return new Reading(meanings, BothLanguages.of(in, files)
                .errors(cancel, (file, semantics) -> meanings.put(file.path(), new FileMeaning(file, semantics))));
    }

    static String placeOf(SourceFile file, int offset) {
        return file.path().getFileName() + ":" + file.lines().line(Math.min(offset, file.text().length()));
    }
}
