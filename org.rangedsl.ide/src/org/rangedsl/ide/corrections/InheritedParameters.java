package org.rangedsl.ide.corrections;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.names.RuntimeNames;
import org.rangedsl.ide.names.SignatureText;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.Parameter;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;

/** Java's tools copy the parameters of a superclass's constructor as Java sees them. This puts them into RangeDSL. */
public final class InheritedParameters {
    private static final String OUT = "out ";
    private static final String PARAMS = "params ";

    private InheritedParameters() {
    }

    /** Turns {@code IntSpan all, IntOut n} into {@code Span<int> all, out int n} in the constructors of a stretch. */
    public static List<Edit> respelled(SyntaxTree tree, Region stretch) {
        List<Edit> edits = new ArrayList<>();
        constructorsIn(tree, stretch).forEach(constructor -> {
            List<XExpression> passedOn = superCall(constructor).getArguments().getValues();
            for (Parameter parameter : constructor.getParameters().getParameters()) {
                String java = tree.text(parameter.getType());
                String own = RuntimeNames.inSource(java).replaceFirst("^(\\w*Span)\\.Out<", OUT + "$1<")
                        .replaceFirst("^Out<(.*)>$", OUT + "$1");
                Optional<XExpression> argument =
                        passedOn.stream().filter(value -> tree.text(value).equals(parameter.getName())).findFirst();
                if (argument.isPresent() && own.startsWith(OUT)) {
                    String name = parameter.getName().replaceFirst("(?<=.)Out$", "");
                    edits.add(new Edit(Nodes.region(parameter), own + " " + name));
                    edits.add(new Edit(Nodes.region(argument.get()), OUT + name));
                } else if (argument.isPresent() && !own.equals(java)) {
                    edits.add(new Edit(Nodes.region(parameter.getType()), own));
                }
            }
        });
        return edits;
    }

    /** Adds {@code params} to a last parameter that is passed on to one. */
    public static List<Edit> withParams(Semantics semantics, Region stretch) {
        return constructorsIn(semantics.tree(), stretch).flatMap(constructor -> {
            List<Parameter> own = constructor.getParameters().getParameters();
            int last = own.size() - 1;
            boolean isParams = last >= 0 && !own.get(last).isVarArgs()
                    && semantics.elementOf(superCall(constructor)).orElse(null) instanceof ExecutableElement inherited
                    && inherited.getParameters().size() == own.size()
                    && SignatureText.parameterTypes(inherited, (ExecutableType) inherited.asType()).get(last)
                            .startsWith(PARAMS);
            return !isParams ? Stream.empty()
                    : Stream.of(new Edit(Region.at(Nodes.region(own.get(last).getType()).start()), PARAMS));
        }).toList();
    }

    private static Stream<ConstructorDeclaration> constructorsIn(SyntaxTree tree, Region stretch) {
        return Nodes.all(tree.root(), ConstructorDeclaration.class).stream()
                .filter(constructor -> constructor.getParameters() != null && ControlFlow.explicitCall(constructor)
                        .filter(call -> stretch.contains(Nodes.region(call))).isPresent());
    }

    private static MethodCall superCall(ConstructorDeclaration constructor) {
        return require(ControlFlow.explicitCall(constructor), "the call of 'super'");
    }
}
