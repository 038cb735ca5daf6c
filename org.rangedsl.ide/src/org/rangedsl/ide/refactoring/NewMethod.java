package org.rangedsl.ide.refactoring;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Temporaries;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.refactoring.Fragment.Ending;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.CheckedExceptions;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.MentionedNames;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.Member;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeParameter;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.model.YieldStatement;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** One way to write a fragment's method and its call. One output is the result, and the others are {@code out}. */
final class NewMethod {
    private final Selected selected;
    private final Semantics semantics;
    private final Fragment fragment;
    private final Choices choices;
    private final SourceTypes types;
    private final Layout layout;
    private final Ending ending;
    private final Optional<Variable> result;
    private final List<Variable> outs;

    /**
     * What only the compiler can decide.
     *
     * @param keepsConstants whether a local constant is declared again, and not passed in
     * @param type which of an expression's types the method returns
     */
    record Choices(Inputs inputs, boolean keepsConstants, int type) { }

    /** Which of the locals that the code seems to set before it reads them are passed in all the same. */
    enum Inputs { ALL_BUT_OUTS, NONE, ALL }

    NewMethod(Selected selected, Fragment fragment, Choices choices, SourceTypes types) {
        this.selected = selected;
        this.fragment = fragment;
        this.choices = choices;
        this.types = types;
        semantics = selected.semantics();
        layout = new Layout(semantics.tree());
        ending = fragment.ending();
        List<Variable> outputs = fragment.outputs();
        result = outputs.stream().filter(any -> ending == Ending.FALLS_THROUGH || ending == Ending.JUMPS)
                .min(Comparator.comparing(this::suitsOut));
        outs = outputs.stream().filter(variable -> !result.equals(Optional.of(variable))).toList();
    }

    Optional<String> obstacle() {
        if (Surroundings.memberOf(fragment.first()).filter(Member.class::isInstance).isEmpty()) {
            return Optional.of("This code is in no member of a class.");
        }
        return fragment.obstacle().or(() -> outs.stream().allMatch(this::canBeOut) ? Optional.empty()
                : Optional.of("A method has only one result, but the code also sets " + fragment.outputs().stream()
                        .map(Variable::getName).collect(Collectors.joining(" and ")) + "."));
    }

    private boolean isOuter(Variable variable) {
        return fragment.outerLocals().contains(variable);
    }

    private boolean suitsOut(Variable variable) {
        return isOuter(variable) ? fragment.setsFirst(variable) : variable.eContainer() instanceof OutArgument;
    }

    /** A variable that the code declares as Java does is copied to its parameter at the end, if that is reached. */
    private boolean isCopiedOut(Variable variable) {
        return !isOuter(variable) && !(variable.eContainer() instanceof OutArgument);
    }

    private boolean canBeOut(Variable variable) {
        return !isCopiedOut(variable) || fragment.isStatements() && fragment.exits().isEmpty();
    }

    private List<Variable> inputs() {
        return fragment.outerLocals().stream().filter(variable -> !fragment.isUnassigned(variable)
                && !fragment.setsAtOnce(variable) && constantOf(variable).isEmpty() && !(fragment.setsFirst(variable)
                        && (choices.inputs() == Inputs.NONE
                                || choices.inputs() == Inputs.ALL_BUT_OUTS && outs.contains(variable)))).toList();
    }

    /** The name of a second parameter for a variable. */
    private String nameWith(Variable variable, String suffix) {
        Set<String> used = MentionedNames.of(selected.file()).used();
        return new Temporaries().fresh(variable.getName() + suffix, used::contains);
    }

    private Optional<String> constantOf(Variable variable) {
        return !choices.keepsConstants() || !(variable instanceof VariableDeclarator local) || local.getValue() == null
                || ((LocalVariables) local.eContainer()).getModifiers().stream()
                        .noneMatch(word -> "final".equals(word.getKeyword())) ? Optional.empty()
                : semantics.constantOf(local.getValue()).map(semantics.symbols().elements()::getConstantExpression);
    }

    /** Equal for two fragments of the same code if one method can serve both. */
    List<Object> shape() {
        Function<Variable, String> role = variable -> typeOf(variable) + fragment.outerLocals().indexOf(variable)
                + variablesWithin().indexOf(variable);
        return List.of(ending, resultType(), inputs().stream().map(role).toList(), outs.stream().map(role).toList(),
                result.map(role), fragment.exits().size());
    }

