package org.rangedsl.ide.completion;

import static org.rangedsl.code.Invariant.require;

import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.TypeBody;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;

/** Proposes the variables and methods that need no qualifier at the caret. */
record ScopeProposals(Semantics semantics, EObject at, int offset, ProposalCollector out) {

    void all() {
        MemberProposals members = new MemberProposals(semantics, at, out);
        locals();
        boolean isStatic = Nodes.enclosing(at, MethodDeclaration.class)
                .filter(method -> Nodes.enclosing(method, TypeBody.class).equals(Nodes.enclosing(at, TypeBody.class)))
                .flatMap(semantics::elementOf).filter(MemberProposals.STATIC).isPresent();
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
    private void locals() {
        Sketch sketch = require(semantics.sketch(), "the file's sketch");
        int position = sketch.rendering().trace().toGenerated(offset).orElse(-1);
        // Of the variables of one name, the one in scope is the last that is declared before the caret.
        Map<String, Element> typed = new HashMap<>();
        new TreePathScanner<Void, Void>() {
            @Override
            public Void visitVariable(VariableTree variable, Void nothing) {
                Element element = sketch.java().trees().getElement(getCurrentPath());
                if (element != null && sketch.java().region(variable).start() <= position) {
                    typed.put(variable.getName().toString(), element);
                }
                return super.visitVariable(variable, nothing);
            }
        }.scan(new TreePath(sketch.java().unit()), null);
        LocalScopes.of(semantics).visibleAt(offset).stream()
                .flatMap(variable -> Stream.ofNullable(typed.get(variable.getName())))
                .forEach(element -> out.variable(element, element.asType()));
    }
}
