package org.rangedsl.ide.refactoring;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.code.Temporaries;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.MentionedNames;

/** The refactorings that work on a selection and stay within its file. */
public enum LocalRefactoring {
    EXTRACT_VARIABLE("Extract Local Variable", "value"),
    EXTRACT_CONSTANT("Extract Constant", "CONSTANT"),
    EXTRACT_METHOD("Extract Method", "extracted"),
    INLINE_VARIABLE("Inline Local Variable", "");

    private final String title;
    private final String hint;

    /** The user's choices for an extraction. */
    public record Extracted(String name, boolean replacesAll) { }

    LocalRefactoring(String title, String hint) {
        this.title = title;
        this.hint = hint;
    }

    public String title() {
        return title;
    }

    /** A name that the file does not have yet. Empty if none is needed. */
    public Optional<String> proposedName(SourceFile file) {
        return Optional.of(hint).filter(any -> !hint.isEmpty())
                .map(any -> new Temporaries().fresh(hint, MentionedNames.of(file).used()::contains));
    }

    /** Changes the selection alone. */
    public ChangePlan plan(Project project, SourceFile file, Region selection, String name, CancelIndicator cancel) {
        return plan(project, file, selection, new Extracted(name, false), cancel);
    }

    public ChangePlan plan(Project project, SourceFile file, Region selection, Extracted extracted,
            CancelIndicator cancel) {
        Optional<ChangePlan> refusal = hint.isEmpty() ? Optional.empty() : ChangePlan.refusalOf(extracted.name());
        if (refusal.isPresent()) {
            return refusal.get();
        }
        Project current = project.with(List.of(file));
        List<ChangePlan> attempts = current
                .ask(file, semantics -> attempts(new Selected(semantics, selection), extracted))
                .orElse(List.of(ChangePlan.refused("The file has errors.")));
        // A new field may hide another from the subclasses.
        Set<Path> users = this != EXTRACT_CONSTANT ? Set.of() : current.sources().stream()
                .filter(other -> MentionedNames.of(other).used().contains(extracted.name())).map(SourceFile::path)
                .collect(Collectors.toSet());
        Set<Map<Path, List<Edit>>> seen = new HashSet<>();
        List<ChangePlan> distinct = attempts.stream().filter(plan -> seen.add(plan.edits())).toList();
        return new Trial(current, cancel).best(distinct, users);
    }

    /** The plainest way first. */
    private List<ChangePlan> attempts(Selected selected, Extracted extracted) {
        if (!selected.semantics().tree().errors().isEmpty()) {
            return List.of(ChangePlan.refused("The file has syntax errors."));
        }
        return switch (this) {
            case EXTRACT_VARIABLE -> VariableExtraction.of(selected, extracted);
            case EXTRACT_CONSTANT -> ConstantExtraction.of(selected, extracted);
            case EXTRACT_METHOD -> MethodExtraction.of(selected, extracted);
            case INLINE_VARIABLE -> VariableInlining.of(selected);
        };
    }
}
