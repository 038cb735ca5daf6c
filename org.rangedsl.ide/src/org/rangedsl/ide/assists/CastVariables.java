package org.rangedsl.ide.assists;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.model.Cast;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/**
 * Chooses the variable that takes the place of the casts after an {@code instanceof}. It remembers its choices, so
 * that all rewrites of a file can be made together.
 */
final class CastVariables {

    private static final List<String> PATTERN_WORDS = List.of("when", "and", "or", "not", "is");
    private static final int LONGEST_NAME = 20;

    private final Semantics semantics;
    private final Operands operands;
    private final Map<String, List<Claim>> claims = new HashMap<>();

    /**
     * A pattern's variable.
     *
     * @param edits put it in the place of each cast
     * @param leavesACopy whether a declaration remains that only copies it
     */
    record Choice(String name, List<Edit> edits, boolean leavesACopy) {
    }

    private record Claim(InstanceOf test, Region scope) {
    }

    CastVariables(Semantics semantics) {
        this.semantics = semantics;
        operands = new Operands(semantics);
    }

    /** The casts that repeat a test in the code that it guards. None if the subject may have changed by then. */
    List<Cast> castsAfter(InstanceOf test, List<? extends EObject> guarded) {
        if (!operands.isLocal(test.getSubject()) || guarded.stream().anyMatch(part ->
                NameUses.isAssignedIn(((SimpleName) test.getSubject()).getName(), part, semantics.tree()))) {
            return List.of();
        }
        return guarded.stream().flatMap(part -> Nodes.all(part, Cast.class).stream())
                .filter(cast -> repeats(cast, test)).toList();
    }

    /** The scope is how far the variable will reach, which is further than Java's would. */
    Optional<Choice> choose(InstanceOf test, List<? extends EObject> guarded, Region scope) {
        Optional<Choice> choice;
        if (test.getVariable() != null) {
            String name = test.getVariable().getName();
            List<Region> own = Stream.concat(Stream.of(test), guarded.stream()).map(Nodes::region).toList();
            choice = Optional.of(new Choice(name, List.of(), false)).filter(any -> isFree(name, test, scope, own));
        } else {
            List<Cast> casts = castsAfter(test, guarded);
            choice = casts.stream().flatMap(cast -> declared(cast, casts, test, scope).stream()).findFirst()
                    .or(() -> freshName(test, scope).map(name -> new Choice(name, replace(casts.stream(), name),
                            casts.stream().anyMatch(cast -> cast.eContainer() instanceof VariableDeclarator))));
        }
        choice.ifPresent(made -> claims.computeIfAbsent(made.name, name -> new ArrayList<>())
                .add(new Claim(test, scope)));
        return choice;
    }

    /** Within another class, a field that it inherits could hide the variable. */
    private boolean repeats(Cast cast, InstanceOf test) {
        return cast.getTypes().size() == 1
                && operands.text(cast.getTypes().get(0)).equals(operands.text(test.getType()))
                && operands.isSameVariable(test.getSubject(), cast.getOperand())
                && Nodes.enclosing(cast, TypeBody.class).equals(Nodes.enclosing(test, TypeBody.class))
                && semantics.typeOf(cast.getTypes().get(0)).flatMap(own -> semantics.typeOf(test.getType())
                        .filter(tested -> semantics.types().mirrors().isSameType(own, tested))).isPresent();
    }

    /** Where a cast initialises a variable of its type, that variable moves into the pattern. */
    private Optional<Choice> declared(Cast cast, List<Cast> all, InstanceOf test, Region scope) {
        if (!(cast.eContainer() instanceof VariableDeclarator variable)
                || !(variable.eContainer() instanceof LocalVariables statement) || !ControlFlow.isListed(statement)
                || statement.getVariables().size() != 1 || !variable.getDimensions().isEmpty()
                || statement.getModifiers().stream().anyMatch(modifier -> modifier.getAnnotation() != null)
                || !List.of("var", operands.text(test.getType())).contains(operands.text(statement.getType()))) {
            return Optional.empty();
        }
        String name = variable.getName();
        Region own = new Region(Nodes.region(variable).start(), Nodes.region(statement.eContainer()).end());
        if (NameUses.isAssignedIn(name, statement.eContainer(), semantics.tree())
                || !isFree(name, test, scope, List.of(own))) {
            return Optional.empty();
        }
        List<Edit> edits = new ArrayList<>(replace(all.stream().filter(other -> other != cast), name));
        edits.add(removal(statement));
        return Optional.of(new Choice(name, edits, false));
    }

    /** Takes a blank line along that would come to follow another, or the start of a block. */
    private Edit removal(LocalVariables statement) {
        SourceFile file = semantics.tree().file();
        LineMap lines = file.lines();
        Region gone = Edit.removing(Nodes.region(statement), file).region();
        int first = lines.line(gone.start());
        int next = lines.line(gone.end());
        boolean takesBlank = first > 1 && next > first && next < lines.count() && lines.text(next).isBlank()
                && lines.text(first - 1).matches("(.*\\{)?\\s*");
        return new Edit(new Region(gone.start(), takesBlank ? lines.start(next + 1) : gone.end()), "");
    }

    private List<Edit> replace(Stream<Cast> casts, String name) {
        return casts.flatMap(cast -> new Splice(Nodes.withParentheses(cast), semantics).write(name).finish().stream())
                .toList();
    }

    private Optional<String> freshName(InstanceOf test, Region scope) {
        String written = operands.text(test.getType());
        String type = written.endsWith("]") ? "Array" : written.replaceAll("(?s)<.*", "").replaceAll("(?s).*\\.", "");
        String word = lowerCased(type.replaceFirst("(?<=.)Impl$", ""));
        String shortWord = word.length() <= LONGEST_NAME ? word : lowerCased(word.replaceFirst(".*(?=\\p{Lu})", ""));
        EObject member = ControlFlow.outermostMember(test);
        return Stream.of(shortWord, word, isClaimed(word, test, scope) ? "other" + type : word + "Value")
                .filter(name -> SourceVersion.isName(name) && !semantics.tree().mentions(name, member)
                        && isFree(name, test, scope, List.of())).findFirst();
    }

    /** {@code URLConnection} gives {@code urlConnection}. {@code String} would add a mark to a dotted I. */
    private static String lowerCased(String type) {
        String rest = type.replaceFirst("^(\\p{Lu}+(?!\\p{Ll})|.)", "");
        return type.substring(0, type.length() - rest.length()).codePoints().map(Character::toLowerCase)
                .mapToObj(Character::toString).collect(Collectors.joining()) + rest;
    }

    /** Within its scope the variable must neither clash with another nor hide a field. */
    private boolean isFree(String name, InstanceOf test, Region scope, List<Region> ownUses) {
        return !PATTERN_WORDS.contains(name) && !name.equals("_")
                && semantics.tree().mentions(name, scope).stream()
                        .allMatch(offset -> ownUses.stream().anyMatch(own -> own.contains(offset)))
                && !isClaimed(name, test, scope);
    }

    private boolean isClaimed(String name, InstanceOf test, Region scope) {
        return claims.getOrDefault(name, List.of()).stream().anyMatch(claim -> claim.test != test
                && claim.scope.start() < scope.end() && scope.start() < claim.scope.end());
    }
}
