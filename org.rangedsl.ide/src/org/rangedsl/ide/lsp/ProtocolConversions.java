package org.rangedsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.ide.completion.Proposal;
import org.rangedsl.ide.navigation.Hover;
import org.rangedsl.ide.syntax.Symbol;

/** The editor services' results in the protocol's types. */
final class ProtocolConversions {
    private ProtocolConversions() {
    }

    static org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic diagnostic) {
        return new org.eclipse.lsp4j.Diagnostic(new Positions(diagnostic.file()).range(diagnostic.region()),
                diagnostic.message(), diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "rangedsl", diagnostic.code().id());
    }

    static CompletionItem item(Proposal proposal, int rank, Positions positions, InsertTextFormat format) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setDetail(proposal.detail());
        item.setFilterText(proposal.label().split("[( ]", 2)[0]);
        item.setSortText(String.format(Locale.ROOT, "%05d", rank));
        item.setInsertTextFormat(format);
        item.setTextEdit(Either.forLeft(new TextEdit(positions.range(proposal.replaced()),
                format == InsertTextFormat.Snippet ? proposal.snippet() : proposal.plainText(positions.file()))));
        item.setAdditionalTextEdits(positions.edits(proposal.imports()));
        item.setKind(switch (proposal.kind()) {
            case LOCAL -> CompletionItemKind.Variable;
            case PROPERTY -> CompletionItemKind.Property;
            case FIELD -> CompletionItemKind.Field;
            case CONSTANT -> CompletionItemKind.Constant;
            case METHOD -> CompletionItemKind.Method;
            case KEYWORD -> CompletionItemKind.Keyword;
            case TEMPLATE -> CompletionItemKind.Snippet;
            case CLASS -> CompletionItemKind.Class;
            case INTERFACE -> CompletionItemKind.Interface;
            case ENUM -> CompletionItemKind.Enum;
            case PACKAGE -> CompletionItemKind.Module;
        });
        return item;
    }

    static org.eclipse.lsp4j.Hover hover(Hover hover, Positions positions) {
        List<String> parts = new ArrayList<>();
        if (!hover.signature().isEmpty()) {
            parts.add("```java\n" + hover.signature() + "\n```");
        }
        if (!hover.doc().text().isEmpty()) {
            parts.add(hover.doc().text().replaceAll("\\{@(?:code|link|linkplain|literal) ([^}]*)}", "`$1`")
                    .replaceAll("(?m)^(@\\w+)", "- *$1*"));
        }
        if (!hover.java().isEmpty()) {
            parts.add("Becomes:\n```java\n" + hover.java() + "\n```");
        }
        return new org.eclipse.lsp4j.Hover(new MarkupContent(MarkupKind.MARKDOWN, String.join("\n\n", parts)),
                positions.range(hover.region()));
    }

    static DocumentSymbol symbol(Symbol symbol, Positions positions) {
        SymbolKind kind = switch (symbol.kind()) {
            case CLASS -> SymbolKind.Class;
            case INTERFACE, ANNOTATION -> SymbolKind.Interface;
            case ENUM -> SymbolKind.Enum;
            case RECORD -> SymbolKind.Struct;
            case ENUM_CONSTANT -> SymbolKind.EnumMember;
            case FIELD -> SymbolKind.Field;
            case CONSTRUCTOR -> SymbolKind.Constructor;
            case METHOD -> SymbolKind.Method;
        };
        return new DocumentSymbol(symbol.name(), kind, positions.range(symbol.region()),
                positions.range(symbol.nameRegion()), symbol.detail(),
                symbol.children().stream().map(child -> symbol(child, positions)).toList());
    }
}
