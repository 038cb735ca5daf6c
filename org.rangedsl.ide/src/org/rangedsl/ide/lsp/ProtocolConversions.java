package org.rangedsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.ide.completion.ParameterHints;
import org.rangedsl.ide.completion.Proposal;
import org.rangedsl.ide.navigation.Hover;
import org.rangedsl.ide.navigation.Navigation;
import org.rangedsl.ide.navigation.SymbolSearch;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.syntax.Symbol;
import org.rangedsl.syntax.DocComments;

/** The editor services' results in the protocol's types. */
final class ProtocolConversions {
    private ProtocolConversions() {
    }

    static org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic diagnostic) {
        return new org.eclipse.lsp4j.Diagnostic(new Positions(diagnostic.file()).range(diagnostic.region()),
                diagnostic.message(), diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "rangedsl", diagnostic.code().id());
    }

    static CompletionItem item(Proposal proposal, int rank, Positions positions, ClientAbilities client) {
        InsertTextFormat format = client.insertFormat();
        CompletionItem item = new CompletionItem(proposal.label());
        item.setDetail(proposal.detail());
        item.setData(rank);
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
            case CONSTANT -> client.knows(CompletionItemKind.Constant) ? CompletionItemKind.Constant
                    : CompletionItemKind.Field;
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

    static org.eclipse.lsp4j.Hover hover(Hover hover, Positions positions, ClientAbilities client) {
        boolean isMarkdown = client.showsMarkdown();
        String code = isMarkdown ? "```java\n%s\n```" : "%s";
        List<String> parts = new ArrayList<>();
        if (!hover.signature().isEmpty()) {
            parts.add(code.formatted(hover.signature()));
        }
        if (!hover.doc().text().isEmpty()) {
            parts.add(documentation(hover.doc(), client).getValue());
        }
        if (!hover.java().isEmpty()) {
            parts.add("Becomes:\n" + code.formatted(hover.java()));
        }
        return new org.eclipse.lsp4j.Hover(
                new MarkupContent(isMarkdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, String.join("\n\n", parts)),
                positions.range(hover.region()));
    }

    static MarkupContent documentation(DocComments.Doc doc, ClientAbilities client) {
        boolean isMarkdown = client.showsMarkdown();
        return new MarkupContent(isMarkdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, doc.text()
                .replaceAll("\\{@(?:code|link|linkplain|literal) ([^}]*)}", isMarkdown ? "`$1`" : "$1")
                .replaceAll("(?m)^(@\\w+)", isMarkdown ? "- *$1*" : "$1"));
    }

    static SignatureHelp signatures(ParameterHints hints, Project project, ClientAbilities client) {
        return new SignatureHelp(hints.signatures().stream().map(overload -> {
            SignatureInformation signature = new SignatureInformation(overload.label());
            signature.setParameters(overload.parameters().stream().map(ParameterInformation::new).toList());
            signature.setActiveParameter(overload.parameterFor(hints.argument()));
            overload.address().map(address -> Navigation.documentation(address, project))
                    .filter(doc -> !doc.text().isEmpty())
                    .ifPresent(doc -> signature.setDocumentation(documentation(doc, client)));
            return signature;
        }).toList(), 0, hints.signatures().get(0).parameterFor(hints.argument()));
    }

    static WorkspaceSymbol symbol(SymbolSearch.Hit hit, Session.Request request, ClientAbilities client) {
        return new WorkspaceSymbol(hit.symbol().name(), kindOf(hit.symbol(), client),
                Either.forLeft(Locations.of(hit.file(), hit.symbol().nameRegion(), request)), hit.container());
    }

    /** A symbol and those in it, for a client that shows no tree. */
    @SuppressWarnings("deprecation") // The protocol has nothing newer for such a client.
    static Stream<SymbolInformation> flattened(DocumentSymbol symbol, String container, String uri) {
        return Stream.concat(Stream.of(new SymbolInformation(symbol.getName(), symbol.getKind(),
                new Location(uri, symbol.getRange()), container)),
                symbol.getChildren().stream().flatMap(child -> flattened(child, symbol.getName(), uri)));
    }

    private static SymbolKind kindOf(Symbol symbol, ClientAbilities client) {
        return switch (symbol.kind()) {
            case CLASS -> SymbolKind.Class;
            case INTERFACE, ANNOTATION -> SymbolKind.Interface;
            case ENUM -> SymbolKind.Enum;
            case RECORD -> client.knows(SymbolKind.Struct) ? SymbolKind.Struct : SymbolKind.Class;
            case ENUM_CONSTANT -> client.knows(SymbolKind.EnumMember) ? SymbolKind.EnumMember : SymbolKind.Constant;
            case FIELD -> SymbolKind.Field;
            case CONSTRUCTOR -> SymbolKind.Constructor;
            case METHOD -> SymbolKind.Method;
        };
    }

    static DocumentSymbol symbol(Symbol symbol, Positions positions, ClientAbilities client) {
        return new DocumentSymbol(symbol.name(), kindOf(symbol, client), positions.range(symbol.region()),
                positions.range(symbol.nameRegion()), symbol.detail(),
                symbol.children().stream().map(child -> symbol(child, positions, client)).toList());
    }
}
