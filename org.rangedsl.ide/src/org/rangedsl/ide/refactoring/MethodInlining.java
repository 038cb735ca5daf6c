package org.rangedsl.ide.refactoring;

import static org.rangedsl.code.Invariant.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.syntax.Style;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.model.MethodCall;
import org.rangedsl.syntax.Nodes;

/** Puts the body of a method in the place of its calls, in both languages. A call where that cannot be done stays. */
public final class MethodInlining {
    public static final String TITLE = "Inline Method";

    private final MethodUses uses;
    private final InlinedBody body;
    private final Extent extent;

    /** How much is changed. */
    public enum Extent { ONE_CALL, ALL_CALLS, ALL_CALLS_AND_DECLARATION }

    private MethodInlining(MethodUses uses, InlinedBody body, Extent extent) {
        this.uses = uses;
        this.body = body;
        this.extent = extent;
    }

    /** Why no call of a method can be inlined. */
    public static Optional<String> obstacle(MethodUses uses) {
        String name = "'" + uses.method().name() + "'";
        if (uses.method().style() == Style.TYPE) {
            return Optional.of("A constructor cannot be inlined.");
        } else if (uses.declared().stream().anyMatch(other -> !other.key().equals(uses.method().key())
                && other.family().contains(uses.method().key()))) {
            return Optional.of(name + " is overridden, so a call may run other code.");
        }
        return uses.askDeclaration(MethodInlining::obstacle)
                .orElse(Optional.of("is not declared in the project's sources"))
                .map(reason -> name + " " + reason + ".");
    }

    private static Optional<String> obstacle(MethodSites home, MethodHeader header) {
        if (!home.semantics().tree().errors().isEmpty()) {
            return Optional.of("is in a file with syntax errors");
        } else if (header.body().isEmpty()) {
            return Optional.of("has no body");
        } else if (header.has("synchronized")) {
            return Optional.of("is synchronized");
        }
        Element method = home.semantics().elementOf(header.member()).orElse(null);
        return Optional.of("calls itself").filter(any -> Nodes.all(header.member(), XExpression.class).stream()
                .anyMatch(node -> home.callee(node).filter(callee -> callee == method).isPresent()));
    }

    public static ChangePlan plan(Lookup lookup, int offset, Extent extent) {
        return MethodUses.at(lookup, offset).map(found -> plan(found, extent))
                .orElseGet(() -> ChangePlan.refused("There is no method here."));
    }

    private static ChangePlan plan(MethodUses found, Extent extent) {
        Optional<String> obstacle = obstacle(found);
        if (obstacle.isPresent()) {
            return ChangePlan.refused(obstacle.get());
        }
        InlinedBody body = require(found.askDeclaration(InlinedBody::new), "the inlined method's declaration");
        return new MethodInlining(found.alone(), body, extent).plan();
    }

    /** What stays of the uses in one file, and the two ways to write the rest: the plainer one first. */
    private record Outcome(SourceFile file, List<String> remaining, int inlined, List<Splices> ways,
            List<List<String>> imports, List<Region> obsolete) { }

    private ChangePlan plan() {
        Queue<Outcome> outcomes = new ConcurrentLinkedQueue<>();
        uses.inspect(extent == Extent.ONE_CALL ? List.of(uses.lookup().file()) : uses.files(),
                sites -> outcomes.add(inlineIn(sites)));
        List<String> remaining = new ArrayList<>(outcomes.stream().flatMap(each -> each.remaining.stream()).sorted()
                .toList());
        if (outcomes.stream().allMatch(each -> each.inlined == 0)) {
            return ChangePlan.refused(remaining.isEmpty()
                    ? "There is no call of '" + uses.method().name() + "' to inline."
                    : String.join("\n", remaining));
        }
        boolean deletes = extent == Extent.ALL_CALLS_AND_DECLARATION;
        if (deletes && (!remaining.isEmpty() || !uses.method().overridden().isEmpty())) {
            remaining.add("The method stays, since it "
                    + (remaining.isEmpty() ? "overrides another." : "is still used."));
            deletes = false;
        }
        List<FilePlans> attempts = List.of(new FilePlans(uses), new FilePlans(uses));
        for (Outcome outcome : outcomes) {
            for (int way = 0; way < attempts.size(); way++) {
                Splices splices = outcome.ways.get(way);
                if (deletes) {
                    outcome.obsolete.forEach(place -> splices.replace(place, ""));
                }
                attempts.get(way).add(outcome.file, splices.plan(outcome.imports.get(way)));
            }
        }
        return attempts.get(0).withPlainJava(best(attempts)).warning(remaining);
    }

