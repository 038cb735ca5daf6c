package org.rangedsl.constructs.patterns.emit;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.constructs.patterns.bind.PatternSyntax;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.Initializer;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.TypeBody;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.WritableType;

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

    /** For a sketch: a declaration with some value. */
    public static Code sketch(PatternVariable variable, Code type) {
        return Code.format("%s %s = %s;", type, new Code.Copy(Nodes.region(variable)), StandIns.any())
                .tracedTo(Nodes.region(variable));
    }

    /** A declaration without a value. */
    public static Declare declaration(PatternVariable variable, MatchBinding binding, Lowering out) {
        TypeMirror type = require(binding.variable(variable), "the type of a pattern's variable").type();
        return new Declare(out.local(variable, new WritableType(type, variable, out.semantics()).type()),
                type(variable, binding, out.text()), Expression.NONE, Origin.of(variable));
    }

    /** The declaration of a variable that the Java compiler cannot see to be assigned on each path that reads it. */
    public static Declare blank(PatternVariable variable, MatchBinding binding, Lowering out) {
        Declare declaration = declaration(variable, binding, out);
        return declaration.withValue(out.at(variable).defaultValue(declaration.local().type()));
    }

    /** Has one of some unused views declare a variable, if it has the variable's type, and says whether one did. */
    public static boolean adoptView(MatchBinding.Variable variable, List<PassedTypeTests.View> views,
            MatchBinding binding, AccessPathWriter places, Lowering out) {
        if (isUsedByClassInInitializer(variable.node(), out.semantics().tree())) {
            return false;
        }
        Optional<PassedTypeTests.View> fitting = views.stream().filter(view -> view.declaration().isEmpty()
                && out.semantics().types().mirrors().isSameType(places.viewType(view), variable.type())).findFirst();
        fitting.ifPresent(view -> view.become(declaration(variable.node(), binding, out)));
        return fitting.isPresent();
    }

    /** javac 17 crashes if a class captures the variable of an {@code instanceof} outside any method or lambda. */
    private static boolean isUsedByClassInInitializer(PatternVariable variable, SyntaxTree tree) {
        EObject owner = ControlFlow.callableOf(variable).orElse(null);
        return (owner instanceof Initializer || owner instanceof FieldDeclaration)
                && Nodes.all(owner, TypeBody.class).stream().anyMatch(body -> tree.mentions(variable.getName(), body));
    }
}
