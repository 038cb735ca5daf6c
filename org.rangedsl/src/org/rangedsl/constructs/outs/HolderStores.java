package org.rangedsl.constructs.outs;

import java.util.List;
import javax.lang.model.type.TypeKind;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Statement;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.Parameter;
import org.rangedsl.typing.Semantics;

/** The statements that hand the {@code out} parameters back at one exit. javac says whether they are assigned there. */
record HolderStores(OutParameterOwner callable, EObject exit) {
    private record Store(EObject exit, Parameter parameter) {
    }

    List<Code> sketch(JavaWriter out) {
        return callable.outs().stream().map(parameter -> Code.format("%s.set(%s);",
                OutParameters.holder(parameter, out), parameter.getName()).marked(new Store(exit, parameter))).toList();
    }

    List<Statement> lower(Builder make, Lowering out) {
        return callable.outs().stream().map(parameter -> {
            Expression holder = OutParameters.holder(parameter, make, out);
            Expression value = make.read(OutParameters.local(parameter, out).local());
            return make.evaluate(holder.type().getKind() == TypeKind.NONE
                    ? make.helper(holder, ".set", List.of(value), holder.type()) : make.call(holder, "set", value));
        }).toList();
    }

    boolean isReachable(Semantics semantics) {
        return semantics.errorsAt(new Store(exit, callable.outs().get(0))).stream()
                .noneMatch(error -> error.is("unreachable.stmt"));
    }

    void check(Region place, Semantics semantics) {
        for (Parameter parameter : callable.outs()) {
            if (semantics.errorsAt(new Store(exit, parameter)).stream()
                    .anyMatch(error -> error.is("var.might.not.have.been.initialized"))) {
                semantics.report(Diagnostic.error(semantics.tree().file(), place, DiagnosticCode.OUT_UNASSIGNED,
                        "the out parameter '" + parameter.getName() + "' must be assigned before this returns"));
            }
        }
    }
}
