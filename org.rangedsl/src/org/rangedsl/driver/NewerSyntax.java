package org.rangedsl.driver;

import static org.rangedsl.code.Invariant.require;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.javac.JavaLevel;
import org.rangedsl.model.ComponentPattern;
import org.rangedsl.model.ComponentPatterns;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.Member;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.Pattern;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.Variable;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Reports the syntax that a project's Java does not have yet. */
final class NewerSyntax {
    private static final int JAVA_25 = 25;

    /** A feature, named so that "needs Java" can follow. */
    private record Feature(String name, int release, Region region) {
    }

    private NewerSyntax() {
    }

    /** The tree, with an error for each use of syntax that is newer than the level. */
    static SyntaxTree check(SyntaxTree tree, JavaLevel level) {
        if (level.syntax() >= JAVA_25) {
            return tree;
        }
        return tree.with(Nodes.all(tree.root(), EObject.class).stream().flatMap(node -> featureOf(node, tree).stream())
                .filter(feature -> feature.release > level.syntax())
                .map(feature -> Diagnostic.error(tree.file(), feature.region, DiagnosticCode.SYNTAX,
                        feature.name + " needs Java " + feature.release + ", but " + (feature.release > level.release()
                                ? "the release is " + level.release() : "the source level is " + level.syntax())))
                .toList());
    }

    private static Optional<Feature> featureOf(EObject node, SyntaxTree tree) {
        Region region = Nodes.region(node);
        if (node instanceof ComponentPatterns && node.eContainer() instanceof InstanceOf) {
            return feature("a record pattern after 'instanceof'", JavaLevel.PATTERNS, region);
        } else if (node instanceof SwitchCase arm && arm.isDefault() && !arm.getLabels().isEmpty()) {
            return feature("'case null, default'", JavaLevel.PATTERNS, Nodes.region(arm.getLabels().get(0)));
        } else if (node instanceof Modifier && node.eContainer() instanceof Pattern) {
            return feature("a modifier in a pattern", JavaLevel.PATTERNS, region);
        } else if (node instanceof Variable variable && "_".equals(variable.getName())
                || node instanceof ComponentPattern component && component.getType() == null) {
            return feature("'_' as an unnamed variable or pattern", JavaLevel.UNNAMED, region);
        } else if (node instanceof ImportDeclaration line && line.isModule()) {
            return feature("'import module'", JAVA_25, region);
        } else if (node instanceof TypeDeclaration type && type.isImplicit() && tree.errors().isEmpty()) {
            Member first = require(type.getBody().getMembers().stream()
                    .filter(member -> !(member instanceof TypeDeclaration)).findFirst(),
                    "the method or field that makes a source file compact");
            return feature("a method or field outside any class, in a compact source file,", JAVA_25,
                    Region.at(Nodes.region(first).start()));
        }
        return node instanceof MethodCall call && ControlFlow.followsPrologue(call)
                ? feature("a statement before '" + call.getName() + "(...)'", JAVA_25, region) : Optional.empty();
    }

    private static Optional<Feature> feature(String name, int release, Region region) {
        return Optional.of(new Feature(name, release, region));
    }
}
