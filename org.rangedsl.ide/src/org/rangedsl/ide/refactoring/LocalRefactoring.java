package org.rangedsl.ide.refactoring;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.code.Temporaries;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.project.Project;
import org.rangedsl.lexer.MentionedNames;

/** The refactorings that work on a selection and stay within its file. */
public enum LocalRefactoring {
    EXTRACT_VARIABLE("Extract Local Variable", "value"),
    EXTRACT_CONSTANT("Extract Constant", "CONSTANT"),
    EXTRACT_METHOD("Extract Method", "extracted"),
    INLINE_VARIABLE("Inline Local Variable", "");

    private final String title;
    private final String hint;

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

    public ChangePlan plan(Project project, SourceFile file, Region selection, String name, CancelIndicator cancel) {
        Optional<ChangePlan> refusal = hint.isEmpty() ? Optional.empty() : ChangePlan.refusalOf(name);
        if (refusal.isPresent()) {
            return refusal.get();
        }
        Project current = project.with(List.of(file));
        List<ChangePlan> attempts = current.ask(file, semantics -> attempts(new Selected(semantics, selection), name))
                .orElse(List.of(ChangePlan.refused("The file has errors.")));
        ChangePlan first = new Trial(current, cancel).check(attempts.get(0));
        return first.warnings().isEmpty() ? first : attempts.stream().skip(1).map(new Trial(current, cancel)::check)
                .filter(other -> other.warnings().size() < first.warnings().size()).findFirst().orElse(first);
    }

    /** The plainest way first. */
    private List<ChangePlan> attempts(Selected selected, String name) {
        if (!selected.semantics().tree().errors().isEmpty()) {
            return List.of(ChangePlan.refused("The file has syntax errors."));
        }
        return switch (this) {
            case EXTRACT_VARIABLE -> List.of(new ValueExtraction(selected, name).variable());
            case EXTRACT_CONSTANT -> List.of(new ValueExtraction(selected, name).constant());
            case EXTRACT_METHOD -> List.of(MethodExtraction.of(selected, name));
            case INLINE_VARIABLE -> VariableInlining.of(selected);
        };
    }
}