    private List<Variable> variablesWithin() {
        return fragment.code().stream().flatMap(part -> Nodes.all(part, Variable.class).stream()).toList();
    }

    /** Without its modifiers. */
    NewText declaration(String name, EObject member) {
        List<NewText> parameters = new ArrayList<>();
        inputs().forEach(variable -> parameters.add(!outs.contains(variable) ? declare(variable)
                : new NewText().add(typeOf(variable) + " " + nameWith(variable, "Before"))));
        outs.forEach(variable -> parameters.add(new NewText().add("out ").add(!isCopiedOut(variable) ? declare(variable)
                : new NewText().add(typeOf(variable) + " " + nameWith(variable, "After")))));
        String thrown = new CheckedExceptions(semantics).of(fragment.code()).stream()
                .map(type -> types.of(type, fragment.first())).collect(Collectors.joining(", "));
        String inner = layout.indentation(member) + layout.unit();
        String newline = selected.file().lines().terminator() + inner;
        NewText method = new NewText().add(resultType() + " ").introduce(name).add("(").join(parameters, ", ").add(")")
                .add((thrown.isEmpty() ? "" : " throws " + thrown) + " {" + newline).join(body(inner), newline)
                .add(layout.newline(member) + "}");
        return typeParameters(member, method.toString()).add(method);
    }

    private String resultType() {
        XExpression first = fragment.first();
        return switch (ending) {
            case VALUE -> {
                List<TypeMirror> candidates = selected.typesOf(first);
                yield types.of(candidates.get(Math.min(choices.type(), candidates.size() - 1)), first);
            }
            case RETURNS_VALUE -> (fragment.exits().get(0) instanceof YieldStatement exit
                    ? ControlFlow.wholeOf(exit.getValue()).flatMap(semantics::typeOf)
                    : TargetTypes.resultType(require(ControlFlow.callableOf(first), "the enclosing method"), semantics))
                    .map(type -> types.of(type, first)).orElse("Object");
            case MAY_JUMP -> "boolean";
            case NEVER -> "RuntimeException";
            case FALLS_THROUGH, JUMPS -> result.map(this::typeOf).orElse("void");
        };
    }

    private List<NewText> body(String indentation) {
        List<NewText> lines = new ArrayList<>();
        for (Variable variable : fragment.outerLocals()) {
            boolean isInput = inputs().contains(variable);
            if (isInput && outs.contains(variable)) {
                lines.add(mention(variable).add(" = " + nameWith(variable, "Before") + ";"));
            } else if (!isInput && !outs.contains(variable)) {
                lines.add(constantOf(variable)
                        .map(value -> new NewText().add("final ").add(declare(variable)).add(" = " + value + ";"))
                        .orElseGet(() -> declare(variable).add(";")));
            }
        }
        lines.add(movedCode(indentation));
        outs.stream().filter(this::isCopiedOut).forEach(variable ->
                lines.add(new NewText().add(nameWith(variable, "After") + " = " + variable.getName() + ";")));
        if (fragment.completes() && (result.isPresent() || ending == Ending.MAY_JUMP)) {
            lines.add(new NewText().add(returning(false)));
        }
        return lines;
    }

    private String returning(boolean hasJumped) {
        return ending == Ending.MAY_JUMP ? "return " + hasJumped + ";"
                : result.map(variable -> "return " + variable.getName() + ";").orElse("return;");
    }

    private NewText movedCode(String indentation) {
        List<Edit> edits = new ArrayList<>();
        for (Variable variable : outs) {
            // It has become a parameter.
            if (!isOuter(variable) && variable.eContainer() instanceof OutArgument argument) {
                int type = Nodes.region(argument.getType()).start();
                edits.add(new Edit(new Region(type, Nodes.region(variable).start()), ""));
            }
        }
        if (ending == Ending.VALUE) {
            String creation = fragment.first() instanceof ArrayInitializer ? "new " + resultType() + " " : "";
            return new NewText().add("return " + creation)
                    .add(selected.valueText(fragment.first(), indentation, edits)).add(";");
        }
        for (XExpression exit : fragment.exits()) {
            int start = Nodes.region(exit).start();
            if (exit instanceof YieldStatement) {
                edits.add(new Edit(new Region(start, start + "yield".length()), "return"));
            } else if (ending != Ending.RETURNS_VALUE) {
                edits.add(new Edit(Nodes.region(exit), returning(true)));
            }
        }
        return new NewText().copy(selected.file(), fragment.whole(), layout.reindenting(fragment.whole(), indentation,
                edits)).add(fragment.isStatements() ? "" : ";");
    }

