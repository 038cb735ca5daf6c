package org.rangedsl.driver;

import static org.rangedsl.code.Invariant.require;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.advice.Suggestions;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Trace;
import org.rangedsl.javac.JavacError;
import org.rangedsl.javac.LombokAdditions;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.Members;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.PlainJavaCheck;
import org.rangedsl.typing.Sketch;

/**
 * Gathers a typed file's diagnostics, member by member, so that an error in one hides none in another. Of javac's
 * errors in the sketch, it takes those that have a code of ours or explain an unknown type.
 */
final class FileChecker {

    private static final String ADVICE =
            "; put it on the class path, or assign the value to a variable with a declared type first";
    private static final Pattern NAME = Pattern.compile("\\p{javaJavaIdentifierPart}+");

    private final TypingRounds.Typed typed;
    private final SyntaxTree tree;
    private final Sketch sketch;
    private final boolean mayGainNames;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Region> damage;
    private final Set<EObject> damaged = new HashSet<>();

    /**
     * What is wrong with a file.
     *
     * @param damage the stretches with syntax errors, also those that only javac finds
     * @param faulty the members that cannot be lowered
     * @param javaErrors what javac says about the other statements of those members
     */
    record Findings(List<Diagnostic> diagnostics, List<Region> damage, Set<EObject> faulty,
            List<Diagnostic> javaErrors) {
    }

    FileChecker(TypingRounds.Typed typed, LombokAdditions lombok) {
        this.typed = typed;
        tree = typed.semantics().tree();
        sketch = require(typed.semantics().sketch(), "the file's sketch");
        damage = new ArrayList<>(tree.damage());
        mayGainNames = lombok.concerns(tree.file().text());
    }

    Findings check(Suggestions suggestions) {
        diagnostics.addAll(tree.errors());
        if (typed.isPlainJava()) {
            return new Findings(diagnostics, damage, Set.of(), List.of());
        }
        damage.forEach(stretch -> membersAt(stretch).forEach(damaged::add));
        // A file with syntax errors may prove to be plain Java, to which the constructs' checks do not apply.
        if (tree.errors().isEmpty() || PlainJavaCheck.isEvidentlyRangeDsl(typed.semantics())) {
            ConstructList.CONSTRUCTS.check(tree.root(), typed.semantics(),
                    Sets.union(damaged, typed.plainBodies().nodes()));
        }
        typed.semantics().diagnostics().stream().filter(found -> !isDamaged(found)).forEach(diagnostics::add);
        addJavasSyntaxErrors();
        sketch.java().errors().forEach(this::translate);
        List<Region> unsettled = Stream
                .concat(typed.unbound().stream().map(Nodes::region), typed.oscillation().stream())
                .toList();
        unsettled.forEach(this::explain);
        new FollowOnErrors(typed.semantics(), typed.unbound()).removeFrom(diagnostics);
        diagnostics.replaceAll(found -> suggestions.addTo(found, typed.semantics()));

        Set<EObject> faulty = new HashSet<>(damaged);
        Stream.concat(unsettled.stream(), diagnostics.stream().filter(Diagnostic::isError).map(Diagnostic::region))
                .forEach(place -> memberAt(place).ifPresent(faulty::add));
        return new Findings(diagnostics, damage, faulty, sketch.java().errors().stream()
                .filter(new SketchErrors(typed.semantics(), sketch, diagnostics)::isIndependent)
                .map(error -> diagnosticOf(error, DiagnosticCode.JAVA, error.message()))
                .filter(error -> !isDamaged(error) && memberAt(error.region()).filter(faulty::contains).isPresent())
                .toList());
    }

    /** The member that holds a stretch. A token that is missing at a member's end is reported just after the member. */
    private Stream<EObject> membersAt(Region stretch) {
        return memberAt(stretch).or(() -> Optional.of(stretch).filter(any -> stretch.length() == 0)
                .flatMap(any -> Members.at(stretch.start() - 1, tree.root()))).stream();
    }

    private void addJavasSyntaxErrors() {
        for (JavacError error : sketch.java().errors()) {
            if (error.stage() == JavacError.Stage.PARSING && isCopied(error)) {
                Diagnostic found = diagnosticOf(error, DiagnosticCode.SYNTAX, error.message());
                if (!isDamaged(found) && !hasErrorsIn(memberAt(found.region()))) {
                    diagnostics.add(found);
                }
                damage.add(found.region());
                memberAt(found.region()).ifPresent(damaged::add);
            }
        }
    }

