package org.rangedsl.constructs.patterns.emit;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.constructs.patterns.bind.PatternSyntax;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.Initializer;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.TypeBody;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Writes the declarations of a pattern's variables. */
public final class VariableWriter {
    private VariableWriter() {
    }

    /** A written type is known before the pattern is bound, which often saves a round. */
    public static Code type(PatternVariable variable, MatchBinding binding, JavaWriter out) {
        Optional<MatchBinding.Variable> bound = binding.variable(variable);
        if (bound.isPresent()) {
            out.semantics().guesses().declare(variable, bound.get().type());
            return bound.get().written().map(out::code).orElseGet(() -> out.type(bound.get().type(), variable));
        }
        return variable.eContainer() instanceof StructuralPattern typed && typed.getType() != null
                && !PatternSyntax.hasClauses(typed) ? out.code(typed.getType()) : StandIns.UNKNOWN_TYPE;
    }

    /** The name as a copy of the source, so that it is traced there. */
    public static Code name(PatternVariable variable) {
        return new Code.Copy(Nodes.region(variable));
    }

    public static Code declaration(PatternVariable variable, Code type) {
        return Code.format("%s %s;", type, name(variable)).tracedTo(Nodes.region(variable));
    }

    public static Code declaration(PatternVariable variable, Code type, Code value) {
        return Code.format("%s %s = %s;", type, name(variable), value).tracedTo(Nodes.region(variable));
    }

    /** Has one of some unused views declare a variable, if it has the variable's type, and says whether one did. */
    public static boolean adoptView(MatchBinding.Variable variable, List<PassedTypeTests.View> views,
            MatchBinding binding,
            AccessPathWriter places,
            JavaWriter out) {
        if (isUsedByClassInInitializer(variable.node(), out.semantics().tree())) {
            return false;
        }
        Optional<PassedTypeTests.View> fitting = views.stream().filter(view -> !view.isUsed()
                && out.semantics().types().mirrors().isSameType(places.viewType(view), variable.type())).findFirst();
        fitting.ifPresent(view -> view.become(variable.node(), type(variable.node(), binding, out)));
        return fitting.isPresent();
    }

    /** javac 17 crashes if a class captures the variable of an {@code instanceof} outside any method or lambda. */
    private static boolean isUsedByClassInInitializer(PatternVariable variable, SyntaxTree tree) {
        EObject owner = ControlFlow.callableOf(variable).orElse(null);
        return (owner instanceof Initializer || owner instanceof FieldDeclaration)
                && Nodes.all(owner, TypeBody.class).stream().anyMatch(body -> tree.mentions(variable.getName(), body));
    }
}