    /** Takes the place of the fragment. */
    TracedEdit call(String name) {
        List<NewText> arguments = new ArrayList<>(inputs().stream().map(this::mention).toList());
        outs.forEach(variable -> arguments.add(new NewText().add("out ").add(receive(variable))));
        NewText call = new NewText();
        result.ifPresent(variable -> call.add(receive(variable)).add(" = "));
        call.introduce(name).add("(").join(arguments, ", ").add(")");
        if (!fragment.isStatements()) {
            return selected.replace(fragment.first(), call);
        }
        String jump = fragment.exits().isEmpty() ? "" : semantics.tree().text(fragment.exits().get(0));
        List<NewText> statements = new ArrayList<>(
                fragment.declaredForLater().stream().map(variable -> declare(variable).add(";")).toList());
        statements.add(switch (ending) {
            case RETURNS_VALUE -> new NewText().add(jump.startsWith("yield") ? "yield " : "return ").add(call).add(";");
            case NEVER -> new NewText().add("throw ").add(call).add(";");
            case MAY_JUMP -> new NewText().add("if (").add(call).add(") " + jump);
            default -> call.add(";");
        });
        if (ending == Ending.JUMPS) {
            statements.add(new NewText().add(jump));
        }
        boolean needsBraces = !ControlFlow.isListed(fragment.first()) && (statements.size() > 1
                || ending == Ending.MAY_JUMP || fragment.first() instanceof XBlockExpression);
        String newline = layout.newline(fragment.first());
        String inner = newline + layout.unit();
        NewText text = needsBraces ? new NewText().add("{" + inner).join(statements, inner).add(newline + "}")
                : new NewText().join(statements, newline);
        return text.replacing(selected.file(), fragment.whole());
    }

    private NewText receive(Variable variable) {
        return isOuter(variable) ? mention(variable) : declare(variable);
    }

    private NewText mention(Variable variable) {
        return new NewText().add(variable.getName());
    }

    /** The name is a copy, so that the check takes this variable for the original. */
    private NewText declare(Variable variable) {
        Lexemes tokens = semantics.tree().lexemes();
        int at = variable instanceof Parameter ? tokens.indexAt(Nodes.region(variable).end()) - 1
                : tokens.indexAt(Nodes.region(variable).start());
        while (!tokens.is(at, variable.getName())) {
            at--;
        }
        return new NewText().add(typeOf(variable) + " ").copy(selected.file(), tokens.get(at).region());
    }

    private String typeOf(Variable variable) {
        Optional<TypeMirror> declared = variable instanceof VariableDeclarator local
                ? TargetTypes.declaredType(local, semantics).or(() -> Optional.ofNullable(local.getValue())
                        .filter(value -> semantics.constantOf(value).isPresent()).flatMap(semantics::typeOf))
                : Optional.empty();
        return selected.usesOf(variable).stream().filter(SimpleName.class::isInstance)
                .flatMap(use -> semantics.elementOf(use).map(Element::asType).or(() -> semantics.typeOf(use)).stream())
                .findFirst().or(() -> declared).map(type -> types.of(type, fragment.first())).orElse("Object");
    }

    /** All those of the method around the code, since one may bound another. */
    private NewText typeParameters(EObject member, String method) {
        List<EObject> declared = Nodes.children(member).stream().filter(TypeParameter.class::isInstance).toList();
        Set<String> words = Set.copyOf(List.of(method.split("\\P{javaJavaIdentifierPart}+")));
        return declared.stream().noneMatch(each -> words.contains(((TypeParameter) each).getName())) ? new NewText()
                : new NewText().add("<").copy(selected.file(), Selected.regionOf(declared)).add("> ");
    }
}
