package org.rangedsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Names;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.CodeSite;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;
import org.rangedsl.typing.TypeNames;

/**
 * Writes Java as text: what is Java already is copied, and the constructs write the rest. It writes the whole of a
 * sketch, and for {@link Lowering} the parts of declarations that have no code. Asking for a node's sketch may declare
 * variables, so ask once for each node, in the order of evaluation.
 */
public final class JavaWriter {

    private final Semantics semantics;
    private final LanguageRules constructs;
    private final Names names;
    /** Gives the final code of a constant in an annotation or a case. A sketch has none. */
    private final Optional<Function<XExpression, Code>> constants;
    private final SketchDeclarations declarations = new SketchDeclarations(this);
    private final Map<EObject, Supplier<Code>> substitutes = new HashMap<>();
    private final Map<EObject, Integer> asked = new HashMap<>();
    private final NavigableMap<Integer, CodeEdit> edits = new TreeMap<>();
    private final List<EObject> unbound = new ArrayList<>();

    /** A writer of sketches. */
    public JavaWriter(Semantics semantics, LanguageRules constructs) {
        this(new Names(semantics, TypeNames.Style.QUALIFIED, false), constructs, Optional.empty());
    }

    JavaWriter(Names names, LanguageRules constructs, Optional<Function<XExpression, Code>> constants) {
        this.semantics = names.semantics();
        this.constructs = constructs;
        this.names = names;
        this.constants = constants;
    }

    /** The sketch of the whole file, which imports some names of the runtime. */
    public Code file(List<String> implicitImports) {
        CompilationUnit root = semantics.tree().root();
        ImportPlace imports = new ImportPlace(semantics.tree());
        imports.scriptMark().ifPresent(mark -> edit(mark, "//"));
        Code head = copy(root, new Region(0, imports.place()), this::code);
        Code body = copy(root, new Region(imports.place(), Nodes.region(root).end()), this::code);
        if (implicitImports.isEmpty() && head instanceof Code.Copy && body instanceof Code.Copy) {
            return new Code.Copy(Nodes.region(root)).marked(root);
        }
        return Code.of(head, imports.lines(implicitImports.stream().map(name -> RuntimeTypes.PACKAGE + "." + name)
                .toList()), body);
    }

    public Semantics semantics() {
        return semantics;
    }

    public Names names() {
        return names;
    }

    public boolean isSketch() {
        return constants.isEmpty();
    }

    /** A writer for a second sketch of code that this one has written already. */
    public JavaWriter another() {
        return new JavaWriter(semantics, constructs);
    }

    /** Puts declarations in front of the code being sketched. */
    public SketchDeclarations declarations() {
        return declarations;
    }

    /** The Java for a node, with its implicit conversion. */
    public Code code(EObject node) {
        Supplier<Code> substitute = substitutes.get(node);
        if (substitute != null) {
            return substitute.get();
        }
        if (!(node instanceof XExpression value)) {
            return from(node, 0);
        }
        if (isSketch()) {
            return declarations.around(value, () -> converted(value));
        } else if (!constructs.isNewSyntax(value, semantics)) {
            return from(value, 0);
        }
        return Precedence.isTight(value) ? constants.get().apply(value).parenthesized() : constants.get().apply(value);
    }

    public List<Code> codes(List<? extends EObject> nodes) {
        List<Code> codes = new ArrayList<>();
        nodes.forEach(node -> codes.add(code(node)));
        return codes;
    }

    /** The sketch of an expression, in parentheses unless a dot or an operator may stand beside it. */
    public Code operand(XExpression expression) {
        return Precedence.isPrimary(expression) || isSubstituted(expression) ? code(expression)
                : code(expression).parenthesized();
    }

    /** The sketch of an expression whose declarations the caller collects. */
    public Code converted(XExpression value) {
        return constructs.conversions().sketch(value, this);
    }

    /** The sketch of an expression without its implicit conversion. */
    public Code unconverted(XExpression expression) {
        return from(expression, 0);
    }

    /** What the constructs after the calling one make of its node, for a construct that only wraps it. */
    public Code next(EObject node) {
        return from(node, asked.get(node) + 1);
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
        return copy(Nodes.children(node), stretch, parts);
    }

    Code copy(List<EObject> children, Region stretch, Function<EObject, Code> parts) {
        List<Code> pieces = null;
        int copied = stretch.start();
        for (EObject child : children) {
            Region place = Nodes.region(child);
            Code code = stretch.contains(place) && place.start() >= copied ? parts.apply(child) : null;
            if (code != null && !(code instanceof Code.Marked marked && marked.key() == child
                    && marked.code() instanceof Code.Copy)) {
                pieces = pieces == null ? new ArrayList<>() : pieces;
                pieces.add(edited(new Region(copied, place.start())));
                pieces.add(code);
                copied = place.end();
            }
        }
        Code rest = edited(new Region(copied, stretch.end()));
        if (pieces == null) {
            return rest;
        }
        pieces.add(rest);
        return new Code.Sequence(pieces);
    }

    private Code edited(Region stretch) {
        List<CodeEdit> within = edits.isEmpty() ? List.of()
                : List.copyOf(edits.subMap(stretch.start(), stretch.end()).values());
        return within.isEmpty() ? new Code.Copy(stretch) : CodeEdit.applyAll(stretch, within);
    }

    /** Changes some text that is no node, such as a word of the comment before the declaration being written. */
    public void edit(Region text, String replacement) {
        edits.put(text.start(), new CodeEdit(text, Code.text(replacement)));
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
        return names.type(type, at);
    }

    public Code type(TypeMirror type, CodeSite site) {
        return names.type(type, site);
    }

    /** The name of a top-level class of the JDK or the runtime. */
    public Code type(String qualifiedName, EObject at) {
        return names.type(qualifiedName, at);
    }

    /** Notes a node whose sketch is not final, because a type is unknown. */
    public void unbound(EObject node) {
        unbound.add(node);
    }

    /** In the order in which they were noted. */
    public List<EObject> unbound() {
        return List.copyOf(unbound);
    }

    private Code from(EObject node, int first) {
        List<Construct<EObject>> candidates = constructs.of(node);
        for (int i = first; i < candidates.size(); i++) {
            asked.put(node, i);
            Optional<Code> code = isSketch() ? candidates.get(i).sketch(node, this)
                    : candidates.get(i).spell(node, this);
            if (code.isPresent()) {
                Code traced = code.get().tracedTo(Nodes.region(node));
                return first == 0 ? traced.marked(new Sketch.StandIn(node)) : traced;
            }
        }
        return copy(node);
    }
}
