package org.rangedsl.ide.completion;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.Addresses;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.SignatureText;
import org.rangedsl.ide.project.Project;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;

/**
 * The overloads of the call around the caret.
 *
 * @param opening the offset of the call's parenthesis
 * @param argument the index of the argument at the caret
 * @param signatures first those that have a parameter for it
 */
public record ParameterHints(int opening, int argument, List<Overload> signatures) {
    /** The parameters are as they were declared, with {@code out} and {@code params}. */
    public record Overload(String name, List<String> parameters, Optional<Entity.Address> address) {
        public String label() {
            return name + "(" + String.join(", ", parameters) + ")";
        }

        /** The index of the parameter that takes an argument; the number of parameters if none does. */
        public int parameterFor(int argument) {
            String last = parameters.isEmpty() ? "" : parameters.get(parameters.size() - 1);
            return Math.min(argument, parameters.size() - (last.startsWith("params ") || last.contains("...") ? 1 : 0));
        }
    }

    public static Optional<ParameterHints> at(Project project, SourceFile file, int offset) {
        Lexemes tokens = Scanner.scan(file.text().substring(0, offset));
        for (int at = tokens.size() - 1; at > 0 && !tokens.is(at, ";"); at = Math.min(at, tokens.partner(at)) - 1) {
            int name = nameBefore(at, tokens);
            if (tokens.is(at, "(") && (tokens.isName(name) || tokens.is(name, "this") || tokens.is(name, "super"))) {
                int opening = tokens.get(at).start();
                int argument = argumentAt(file.text(), opening, offset).orElse(0);
                List<Overload> found = overloads(project, file, tokens, name).stream().sorted(Comparator.comparing(
                        overload -> overload.parameterFor(argument) == overload.parameters().size())).toList();
                return Optional.of(new ParameterHints(opening, argument, found)).filter(any -> !found.isEmpty());
            }
        }
        return Optional.empty();
    }

    /** The index of the argument at an offset; empty outside the parentheses. */
    public static OptionalInt argumentAt(String text, int opening, int offset) {
        Lexemes tokens = Scanner.scan(text.substring(opening, Math.max(opening, offset)));
        int commas = 0;
        for (int at = 1; at < tokens.size() && !isOpen(at, tokens); at = tokens.after(at)) {
            commas += tokens.is(at, ",") ? 1 : 0;
        }
        return tokens.is(0, "(") && tokens.partner(0) == 0 ? OptionalInt.of(commas) : OptionalInt.empty();
    }

    private static boolean isOpen(int token, Lexemes tokens) {
        return List.of("(", "[", "{").contains(tokens.symbol(token)) && tokens.partner(token) == token;
    }

    /** A created class may have type arguments between its name and the parenthesis. */
    private static int nameBefore(int opening, Lexemes tokens) {
        int at = opening - 1;
        for (int depth = 0; at > 0 && (depth > 0 || tokens.is(at, ">")); at--) {
            depth += tokens.is(at, ">") ? 1 : tokens.is(at, "<") ? -1 : 0;
        }
        return at;
    }

    private static List<Overload> overloads(Project project, SourceFile file, Lexemes tokens, int token) {
        String name = tokens.symbol(token);
        int first = token;
        while (tokens.is(first - 1, ".") && tokens.isName(first - 2)) {
            first -= 2;
        }
        if (tokens.isName(token) && !tokens.is(first - 1, "new")) {
            return Completions.at(project, file, tokens.get(token).end()).stream()
                    .filter(proposal -> proposal.label().startsWith(name + "("))
                    .map(proposal -> overload(name, proposal.label().substring(name.length()), proposal.address()))
                    .toList();
        }
        return LargeStack.call(() -> CompletionProbe.at(file, tokens.get(token).end())).stream().limit(1)
                .flatMap(probe -> project.ask(probe.repaired(), semantics -> new Completer(project, probe, semantics)
                        .constructors(name).stream().map(constructor -> overload(name,
                                SignatureText.parameters(constructor.element(), constructor.type()),
                                Addresses.of(constructor.element(), semantics.symbols()))).toList()).stream())
                .flatMap(List::stream).toList();
    }

    private static Overload overload(String name, String list, Optional<Entity.Address> address) {
        return new Overload(name, SignatureText.split(list.substring(1, list.length() - 1)), address);
    }
}
