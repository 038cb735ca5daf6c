package org.rangedsl.constructs.calls;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.typing.CodeSite;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.SourceSite;

/**
 * One question to javac: whether a form applies, or which of two is more specific.
 *
 * <pre>
 * run(() -&gt; "text", 1)   with   run(Runnable task, params ReadOnlySpan&lt;int&gt; delays)
 * class $First { void call(First tag, Runnable $0, int $1, int... $rest) { } }
 * (($First) null).call(() -&gt; { }, () -&gt; "text", (int) any());
 * </pre>
 *
 * The tags keep two forms from having one erasure, and for {@code () -> { }} neither is more specific.
 *
 * @param judged the arguments that Java has a say in; the others are null, for an {@code Object}
 * @param withElements whether the element types of expanded forms are compared even if there is no element
 */
record OverloadQuestion(List<CallForm> forms, List<Integer> judged, boolean withElements, List<XExpression> arguments) {
    private static final List<String> NAMES = List.of("First", "Second");

    static boolean isFirst(Element bound) {
        return bound.getEnclosingElement().getSimpleName().contentEquals("$" + NAMES.get(0));
    }

    /** Empty while an argument has parts that lack a type. The call is marked with a key. */
    Optional<Code> write(Object key, EObject at, JavaWriter out) {
        QuestionArguments values = new QuestionArguments(out.another());
        List<Code> passed = new ArrayList<>(List.of(Code.text("() -> { }")));
        for (int i = 0; i < arguments.size(); i++) {
            int index = i;
            passed.add(!judged.contains(i) ? Code.text("null") : values.of(arguments.get(i),
                    forms.stream().map(form -> form.call().targets().get(index)).toList()));
        }
        List<Code> statements = new ArrayList<>();
        for (CallForm form : forms) {
            String name = NAMES.get(statements.size());
            statements.add(Code.format("class $%s%s { %s }", name,
                    statements.isEmpty() ? "" : " extends $" + NAMES.get(0), method(form, name, at, out)));
        }
        statements.add(Code.format("%s;", Code.format("(($%s) null).%scall(%s)", NAMES.get(forms.size() - 1),
                values.typeArguments(at), Code.join(", ", passed)).marked(key)));
        statements.add(Code.text("yield 0;"));
        return Optional.of(StandIns.standalone(Code.expressionBlock(statements))).filter(any -> values.areComplete());
    }

    private Code method(CallForm form, String tag, EObject at, JavaWriter out) {
        Map<Element, String> aliases = new HashMap<>();
        form.method().inferred().forEach(variable -> aliases.put(variable, "$T" + aliases.size()));
        CodeSite site = new SourceSite(at, out.semantics(), aliases);
        List<Code> parameters = new ArrayList<>();
        parameters.add(Code.format("%s.%s.%s $tag", StandIns.PACKAGE, StandIns.CLASS, tag));
        for (int i = 0; i < arguments.size(); i++) {
            parameters.add(Code.format("%s $%s", judged.contains(i) ? out.type(require(form.fits().get(i).required(),
                    "the type that an argument needs"), site) : "java.lang.Object", i));
        }
        // With no argument for it, this parameter has Java judge the call as it does one of variable arity.
        form.kind().ifPresent(kind -> parameters.add(Code.format("%s... $rest", !withElements ? "int" : out.type(
                kind.elementOf(form.method().parameters().get(form.fixed()), out.semantics()), site))));
        List<Code> variables = form.method().inferred().stream()
                .map(variable -> typeParameter(variable, form.method(), site, out)).toList();
        return Code.format("%svoid call(%s) { }",
                variables.isEmpty() ? "" : Code.format("<%s> ", Code.join(", ", variables)),
                Code.join(", ", parameters));
    }

    /** The method's own view of a variable has the receiver's type arguments in its bounds. */
    private static Code typeParameter(Element variable, MemberMethod method, CodeSite site, JavaWriter out) {
        TypeMirror bound = method.type().getTypeVariables().stream().filter(own -> own.asElement() == variable)
                .<TypeVariable>map(own -> own).findFirst().orElse((TypeVariable) variable.asType()).getUpperBound();
        List<? extends TypeMirror> bounds = bound.getKind() == TypeKind.INTERSECTION
                ? ((IntersectionType) bound).getBounds() : List.of(bound);
        return Code.format("%s extends %s", require(site.nameOf(variable), "the name of a type variable"),
                Code.join(" & ", bounds.stream().map(each -> out.type(each, site)).toList()));
    }
}
