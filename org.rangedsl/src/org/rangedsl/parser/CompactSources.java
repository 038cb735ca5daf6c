package org.rangedsl.parser;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.Member;
import org.rangedsl.model.ModelFactory;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.TypeKind;
import org.rangedsl.syntax.NodePosition;
import org.rangedsl.syntax.Nodes;

/** Gives a compact source file the class that Java implies, so that its members are like any others. */
final class CompactSources {
    private CompactSources() {
    }

    static void addImplicitClass(CompilationUnit root, SourceFile file) {
        if (root.getMembers().isEmpty()) {
            return;
        }
        List<Member> members = Nodes.children(root).stream().filter(Member.class::isInstance).map(Member.class::cast)
                .toList();
        Region region = new Region(Nodes.region(members.get(0)).start(), file.text().length());
        TypeDeclaration type = ModelFactory.eINSTANCE.createTypeDeclaration();
        TypeBody body = ModelFactory.eINSTANCE.createTypeBody();
        for (EObject node : List.of(type, body)) {
            NodePosition.attach(node);
            NodePosition.of(node).place(region);
        }
        type.setImplicit(true);
        type.setKind(TypeKind.CLASS);
        type.setName(file.className());
        type.setBody(body);
        body.getMembers().addAll(members);
        members.forEach(NodePosition.of(body)::add);
        NodePosition.of(type).add(body);
        root.getTypes().add(type);
        NodePosition.of(root).replaceFrom(members.get(0), type);
    }
}
