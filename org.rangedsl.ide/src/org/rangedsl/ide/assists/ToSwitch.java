package org.rangedsl.ide.assists;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.model.BreakStatement;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.NormalCompletion;
import org.rangedsl.typing.Semantics;

/**
 * A ladder of {@code instanceof} tests of one variable, to a pattern switch. Its last case is {@code _}, which takes
 * null at every source level, as {@code else} did.
 */
record ToSwitch(Semantics semantics, CastVariables variables) {

    private static final int FEWEST_TESTS = 3;

    Optional<Assist> of(XIfExpression ladder) {
        List<InstanceOf> tests = new ArrayList<>();
        List<XExpression> bodies = new ArrayList<>();
        XExpression rest = ladder;
        while (rest instanceof XIfExpression rung && rung.getIf() instanceof InstanceOf test) {
            tests.add(test);
            bodies.add(rung.getThen());
            rest = rung.getElse();
        }
        Optional.ofNullable(rest).ifPresent(bodies::add);
        if (tests.size() < FEWEST_TESTS || !ControlFlow.isListed(ladder) || !areCases(tests)
                || !bodies.stream().allMatch(XBlockExpression.class::isInstance) || isLeftByABreak(ladder)
                || hasBindingAfterIt(ladder, tests) || semantics.tree().text(ladder).contains("\"\"\"")) {
            return Optional.empty();
        }
        return indentStep(ladder, bodies).flatMap(step -> rewrite(ladder, tests, bodies, step));
    }

    /** A case that an earlier one leaves nothing for is an error. */
    private boolean areCases(List<InstanceOf> tests) {
        List<TypeMirror> earlier = new ArrayList<>();
        Types types = semantics.types().mirrors();
        for (InstanceOf test : tests) {
            Optional<TypeMirror> type = semantics.typeOf(test.getType()).map(types::erasure);
            if (type.isEmpty() || !ToPattern.isSimple(test, semantics)
                    || !new Operands(semantics).isSameVariable(tests.get(0).getSubject(), test.getSubject())
                    || earlier.stream().anyMatch(taken -> types.isSubtype(type.get(), taken)
                            || types.isSubtype(require(semantics.typeOf(test.getSubject()), "the subject's type"),
                                    taken))) {
                return false;
            }
            earlier.add(type.get());
        }
        return true;
    }

    /** Such a {@code break} would come to leave the switch. */
    private static boolean isLeftByABreak(XIfExpression ladder) {
        return Nodes.all(ladder, BreakStatement.class).stream().filter(jump -> jump.getLabel() == null)
                .map(NormalCompletion::targetOf)
                .anyMatch(target -> target == null || !Nodes.region(ladder).contains(Nodes.region(target)));
    }

    /** Where every other branch leaves, Java keeps the variable of a test in scope after the statement. */
    private boolean hasBindingAfterIt(XIfExpression ladder, List<InstanceOf> tests) {
        Region after = new Region(Nodes.region(ladder).end(), Nodes.region(ControlFlow.blockOf(ladder)).end());
        return tests.get(0).getVariable() != null
                && !semantics.tree().mentions(tests.get(0).getVariable().getName(), after).isEmpty();
    }

    /** One level of indentation, as the ladder has it. Empty if it is not laid out in lines. */
    private Optional<String> indentStep(XIfExpression ladder, List<XExpression> bodies) {
        LineMap lines = semantics.tree().file().lines();
        String outer = lines.indentation(Nodes.region(ladder).start());
        return bodies.stream().flatMap(body -> ((XBlockExpression) body).getExpressions().stream())
                .map(statement -> lines.indentation(Nodes.region(statement).start()))
                .filter(inner -> inner.startsWith(outer) && inner.length() > outer.length()).findFirst()
                .map(inner -> inner.substring(outer.length()));
    }

    private Optional<Assist> rewrite(XIfExpression ladder, List<InstanceOf> tests, List<XExpression> bodies,
            String step) {
        SyntaxTree tree = semantics.tree();
        LineMap lines = tree.file().lines();
        String newLine = lines.terminator() + lines.indentation(Nodes.region(ladder).start());
        Splice splice = new Splice(ladder, semantics).write("switch (" + tree.text(tests.get(0).getSubject()) + ") {");
        List<Edit> edits = new ArrayList<>();
        boolean leavesACopy = false;
        for (int i = 0; i < tests.size(); i++) {
            InstanceOf test = tests.get(i);
            Optional<CastVariables.Choice> choice = variables.choose(test, List.of(bodies.get(i)),
                    Nodes.region(bodies.get(i)));
            if (choice.isEmpty()) {
                return Optional.empty();
            }
            edits.addAll(choice.get().edits());
            leavesACopy |= choice.get().leavesACopy();
            splice.write(newLine + step + "case " + tree.text(test.getType()) + " " + choice.get().name() + " -> ")
                    .keep(bodies.get(i));
        }
        splice.write(newLine + step + "case _ -> ");
        if (bodies.size() > tests.size()) {
            splice.keep(bodies.get(tests.size()));
        } else {
            splice.write("{ }");
        }
        edits.addAll(splice.write(newLine + "}").finish());
        bodies.stream().map(Nodes::region)
                .flatMapToInt(body -> IntStream.rangeClosed(lines.line(body.start()) + 1, lines.line(body.end())))
                .filter(line -> !lines.text(line).isBlank())
                .forEach(line -> edits.add(new Edit(Region.at(lines.start(line)), step)));
        CombinedEdits combined = new CombinedEdits();
        combined.add(edits);
        return Optional.of(new Assist(Assist.Kind.SWITCH, new Region(Nodes.region(ladder).start(),
                Nodes.region(tests.get(0)).end()), combined.edits(), !leavesACopy));
    }
}
