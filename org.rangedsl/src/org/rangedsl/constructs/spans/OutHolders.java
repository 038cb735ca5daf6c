package org.rangedsl.constructs.spans;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.TypeAnnotations;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.TypeRef;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** The runtime's classes that carry the value of an {@code out} parameter. A parameter of such a class is one. */
public final class OutHolders {
    private OutHolders() {
    }

    /** The type of the value that a holder carries; empty if the type is no holder. */
    public static Optional<TypeMirror> valueType(TypeMirror holder, EObject at, Semantics semantics) {
        String name = JavaTypes.nameOf(holder);
        return name.startsWith(RuntimeTypes.PACKAGE + ".") && name.endsWith("Out")
                ? semantics.members().methods(holder, "get", at).stream().findFirst().map(MemberMethod::result)
                : Optional.empty();
    }

    /** The type of an argument's variable; empty if the parameter decides it. */
    public static Optional<TypeMirror> declaredType(OutArgument argument, Semantics semantics) {
        if (argument.getTarget() != null) {
            return semantics.typeOf(argument.getTarget());
        }
        return argument.getType() == null || TargetTypes.isVar(argument.getType()) ? Optional.empty()
                : semantics.typeOf(argument.getType());
    }

    public static Statement declaration(Local holder, Builder make) {
        return new Declare(holder, make.typeName(holder.type()), make.create(holder.type()), make.origin());
    }

    /** Declares a holder that serves every pass of the loops around a node; false if there is no place for one. */
    public static boolean declareOutsideLoops(Local holder, EObject at, Lowering out) {
        return out.declarations().addOutsideLoops(holder.type(), at, loop -> declaration(holder, out.at(loop)));
    }

    /** A holder as an argument. That of a captured wildcard has no type that a variable could be declared with. */
    public static Expression pass(Expression holder, Builder make) {
        return make.canWrite(holder.type()) ? holder
                : make.callStatic(RuntimeTypes.PATTERNS, "cast", make.noType(TypeKind.NONE), holder);
    }

    /** The holder's class in a signature, which is decided by how the parameter's type is spelt. */
    public static Code of(Parameter parameter, List<Code> typeAnnotations, JavaWriter out) {
        TypeRef type = parameter.getType();
        String dimensions = "[]".repeat(parameter.getDimensions().size());
        if (type.getDimensions().isEmpty() && dimensions.isEmpty() && type.getPrimitive() != null) {
            String name = RuntimeTypes.PACKAGE + "." + capitalized(type.getPrimitive()) + "Out";
            return TypeAnnotations.annotate(out.type(name, parameter), typeAnnotations, out);
        }
        Optional<Code> ofSpan = dimensions.isEmpty() ? SpanTypes.holder(type, out) : Optional.empty();
        if (ofSpan.isPresent()) {
            return TypeAnnotations.annotate(ofSpan.get(), typeAnnotations, out);
        }
        return Code.format("%s<%s%s>", out.type(RuntimeTypes.PACKAGE + ".Out", parameter),
                TypeAnnotations.annotate(out.code(type), typeAnnotations, out), dimensions);
    }

    private static String capitalized(String name) {
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }
}
