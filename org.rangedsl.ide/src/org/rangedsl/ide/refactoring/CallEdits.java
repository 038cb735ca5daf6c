package org.rangedsl.ide.refactoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Temporaries;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.meaning.Callees;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.TypeQualifier;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.TargetTypes;

/**
 * Fits the calls, lambdas and method references of one file to a new list of parameters. An argument that would be
 * evaluated out of turn, or not at all, is evaluated in a statement of its own if anyone could notice.
 */
final class CallEdits {
    private final MethodSignature old;
    private final MethodSignature wanted;
    private final MethodSites sites;
    private final Semantics semantics;
    private final Splices splices;
    private final TypedNames typed;
    private final Preludes preludes;
    private final ListEdits lists;
    private final List<String> refusals = new ArrayList<>();

    CallEdits(SignatureChange change, MethodSites sites, Splices splices, SourceTypes types, TypedNames typed) {
        old = change.old();
        wanted = change.wanted();
        this.sites = sites;
        semantics = sites.semantics();
        this.splices = splices;
        this.typed = typed;
        preludes = new Preludes(semantics, splices, types);
        lists = new ListEdits(semantics.tree(), splices);
    }

    /** Gives the reasons why some cannot be fitted. */
    List<String> rewriteAll() {
        if (wanted.takesArgumentsOf(old)) {
            return List.of();
        }
        sites.hiddenCalls().forEach(offset -> refusals.add(sites.placeOf(offset) + ": a pattern or a pair of brackets"
                + " calls '" + old.name() + "' here, and cannot pass other arguments."));
        if (!semantics.tree().errors().isEmpty() && !sites.names().isEmpty()) {
            return List.of(sites.file().path().getFileName() + " has syntax errors.");
        }
        preludes.walk(semantics.tree().root(), this::rewrite);
        return refusals.stream().distinct().toList();
    }

    private void rewrite(EObject node) {
        if (node instanceof MethodReference reference) {
            rewrite(reference, sites.callee(node), sites.implementsIt(node));
        } else if (node instanceof Lambda lambda && lambda.getParameters().size() == old.parameters().size()
                && sites.implementsIt(node)) {
            rewrite(lambda);
        } else if (sites.callee(node).isPresent()) {
            Nodes.children(node).stream().filter(ArgumentList.class::isInstance).findFirst()
                    .ifPresentOrElse(list -> rewrite((ArgumentList) list), () -> writeOut(node));
        }
    }

    /** The arguments that a parameter of the old signature gets. */
    private <T> List<T> passedTo(int index, List<T> arguments) {
        int end = old.parameters().get(index).isVariadic() ? arguments.size() : index + 1;
        return arguments.subList(Math.min(index, arguments.size()), Math.min(end, arguments.size()));
    }

    private <T> List<NewText> arranged(List<T> arguments, Function<T, NewText> text, EObject at) {
        return wanted.parameters().stream().flatMap(slot -> slot.oldIndex().isPresent()
                ? passedTo(slot.oldIndex().getAsInt(), arguments).stream().map(text)
                : Stream.of(slot.defaultValue()).filter(value -> !value.isEmpty())
                        .map(value -> new NewText().add(typed.write(value, at)))).toList();
    }

    private void rewrite(ArgumentList list) {
        List<XExpression> arguments = list.getValues();
        List<XExpression> order = wanted.parameters().stream().flatMapToInt(slot -> slot.oldIndex().stream()).boxed()
                .flatMap(index -> passedTo(index, arguments).stream()).toList();
        for (int at = 0; at < arguments.size(); at++) {
            XExpression argument = arguments.get(at);
            int place = order.indexOf(argument);
            if (place < 0 ? preludes.mayBeDropped(argument) : !isOvertaken(argument, order)) {
                continue;
            }
            if (preludes.anchorOf(argument).isEmpty() || !preludes.isValue(argument)) {
                refusals.add(sites.placeOf(argument) + ": '" + semantics.tree().text(argument) + "' would "
                        + (place < 0 ? "no longer be evaluated" : "be evaluated out of turn")
                        + ", and no statement can do it first here. Give it a variable, and try again.");
                return;
            }
            String name = old.parameters().get(Math.min(at, old.parameters().size() - 1)).name();
            if (place < 0) {
                preludes.evaluate(argument, name, preludes.makeRoomFor(argument));
            } else {
                preludes.store(argument, name, preludes.makeRoomFor(argument));
            }
        }
        lists.replace(list, arguments, arranged(arguments, lists::element, list));
    }

    /** Whether a new order puts a later argument first, and that could be noticed. */
    private boolean isOvertaken(XExpression argument, List<XExpression> order) {
        return order.subList(0, order.indexOf(argument)).stream()
                .filter(other -> Nodes.region(other).start() > Nodes.region(argument).start())
                .anyMatch(later -> preludes.effectsOf(argument).mustStayBefore(preludes.effectsOf(later)));
    }

