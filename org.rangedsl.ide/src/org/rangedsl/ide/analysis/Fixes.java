package org.rangedsl.ide.analysis;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.advice.ImportEdits;
import org.rangedsl.advice.TypeCatalogue;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.typing.Semantics;

/**
 * Finds the quick fixes of diagnostics: the compiler's own, and the imports that would resolve a name.
 *
 * @param importable the qualified names for each simple one
 */
record Fixes(Map<String, List<String>> importable) {
    static final Fixes NONE = new Fixes(Map.of());

    /** Looks up the unresolved names while the compiler can still say which types the file may use. */
    static Fixes prepare(Project project, Semantics semantics, NameIndex names) {
        if (semantics.diagnostics().isEmpty()
                && require(semantics.sketch(), "the file's sketch").java().errors().isEmpty()) {
            return NONE;
        }
        Set<String> unresolved = semantics.tree().lexemes().all().stream()
                .filter(lexeme -> lexeme.kind() == Lexeme.Kind.NAME && names.at(lexeme.start()).isEmpty())
                .map(Lexeme::text).collect(Collectors.toSet());
        return new Fixes(TypeCatalogue.of(project.sources(), project.classPath()).named(unresolved::contains)
                .filter(type -> semantics.symbols().find(type.qualifiedName())
                        .filter(found -> semantics.members().isAccessible(found, semantics.tree().root())).isPresent())
                .collect(Collectors.groupingBy(TypeCatalogue.Type::simpleName,
                        Collectors.mapping(TypeCatalogue.Type::qualifiedName, Collectors.toList()))));
    }

    Map<Diagnostic, List<Action>> of(List<Diagnostic> diagnostics) {
        return diagnostics.stream().distinct().collect(Collectors.toUnmodifiableMap(diagnostic -> diagnostic,
                diagnostic -> Stream.concat(own(diagnostic), imports(diagnostic)).distinct().toList()));
    }

    private static Stream<Action> own(Diagnostic diagnostic) {
        return diagnostic.fix().stream().map(Fixes::actionOf);
    }

    private static Action actionOf(Fix fix) {
        return new Action(Character.toUpperCase(fix.title().charAt(0)) + fix.title().substring(1), Action.Kind.FIX,
                List.of(Edit.of(fix)));
    }

    private Stream<Action> imports(Diagnostic diagnostic) {
        String text = diagnostic.file().text();
        if (diagnostic.code() != DiagnosticCode.UNRESOLVED_NAME
                || text.startsWith(".", diagnostic.region().start() - 1)) {
            return Stream.empty();
        }
        String name = diagnostic.region().in(text).split("\\P{javaJavaIdentifierPart}", 2)[0];
        return importable.getOrDefault(name, List.of()).stream()
                .map(type -> actionOf(ImportEdits.add(type, diagnostic.file())));
    }
}
