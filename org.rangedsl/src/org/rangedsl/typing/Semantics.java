package org.rangedsl.typing;

import static org.rangedsl.code.Invariant.require;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ErrorType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.javac.ConstantEvaluator;
import org.rangedsl.javac.JavacError;
import org.rangedsl.javac.Symbols;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/**
 * What one round knows about one file. An answer is empty while it is unknown; a later round may know more. Only the
 * last round's diagnostics count.
 */
public final class Semantics {
    private static final Binder<EObject, Optional<TypeMirror>> TYPE = (node, semantics) -> semantics.findType(node);
    private static final Binder<EObject, Optional<Element>> ELEMENT = (node, semantics) -> semantics.findElement(node);

    private final SyntaxTree tree;
    private final Symbols symbols;
    private final Optional<Sketch> sketch;
    private final TypeRules rules;
    private final RoundNotes notes;
    private final JavaTypes types;
    private final MemberLookup members = new MemberLookup(this);
    private final TypeScope scope = new TypeScope(this);
    private final Map<Binder<?, ?>, Map<EObject, Object>> bindings = new IdentityHashMap<>();
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private final Guesses guesses = new Guesses();

    /** Without a sketch, no expression has a type yet. */
    public Semantics(SyntaxTree tree, Symbols symbols, Optional<Sketch> sketch, TypeRules rules, RoundNotes notes) {
        this.notes = notes;
        this.tree = tree;
        this.symbols = symbols;
        this.sketch = sketch;
        this.rules = rules;
        this.types = new JavaTypes(symbols);
    }

    public SyntaxTree tree() {
        return tree;
    }

    public Symbols symbols() {
        return symbols;
    }

    /** Empty in the first round. */
    public Optional<Sketch> sketch() {
        return sketch;
    }

    /** The same, where a round is known to have been. */
    public Sketch lastSketch() {
        return require(sketch, "the sketch of an earlier round");
    }

    public JavaTypes types() {
        return types;
    }

    public MemberLookup members() {
        return members;
    }

    public TypeScope scope() {
        return scope;
    }

    public TypeRules rules() {
        return rules;
    }

    public RoundNotes notes() {
        return notes;
    }

    public Guesses guesses() {
        return guesses;
    }

    /** A binder's decision about a node, made once. */
    @SuppressWarnings("unchecked") // Each binder's table holds only its own results.
    public <N extends EObject, B> B bound(Binder<? super N, B> binder, N node) {
        Map<EObject, Object> table = bindings.computeIfAbsent(binder, key -> new HashMap<>());
        B binding = (B) table.get(node);
        if (binding == null) {
            binding = binder.bind(node, this);
            table.put(node, binding);
        }
        return binding;
    }

    /** The type of an expression before any implicit conversion, or the type that a type reference means. */
    public Optional<TypeMirror> typeOf(EObject node) {
        return sketch.isEmpty() ? Optional.empty() : bound(TYPE, node);
    }

    /** The type of a node as javac saw it in the sketch, without what the constructs know or guess. */
    public Optional<TypeMirror> attributedType(EObject node) {
        return sketch.flatMap(known -> known.wholePlace(node)).flatMap(this::typeIn);
    }

    /** The type of a piece of the sketch that was marked with a key. */
    public Optional<TypeMirror> typeAt(Object key) {
        return sketch.flatMap(known -> known.place(key)).flatMap(this::typeIn);
    }

    /** What a name, call or type refers to, or what a type, its body, a method or a constructor declares. */
    public Optional<Element> elementOf(EObject node) {
        return sketch.isEmpty() ? Optional.empty() : bound(ELEMENT, node);
    }

    public Optional<Element> elementAt(Object key) {
        return sketch.flatMap(known -> known.expression(key)).flatMap(this::element);
    }

    /** The value of a constant expression, as a {@code String} or as the box of its type. */
    public Optional<Object> constantOf(XExpression expression) {
        return sketch.flatMap(known -> known.wholePlace(expression)).flatMap(this::constantIn);
    }

    public Optional<Object> constantAt(Object key) {
        return sketch.flatMap(known -> known.place(key)).flatMap(this::constantIn);
    }

    /** javac's errors within a piece of the sketch: a way to ask it what Java allows. */
    public List<JavacError> errorsAt(Object key) {
        return sketch.map(known -> known.errors(key)).orElse(List.of());
    }

