package org.rangedsl.ide.corrections;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Temporaries;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.ir.Names;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.Deconstruction;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;

/**
 * Keeps the value of an expression statement in a new local variable.
 *
 * @param name where the variable stands after the edits
 * @param end where the statement ends after the edits
 */
public record LocalAssignment(List<Edit> edits, Region name, int end) {
    private static final String PROBE = "var $value = ";
    private static final Pattern VERB = Pattern.compile("^(get|is|to|as|new|create)(?=\\p{Lu}\\p{Ll})|^(of|get)$");

    /** The statement may still lack its semicolon, and may be an expression that is no statement, as a slice is. */
    public static Optional<LocalAssignment> at(Project project, SourceFile file, int caret) {
        return LargeStack.call(() -> completions(file, caret).flatMap(ending -> {
            SyntaxTree tree = SourceParser.parse(new SourceFile(file.path(), Edit.apply(file.text(), ending)));
            return statementAt(tree, caret).flatMap(statement -> {
                // javac gives no type to an expression that may not be a statement.
                int start = Nodes.region(statement).start();
                SourceFile probe = new SourceFile(file.path(),
                        Edit.apply(tree.file().text(), List.of(new Edit(Region.at(start), PROBE))));
                return project.ask(probe, semantics -> of(semantics, start, ending)).flatMap(found -> found);
            }).stream();
        }).findFirst());
    }

    private static Stream<List<Edit>> completions(SourceFile file, int caret) {
        Lexemes tokens = Scanner.scan(file.text());
        LineMap lines = file.lines();
        int last = tokens.indexAt(lines.start(lines.line(caret)) + lines.text(lines.line(caret)).length()) - 1;
        return !tokens.endsOperand(last) ? Stream.of(List.of())
                : Stream.of(List.of(), List.of(new Edit(Region.at(tokens.get(last).end()), ";")));
    }

    private static Optional<EObject> statementAt(SyntaxTree tree, int caret) {
        return Stream.of(caret, caret - 1).flatMap(at -> Surroundings.statementOf(Nodes.at(tree.root(), at)).stream())
                .filter(statement -> statement instanceof ExpressionStatement plain && ControlFlow.isListed(plain)
                        && !(plain.getExpression() instanceof Assignment)
                        && !(plain.getExpression() instanceof Deconstruction)
                        && !ControlFlow.isConstructorCall(plain.getExpression()) && tree.damage().stream().noneMatch(
                                damage -> damage.start() <= Nodes.region(plain).end()
                                        && Nodes.region(plain).start() <= damage.end())).findFirst();
    }

    private static Optional<LocalAssignment> of(Semantics semantics, int start, List<Edit> ending) {
        EObject statement = require(Surroundings.statementOf(Nodes.at(semantics.tree().root(), start)),
                "the new declaration");
        XExpression value = Nodes.all(statement, VariableDeclarator.class).get(0).getValue();
        return semantics.typeOf(value).filter(type -> type.getKind() != TypeKind.VOID).map(type -> {
            SourceTypes types = new SourceTypes(semantics);
            String declared = types.of(type, statement) + " ";
            String name = nameFor(value, type, semantics);
            String head = declared + name + " = ";
            List<Edit> edits = new ArrayList<>(types.withImports(List.of()));
            int moved = Edit.moved(start, edits);
            edits.add(new Edit(Region.at(start), head));
            edits.addAll(ending);
            int nameStart = moved + declared.length();
            return new LocalAssignment(edits, new Region(nameStart, nameStart + name.length()),
                    moved + head.length() + Nodes.region(statement).length() - PROBE.length());
        });
    }

    /** It hides no field and clashes with no local that the rest of the block names. */
    private static String nameFor(XExpression value, TypeMirror type, Semantics semantics) {
        String member = value instanceof MethodCall call ? call.getName()
                : value instanceof FieldAccess field ? field.getName() : "";
        String noun = VERB.matcher(member).replaceFirst("");
        String hint = noun.isEmpty() ? "" : Character.toLowerCase(noun.charAt(0)) + noun.substring(1);
        EObject block = ControlFlow.blockOf(require(Surroundings.statementOf(value), "the value's statement"));
        Region rest = new Region(Nodes.region(value).start(), Nodes.region(block).end());
        return new Temporaries().fresh(SourceVersion.isName(hint) ? hint : Names.hint(type), name ->
                LocalScopes.of(semantics).resolve(name, rest.start()).isPresent() || semantics.tree()
                        .mentions(name, rest).stream().anyMatch(at -> !(Nodes.at(block, at) instanceof MethodCall)));
    }
}
