package org.rangedsl.constructs.patterns.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ConstantPattern;
import org.rangedsl.model.Pattern;
import org.rangedsl.model.RelationalPattern;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SourceSite;

/** Says what a bare name in a pattern means, and has the sketch ask javac about a pattern's types and constants. */
public final class PatternNames {
    /** Marks the expression that a name is in the sketch. */
    record AsValue(TypeRef name) {
    }

    private static final Binder<TypeRef, Optional<Element>> TYPE = PatternNames::findType;

    private PatternNames() {
    }

    /** The class or type variable of a name. */
    public static Optional<Element> type(TypeRef name, Semantics semantics) {
        return semantics.bound(TYPE, name);
    }

    private static Optional<Element> findType(TypeRef name, Semantics semantics) {
        return semantics.scope().resolve(name.getSegments().stream().map(TypeSegment::getName).toList(), name);
    }

    /**
     * Operands for a stand-in, in which javac types all that a pattern mentions.
     */
    public static List<Code> probes(Pattern pattern, MatchBinding binding, JavaWriter out) {
        List<Code> probes = new ArrayList<>();
        for (Pattern part : PatternSyntax.parts(pattern, Pattern.class)) {
            Optional<TypeRef> name = PatternSyntax.bareName(part);
            if (part instanceof ConstantPattern constant) {
                probes.add(StandIns.standalone(out.code(constant.getValue())));
            } else if (part instanceof RelationalPattern relation) {
                probes.add(StandIns.standalone(out.code(relation.getValue())));
            } else if (name.isPresent()) {
                probeName(name.get(), binding.enumConstants(), out).ifPresent(probes::add);
                if (binding.followsJava() && mayAlsoBeConstant(name.get(), out.semantics())) {
                    probes.add(new Code.Quoted(new Code.Copy(Nodes.region(name.get())))
                            .marked(new AsValue(name.get())));
                }
            } else if (part instanceof StructuralPattern typed && typed.getType() != null) {
                probes.add(probeType(typed.getType(), out));
            }
        }
        return probes;
    }

    /** Whether the name of a type is that of a variable too. */
    private static boolean mayAlsoBeConstant(TypeRef name, Semantics semantics) {
        if (semantics.sketch().isEmpty() || type(name, semantics).isEmpty()) {
            return false;
        }
        List<String> parts = name.getSegments().stream().map(TypeSegment::getName).toList();
        String last = parts.get(parts.size() - 1);
        return parts.size() == 1 ? new SourceSite(name, semantics).mayHaveVariable(last)
                : semantics.scope().resolve(parts.subList(0, parts.size() - 1), name)
                        .flatMap(owner -> semantics.members().field(owner.asType(), last, name)).isPresent();
    }

    private static Optional<Code> probeName(TypeRef name, Map<TypeRef, TypeMirror> enumConstants, JavaWriter out) {
        Code text = new Code.Copy(Nodes.region(name));
        if (enumConstants.containsKey(name)) {
            TypeElement type = (TypeElement) ((DeclaredType) enumConstants.get(name)).asElement();
            return Optional.of(Code.format("%s.%s", out.names().qualifier(type, name), text)
                    .marked(new AsValue(name)));
        }
        if (out.semantics().sketch().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(type(name, out.semantics()).isPresent() ? probeType(name, out)
                : text.marked(new AsValue(name)));
    }

    private static Code probeType(TypeRef type, JavaWriter out) {
        return type.getPrimitive() != null && type.getDimensions().isEmpty()
                ? Code.format("%s.class", out.code(type)) : Code.format("(%s) null", out.code(type));
    }
}
