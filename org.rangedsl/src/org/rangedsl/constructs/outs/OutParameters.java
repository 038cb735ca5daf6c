package org.rangedsl.constructs.outs;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.spans.OutHolders;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.TypeAnnotations;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.ParameterList;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.DocComments;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.Semantics;

/** {@code out int value} in a signature becomes {@code IntOut valueOut}. */
public final class OutParameters implements Construct<Parameter> {
    static String holder(Parameter parameter, JavaWriter out) {
        return out.names().of(parameter, parameter.getName() + "Out", parameter);
    }

    /** The type of the local that stands for the parameter in the body. */
    static Code type(Parameter parameter, JavaWriter out) {
        return Code.format("%s%s", out.code(parameter.getType()), "[]".repeat(parameter.getDimensions().size()));
    }

    static Code local(Parameter parameter, JavaWriter out) {
        return Code.format("%s %s;", type(parameter, out), parameter.getName()).tracedTo(Nodes.region(parameter));
    }

    /** The holder that a parameter has become. */
    static Expression holder(Parameter parameter, Builder make, Lowering out) {
        EObject owner = require(ControlFlow.callableOf(parameter), "the owner of a parameter");
        Optional<List<? extends TypeMirror>> types = owner instanceof Lambda ? out.semantics()
                .typeOf(owner).flatMap(out.semantics().members()::function).map(MemberMethod::parameters)
                : out.semantics().elementOf(owner)
                        .map(method -> ((ExecutableType) method.asType()).getParameterTypes());
        List<Parameter> all = OutParameterOwner.parameters(owner);
        // A receiver parameter has no type there.
        return make.constant(holder(parameter, out.text()), types
                .<TypeMirror>map(own -> own.get(own.size() - all.size() + all.indexOf(parameter)))
                .orElseGet(() -> make.noType(TypeKind.NONE)));
    }

    /** The declaration of the local that stands for the parameter in the body. */
    static Declare local(Parameter parameter, Lowering out) {
        TypeMirror type = out.typeOf(parameter.getType());
        for (int count = 0; count < parameter.getDimensions().size(); count++) {
            type = out.semantics().types().mirrors().getArrayType(type);
        }
        return new Declare(out.local(parameter, type), type(parameter, out.text()), Expression.NONE,
                Origin.of(parameter));
    }

    @Override
    public Class<Parameter> subject() {
        return Parameter.class;
    }

    @Override
    public boolean isNewSyntax(Parameter parameter) {
        return parameter.isOut();
    }

    @Override
    public void check(Parameter parameter, Semantics semantics) {
        EObject owner = parameter.eContainer();
        if (!parameter.isOut()) {
            return;
        }
        if (owner instanceof Lambda && OutParameterOwner.of(owner).isEmpty()) {
            semantics.error(parameter, DiagnosticCode.SYNTAX, "a lambda with an 'out' parameter needs a block");
        } else if (parameter.isVarArgs() || !(owner instanceof Lambda || owner instanceof ParameterList)
                || owner.eContainer() instanceof TypeDeclaration) {
            semantics.error(parameter, DiagnosticCode.SYNTAX,
                    "'out' may mark only a single parameter of a method, constructor or lambda");
        }
    }

    @Override
    public Optional<Code> spell(Parameter parameter, JavaWriter out) {
        if (!parameter.isOut()) {
            return Optional.empty();
        }
        if (parameter.eContainer() instanceof ParameterList list) {
            DocComments.tagsOf(parameter.getName(), list.eContainer(), out.semantics().tree())
                    .forEach(name -> out.edit(name, holder(parameter, out)));
        }
        List<Code> words = new ArrayList<>();
        List<Code> ofType = new ArrayList<>();
        for (Modifier modifier : parameter.getModifiers()) {
            (TypeAnnotations.isOnlyForTypes(modifier, out.semantics()) ? ofType : words).add(out.copy(modifier));
        }
        words.add(OutHolders.of(parameter, ofType, out));
        words.add(Code.text(holder(parameter, out)));
        return Optional.of(Code.join(" ", words));
    }
}