    private ChangePlan best(List<FilePlans> attempts) {
        Trial trial = new Trial(uses.lookup().project(), uses.lookup().cancel());
        Set<Path> users = new HashSet<>(attempts.get(0).users());
        users.add(body.file().path());
        ChangePlan plan = trial.best(attempts.stream().map(FilePlans::whole).toList(), users);
        return plan.warnings().isEmpty() ? plan
                : trial.checkStrictly(plan, users, "The body would not mean the same in the place of a call.");
    }

    private Outcome inlineIn(MethodSites sites) {
        List<String> remaining = new ArrayList<>();
        Set<EObject> inlined = new HashSet<>();
        List<Splices> ways = new ArrayList<>();
        List<List<String>> imports = new ArrayList<>();
        if (extent != Extent.ONE_CALL) {
            sites.hiddenCalls().forEach(offset -> remaining.add(sites.placeOf(offset)
                    + ": a pattern or a pair of brackets calls the method here."));
        }
        for (boolean prefersVariables : List.of(false, true)) {
            Splices splices = new Splices(sites.file());
            SourceTypes types = new SourceTypes(sites.semantics());
            CallInlining.Host host = new CallInlining.Host(sites, splices, types,
                    new Preludes(sites.semantics(), splices, types), new HashMap<>(), prefersVariables);
            host.preludes().walk(sites.semantics().tree().root(), node -> {
                if (isChosen(node, sites)) {
                    inline(node, host).ifPresentOrElse(reason -> remaining.add(sites.placeOf(node)
                            + ": this use stays, since " + reason + "."), () -> inlined.add(node));
                }
            });
            ways.add(splices);
            imports.add(types.importedNames());
        }
        return new Outcome(sites.file(), remaining.stream().distinct().toList(), inlined.size(), ways, imports,
                obsoleteIn(sites));
    }

    private boolean isChosen(EObject node, MethodSites sites) {
        return (extent != Extent.ONE_CALL || node == sites.nodeOf(uses.start())) && sites.callee(node).isPresent();
    }

    /** Gives the reason if the use stays. */
    private Optional<String> inline(EObject use, CallInlining.Host host) {
        if (!host.sites().semantics().tree().errors().isEmpty()) {
            return Optional.of("its file has syntax errors");
        }
        if (!(use instanceof MethodCall call)) {
            return Optional.of("it is a method reference");
        }
        int needed = (int) body.header().parameters().stream().filter(each -> !each.isVarArgs() && !each.isParams())
                .count();
        if (call.getArguments().getValues().size() < needed) {
            return Optional.of("it lacks arguments");
        }
        CallInlining inlining = new CallInlining(body, call, host);
        Optional<String> obstacle = inlining.obstacle();
        if (obstacle.isEmpty()) {
            inlining.carryOut();
        }
        return obstacle;
    }

    /** The declaration with its comments and one blank line, and the imports that would name nothing without it. */
    private List<Region> obsoleteIn(MethodSites sites) {
        List<Region> places = new ArrayList<>();
        String text = sites.file().text();
        for (MethodHeader header : sites.declarations()) {
            Region lines = Edit.removing(new Region(header.comments().start(), Nodes.region(header.member()).end()),
                    sites.file()).region();
            Matcher blank = Pattern.compile("[ \\t]*\\R").matcher(text).region(lines.end(), text.length());
            boolean isFirst = Nodes.children(header.member().eContainer()).get(0) == header.member();
            places.add(isFirst && blank.lookingAt() ? new Region(lines.start(), blank.end()) : lines);
        }
        for (Occurrence name : sites.names()) {
            if (sites.nodeOf(name) instanceof ImportDeclaration line && uses.method().address()
                    .flatMap(address -> sites.semantics().symbols().find(address.binary().typeName().replace('$', '.')))
                    .filter(type -> sites.semantics().symbols().declared(type, uses.method().name()).size() == 1)
                    .isPresent()) {
                places.add(Edit.removing(Nodes.region(line), sites.file()).region());
            }
        }
        return places;
    }
}
