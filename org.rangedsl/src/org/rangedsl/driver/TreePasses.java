package org.rangedsl.driver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.Trace;
import org.rangedsl.flattening.Flattener;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.ir.print.Printer;
import org.rangedsl.ir.simplify.FieldCopies;
import org.rangedsl.ir.simplify.Simplify;
import org.rangedsl.ir.spill.Spill;
import org.rangedsl.javac.JavacError;
import org.rangedsl.lowering.ImportPlace;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.polishing.Polisher;
import org.rangedsl.polishing.Suppressions;
import org.rangedsl.syntax.Members;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;

/** Takes one typed file through the passes on the tree: lower, flatten, spill, simplify and print. */
final class TreePasses {

    private final TypingRounds.Typed typed;
    private final Lowering lowering;
    private final Optional<Flattener> flattener;
    /** The members in whose sketch javac has found an error. They are not optimised, so that it is about their text. */
    private final Set<EObject> faulty = new HashSet<>();

    /** Takes the test for the classes of other sources that have twins. */
    TreePasses(TypingRounds.Typed typed, Settings.Optimisation optimisation, Predicate<Element> isFlattened) {
        this.typed = typed;
        Semantics semantics = typed.semantics();
        boolean isOptimising = optimisation == Settings.Optimisation.ON;
        lowering = new Lowering(semantics, ConstructList.CONSTRUCTS, isOptimising,
                optimisation == Settings.Optimisation.EJECTED);
        flattener = isOptimising ? Optional.of(new Flattener(lowering, isFlattened)) : Optional.empty();
        typed.plainBodies().nodes().forEach(body -> lowering.replace(body, new Code.Copy(Nodes.region(body))));
        Sketch sketch = semantics.lastSketch();
        Trace trace = sketch.rendering().trace();
        for (JavacError error : sketch.java().errors()) {
            // The sketch asks javac whether the end of a body can be reached.
            if (!error.is("unreachable.stmt") || trace.segmentAt(error.position()).kind() == Trace.Kind.COPIED) {
                Members.at(trace.toSource(error.position()), semantics.tree().root()).ifPresent(faulty::add);
            }
        }
    }

    Lowering lowering() {
        return lowering;
    }

    /** Adds the declarations, with their twins, of the other sources whose twins the file calls. */
    void addCalledDeclarations(Map<String, String> declarations) {
        flattener.ifPresent(own -> own.addCalledDeclarations(declarations));
    }

    Polisher print() {
        SyntaxTree tree = typed.semantics().tree();
        Names names = lowering.names();
        Node file = new Suppressions(names).addTo(members(lowering.file()));
        Rendering java = Rendering.of(new Printer(names).print(file), tree.mended());
        List<String> imports = new ArrayList<>(names.imports());
        typed.implicitImports().stream().filter(typed.semantics().scope()::usesImplicitly)
                .forEach(name -> imports.add(RuntimeTypes.PACKAGE + "." + name));
        return new Polisher(FileBatch.fileOf(tree, java.text(), java.trace()), new ImportPlace(tree), imports,
                names.isEjecting());
    }

    private Node members(Node node) {
        if (node.isOf(TypeBody.class)) {
            Syntax body = (Syntax) node.map(part -> part.isOf(TypeDeclaration.class) ? members(part) : member(part));
            boolean isTopLevel = body.origin().node().eContainer().eContainer() instanceof CompilationUnit;
            return flattener.filter(any -> isTopLevel).map(own -> own.finish(body)).orElse(body);
        }
        return node.map(this::members);
    }

    private Node member(Node member) {
        Names names = lowering.names();
        boolean hasErrors = faulty.contains(member.origin().node());
        Node flat = flattener.map(own -> own.flatten(member, hasErrors))
                .orElseGet(() -> names.isEjecting() ? FieldCopies.remove(member, names) : member);
        Node spilled = Spill.apply(flat, names, hasErrors);
        return (flattener.isPresent() || names.isEjecting()) && !hasErrors ? Simplify.apply(spilled, names) : spilled;
    }
}
