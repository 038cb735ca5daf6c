package org.rangedsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.CodeSite;
import org.rangedsl.typing.Interception;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;
import org.rangedsl.typing.SourceSite;
import org.rangedsl.typing.TypeNames;
import org.rangedsl.typing.WritableType;

/**
 * Writes one file as Java, once: what is Java already is copied, and the constructs write the rest. Asking for a
 * node's code may declare variables, so ask once for each node, in the order of evaluation.
 */
public final class JavaWriter {
    /** Which form is being written. */
    public enum Phase {
        SKETCH,
        FINAL,
        /** As {@link #FINAL}, but no holder is reused. */
        UNOPTIMISED
    }

    private final Semantics semantics;
    private final LanguageRules constructs;
    private final Phase phase;
    private final TypeNames typeNames;
    private final FreshNames names;
    private final HoistedDeclarations declarations;
    private final Map<EObject, Supplier<Code>> substitutes = new HashMap<>();
    private final Map<EObject, Integer> asked = new HashMap<>();
    private final Map<Object, String> keyedNames = new HashMap<>();
    private final NavigableMap<Integer, CodeEdit> commentEdits = new TreeMap<>();
    private final Set<Object> claimed = new HashSet<>();
    private final List<EObject> unbound = new ArrayList<>();
    private final List<ArgumentList> redirected = new ArrayList<>();

    public JavaWriter(Semantics semantics, LanguageRules constructs, Phase phase) {
        this.semantics = semantics;
        this.constructs = constructs;
        this.phase = phase;
        names = new FreshNames(semantics.tree());
        typeNames = new TypeNames(isSketch() ? TypeNames.Style.QUALIFIED : TypeNames.Style.IMPORTED, names::isTaken);
        declarations = new HoistedDeclarations(this);
    }

    /** Writes the whole file, with the imports that it needs among the given names of the runtime. */
    public Code file(List<String> implicitImports) {
        return ImportWriter.add(this, implicitImports, typeNames::imports);
    }

    public Semantics semantics() {
        return semantics;
    }

    public boolean isSketch() {
        return phase == Phase.SKETCH;
    }

    /** Whether one object may serve several calls of a method. */
    public boolean mayReuseFor(ExecutableElement method) {
        return phase != Phase.UNOPTIMISED && (RuntimeTypes.declares(method) || !Interception.isPossible(method));
    }

    /** A writer for a second sketch of code that this one has written already. */
    public JavaWriter another() {
        return new JavaWriter(semantics, constructs, Phase.SKETCH);
    }

    /** Puts declarations in front of the code being written. */
    public HoistedDeclarations declarations() {
        return declarations;
    }

    /** The Java for a node, with its implicit conversion. */
    public Code code(EObject node) {
        Supplier<Code> substitute = substitutes.get(node);
        if (substitute != null) {
            return substitute.get();
        }
        return declarations.around(node, () -> node instanceof XExpression value ? converted(value) : from(node, 0));
    }

    public List<Code> codes(List<? extends EObject> nodes) {
        List<Code> codes = new ArrayList<>();
        nodes.forEach(node -> codes.add(code(node)));
        return codes;
    }

    /** The Java for an expression, in parentheses unless a dot or an operator may stand beside it. */
    public Code operand(XExpression expression) {
        return Precedence.isPrimary(expression) || isSubstituted(expression) ? code(expression)
                : code(expression).parenthesized();
    }

    /** The Java for an expression without its implicit conversion. */
    public Code unconverted(XExpression expression) {
        return from(expression, 0);
    }

    /** The type of an expression's {@link #code}, which must be known. */
    public TypeMirror convertedType(XExpression expression) {
        return constructs.conversions().at(Nodes.withoutParentheses(expression), semantics)
                .map(ConversionFinder.Choice::target).or(() -> constructs.conversions().typeOf(expression, semantics))
                .orElseThrow();
    }

    /** What the constructs after the calling one make of its node, for a construct that only wraps it. */
    public Code next(EObject node) {
        return from(node, asked.get(node) + 1);
    }

    /** What the constructs after one make of a node, for a construct that does that one's work itself. */
    public Code after(Class<? extends Construct<?>> skipped, EObject node) {
        List<Construct<EObject>> candidates = constructs.of(node);
        return from(node, candidates.stream().map(Object::getClass).toList().indexOf(skipped) + 1);
    }

    /** The node's own text, with the Java for its parts. */
    public Code copy(EObject node) {
        return copy(node, this::code);
    }

    /** The node's own text, with something else for its parts. */
    public Code copy(EObject node, Function<EObject, Code> parts) {
        return copy(node, Nodes.region(node), parts).marked(node);
    }

