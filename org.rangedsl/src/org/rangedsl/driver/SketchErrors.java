package org.rangedsl.driver;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Trace;
import org.rangedsl.javac.JavacError;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.Member;
import org.rangedsl.model.YieldStatement;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;

/**
 * Tells which of javac's errors in a sketch the final Java would have too. A member with an error gets no final Java,
 * so its other errors can only be found here.
 *
 * @param known the file's errors so far
 */
record SketchErrors(Semantics semantics, Sketch sketch, List<Diagnostic> known) {
    /** The keys of errors that depend on the flow through a whole method, which a sketch only approximates. */
    private static final List<String> FLOW_ERRORS = List.of("var.", "unreachable", "missing.ret", "unreported",
            "except.", "cant.ref.non", "already.defined");
    /** The keys of errors that depend on types alone. A stand-in has the type of its construct, so they hold. */
    private static final List<String> TYPE_ERRORS = List.of("prob.found.req", "cant.apply.symbol", "cant.deref",
            "operator.cant.be.applied", "incomparable.types", "non-static.cant.be.ref", "report.access",
            "abstract.cant.be.instantiated", "foreach.not.applicable");

    /** Whether an error is the user's, and no consequence of a known one. */
    boolean isIndependent(JavacError error) {
        Trace trace = sketch.rendering().trace();
        int offset = trace.toSource(error.position());
        EObject statement = statementAt(offset).orElse(null);
        if (statement == null || error.isUnresolved() || isAboutImplicitCall(error, offset) || isInUnknownKey(offset)) {
            return false;
        }
        boolean isCopied = trace.segmentAt(error.position()).kind() == Trace.Kind.COPIED;
        boolean isPlain = isCopied && isPlain(statement);
        List<Diagnostic> neighbours = known.stream().filter(other -> other.isError()
                && statementAt(other.region().start()).orElse(null) == statement).toList();
        if (isPlain && neighbours.isEmpty()) {
            return FLOW_ERRORS.stream().noneMatch(error::is);
        }
        // javac finds no fault with the type of a name that it cannot resolve, but a construct may have given up.
        return neighbours.stream().allMatch(other -> isPlain && other.code() == DiagnosticCode.UNRESOLVED_NAME)
                && TYPE_ERRORS.stream().anyMatch(error::is) && !error.message().contains(StandIns.PACKAGE)
                && (isCopied || !assignsIfNull(statement));
    }

    /** A receiver of unknown type is indexed as an array in the sketch, but it may be meant as a map. */
    private boolean isInUnknownKey(int offset) {
        return Nodes.enclosing(Nodes.at(semantics.tree().root(), offset), IndexAccess.class)
                .filter(access -> semantics.typeOf(access.getReceiver()).isEmpty()).isPresent();
    }

    /** The call of a superclass's constructor gets its empty {@code params} only in the final Java. */
    private boolean isAboutImplicitCall(JavacError error, int offset) {
        EObject node = Nodes.at(semantics.tree().root(), offset);
        return error.is("cant.apply.symbol") && (node instanceof XBlockExpression || node instanceof Member);
    }

    /** Whether a statement is copied into the sketch and yields no value, whose target could be a stand-in. */
    private boolean isPlain(EObject statement) {
        return !ControlFlow.isYieldingArm(statement) && !(statement instanceof YieldStatement)
                && sketch.rendering().copyOf(Nodes.region(statement)).isPresent();
    }

    /** The stand-in of {@code ??=} does not narrow a constant. */
    private boolean assignsIfNull(EObject statement) {
        return Nodes.region(statement).in(semantics.tree().file().text()).contains("??=");
    }

    private Optional<EObject> statementAt(int offset) {
        EObject node = Nodes.at(semantics.tree().root(), offset);
        while (node != null && !ControlFlow.isStatement(node)) {
            node = node.eContainer();
        }
        return Optional.ofNullable(node);
    }
}
