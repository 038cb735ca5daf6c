package org.rangedsl.ide.refactoring;

import static org.rangedsl.code.Invariant.require;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.meaning.Declarations;
import org.rangedsl.ide.meaning.EffectFinder;
import org.rangedsl.ide.meaning.Effects;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.Hole;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.ParameterList;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.Variable;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** What must be known about a method to write its body elsewhere. It holds no types, so it outlasts the compiler. */
final class InlinedBody {
    private final SourceFile file;
    private final MethodHeader header;
    private final XBlockExpression block;
    private final List<Input> parameters = new ArrayList<>();
    private final FreeNames names;
    private final Input receiver;
    private final Map<String, List<Region>> locals = new LinkedHashMap<>();
    private final List<XReturnExpression> exits;
    private final Effects effects;
    private final boolean checksReceiver;
    private final boolean isPlainJava;
    private final Fit resultFit;
    private final boolean isResultSkippable;

    /**
     * A place where the body uses a parameter or {@code this}.
     *
     * @param before what the body does first; empty if it may not get there, or more than once
     * @param takesSubtype whether a value of a narrower class would mean the same there, if the names still do
     */
    record Use(EObject node, Optional<Effects> before, boolean isCaptured, boolean takesSubtype) { }

    /** The uses of a parameter or of {@code this}, in source order. */
    record Input(List<Use> uses) {
        boolean isCaptured() {
            return uses.stream().anyMatch(Use::isCaptured);
        }
    }

    /** How a value gets the type of the parameter or the result that it is. */
    enum Fit {
        EXACT,
        /** It is of a subclass. */
        WIDENED,
        /** Anything else, a lambda, an array and {@code null} too. */
        CONVERTED;

        static Fit of(XExpression value, TypeMirror declared, Semantics semantics) {
            TypeMirror own = ConversionFinder.isFunction(Nodes.withoutParentheses(value)) ? null
                    : semantics.typeOf(value).orElse(null);
            Types types = semantics.types().mirrors();
            if (own == null || types.isSameType(own, declared)) {
                return own == null ? CONVERTED : EXACT;
            }
            return own.getKind() == TypeKind.DECLARED && types.isSubtype(own, declared) ? WIDENED : CONVERTED;
        }
    }

    /** Takes a method that has a body. */
    InlinedBody(MethodSites home, MethodHeader header) {
        Semantics semantics = home.semantics();
        file = home.file();
        this.header = header;
        block = require(header.body(), "the inlined method's body");
        names = new FreeNames(header, semantics);
        Declarations declarations = Declarations.in(semantics);
        for (Parameter parameter : header.parameters()) {
            parameters.add(new Input(declarations.usesOf(parameter).stream().map(use -> use(use, semantics)).toList()));
        }
        receiver = new Input(names.ofReceiver().stream().map(use -> use(use, semantics)).toList());
        for (Variable local : Nodes.all(block, Variable.class)) {
            if (!(local.eContainer() instanceof FieldDeclaration || local.eContainer() instanceof ParameterList
                    || "_".equals(local.getName()))) {
                List<Region> places = locals.computeIfAbsent(local.getName(), key -> new ArrayList<>());
                places.add(header.nameOf(local));
                declarations.usesOf(local).forEach(use -> places.add(Nodes.region(use)));
            }
        }
        exits = Nodes.all(block, XReturnExpression.class).stream()
                .filter(exit -> ControlFlow.returnsFrom(exit, header.member())).toList();
        EffectFinder finder = new EffectFinder(semantics);
        effects = finder.of(block);
        checksReceiver = receiver.uses.stream().anyMatch(use -> isDereferenced(use.node, finder)
                && use.before.filter(first -> !first.changesState()).isPresent());
        isPlainJava = file.isJava() || Nodes.all(header.member(), EObject.class).stream().noneMatch(node ->
                semantics.rules().isNewSyntax(node, semantics) || node instanceof XExpression value && semantics
                        .typeOf(value).filter(type -> JavaTypes.nameOf(type).startsWith(RuntimeTypes.PACKAGE))
                        .isPresent());
        isResultSkippable = result().filter(value -> finder.inPlace(value).mayBeSkipped()).isPresent();
        resultFit = result().flatMap(value -> TargetTypes.resultType(header.member(), semantics)
                .map(declared -> Fit.of(value, declared, semantics))).orElse(Fit.CONVERTED);
    }

    /** Whether the code around an expression goes by the members of its type, and not by the type itself. */
    static boolean takesSubtype(EObject expression) {
        EObject user = Nodes.withParentheses(expression).eContainer();
        return user instanceof MethodCall || user instanceof ArgumentList || user instanceof XReturnExpression
                || user instanceof ForEachLoop || user instanceof Hole hole && hole.getFormat() == null
                || user instanceof BinaryOperation operation && (operation.getOperator().equals("+")
                        || operation.getRight() instanceof XNullLiteral);
    }

    private Use use(EObject node, Semantics semantics) {
        EffectFinder finder = new EffectFinder(semantics);
        Optional<Effects> before = !(node instanceof XExpression value) ? Optional.empty() : Lead.to(value, semantics)
                .filter(lead -> lead.anchor() == block.getExpressions().get(0))
                .map(lead -> lead.earlier().stream().map(finder::inPlace).reduce(Effects.NONE, Effects::and));
        boolean isCaptured = Surroundings.outwards(node).takeWhile(outer -> outer != block)
                .anyMatch(outer -> outer instanceof Lambda || outer instanceof TypeBody);
        return new Use(node, before, isCaptured, names.isMemberOfReceiver(node) || takesSubtype(node));
    }

    private boolean isDereferenced(EObject use, EffectFinder finder) {
        EObject access = names.isMemberOfReceiver(use) ? use : use.eContainer();
        return (access == use || Nodes.receiverOf(access) == use && !NameUses.isNullSafe(access))
                && !(access instanceof MethodCall call && finder.of(call.getArguments()).changesState());
    }

    SourceFile file() {
        return file;
    }

    MethodHeader header() {
        return header;
    }

    List<XExpression> statements() {
        return block.getExpressions();
    }

    List<Input> parameters() {
        return parameters;
    }

    Input receiver() {
        return receiver;
    }

    FreeNames names() {
        return names;
    }

    /** Where the body declares or uses each of its own variables. */
    Map<String, List<Region>> locals() {
        return locals;
    }

    List<XReturnExpression> exits() {
        return exits;
    }

    Effects effects() {
        return effects;
    }

    /** Whether the body throws for a null receiver before it has done anything. */
    boolean checksReceiver() {
        return checksReceiver;
    }

    boolean isPlainJava() {
        return isPlainJava;
    }

    XBlockExpression block() {
        return block;
    }

    TypeRef returnType() {
        return require(header.returnType(), "the inlined method's return type");
    }

    boolean isVoid() {
        return "void".equals(returnType().getPrimitive());
    }

    /** Whether it returns only with its last statement, if at all. */
    boolean isStraight() {
        return exits.isEmpty() ? isVoid() : exits.equals(List.of(Iterables.getLast(statements())));
    }

    /** What a straight body returns; or the one expression of a method that returns nothing. */
    Optional<XExpression> result() {
        if (statements().size() == 1 && statements().get(0) instanceof ExpressionStatement only) {
            return Optional.of(only.getExpression());
        }
        return isStraight() ? exits.stream().findFirst().map(XReturnExpression::getExpression) : Optional.empty();
    }

    boolean isResultSkippable() {
        return isResultSkippable;
    }

    Fit resultFit() {
        return resultFit;
    }
}