    private void translate(JavacError error) {
        // Only Lombok knows its extension methods, and what it adds to a local class.
        if (error.isUnresolved() && isCopied(error) && !(mayGainNames && typed.unbound().isEmpty())) {
            add(error, DiagnosticCode.UNRESOLVED_NAME, error.message());
        } else if (error.is("var.might.not.have.been.initialized") && isCopied(error)) {
            patternVariable(error).ifPresent(name -> add(error, DiagnosticCode.VARIABLE_UNASSIGNED,
                    "'" + name + "' may have no value here: it is assigned only where its pattern has matched"));
        } else if (error.is("already.defined")) {
            patternVariable(error).ifPresent(name -> add(error, DiagnosticCode.VARIABLE_DUPLICATE,
                    "a variable named '" + name + "' is already in scope"));
        }
    }

    /** Reports why a type is unknown. The cause lies in the same member, or else in a declaration. */
    private void explain(Region unknown) {
        Optional<EObject> member = memberAt(unknown);
        if (hasErrorsIn(member)) {
            return;
        }
        // An error about a stand-in would only confuse.
        List<Diagnostic> causes = sketch.java().errors().stream()
                .filter(error -> isCopied(error) && !error.message().contains(StandIns.PACKAGE))
                .map(error -> diagnosticOf(error, DiagnosticCode.JAVA, error.message())).toList();
        causes.stream().filter(cause -> memberAt(cause.region()).equals(member)).forEach(diagnostics::add);
        if (hasErrorsIn(member) || diagnostics.stream().anyMatch(this::isInDeclaration)) {
            return;
        }
        causes.stream().filter(this::isInDeclaration).forEach(diagnostics::add);
        if (causes.stream().noneMatch(this::isInDeclaration)) {
            diagnostics.add(Diagnostic.error(tree.file(), unknown, DiagnosticCode.TYPE_UNKNOWN,
                    "a type that this needs is missing or cannot be inferred" + ADVICE));
        }
    }

    private boolean isInDeclaration(Diagnostic found) {
        return found.isError() && found.code() != DiagnosticCode.TYPE_UNKNOWN
                && !Members.isInBody(found.region(), tree.root());
    }

    /** The name at an error, if a pattern, an {@code out} argument or a deconstruction declares that name. */
    private Optional<String> patternVariable(JavacError error) {
        int offset = sketch.rendering().trace().toSource(error.position());
        Matcher word = NAME.matcher(sketch.rendering().text());
        String name = word.find(error.position()) ? word.group() : "";
        return LocalScopes.of(typed.semantics()).withNamesakes(name, offset).anyMatch(PatternVariable.class::isInstance)
                ? Optional.of(name) : Optional.empty();
    }

    private boolean isCopied(JavacError error) {
        return sketch.rendering().trace().segmentAt(error.position()).kind() == Trace.Kind.COPIED;
    }

    private Optional<EObject> memberAt(Region place) {
        return Members.at(place.start(), tree.root());
    }

    private boolean isDamaged(Diagnostic found) {
        return memberAt(found.region()).filter(damaged::contains).isPresent();
    }

    private boolean hasErrorsIn(Optional<EObject> member) {
        return member.filter(damaged::contains).isPresent()
                || diagnostics.stream().anyMatch(found -> found.isError() && memberAt(found.region()).equals(member));
    }

    private void add(JavacError error, DiagnosticCode code, String message) {
        Diagnostic diagnostic = diagnosticOf(error, code, message);
        if (!isDamaged(diagnostic) && !diagnostics.contains(diagnostic)) {
            diagnostics.add(diagnostic);
        }
    }

    private Diagnostic diagnosticOf(JavacError error, DiagnosticCode code, String message) {
        String text = sketch.rendering().text();
        int start = error.position() + (error.isUnresolved() && text.startsWith(".", error.position()) ? 1 : 0);
        int end = Math.min(Math.max(start, error.region().end()), text.length());
        return Diagnostic.error(tree.file(),
                sketch.rendering().trace().toSource(new Region(start, Math.max(start, end))), code, message);
    }
}
