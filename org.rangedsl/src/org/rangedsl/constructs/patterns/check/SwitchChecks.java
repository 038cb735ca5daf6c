package org.rangedsl.constructs.patterns.check;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Severity;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.constructs.patterns.bind.BoundSwitch;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.matching.coverage.Coverage;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.model.BreakStatement;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.JavaSyntax;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.NormalCompletion;
import org.rangedsl.typing.Semantics;

/** Reports the faults of a pattern switch as a whole: in its form, its dead arms and the values that it misses. */
public final class SwitchChecks {
    private static final int MOST_ADDED_CASES = 24;

    private final BoundSwitch choice;
    private final SwitchBlock node;
    private final MatchBinding binding;
    private final Semantics semantics;
    private final SourceFile file;

    public SwitchChecks(BoundSwitch choice) {
        this.choice = choice;
        this.node = choice.node();
        this.binding = choice.binding();
        this.semantics = binding.semantics();
        this.file = semantics.tree().file();
    }

    public void check() {
        checkForm();
        checkFallThrough();
        if (!binding.isComplete()) {
            return;
        }
        PatternChecks.checkPrecedence(binding);
        Optional<Coverage> coverage = choice.match().coverage();
        if (coverage.isEmpty()) {
            PatternChecks.warnOfBudget(keyword(), semantics);
            return;
        }
        Set<ResolvedPattern> taken = new HashSet<>();
        for (int arm = 0; arm < choice.cases().size(); arm++) {
            BoundSwitch.Case each = choice.cases().get(arm);
            if (!coverage.get().isLive(arm) && !each.node().isDefault()) {
                reportDead(each);
            } else if (!each.node().isDefault()) {
                checkRepeatedLabels(each, taken);
            }
        }
        coverage.get().witness().filter(witness -> !node.isStatement()).ifPresent(this::reportGap);
    }

    /** Whether the switch has a fault of its own, and not just one in a guard or a body. */
    public boolean refuses() {
        check();
        return semantics.diagnostics().stream().filter(Diagnostic::isError).map(Diagnostic::region)
                .anyMatch(region -> keyword().equals(region)
                        || node.getCases().stream().anyMatch(arm -> labels(arm).contains(region)));
    }

    private Region keyword() {
        return semantics.tree().lexemes().get(semantics.tree().lexemes().indexAt(Nodes.region(node).start())).region();
    }

    private Region labels(SwitchCase arm) {
        List<? extends EObject> labels = arm.getLabels();
        return labels.isEmpty() ? new Region(Nodes.region(arm).start(), Nodes.region(arm).start() + "default".length())
                : new Region(Nodes.region(labels.get(0)).start(), Nodes.region(labels.get(labels.size() - 1)).end());
    }

    /** What Java forbids in any switch, and the generated code would hide from it. */
    private void checkForm() {
        List<SwitchCase> cases = node.getCases();
        cases.stream().filter(SwitchCase::isDefault).skip(1).forEach(arm -> semantics.report(Diagnostic.error(file,
                labels(arm), DiagnosticCode.PATTERN_SUBSUMED, "this switch already has a default").with(removal(arm))));
        cases.stream().filter(arm -> arm.isArrow() != cases.get(0).isArrow()).limit(1).forEach(arm -> semantics.report(
                Diagnostic.error(file, labels(arm), DiagnosticCode.SYNTAX, "a switch cannot mix ':' and '->'")));
        cases.stream().filter(arm -> arm.isDefault() && !arm.getLabels().isEmpty() && (arm.getLabels().size() > 1
                || arm.getGuard() != null || !BoundSwitch.isNull(arm.getLabels().get(0)))).forEach(arm ->
                semantics.report(Diagnostic.error(file, labels(arm), DiagnosticCode.SYNTAX,
                        "'default' can share its label only with 'null', as in 'case null, default'")));
        if (node.isStatement()) {
            return;
        }
        for (SwitchCase arm : cases) {
            if ((arm.isArrow() || arm == cases.get(cases.size() - 1))
                    && NormalCompletion.completes(arm.getStatements(), semantics)) {
                semantics.report(Diagnostic.error(file, labels(arm), DiagnosticCode.JAVA,
                        "this case of a switch expression can complete without a value; end it with 'yield'"));
            }
        }
        Nodes.all(node, BreakStatement.class).stream().filter(jump -> NormalCompletion.targetOf(jump) == node)
                .forEach(jump ->
                semantics.error(jump, DiagnosticCode.JAVA, "'break' cannot leave a switch expression; use 'yield'"));
    }

    private void checkFallThrough() {
        List<BoundSwitch.Group> groups = choice.groups();
        for (int at = 1; at < groups.size(); at++) {
            BoundSwitch.Group previous = groups.get(at - 1);
            if (!previous.last().isArrow() && NormalCompletion.completes(previous.statements(), semantics)) {
                groups.get(at).cases().stream().filter(SwitchChecks::declaresVariables).limit(1)
                        .forEach(arm -> reportFallThrough(previous, arm));
            }
        }
    }

    private static boolean declaresVariables(SwitchCase arm) {
        return !BoundSwitch.variables(arm).isEmpty() || arm.getGuard() != null
                && Nodes.all(arm.getGuard(), PatternVariable.class).stream().anyMatch(variable ->
                ControlFlow.callableOf(variable).equals(ControlFlow.callableOf(arm))
                && require(Nodes.enclosing(variable, SwitchCase.class), "the case around a variable") == arm);
    }

