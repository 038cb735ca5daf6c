package org.rangedsl.ide.refactoring;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.project.BothLanguages;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Edit;

/** Gathers the plans of single files, which several threads work out, into that of a refactoring of a method. */
final class FilePlans {
    private final MethodUses uses;
    private final Map<Path, ChangePlan> plans = new ConcurrentSkipListMap<>();

    FilePlans(MethodUses uses) {
        this.uses = uses;
    }

    void add(SourceFile file, ChangePlan plan) {
        plans.put(file.path(), plan);
    }

    /** The files that have been looked at, whether or not they change. */
    Set<Path> users() {
        return Set.copyOf(plans.keySet());
    }

    ChangePlan whole() {
        List<String> errors = plans.values().stream().flatMap(plan -> plan.errors().stream()).toList();
        if (!errors.isEmpty()) {
            return new ChangePlan(Map.of(), Map.of(), Map.of(), List.of(), errors);
        }
        Map<Path, List<Edit>> edits = new LinkedHashMap<>();
        plans.values().forEach(plan -> edits.putAll(plan.edits()));
        return new ChangePlan(edits, Map.of(), Map.of(), List.of(), List.of())
                .tracing(plans.values().stream().flatMap(plan -> plan.traced().stream()).toList());
    }

    /** A trial reads Java as RangeDSL, so it does not notice if a {@code .java} file comes to need that. */
    ChangePlan withPlainJava(ChangePlan plan) {
        if (!plan.errors().isEmpty()) {
            return plan;
        }
        Project after = plan.applyTo(uses.lookup().project());
        BothLanguages java = BothLanguages.of(after,
                after.sources().stream().filter(file -> file.isJava() && plans.containsKey(file.path())).toList());
        return java.originals().isEmpty() ? plan : plan.warning(java.rest()
                .analyze(List.copyOf(java.originals().keySet()), uses.lookup().cancel(), types -> { }).files().stream()
                .filter(translated -> !translated.text().equals(translated.source().text()))
                .map(translated -> java.originals().get(translated.source()).path().getFileName()
                        + " will have an error: it would need what only a .rdsl file can have.").toList());
    }
}