    /** Whether the sketch has a piece that was marked with a key. */
    public boolean isMarked(Object key) {
        return sketch.flatMap(known -> known.place(key)).isPresent();
    }

    /** Whether javac found an expression incompatible with the type that its context expects. */
    public boolean isRejected(XExpression expression) {
        return sketch.flatMap(known -> known.wholePlace(expression)).filter(this::isRejected).isPresent();
    }

    public void report(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    public void error(EObject node, DiagnosticCode code, String message) {
        report(Diagnostic.error(tree.file(), Nodes.region(node), code, message));
    }

    public void warning(EObject node, DiagnosticCode code, String message) {
        report(Diagnostic.warning(tree.file(), Nodes.region(node), code, message));
    }

    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    /** A type as a message shows it: without packages. */
    public String describe(TypeMirror type) {
        return withoutPackages(type.toString());
    }

    public String describe(MemberMethod method) {
        return withoutPackages(method.element().toString());
    }

    private static String withoutPackages(String text) {
        return JavaTypes.withoutCaptures(text).replaceAll("\\b(?:\\p{Ll}[\\w$]*\\.)+(?=\\p{L})", "");
    }

    private Optional<TypeMirror> findType(EObject node) {
        return rules.type(node, this).or(() -> attributedType(node)).or(() -> guess(node));
    }

    /** What javac makes of a wildcard depends on the place, so such a type cannot be foreseen. */
    private Optional<TypeMirror> guess(EObject node) {
        if (!guesses.areAllowed()) {
            return Optional.empty();
        }
        Optional<TypeMirror> guess = rules.guess(node, this).filter(type -> JavaTypes.isKnown(type)
                && type.getKind() != TypeKind.VOID && type.getKind() != TypeKind.NULL
                && !JavaTypes.anyPart(type, part -> part.getKind() == TypeKind.WILDCARD
                        || WritableType.isCaptured(part)));
        guess.ifPresent(type -> guesses.note(node, type));
        return guess;
    }

    private Optional<TypeMirror> typeIn(Region place) {
        Sketch known = lastSketch();
        Trees trees = known.java().trees();
        return known.java().expressionAt(place).map(path -> {
            TypeMirror type = trees.getTypeMirror(path);
            boolean remembered = type != null && type.getKind() == TypeKind.ERROR && isRejected(place)
                    && !mayBeInferred(path);
            return remembered ? trees.getOriginalType((ErrorType) type) : type;
        }).filter(JavaTypes::isKnown)
                // javac's type of a constant carries the value, which would let it narrow anywhere.
                .map(type -> type.getKind().isPrimitive() ? types.primitive(type.getKind()) : type);
    }

    /** After failed inference, the type that javac remembers is not the expression's. */
    private boolean mayBeInferred(TreePath path) {
        return path.getLeaf() instanceof NewClassTree || path.getLeaf() instanceof MethodInvocationTree
                && !(element(path).orElse(null) instanceof ExecutableElement method
                && method.getTypeParameters().isEmpty());
    }

    private boolean isRejected(Region place) {
        return lastSketch().java().errorsIn(place).stream()
                .anyMatch(error -> error.is("prob.found.req") && error.region().equals(place));
    }

    private Optional<Object> constantIn(Region place) {
        Sketch known = lastSketch();
        return known.java().expressionAt(place).flatMap(new ConstantEvaluator(known.java().trees())::valueOf);
    }

    private Optional<Element> findElement(EObject node) {
        Sketch known = lastSketch();
        if ((node instanceof TypeBody ? node.eContainer() : node) instanceof TypeDeclaration type
                && type.isImplicit()) {
            return known.java().implicitClass().flatMap(this::element);
        }
        if (node instanceof TypeBody || node instanceof TypeDeclaration || node instanceof MethodDeclaration
                || node instanceof ConstructorDeclaration) {
            // After a syntax error, javac may end another kind of declaration at that place.
            boolean isType = node instanceof TypeBody || node instanceof TypeDeclaration;
            return known.place(node).or(() -> known.wholePlace(node))
                    .flatMap(place -> known.java().declarationEndingAt(place.end())).flatMap(this::element)
                    .filter(element -> element instanceof TypeElement == isType);
        }
        return elementAt(node).or(() -> elementAt(new Sketch.StandIn(node)));
    }

    private Optional<Element> element(TreePath path) {
        return Optional.ofNullable(lastSketch().java().trees().getElement(path))
                .filter(element -> element.asType() != null && element.asType().getKind() != TypeKind.ERROR);
    }
}