    private void reportFallThrough(BoundSwitch.Group previous, SwitchCase arm) {
        Diagnostic error = Diagnostic.error(file, labels(arm), DiagnosticCode.PATTERN_FALLTHROUGH,
                "the statements before this case fall into it, which would leave its variables without values");
        XExpression last = previous.statements().get(previous.statements().size() - 1);
        semantics.report(!node.isStatement() ? error : error.with(new Fix("add 'break;' before this case",
                Region.at(Nodes.region(last).end()), separatorBefore(last) + "break;")));
    }

    /** As in Java, no label may be repeated, even beside one that keeps its case alive. */
    private void checkRepeatedLabels(BoundSwitch.Case live, Set<ResolvedPattern> taken) {
        List<ResolvedPattern> labels = live.arm().pattern() instanceof ResolvedPattern.Or several ? several.operands()
                : ((ResolvedPattern.And) live.arm().pattern()).operands();
        for (int at = 0; at < labels.size(); at++) {
            if (live.arm().isGuarded() ? taken.contains(labels.get(at)) : !taken.add(labels.get(at))) {
                semantics.error(live.node().getLabels().get(at), DiagnosticCode.PATTERN_SUBSUMED,
                        "this label repeats an earlier one");
            }
        }
    }

    private void reportDead(BoundSwitch.Case dead) {
        SwitchCase arm = dead.node();
        boolean never = binding.match(List.of(dead.arm())).coverage().filter(alone -> !alone.isLive(0)).isPresent();
        boolean javaAllows = binding.followsJava() && JavaSyntax.isJava(arm) && !isDominated(dead);
        semantics.report(new Diagnostic(file, labels(arm), javaAllows ? Severity.WARNING : Severity.ERROR,
                never ? DiagnosticCode.PATTERN_NEVER_MATCHES : DiagnosticCode.PATTERN_SUBSUMED,
                never ? PatternChecks.NEVER_MATCHES : "the cases before this one take every value that it matches",
                Optional.of(removal(arm))));
    }

    /** Java refuses a case only if one earlier case alone leaves nothing for it. */
    private boolean isDominated(BoundSwitch.Case dead) {
        return choice.cases().stream().takeWhile(earlier -> earlier != dead)
                .filter(earlier -> earlier.node().getLabels().stream().noneMatch(label ->
                        label instanceof StructuralPattern typed && typed.getPositional() != null)
                        || dead.node().getLabels().stream().allMatch(label ->
                        label instanceof StructuralPattern typed && typed.getPositional() != null))
                .anyMatch(earlier -> binding.match(List.of(earlier.arm(), dead.arm())).coverage()
                        .filter(coverage -> !coverage.isLive(1)).isPresent());
    }

    /** Statements that other labels lead to, or that earlier ones fall into, stay. */
    private Fix removal(SwitchCase arm) {
        int index = node.getCases().indexOf(arm);
        SwitchCase previous = index == 0 ? null : node.getCases().get(index - 1);
        Region whole = Nodes.region(arm);
        if (previous != null && !previous.isArrow() && !arm.getStatements().isEmpty()
                && NormalCompletion.completes(previous.getStatements(), semantics)) {
            return new Fix("remove the label", new Region(whole.start(), Nodes.region(arm.getStatements().get(0))
                    .start()),
                    "");
        }
        int start = whole.start();
        while (Character.isWhitespace(file.text().charAt(start - 1))) {
            start--;
        }
        // The line break before the case may end a comment.
        boolean afterComment = start != semantics.tree().lexemes()
                .get(semantics.tree().lexemes().indexAt(whole.start()) - 1).end();
        return new Fix("remove the case", afterComment ? whole : new Region(start, whole.end()), "");
    }

    private void reportGap(ResolvedPattern witness) {
        WitnessText text = new WitnessText(binding);
        boolean guarded = choice.cases().stream().anyMatch(each -> each.arm().isGuarded());
        List<String> missing = new ArrayList<>();
        for (ResolvedPattern pattern : choice.match().missing(MOST_ADDED_CASES)) {
            String label = text.of(pattern);
            missing.add("_".equals(label) ? "default" : "case " + label);
        }
        List<SwitchCase> cases = node.getCases();
        SwitchCase last = cases.isEmpty() ? null : cases.get(cases.size() - 1);
        String separator = last == null ? " " : separatorBefore(last);
        String body = (last == null || last.isArrow() ? " -> " : ": ") + "throw new UnsupportedOperationException();";
        String title = missing.size() == 1 ? "add '" + missing.get(0) + "'" : "add the missing cases";
        semantics.report(Diagnostic.error(file, keyword(), DiagnosticCode.SWITCH_NOT_EXHAUSTIVE,
                "this switch does not cover `" + text.of(witness) + "`"
                        + (guarded ? "; guarded cases do not count" : ""))
                .with(new Fix(title, Region.at(insertionPoint(last)),
                        missing.stream().map(label -> separator + label + body).collect(Collectors.joining()))));
    }

    /** After the last case and the comment on its line, if it has that line to itself. */
    private int insertionPoint(SwitchCase last) {
        int brace = Nodes.region(node).end() - 1;
        if (last == null) {
            return brace;
        }
        int end = Nodes.region(last).end();
        String rest = file.text().substring(end, brace).lines().findFirst().orElse("");
        return rest.stripLeading().startsWith("//") && !" ".equals(separatorBefore(last)) ? end + rest.length() : end;
    }

    /** What puts a sibling after a node: a new line if the node starts one. */
    private String separatorBefore(EObject sibling) {
        int start = Nodes.region(sibling).start();
        String indentation = file.lines().indentation(start);
        return file.lines().start(file.lines().line(start)) + indentation.length() == start
                ? file.lines().terminator() + indentation : " ";
    }
}
