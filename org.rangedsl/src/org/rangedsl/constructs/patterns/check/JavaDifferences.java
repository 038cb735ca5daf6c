package org.rangedsl.constructs.patterns.check;

import com.sun.source.util.Trees;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.patterns.bind.BoundSwitch;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.constructs.patterns.bind.PatternNames;
import org.rangedsl.constructs.patterns.bind.PatternSyntax;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;

/** Warns of a switch that is valid Java, and that Java could run differently. It keeps RangeDSL's meaning. */
public record JavaDifferences(BoundSwitch choice) {
    public void warn() {
        MatchBinding binding = choice.binding();
        List<String> differences = !binding.isComplete() ? List.of()
                : Stream.of(nullSubject(), nullComponent(), constantName(), noMatch(), accessors())
                        .flatMap(Optional::stream).toList();
        if (!differences.isEmpty()) {
            SyntaxTree tree = binding.semantics().tree();
            Region keyword = tree.lexemes().get(tree.lexemes().indexAt(Nodes.region(choice.node()).start())).region();
            binding.semantics().report(Diagnostic.warning(tree.file(), keyword, DiagnosticCode.SOURCE_LEVEL,
                    "this switch follows RangeDSL's rules, but in Java " + String.join(", and ", differences)
                            + "; set the source level (--source, <source> in Maven, or the Eclipse project's setting)"
                            + " to 21 or later for Java's rules, or to 17 to keep these"));
        }
    }

    private Optional<String> nullSubject() {
        XExpression subject = Nodes.withoutParentheses(choice.node().getSubjects().get(0));
        boolean isNeverNull = subject instanceof ObjectCreation
                || subject instanceof SimpleName name && "this".equals(name.getName());
        if (isNeverNull) {
            return Optional.empty();
        }
        return BoundSwitch.hasNullLabel(choice.node()) ? Optional.empty()
                : Optional.of("a null subject throws NullPointerException");
    }

    private Optional<String> nullComponent() {
        return choice.binding().javaNulls().stream().findFirst().map(pattern ->
                "'" + choice.binding().semantics().tree().text(pattern).replaceAll("\\s+", " ")
                        + "' also matches null");
    }

    private Optional<String> constantName() {
        Semantics semantics = choice.binding().semantics();
        return choice.node().getCases().stream().flatMap(arm -> arm.getLabels().stream())
                .flatMap(label -> PatternSyntax.bareName(PatternSyntax.withoutParentheses(label)).stream())
                .filter(name -> !choice.binding().enumConstants().containsKey(name)
                        && PatternNames.type(name, semantics).isPresent())
                .findFirst().map(name -> "'" + semantics.tree().text(name) + "' is the constant and not the type");
    }

    /** That takes a null component, or a subtype that was added later. */
    private Optional<String> noMatch() {
        return choice.isTotal() && choice.mayFindNoArm() ? Optional.of("finding no case throws MatchException")
                : Optional.empty();
    }

    private Optional<String> accessors() {
        Semantics semantics = choice.binding().semantics();
        return choice.node().getCases().stream().flatMap(arm -> arm.getLabels().stream())
                .flatMap(label -> PatternSyntax.parts(label, StructuralPattern.class).stream())
                .filter(pattern -> pattern.getPositional() != null && pattern.getType() != null)
                .flatMap(pattern -> semantics.typeOf(pattern.getType()).stream())
                .map(type -> (TypeElement) ((DeclaredType) type).asElement()).filter(this::hasOwnAccessors).findFirst()
                .map(record -> "the accessors of " + record.getSimpleName()
                        + " all run in order, with what they throw wrapped in MatchException");
    }

    /** A class file does not say whether an accessor was written or implied. */
    private boolean hasOwnAccessors(TypeElement record) {
        Semantics semantics = choice.binding().semantics();
        Trees trees = semantics.lastSketch().java().trees();
        return !semantics.symbols().declared(record, "deconstruct").isEmpty() || record.getRecordComponents().stream()
                .anyMatch(component -> trees.getTree(record) == null || trees.getTree(component.getAccessor()) != null);
    }
}
