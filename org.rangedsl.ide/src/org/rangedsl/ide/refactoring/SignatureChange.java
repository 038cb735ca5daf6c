package org.rangedsl.ide.refactoring;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.syntax.DocLinks;
import org.rangedsl.ide.syntax.Style;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.scoping.PatternProperty;

/** Changes the signature of a method or a constructor in both languages, with its overrides and all their uses. */
public final class SignatureChange {
    public static final String TITLE = "Change Method Signature";

    private final MethodUses uses;
    private final MethodSignature old;
    private final MethodSignature wanted;
    private final Map<String, String> typeNames;
    private final boolean keepsDelegate;

    private SignatureChange(MethodUses uses, MethodSites home, MethodHeader header, MethodSignature wanted,
            boolean keepsDelegate) {
        this.uses = uses;
        this.wanted = wanted;
        this.keepsDelegate = keepsDelegate;
        old = MethodSignature.of(header);
        typeNames = TypedNames.resolve(Stream.concat(Stream.of(wanted.text()),
                        wanted.parameters().stream().map(MethodSignature.Slot::defaultValue))
                .collect(Collectors.joining(" ")), header.member(), home.semantics(), uses.lookup().project());
    }

    /** Empty if the method has no declaration that can be changed; {@link #obstacle} then says why. */
    public static Optional<MethodSignature> current(MethodUses uses) {
        return withDeclaration(uses, (sites, header) -> MethodSignature.of(header));
    }

    private static <T> Optional<T> withDeclaration(MethodUses uses, BiFunction<MethodSites, MethodHeader, T> question) {
        Set<String> declared = uses.declared().stream().filter(entity -> entity.style() != Style.FIELD).map(Entity::key)
                .collect(Collectors.toSet());
        return declared.containsAll(uses.keys()) ? uses.askDeclaration(question) : Optional.empty();
    }

    public static String obstacle(MethodUses uses) {
        return "'" + uses.method().name() + "' is not written out in the project's sources, or shares its signature"
                + " with a method that is not.";
    }

    public static ChangePlan plan(Lookup lookup, int offset, MethodSignature wanted, boolean keepsDelegate) {
        return MethodUses.around(lookup, offset).map(uses -> withDeclaration(uses,
                        (sites, header) -> new SignatureChange(uses, sites, header, wanted, keepsDelegate))
                        .map(SignatureChange::plan).orElseGet(() -> ChangePlan.refused(obstacle(uses))))
                .orElseGet(() -> ChangePlan.refused("There is no method here."));
    }

    MethodSignature old() {
        return old;
    }

    MethodSignature wanted() {
        return wanted;
    }

    private ChangePlan plan() {
        Optional<String> fault = wanted.faultAsChangeOf(old);
        if (fault.isPresent()) {
            return ChangePlan.refused(fault.get());
        }
        Map<SourceFile, List<DocLinks.DocLink>> links = links();
        FilePlans plans = new FilePlans(uses);
        uses.inspect(uses.files(), sites -> plans.add(sites.file(), planIn(sites,
                links.getOrDefault(sites.file(), List.of()))));
        ChangePlan plan = plans.whole();
        if (!plan.errors().isEmpty()) {
            return plan;
        }
        // Whoever changes a type wants the code around it to change too, and is only told how.
        Trial trial = new Trial(uses.lookup().project(), uses.lookup().cancel());
        return plans.withPlainJava(wanted.keepsTypesOf(old)
                ? trial.checkStrictly(plan, plans.users(), "The new signature clashes with other code.")
                : trial.check(plan, plans.users()));
    }

    /** The links to the method in documentation comments. */
    private Map<SourceFile, List<DocLinks.DocLink>> links() {
        return Maps.transformEntries(new DocumentedNames(uses.lookup(), uses.usages()).of(uses.method()),
                (file, names) -> DocLinks.in(file).stream()
                        .filter(link -> link.member().filter(names::contains).isPresent()).toList());
    }

    private ChangePlan planIn(MethodSites sites, List<DocLinks.DocLink> links) {
        Splices splices = new Splices(sites.file());
        SourceTypes types = new SourceTypes(sites.semantics());
        TypedNames typed = new TypedNames(typeNames, sites.semantics(), types);
        HeaderEdits headers = new HeaderEdits(this, sites, splices, typed);
        CallEdits calls = new CallEdits(this, sites, splices, types, typed);
        if (!wanted.name().equals(old.name())) {
            sites.names().forEach(name -> splices.touch(name.region(),
                    name.role() == Occurrence.Role.PROPERTY && name.region().length() < old.name().length()
                            ? PatternProperty.nameOf(wanted.name()) : wanted.name()));
        }
        sites.declarations().forEach(headers::renameParameters);
        List<String> refusals = calls.rewriteAll();
        sites.declarations().forEach(header -> headers.rewrite(header, keepsDelegate));
        links.forEach(headers::rewrite);
        return !refusals.isEmpty() ? ChangePlan.refused(String.join("\n", refusals))
                : splices.plan(types.importedNames());
    }
}
