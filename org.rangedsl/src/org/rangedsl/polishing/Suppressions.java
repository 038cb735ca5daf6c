package org.rangedsl.polishing;

import static org.rangedsl.code.Invariant.require;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Members;
import org.rangedsl.ir.Node.Suppressed;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.ir.Statement.Block;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.Initializer;
import org.rangedsl.model.Member;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Tells linters not to judge the few forms that only generated code needs, in the members that have them. */
public record Suppressions(Names names) {

    /** A file or a class, with the annotations that its members need. */
    public Node addTo(Node node) {
        if (node instanceof Members || node.isOf(CompilationUnit.class) || node.isOf(TypeBody.class)) {
            return node.map(this::addTo);
        } else if (node.isOf(TypeDeclaration.class)) {
            // An initialiser block has no modifiers, so its class stands in.
            Set<String> checks = new TreeSet<>();
            node.parts().stream().filter(part -> part.isOf(TypeBody.class)).flatMap(body -> body.parts().stream())
                    .flatMap(member -> member instanceof Members several ? several.parts().stream() : Stream.of(member))
                    .filter(member -> member.isOf(Initializer.class) || member instanceof Block)
                    .forEach(block -> checks.addAll(LintFindings.in(block)));
            return suppress(checks, node.map(this::addTo));
        }
        return node instanceof Syntax && !node.isOf(Initializer.class)
                && (node.isOf(Member.class) || node.isOf(EnumConstant.class))
                ? suppress(LintFindings.in(node), node) : node;
    }

    private Node suppress(Set<String> found, Node declaration) {
        // Error Prone's checks are in upper case. In code that a team maintains, they are the team's to judge.
        Set<String> checks = Sets.filter(found, check -> !names.isEjecting() || Character.isLowerCase(check.charAt(0)));
        if (checks.isEmpty()) {
            return declaration;
        }
        Optional<? extends Node> existing = declaration.parts().stream().filter(part -> valueOf(part).isPresent())
                .findFirst();
        if (existing.isPresent()) {
            return declaration.map(part -> part == existing.get() ? extended(part, checks) : part);
        }
        EObject at = declaration.origin().node();
        String list = quoted(checks.stream());
        LineMap lines = names.semantics().tree().mended().lines();
        int start = Nodes.region(at).start();
        boolean startsLine = lines.start(lines.line(start)) + lines.indentation(start).length() == start;
        Code annotation = Code.concat("@", names.type("java.lang.SuppressWarnings", at), "(",
                checks.size() == 1 ? list : "{" + list + "}", ")", startsLine ? Code.NEWLINE : " ");
        Node marked = declaration.parts().stream().anyMatch(Suppressed.class::isInstance) ? declaration
                : Suppressed.in(declaration, checks);
        return marked.map(part -> part instanceof Suppressed ? Syntax.text(annotation, at) : part);
    }

    /** The value of a modifier that is a {@code @SuppressWarnings}. */
    private static Optional<XExpression> valueOf(Node part) {
        return part.isOf(Modifier.class) && ((Modifier) part.origin().node()).getAnnotation() != null
                ? Optional.of(((Modifier) part.origin().node()).getAnnotation())
                        .filter(note -> note.getValues().size() == 1
                                && List.of("SuppressWarnings", "java.lang.SuppressWarnings").contains(note.getName()))
                        .map(note -> note.getValues().get(0).getValue())
                : Optional.empty();
    }

    private Node extended(Node modifier, Set<String> checks) {
        XExpression value = require(valueOf(modifier), "the value of an annotation");
        List<XExpression> own = value instanceof ArrayInitializer array ? array.getElements() : List.of(value);
        Semantics semantics = names.semantics();
        String list = quoted(checks.stream().filter(check -> own.stream()
                .noneMatch(each -> semantics.constantOf(each).equals(Optional.of(check)))));
        Region place = Nodes.region(value);
        List<CodeEdit> edits = value instanceof ArrayInitializer
                ? List.of(new CodeEdit(Region.at(place.start() + 1), Code.text(own.isEmpty() ? list : list + ", ")))
                : List.of(new CodeEdit(Region.at(place.start()), Code.text("{" + list + ", ")),
                        new CodeEdit(Region.at(place.end()), Code.text("}")));
        return list.isEmpty() ? modifier
                : Syntax.text(CodeEdit.applyAll(modifier.origin().region(), edits), modifier.origin().node());
    }

    private static String quoted(Stream<String> checks) {
        return checks.map(check -> '"' + check + '"').collect(Collectors.joining(", "));
    }
}
