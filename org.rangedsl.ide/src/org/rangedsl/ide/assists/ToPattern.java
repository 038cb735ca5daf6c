package org.rangedsl.ide.assists;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.VariableElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XWhileExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Cast;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;

/** {@code if (x instanceof T) { T t = (T) x; ... }} to {@code if (x is T t) { ... }}. */
record ToPattern(Semantics semantics, InstanceOf test) {
    private static final String TITLE = "Match with 'is'";
    private static final List<String> PATTERN_WORDS = List.of("when", "and", "or");

    Optional<Assist> assist() {
        if (!test.getModifiers().isEmpty()) {
            return Optional.empty();
        }
        List<EObject> guarded = guarded();
        if (test.getVariable() != null) {
            String name = test.getVariable().getName();
            Region scope = new Region(Nodes.region(test).start(), guarded.stream().map(Nodes::region)
                    .mapToInt(Region::end).max().orElse(Nodes.region(test).end()));
            return isFree(name, scope) ? Optional.of(with(name, List.of())) : Optional.empty();
        }
        List<Cast> casts = guarded.stream().flatMap(part -> Nodes.all(part, Cast.class).stream()).filter(this::repeats)
                .toList();
        if (casts.isEmpty() || !isUnchangingLocal()) {
            return Optional.empty();
        }
        return declaration(casts).or(() -> freshName().map(name -> with(name, casts.stream()
                .map(cast -> Assist.word(Nodes.region(Nodes.withParentheses(cast)), name, semantics.tree().file()))
                .toList())));
    }

    /** The code that runs only if the test has succeeded. */
    private List<EObject> guarded() {
        List<EObject> guarded = new ArrayList<>();
        EObject condition = Nodes.withParentheses(test);
        while (condition.eContainer() instanceof BinaryOperation both && both.getOperator().equals("&&")) {
            if (both.getLeft() == condition) {
                guarded.add(both.getRight());
            }
            condition = Nodes.withParentheses(both);
        }
        if (condition.eContainer() instanceof XIfExpression branch && branch.getIf() == condition) {
            guarded.add(branch.getThen());
        } else if (condition.eContainer() instanceof Conditional choice && choice.getCondition() == condition) {
            guarded.add(choice.getThen());
        } else if (condition.eContainer() instanceof XWhileExpression loop && loop.getPredicate() == condition) {
            guarded.add(loop.getBody());
        }
        return guarded;
    }

    private boolean repeats(Cast cast) {
        return cast.getTypes().size() == 1 && text(cast.getTypes().get(0)).equals(text(test.getType()))
                && cast.getOperand() instanceof SimpleName
                && semantics.elementOf(cast.getOperand()).equals(semantics.elementOf(test.getSubject()));
    }

    private boolean isUnchangingLocal() {
        return test.getSubject() instanceof SimpleName subject && semantics.elementOf(subject)
                .filter(element -> element instanceof VariableElement && !element.getKind().isField()).isPresent()
                && !isAssigned(subject.getName());
    }

    private boolean isAssigned(String name) {
        return NameUses.isAssignedIn(name, ControlFlow.outermostMember(test), semantics.tree());
    }

    /** Where the only cast initialises a variable of its type, that variable moves into the pattern. */
    private Optional<Assist> declaration(List<Cast> casts) {
        if (casts.size() != 1 || !(casts.get(0).eContainer() instanceof VariableDeclarator variable)
                || !(variable.eContainer() instanceof LocalVariables statement) || statement.getVariables().size() != 1
                || !variable.getDimensions().isEmpty() || !ControlFlow.isStatement(statement)
                || !List.of("var", text(test.getType())).contains(text(statement.getType()))
                || isAssigned(variable.getName()) || !isFree(variable.getName(),
                        new Region(Nodes.region(variable).start(), Nodes.region(statement.eContainer()).end()))) {
            return Optional.empty();
        }
        String source = semantics.tree().file().text();
        Region region = Nodes.region(statement);
        int end = region.end();
        while (Character.isWhitespace(source.charAt(end))) {
            end++;
        }
        int start = source.startsWith("}", end) ? source.substring(0, region.start()).stripTrailing().length()
                : region.start();
        Region removed = new Region(start, source.startsWith("}", end) ? region.end() : end);
        return Optional.of(with(variable.getName(), List.of(new Edit(removed, ""))));
    }

    private Optional<String> freshName() {
        String written = text(test.getType());
        String type = written.endsWith("]") ? "Array" : written.replaceAll("(?s)<.*", "").replaceAll("(?s).*\\.", "");
        String word = Character.toLowerCase(type.charAt(0)) + type.substring(1);
        return Stream.of(word, "matched" + type).filter(name -> !name.equals(type))
                .filter(name -> SourceVersion.isName(name) && isFree(name, Region.at(0))).findFirst();
    }

    /** A pattern's variable lives on in the block around it, where it must neither clash nor hide a field. */
    private boolean isFree(String name, Region ownUses) {
        SyntaxTree tree = semantics.tree();
        return !PATTERN_WORDS.contains(name) && tree.mentions(name, Nodes.region(ControlFlow.outermostMember(test)))
                .stream()
                .allMatch(ownUses::contains);
    }

    private Assist with(String name, List<Edit> others) {
        Region tail = new Region(Nodes.region(test.getSubject()).end(), Nodes.region(test).end());
        List<Edit> edits = new ArrayList<>(List.of(new Edit(tail, " is " + text(test.getType()) + " " + name)));
        edits.addAll(others);
        return new Assist(TITLE, Nodes.region(test), edits);
    }

    private String text(EObject node) {
        return semantics.tree().text(node);
    }
}
