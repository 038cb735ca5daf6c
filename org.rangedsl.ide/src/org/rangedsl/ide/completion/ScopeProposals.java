package org.rangedsl.ide.completion;

import com.sun.source.tree.Scope;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;

/** Proposes the variables and methods that need no qualifier at the caret. */
record ScopeProposals(Semantics semantics, EObject at, int offset, ProposalCollector out) {

    void all() {
        MemberProposals members = new MemberProposals(semantics, at, out);
        Optional<Scope> scope = sketchPath().map(semantics.sketch().orElseThrow().java().trees()::getScope);
        scope.ifPresent(this::locals);
        boolean isStatic = scope.map(Scope::getEnclosingMethod).filter(MemberProposals.STATIC).isPresent();
        for (TypeElement type : semantics.members().enclosingClasses(at)) {
            members.fieldsAndMethods(type.asType(), isStatic ? MemberProposals.STATIC : member -> true);
            isStatic |= type.getModifiers().contains(Modifier.STATIC);
        }
        for (ImportDeclaration line : semantics.tree().root().getImports()) {
            if (line.isStatic() && line.getName() != null) {
                int dot = line.isOnDemand() ? line.getName().length() : Math.max(0, line.getName().lastIndexOf('.'));
                semantics.symbols().find(line.getName().substring(0, dot)).ifPresent(type -> members.fieldsAndMethods(
                        type.asType(), MemberProposals.STATIC.and(member -> line.isOnDemand()
                                || line.getName().endsWith("." + member.getSimpleName()))));
            }
        }
    }

    /** The language's rules say which variables there are, and javac knows their types. */
    private void locals(Scope innermost) {
        Map<String, Element> typed = new HashMap<>();
        for (Scope scope = innermost; scope != null && scope.getEnclosingClass() != null;
                scope = scope.getEnclosingScope()) {
            for (Element element : scope.getLocalElements()) {
                if (element instanceof VariableElement && !element.getKind().isField()) {
                    typed.putIfAbsent(element.getSimpleName().toString(), element);
                }
            }
        }
        LocalScopes.of(semantics).visibleAt(offset).stream()
                .flatMap(variable -> Stream.ofNullable(typed.get(variable.getName())))
                .forEach(element -> out.variable(element, element.asType()));
    }

    /** The innermost tree of the sketch at the caret, or at the nearest code around it that the sketch has. */
    private Optional<TreePath> sketchPath() {
        Sketch sketch = semantics.sketch().orElseThrow();
        int position = sketch.rendering().trace().toGenerated(offset).orElse(-1);
        AtomicReference<TreePath> innermost = new AtomicReference<>();
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void nothing) {
                if (tree != null && sketch.java().region(tree).contains(position)) {
                    innermost.set(new TreePath(getCurrentPath(), tree));
                    super.scan(tree, nothing);
                }
                return null;
            }
        }.scan(new TreePath(sketch.java().unit()), null);
        return Optional.ofNullable(innermost.get());
    }
}
