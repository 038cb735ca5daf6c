package org.rangedsl.ide.refactoring;

import static org.rangedsl.code.Invariant.require;

import com.google.common.collect.Iterables;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.ElementFilter;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.meaning.Aspect;
import org.rangedsl.ide.meaning.Callees;
import org.rangedsl.ide.meaning.FileMeaning;
import org.rangedsl.ide.names.Addresses;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.text.Target;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** Finds the places of one file that declare, call or implement some methods. It lives as long as the types do. */
final class MethodSites {
    private final MethodUses uses;
    private final SourceFile file;
    private final Semantics semantics;
    private final Set<Target.InClass> addresses;
    private final List<MethodHeader> declarations;

    /** The file is the project's own, which the compiler sees under another name if it is Java. */
    MethodSites(MethodUses uses, SourceFile file, Semantics semantics) {
        this.uses = uses;
        this.file = file;
        this.semantics = semantics;
        addresses = uses.declared().stream().flatMap(entity -> entity.address().stream()).map(Entity.Address::binary)
                .collect(Collectors.toSet());
        declarations = names().stream().filter(name -> name.role() == Occurrence.Role.DECLARATION).map(this::nodeOf)
                .filter(MethodHeader::isMethod).map(member -> new MethodHeader(semantics.tree(), member)).toList();
    }

    SourceFile file() {
        return file;
    }

    Semantics semantics() {
        return semantics;
    }

    List<MethodHeader> declarations() {
        return declarations;
    }

    List<Occurrence> names() {
        return uses.namesIn(file);
    }

    EObject nodeOf(Occurrence name) {
        return Nodes.at(semantics.tree().root(), name.region().start());
    }

    boolean isEmpty() {
        return names().isEmpty() && hiddenCalls().isEmpty()
                && Nodes.all(semantics.tree().root(), EObject.class).stream()
                        .noneMatch(node -> callee(node).isPresent() || implementsIt(node));
    }

    /**
     * The method that a node calls or refers to, if it is one of ours. An enum constant calls a constructor, and so
     * does a constructor, or a class without one, that leaves out its {@code super()}.
     */
    Optional<ExecutableElement> callee(EObject node) {
        Optional<ExecutableElement> callee = Optional.empty();
        if (node instanceof MethodCall || node instanceof ObjectCreation || node instanceof MethodReference) {
            callee = Callees.of(node, semantics);
        } else if (node instanceof EnumConstant constant) {
            callee = constructorOf(constant);
        } else if (node instanceof ConstructorDeclaration constructor && !ControlFlow.callsConstructor(constructor)) {
            callee = semantics.elementOf(node).flatMap(this::superConstructor);
        } else if (node instanceof TypeDeclaration type && !type.getExtended().isEmpty()
                && type.getBody().getMembers().stream().noneMatch(ConstructorDeclaration.class::isInstance)) {
            callee = semantics.elementOf(node).stream()
                    .flatMap(found -> ElementFilter.constructorsIn(found.getEnclosedElements()).stream()).findFirst()
                    .flatMap(this::superConstructor);
        }
        return callee.flatMap(found -> found.getKind() == ElementKind.CONSTRUCTOR
                && found.getEnclosingElement().getSimpleName().isEmpty() ? superConstructor(found) : Optional.of(found))
                .filter(this::isMeant);
    }

    /** Whether a node is a lambda or a method reference that stands for one of the methods. */
    boolean implementsIt(EObject node) {
        return node instanceof XExpression value && ConversionFinder.isFunction(value) && semantics.typeOf(value)
                .or(() -> TargetTypes.of(value, semantics)).flatMap(semantics.members()::function)
                .filter(function -> isMeant(function.element())).isPresent();
    }

    /** Where a pattern or a pair of brackets calls one of the methods. */
    List<Integer> hiddenCalls() {
        Set<Aspect> calls = Set.of(Aspect.LENGTH, Aspect.ELEMENT, Aspect.STORE, Aspect.PARTS);
        return Stream.concat(names().stream().filter(name -> name.role() == Occurrence.Role.PROPERTY)
                        .map(name -> name.region().start()),
                new FileMeaning(file, semantics).answers().entrySet().stream()
                        .filter(answer -> calls.contains(answer.getKey().aspect()) && answer.getValue().stream()
                                .flatMap(sense -> sense.entities().stream())
                                .anyMatch(entity -> uses.keys().contains(entity.key())))
                        .map(answer -> answer.getKey().offset())).toList();
    }

    String placeOf(int offset) {
        return file.path().getFileName() + ":" + file.lines().line(offset);
    }

    String placeOf(EObject node) {
        return placeOf(Nodes.region(node).start());
    }

    private boolean isMeant(ExecutableElement method) {
        return Addresses.of(method, semantics.symbols()).map(address -> addresses.contains(address.binary()))
                .orElseGet(() -> declarations.stream().anyMatch(header ->
                        semantics.elementOf(header.member()).filter(method::equals).isPresent()));
    }

    private Optional<ExecutableElement> constructorOf(EnumConstant constant) {
        return semantics.elementOf(constant.eContainer()).stream()
                .flatMap(type -> semantics.symbols().declared(type, constant.getName()).stream()).map(trees()::getPath)
                .filter(path -> path != null && path.getLeaf() instanceof VariableTree).findFirst()
                .flatMap(path -> methodAt(new TreePath(path, ((VariableTree) path.getLeaf()).getInitializer())));
    }

    /** javac writes the call that a constructor leaves out into its tree. */
    private Optional<ExecutableElement> superConstructor(Element constructor) {
        TreePath path = trees().getPath(constructor);
        return path != null && path.getLeaf() instanceof MethodTree tree && tree.getBody() != null
                && Iterables.getFirst(tree.getBody().getStatements(), null) instanceof ExpressionStatementTree first
                && first.getExpression() instanceof MethodInvocationTree call
                ? methodAt(new TreePath(path, call)).filter(found -> found.getKind() == ElementKind.CONSTRUCTOR)
                : Optional.empty();
    }

    private Optional<ExecutableElement> methodAt(TreePath call) {
        return trees().getElement(call) instanceof ExecutableElement method ? Optional.of(method) : Optional.empty();
    }

    private Trees trees() {
        return require(semantics.sketch(), "the file's sketch").java().trees();
    }
}
