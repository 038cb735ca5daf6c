package org.rangedsl.ide.refactoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.names.Occurrence.Role;
import org.rangedsl.ide.navigation.Usages;
import org.rangedsl.ide.project.BrokenSources;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.MentionedNames;
import org.rangedsl.scoping.PatternProperty;

/** Works out a rename, and tries it on a copy of the project: the compiler knows best what it would break. */
final class RenamePlanner {
    private final Analysis analysis;
    private final Occurrence selected;
    private final Entity entity;
    private final String newName;

    RenamePlanner(Analysis analysis, Occurrence selected, String typedName) {
        this.analysis = analysis;
        this.selected = selected;
        this.entity = selected.entity();
        // Renaming the property "size" renames "getSize" and keeps the "get".
        int prefix = entity.name().length() - selected.region().length();
        this.newName = selected.role() != Role.PROPERTY || prefix <= 0 || typedName.isEmpty() ? typedName
                : entity.name().substring(0, prefix) + Character.toUpperCase(typedName.charAt(0))
                        + typedName.substring(1);
    }

    Rename plan() {
        if (!SourceVersion.isIdentifier(newName) || SourceVersion.isKeyword(newName)) {
            return Rename.refused("'" + newName + "' is not a name.");
        }
        Usages usages = Usages.of(analysis, entity);
        if (!isDeclaredInRangeDsl(usages)) {
            return Rename.refused("'" + entity.name() + "' is declared outside the project's .rdsl files, or overrides"
                    + " a method that is.");
        }
        Map<Path, List<Edit>> edits = new LinkedHashMap<>();
        Map<Path, Path> moves = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        usages.byFile().forEach((file, occurrences) -> {
            edits.put(file.path(), occurrences.stream().map(this::edit).toList());
            if (file.isJava()) {
                warnings.add(file.path().getFileName() + ":" + file.lines().line(occurrences.get(0).region().start())
                        + " uses '" + entity.name() + "' and will no longer compile as it is.");
            } else if (file.baseName().equals(entity.name()) && occurrences.stream().anyMatch(this::isTopLevelType)) {
                moves.put(file.path(), file.path().resolveSibling(newName + SourceFile.EXTENSION));
            }
        });
        warnings.addAll(unreadable());
        List<SourceFile> edited = edits.keySet().stream()
                .map(path -> new SourceFile(path, Edit.apply(analysis.source(path).text(), edits.get(path)))).toList();
        Project after = analysis.project().with(edited);
        if (analysis.project().sources().stream().anyMatch(file -> moves.containsValue(file.path()))
                || usagesAfter(after, edits.get(analysis.file().path())) != usages.count()) {
            return Rename.refused("'" + newName + "' is taken: some name would come to mean something else.");
        }
        warnings.addAll(newErrors(after, edited, moves));
        usages.byFile().keySet().stream().filter(SourceFile::isJava).map(SourceFile::path).forEach(edits::remove);
        return new Rename(edits, moves, warnings, List.of());
    }

    /** The parser skips what it cannot read, and with it any use there. */
    private List<String> unreadable() {
        List<SourceFile> candidates = analysis.project().sources().stream().filter(file -> file == analysis.file()
                || entity.address().isPresent() && file.text().contains(entity.name())).toList();
        return BrokenSources.syntaxErrors(candidates).stream().map(Diagnostic::file).distinct()
                .map(file -> file.path().getFileName() + " has syntax errors, so uses in it may be missed.").toList();
    }

    /** Implicit constructors are declared nowhere, but then their class is. */
    private boolean isDeclaredInRangeDsl(Usages usages) {
        Set<String> declared = usages.byFile().entrySet().stream().filter(file -> !file.getKey().isJava())
                .flatMap(file -> file.getValue().stream()).filter(found -> found.role() == Role.DECLARATION)
                .map(found -> found.entity().key()).collect(Collectors.toSet());
        return !declared.isEmpty() && usages.byFile().values().stream().flatMap(List::stream).map(Occurrence::entity)
                .filter(member -> declared.contains(member.key()))
                .allMatch(member -> declared.containsAll(member.family()));
    }

    private boolean isTopLevelType(Occurrence occurrence) {
        return occurrence.role() == Role.DECLARATION && occurrence.entity().address()
                .filter(address -> address.typeNames().size() == 1 && address.binary().memberName().isEmpty())
                .isPresent();
    }

    private Edit edit(Occurrence occurrence) {
        boolean shortened = occurrence.role() == Role.PROPERTY && occurrence.region().length() < entity.name().length();
        return new Edit(occurrence.region(), shortened ? PatternProperty.nameOf(newName) : newName);
    }

    /** More or fewer than before means that the new name has captured another, or has been captured. */
    private int usagesAfter(Project after, List<Edit> editsHere) {
        int offset = selected.region().start() + editsHere.stream()
                .filter(edit -> edit.region().start() < selected.region().start())
                .mapToInt(edit -> edit.text().length() - edit.region().length()).sum();
        SourceFile file = after.sources().stream().filter(source -> source.path().equals(analysis.file().path()))
                .findFirst().orElseThrow();
        Analysis renamed = Analysis.of(after, file, CancelIndicator.NullImpl);
        Optional<Occurrence> name = renamed.facts().names().at(offset);
        return name.map(found -> Usages.of(renamed, found.entity()).count()).orElse(0);
    }

    /** Also in files that use the entity without naming it, as an index uses {@code length()}. */
    private List<String> newErrors(Project after, List<SourceFile> edited, Map<Path, Path> moves) {
        Set<Path> paths = edited.stream().map(SourceFile::path).collect(Collectors.toSet());
        entity.address()
                .ifPresent(address -> MentionedNames.users(address.typeNames(), analysis.project().sources().stream()
                .collect(Collectors.toMap(SourceFile::path, MentionedNames::of))).forEach(paths::add));
        Set<String> before = errors(analysis.project(), paths).stream().map(error -> place(error, moves))
                .collect(Collectors.toSet());
        paths.addAll(moves.values());
        Project moved = new Project(after.sources().stream().map(file -> moves.containsKey(file.path())
                ? new SourceFile(moves.get(file.path()), file.text()) : file).toList(), after.environment());
        return errors(moved, paths).stream().filter(error -> !before.contains(place(error, Map.of())))
                .map(error -> error.file().path().getFileName() + ":" + error.line() + " will have an error: "
                        + error.message())
                .toList();
    }

    private static List<Diagnostic> errors(Project project, Set<Path> paths) {
        List<SourceFile> files = project.sources().stream()
                .filter(file -> !file.isJava() && paths.contains(file.path())).toList();
        return project.analyze(files, CancelIndicator.NullImpl, semantics -> { }).diagnostics().stream()
                .filter(Diagnostic::isError).toList();
    }

    private static String place(Diagnostic error, Map<Path, Path> moves) {
        return moves.getOrDefault(error.file().path(), error.file().path()) + ":" + error.line();
    }
}
