package org.rangedsl.ide.completion;

import java.util.List;
import java.util.Optional;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.syntax.Indentation;
import org.rangedsl.ide.text.Edit;

/**
 * One way to complete the word at the caret.
 *
 * @param label the name, and for a method its parameters
 * @param detail the type, or for a type its package
 * @param snippet what replaces the word, with tab stops written {@code ${1:name}}, the final caret as {@code $0}, and a
 *     backslash before a dollar sign or closing brace that stands for itself; the editor indents its further lines
 *     and replaces its tabs
 * @param imports further edits, all before the word
 * @param address leads to its documentation
 */
public record Proposal(String label, String detail, Kind kind, Region replaced, String snippet, List<Edit> imports,
        Optional<Entity.Address> address) {

    /** What is proposed, in the order of presentation. */
    public enum Kind {
        LOCAL, PROPERTY, FIELD, CONSTANT, METHOD, KEYWORD, TEMPLATE, CLASS, INTERFACE, ENUM, PACKAGE
    }

    /** The snippet as it is to stand in the file, for an editor that knows no snippets. */
    public String plainText(SourceFile file) {
        return snippet.replaceAll("(?<!\\\\)\\$(?:\\{\\d+:([^}]*)}|\\d+)", "$1").replaceAll("\\\\([$}])", "$1")
                .replace("\t", Indentation.unitOf(file.text()).orElse("    "))
                .replace("\n", file.lines().terminator() + file.lines().indentation(replaced.start()));
    }
}