    /** Writes the call of a constructor that needed no arguments so far. */
    private void writeOut(EObject caller) {
        List<NewText> arguments = arranged(List.<EObject>of(), lists::element, caller);
        if (arguments.isEmpty()) {
            return;
        }
        NewText list = new NewText().add("(").join(arguments, ", ").add(")");
        Layout layout = new Layout(semantics.tree());
        String newline = layout.newline(caller) + layout.unit();
        if (caller instanceof EnumConstant constant) {
            int name = semantics.tree().mentions(constant.getName(), Nodes.region(constant)).get(0);
            splices.insert(name + constant.getName().length(), list);
        } else if (caller instanceof ConstructorDeclaration constructor) {
            splices.insert(Nodes.region(constructor.getBody()).start() + 1,
                    new NewText().add(newline + "super").add(list).add(";"));
        } else if (caller instanceof TypeDeclaration type) {
            String access = type.getModifiers().stream().map(word -> word.getKeyword() + " ")
                    .filter(word -> word.matches("public |protected |private ")).collect(Collectors.joining());
            splices.insert(Nodes.region(type.getBody()).start() + 1, new NewText()
                    .add(newline + access + type.getName() + "() {" + newline + layout.unit() + "super").add(list)
                    .add(";" + newline + "}" + (type.getBody().getMembers().isEmpty() ? layout.newline(type)
                            : semantics.tree().file().lines().terminator())));
        }
    }

    private void rewrite(Lambda lambda) {
        List<Parameter> own = lambda.getParameters();
        boolean hasTypes = !own.isEmpty() && own.get(0).getType() != null;
        List<NewText> parameters = wanted.parameters().stream().map(slot -> slot.oldIndex().isPresent()
                ? splices.copy(own.get(slot.oldIndex().getAsInt()))
                : new NewText().add((!hasTypes ? "" : TargetTypes.isVar(own.get(0).getType()) ? "var "
                        : typed.write(slot.type(), lambda) + " ") + freeName(slot.name(), lambda))).toList();
        Lexemes tokens = semantics.tree().lexemes();
        int arrow = tokens.indexAt(Nodes.region(lambda.getBody()).start()) - 1;
        splices.replace(new Region(Nodes.region(lambda).start(), tokens.get(arrow - 1).end()),
                new NewText().add("(").join(parameters, ", ").add(")"));
    }

    /** A method reference passes its arguments on as they come, so it becomes a lambda. */
    private void rewrite(MethodReference reference, Optional<ExecutableElement> callee, boolean implementsIt) {
        Optional<MemberMethod> function = semantics.typeOf(reference).flatMap(semantics.members()::function);
        Optional<ExecutableElement> target = Callees.of(reference, semantics);
        if (callee.isEmpty() && !implementsIt) {
            return;
        }
        XExpression receiver = reference.getReceiver();
        boolean isType = receiver instanceof TypeQualifier || SideEffects.isQualifier(receiver, semantics);
        if (callee.isPresent() && implementsIt && !isType) {
            return;
        }
        if (function.isEmpty() || target.isEmpty() || !isType && !isAlwaysTheSame(receiver)) {
            refusals.add(sites.placeOf(reference) + ": '" + semantics.tree().text(reference)
                    + "' would have to become a lambda, which evaluates its receiver later. Write that lambda first.");
            return;
        }
        boolean isCreation = reference.getName().equals("new");
        int first = isType && !isCreation
                && !target.get().getModifiers().contains(Modifier.STATIC) ? 1 : 0;
        List<String> names = IntStream.range(0, function.get().parameters().size()).mapToObj(at -> {
            int index = implementsIt ? at : at - first;
            return freeName(index < 0 ? "it" : index < old.parameters().size() ? old.parameters().get(index).name()
                    : "value", reference);
        }).toList();
        List<String> parameters = !implementsIt ? names : wanted.parameters().stream().map(slot ->
                slot.oldIndex().isPresent() ? names.get(slot.oldIndex().getAsInt()) : freeName(slot.name(), reference))
                .toList();
        List<String> passed = names.subList(first, names.size());
        Function<String, NewText> plain = name -> new NewText().add(name);
        splices.replace(Nodes.region(reference), new NewText()
                .add((parameters.size() == 1 ? parameters.get(0) : "(" + String.join(", ", parameters) + ")") + " -> ")
                .add(calleeOf(reference, target.get(), first == 1 ? plain.apply(names.get(0)) : splices.copy(receiver)))
                .add("(").join(callee.isPresent() ? arranged(passed, plain, reference)
                        : passed.stream().map(plain).toList(), ", ").add(")"));
    }

    private NewText calleeOf(MethodReference reference, ExecutableElement target, NewText receiver) {
        if (reference.getName().equals("new")) {
            boolean isInferred = !((TypeElement) target.getEnclosingElement()).getTypeParameters().isEmpty()
                    && !semantics.tree().text(reference.getReceiver()).endsWith(">");
            return new NewText().add("new " + receiver + (isInferred ? "<>" : ""));
        }
        int end = Nodes.region(reference).end();
        return receiver.add(".").add(splices.copy(new Region(end - reference.getName().length(), end)));
    }

    /** A final field, or a variable that is never assigned again. */
    private boolean isAlwaysTheSame(XExpression receiver) {
        return preludes.effectsOf(receiver).isNone()
                || SideEffects.isStable(receiver, ControlFlow.outermostMember(receiver), semantics);
    }

    /** The name of a lambda's parameter need only be free within the lambda. */
    private String freeName(String hint, EObject lambda) {
        return new Temporaries().fresh(hint, name -> semantics.tree().mentions(name, lambda)
                || LocalScopes.of(semantics).resolve(name, Nodes.region(lambda).start()).isPresent());
    }
}
