package org.rangedsl.ide.completion;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.syntax.DeclarationsAsJava;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.Member;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ParameterList;
import org.rangedsl.model.Pattern;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.model.Variable;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SourceSite;
import org.rangedsl.typing.TypeNames;

/** A word at which one of the user's templates for Java may be put in. */
public record TemplateSite(CompletionProbe probe, SyntaxTree tree, Place place) {
    /** What may start at the word. */
    public enum Place { MEMBER, STATEMENT, EXPRESSION }

    /** Java that has the same variables and members in scope at its caret, which has a line to itself. */
    public record Likeness(String packageName, String text, int caret) { }

    /** Empty after a dot, in a comment, in a literal, and where only a name or a pattern may stand. */
    public static Optional<TemplateSite> at(SourceFile file, int offset) {
        return LargeStack.call(() -> CompletionProbe.at(file, offset).stream().findFirst().flatMap(probe -> {
            SyntaxTree tree = SourceParser.parse(probe.repaired());
            return placeOf(probe.word().start(), tree).map(place -> new TemplateSite(probe, tree, place));
        }));
    }

    private static Optional<Place> placeOf(int start, SyntaxTree tree) {
        EObject node = Nodes.at(tree.root(), start);
        EObject owner = node instanceof TypeSegment ? node.eContainer().eContainer() : node;
        String before = tree.lexemes().symbol(tree.lexemes().indexAt(start) - 1);
        if (Set.of(".", "?.", "::", "@", "new").contains(before) || owner instanceof Pattern
                || owner instanceof Variable) {
            return Optional.empty();
        } else if (owner instanceof LocalVariables || owner.eContainer() instanceof Lambda
                || owner.eContainer() instanceof ExpressionStatement statement
                        && !ControlFlow.isYieldingArm(statement)) {
            return Optional.of(Place.STATEMENT);
        } else if (owner instanceof XExpression && !(owner instanceof XBlockExpression)) {
            return Optional.of(Place.EXPRESSION);
        }
        return Optional.of(Place.MEMBER).filter(any -> Set.of("{", "}", ";").contains(before)
                && (owner instanceof Member || owner instanceof TypeBody));
    }

    public Region word() {
        return probe.word();
    }

    /** Asks the compiler for the types of the locals. */
    public Likeness likeness(Project project) {
        int start = word().start();
        DeclarationsAsJava java = LargeStack.call(() -> new DeclarationsAsJava(tree, start));
        String newline = tree.file().lines().terminator();
        String head = java.text().substring(0, java.offsetOf(start)) + (place == Place.MEMBER ? "" : locals(project))
                + newline;
        String rest = java.text().substring(java.offsetOf(start)).replace(CompletionProbe.NAME, "");
        return new Likeness(tree.packageName(), head + newline + rest, head.length());
    }

    /** Their declarations, the oldest first. They are passed to a call at the caret, which gives each a type. */
    private String locals(Project project) {
        int start = word().start();
        String names = LargeStack.call(() -> new LocalScopes(tree.root()).visibleAt(start)).stream()
                .filter(variable -> !(variable.eContainer() instanceof ParameterList))
                .sorted(Comparator.comparingInt(variable -> Nodes.region(variable).start()))
                .map(Variable::getName).collect(Collectors.joining(", "));
        SourceFile asked = new SourceFile(tree.file().path(),
                Edit.apply(tree.file().text(), List.of(new Edit(Region.at(start), "$locals(" + names + ")."))));
        return names.isEmpty() ? "" : project.ask(asked, semantics -> declarations(start, semantics)).orElse("");
    }

    private static String declarations(int start, Semantics semantics) {
        TypeNames types = new TypeNames(TypeNames.Style.QUALIFIED, name -> false);
        return !(Nodes.at(semantics.tree().root(), start) instanceof MethodCall call) ? ""
                : call.getArguments().getValues().stream().flatMap(use -> semantics.typeOf(use).stream()
                        .map(type -> types.of(type, new SourceSite(use, semantics)) + " " + semantics.tree().text(use)
                                + ";")).collect(Collectors.joining());
    }
}
