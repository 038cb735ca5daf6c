package org.rangedsl.driver;

import static org.rangedsl.code.Invariant.require;

import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Blanking;
import org.rangedsl.code.Code;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Trace;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.syntax.Members;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;

/**
 * The bodies of a file's methods that are valid Java and have nothing to do with RangeDSL. Once that is known, javac
 * is not shown them again until it makes classes.
 */
record PlainBodies(Set<EObject> nodes) {
    static final PlainBodies NONE = new PlainBodies(Set.of());

    /** Those that javac's reading of a sketch shows to be so. The sketch must have been written again since. */
    static PlainBodies in(Semantics semantics, Rendering next) {
        SyntaxTree tree = semantics.tree();
        if (!tree.errors().isEmpty()) {
            return NONE;
        }
        Sketch sketch = require(semantics.sketch(), "the first sketch");
        Set<EObject> bodies = new HashSet<>();
        tree.root().getTypes().stream().flatMap(PlainBodies::methodsOf).filter(method -> method.getBody() != null
                && Nodes.region(method.getBody()).length() > Blanking.EMPTY_BODY.length() + 2
                && next.copyOf(Nodes.region(method)).isPresent() && sketch.rendering().copyOf(Nodes.region(method))
                        .filter(place -> isValidJava(place, sketch.java())).isPresent()).forEach(method -> {
                            ConstructList.CONSTRUCTS.check(method.getBody(), semantics, Set.of());
                            bodies.add(method.getBody());
                        });
        semantics.diagnostics().stream().flatMap(found -> Members.at(found.region().start(), tree.root()).stream())
                .forEach(member -> Members.codeOf(member).forEach(bodies::remove));
        Lowering lowering = new Lowering(semantics, ConstructList.CONSTRUCTS, false, false);
        bodies.removeIf(body -> !lowering.leavesAsItIs(body));
        return new PlainBodies(bodies);
    }

    private static Stream<MethodDeclaration> methodsOf(TypeDeclaration type) {
        return type.getBody().getMembers().stream().flatMap(member -> member instanceof TypeDeclaration inner
                ? methodsOf(inner) : member instanceof MethodDeclaration method ? Stream.of(method) : Stream.empty());
    }

    private static boolean isValidJava(Region method, AttributedText java) {
        return java.errorsIn(method).isEmpty() && java.declarationEndingAt(method.end())
                .filter(path -> !RuntimeUses.in(path, java)).isPresent();
    }

    /** Has a writer copy these bodies without looking for constructs in them. */
    void leaveAlone(JavaWriter writer) {
        nodes.forEach(body -> writer.substitute(body, () -> new Code.Copy(Nodes.region(body)).marked(body)));
    }

    /** Empties these bodies in a text that was generated from the file. Nothing moves. */
    String hideIn(String text, Trace trace) {
        if (nodes.isEmpty()) {
            return text;
        }
        NavigableMap<Integer, Region> bodies = new TreeMap<>();
        nodes.forEach(body -> bodies.put(Nodes.region(body).start(), Nodes.region(body)));
        StringBuilder hidden = new StringBuilder(text);
        for (Trace.Segment copy : trace.segments()) {
            int shift = copy.generated().start() - copy.source().start();
            for (Region body : bodies.subMap(copy.source().start(), copy.source().end()).values()) {
                // A brace may be written as an escape.
                if (copy.kind() == Trace.Kind.COPIED && copy.source().contains(body)
                        && text.charAt(body.start() + shift) == '{' && text.charAt(body.end() + shift - 1) == '}') {
                    Blanking.emptyBody(hidden, new Region(body.start() + shift + 1, body.end() + shift - 1));
                }
            }
        }
        return hidden.toString();
    }
}
