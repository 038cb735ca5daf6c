package org.rangedsl.lowering;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Source;
import org.rangedsl.ir.print.Printer;
import org.rangedsl.ir.spill.Spill;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Variable;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Interception;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TypeNames;

/**
 * Makes the typed tree of one file: what is Java already keeps its text, and the constructs make the rest. Asking for a
 * node may declare variables, so ask once for each node, in the order of evaluation.
 */
public final class Lowering {

    private final Semantics semantics;
    private final LanguageRules constructs;
    private final boolean reusesHolders;
    private final Names names;
    private final JavaWriter text;
    private final PendingDeclarations declarations;
    private final SourceTrees source = new SourceTrees(this);
    private final Map<Variable, Local> locals = new HashMap<>();
    private final Map<EObject, Supplier<? extends Node>> substitutes = new HashMap<>();
    private final Map<EObject, Integer> asked = new HashMap<>();
    private final Set<Object> claimed = new HashSet<>();
    private final List<ArgumentList> redirected = new ArrayList<>();

    public Lowering(Semantics semantics, LanguageRules constructs, boolean reusesHolders, boolean isEjecting) {
        this.semantics = semantics;
        this.constructs = constructs;
        this.reusesHolders = reusesHolders;
        names = new Names(semantics, TypeNames.Style.IMPORTED, isEjecting);
        declarations = new PendingDeclarations(names);
        text = new JavaWriter(names, constructs, Optional.of(constant ->
                new Printer(names).print(Spill.apply(value(constant), names, false))));
    }

    public Node file() {
        new ImportPlace(semantics.tree()).scriptMark().ifPresent(mark -> text.edit(mark, "//"));
        return node(semantics.tree().root());
    }

    public Semantics semantics() {
        return semantics;
    }

    public Names names() {
        return names;
    }

    /** Writes the parts of declarations that have no code. */
    public JavaWriter text() {
        return text;
    }

    public PendingDeclarations declarations() {
        return declarations;
    }

    public ConversionFinder conversions() {
        return constructs.conversions();
    }

    public Builder at(EObject node) {
        return names.at(node);
    }

    /** Starts the statements that an expression needs before its value is known. */
    public Prelude prelude(XExpression expression) {
        return new Prelude(expression, this);
    }

    /** Whether one object may serve several calls of a method. */
    public boolean mayReuseFor(ExecutableElement method) {
        return reusesHolders && (RuntimeTypes.declares(method) || !Interception.isPossible(method));
    }

    /** The local for a variable of the source. The first to ask says what its type is. */
    public Local local(Variable variable, TypeMirror type) {
        return locals.computeIfAbsent(variable, key -> Local.of(variable, type));
    }

    /** The tree for a node, with its implicit conversion. */
    public Node node(EObject node) {
        Supplier<? extends Node> substitute = substitutes.get(node);
        if (substitute != null) {
            return substitute.get();
        }
        return !(node instanceof XExpression value) ? from(node, 0)
                : InitializerCaptures.protect(value, declarations.around(value, () -> converted(value)), this);
    }

    public Expression value(XExpression expression) {
        return (Expression) node(expression);
    }

    /** An expression without the parentheses around it, which the printer puts back if it needs them. */
    public Expression bare(XExpression expression) {
        return isSubstituted(expression) ? value(expression) : value(Nodes.withoutParentheses(expression));
    }

    public Statement statement(XExpression statement) {
        return (Statement) node(statement);
    }

    /** The tree for an expression whose declarations the caller collects. */
    public Node converted(XExpression value) {
        Optional<ConversionFinder.Choice> choice = constructs.conversions().at(value, semantics);
        return choice.isPresent() ? choice.get().conversion().lower(value, choice.get().target(), this)
                : from(value, 0);
    }

    public Expression unconverted(XExpression expression) {
        return (Expression) from(expression, 0);
    }

    /** The type of an expression before any conversion; of the kind {@code NONE} if javac has not found one. */
    public TypeMirror typeOf(EObject expression) {
        return semantics.typeOf(expression).orElseGet(() -> semantics.types().mirrors().getNoType(TypeKind.NONE));
    }

    /** The type of an expression's {@link #value}, which must be known. */
    public TypeMirror convertedType(XExpression expression) {
        return require(constructs.conversions().at(Nodes.withoutParentheses(expression), semantics)
                .map(ConversionFinder.Choice::target).or(() -> constructs.conversions().typeOf(expression, semantics)),
                "the type of an operand");
    }

    /** What the constructs after the calling one make of its expression, for a construct that only wraps it. */
    public Expression next(XExpression expression) {
        return (Expression) nextNode(expression);
    }

    public Node nextNode(EObject node) {
        return from(node, asked.get(node) + 1);
    }

    /** What the constructs after one make of an expression, for a construct that does that one's work itself. */
    public Expression after(Class<? extends Construct<?>> skipped, XExpression expression) {
        return (Expression) from(expression,
                constructs.of(expression).stream().map(Object::getClass).toList().indexOf(skipped) + 1);
    }

    /** The node as the user wrote it, with the trees for its parts. */
    public Node copy(EObject node) {
        return source.of(node, this::node);
    }

    /** The same, with something else for its parts. */
    public Node copy(EObject node, Function<EObject, Node> parts) {
        return source.of(node, parts);
    }

    /** Has every later request for a node answered otherwise. */
    public void substitute(EObject node, Supplier<? extends Node> tree) {
        substitutes.put(node, tree);
    }

    /** Has a node that no pass is to look at printed as some text. */
    public void replace(EObject node, Code code) {
        Origin origin = Origin.copied(node, List.of(code));
        substitute(node,
                () -> node instanceof XBlockExpression ? new Source(List.of(), origin) : node instanceof XExpression
                        ? new Constant(code, typeOf(node), origin) : new Syntax(List.of(), origin));
    }

    public boolean isSubstituted(EObject node) {
        return substitutes.containsKey(node);
    }

    /** Whether no construct and no conversion changes anything in a node. */
    public boolean leavesAsItIs(EObject node) {
        return declarations.isolated(() -> at(node).constant(Nodes.all(node, EObject.class).stream()
                .noneMatch(this::isClaimed))).value().is(true);
    }

    private boolean isClaimed(EObject node) {
        List<Construct<EObject>> candidates = constructs.of(node);
        for (int i = 0; i < candidates.size(); i++) {
            asked.put(node, i);
            if (candidates.get(i).spell(node, text).isPresent() || candidates.get(i).lower(node, this).isPresent()) {
                return true;
            }
        }
        return node instanceof XExpression value && constructs.conversions().at(value, semantics).isPresent();
    }

    /** Whether this is the first time in the file that something is asked for. */
    public boolean claim(Object key) {
        return claimed.add(key);
    }

    /** Notes a call that is sent to an overload of the same meaning on purpose. */
    public void redirected(ArgumentList arguments) {
        redirected.add(arguments);
    }

    public List<ArgumentList> redirectedCalls() {
        return List.copyOf(redirected);
    }

    private Node from(EObject node, int first) {
        List<Construct<EObject>> candidates = constructs.of(node);
        for (int i = first; i < candidates.size(); i++) {
            asked.put(node, i);
            Optional<? extends Node> tree = candidates.get(i).lower(node, this);
            if (tree.isPresent()) {
                return tree.get();
            }
        }
        return copy(node);
    }
}
