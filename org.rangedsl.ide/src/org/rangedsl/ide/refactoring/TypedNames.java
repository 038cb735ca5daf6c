package org.rangedsl.ide.refactoring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.advice.TypeCatalogue;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/**
 * Writes what the user has typed for one place into another, with the imports that its classes need there.
 *
 * @param classes the qualified name of each simple name that stands for a class
 */
record TypedNames(Map<String, String> classes, Semantics semantics, SourceTypes types) {
    /** A name that is not in scope is taken for the likeliest class that has it, as completion would. */
    static Map<String, String> resolve(String text, EObject at, Semantics semantics, Project project) {
        Map<String, String> classes = new HashMap<>();
        for (Lexeme word : unqualifiedNames(text)) {
            String name = word.text();
            Optional<Element> inScope = semantics.scope().resolve(name, at);
            if (inScope.orElse(null) instanceof TypeElement type && !RuntimeTypes.declares(type)) {
                classes.put(name, type.getQualifiedName().toString());
            } else if (inScope.isEmpty() && semantics.scope().implicit(name).isEmpty()
                    && Character.isUpperCase(name.charAt(0))) {
                TypeCatalogue.of(project.sources(), project.classPath()).named(name::equals).findFirst()
                        .ifPresent(type -> classes.put(name, type.qualifiedName()));
            }
        }
        return classes;
    }

    private static List<Lexeme> unqualifiedNames(String text) {
        Lexemes tokens = Scanner.scan(text);
        return IntStream.range(0, tokens.size()).filter(at -> tokens.isName(at) && !tokens.is(at - 1, "."))
                .mapToObj(tokens::get).toList();
    }

    String write(String text, EObject at) {
        return Edit.apply(text, unqualifiedNames(text).stream().filter(word -> classes.containsKey(word.text()))
                .flatMap(word -> semantics.symbols().find(classes.get(word.text())).stream().map(type ->
                        new Edit(word.region(), types.of(semantics.types().mirrors().erasure(type.asType()), at))))
                .toList());
    }
}