    /** A stretch of the node's own text, with something else for the parts that lie in it. */
    public Code copy(EObject node, Region stretch, Function<EObject, Code> parts) {
        List<Code> pieces = null;
        int copied = stretch.start();
        for (EObject child : Nodes.children(node)) {
            Region place = Nodes.region(child);
            Code code = stretch.contains(place) && place.start() >= copied ? parts.apply(child) : null;
            if (code != null && !(code instanceof Code.Marked marked && marked.key() == child
                    && marked.code() instanceof Code.Copy)) {
                pieces = pieces == null ? new ArrayList<>() : pieces;
                pieces.add(withEditedComments(new Region(copied, place.start())));
                pieces.add(code);
                copied = place.end();
            }
        }
        Code rest = new Code.Copy(new Region(copied, stretch.end()));
        if (pieces == null) {
            return rest;
        }
        pieces.add(rest);
        return new Code.Sequence(pieces);
    }

    private Code withEditedComments(Region stretch) {
        List<CodeEdit> edits = List.copyOf(commentEdits.subMap(stretch.start(), stretch.end()).values());
        return edits.isEmpty() ? new Code.Copy(stretch) : CodeEdit.applyAll(stretch, edits);
    }

    /** Changes a word of the comment before the declaration that is being written. */
    public void editComment(Region word, String replacement) {
        commentEdits.put(word.start(), new CodeEdit(word, Code.text(replacement)));
    }

    /** Has every later request for a node answered otherwise. For an expression, the code must be primary. */
    public void substitute(EObject node, Supplier<Code> code) {
        substitutes.put(node, code);
    }

    public boolean isSubstituted(EObject node) {
        return substitutes.containsKey(node);
    }

    /** The closest type that can be written at a node. */
    public Code type(TypeMirror type, EObject at) {
        return type(type, new SourceSite(at, semantics));
    }

    public Code type(TypeMirror type, CodeSite site) {
        return Code.text(typeNames.of(type, site));
    }

    /** Gives a value a reference type as its target and as its own type, where a cast would stop inference. */
    public Code targeted(TypeMirror type, Code value, EObject at) {
        return Code.format("%s.<%s>as(%s)", qualifier(RuntimeTypes.TYPED, at), type(type, at), value);
    }

    /** The type of a local that is initialised where it is declared: {@code var}, if no name says as much. */
    public Code variableType(TypeMirror type, EObject at) {
        return new WritableType(type, at, semantics).isExact() ? type(type, at) : Code.text("var");
    }

    /** The name of a top-level class of the JDK or the runtime, imported if that is safe. */
    public Code type(String qualifiedName, EObject at) {
        return Code.text(typeNames.of(qualifiedName, new SourceSite(at, semantics)));
    }

    /** Such a class before the dot of a static member, where a variable could hide its name. */
    public Code qualifier(String qualifiedName, EObject at) {
        return Code.text(typeNames.qualifier(qualifiedName, new SourceSite(at, semantics)));
    }

    public Code qualifier(TypeElement type, EObject at) {
        return Code.text(typeNames.qualifier(type, new SourceSite(at, semantics)));
    }

    /** A name for a variable or label that nothing else in the member around a node has. */
    public String fresh(String hint, EObject at) {
        return names.next(hint, at, typeNames::isQualifier);
    }

    /** A fresh name that stays the same whenever it is asked for with the same key. */
    public String name(Object key, String hint, EObject at) {
        return keyedNames.computeIfAbsent(key, unused -> fresh(hint, at));
    }

    /** Whether this is the first time in the file that something is asked for. */
    public boolean claim(Object key) {
        return claimed.add(key);
    }

    /** Starts the statements that an expression needs before its value is known. */
    public ExpressionSteps steps(XExpression expression) {
        return new ExpressionSteps(expression, this);
    }

    /** Notes a node whose sketch is not final, because a type is unknown. */
    public void unbound(EObject node) {
        unbound.add(node);
    }

    /** Notes a call that is sent to an overload of the same meaning on purpose. */
    public void redirected(ArgumentList arguments) {
        redirected.add(arguments);
    }

    public List<ArgumentList> redirectedCalls() {
        return List.copyOf(redirected);
    }

    /** In the order in which they were noted. */
    public List<EObject> unbound() {
        return List.copyOf(unbound);
    }

    /** The Java for an expression whose declarations the caller collects, though it is an anchor. */
    public Code converted(XExpression value) {
        if (isSketch()) {
            return constructs.conversions().sketch(value, this);
        }
        return constructs.conversions().at(value, semantics)
                .map(choice -> choice.conversion().lower(value, choice.target(), this).tracedTo(Nodes.region(value)))
                .orElseGet(() -> unconverted(value));
    }

    private Code from(EObject node, int first) {
        List<Construct<EObject>> candidates = constructs.of(node);
        for (int i = first; i < candidates.size(); i++) {
            asked.put(node, i);
            Optional<Code> code = isSketch() ? candidates.get(i).sketch(node, this)
                    : candidates.get(i).lower(node, this);
            if (code.isPresent()) {
                Code traced = code.get().tracedTo(Nodes.region(node));
                return first == 0 ? traced.marked(new Sketch.StandIn(node)) : traced;
            }
        }
        return copy(node);
    }
}
