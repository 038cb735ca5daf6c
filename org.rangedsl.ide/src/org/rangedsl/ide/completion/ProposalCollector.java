package org.rangedsl.ide.completion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.ide.completion.Proposal.Kind;
import org.rangedsl.ide.names.Addresses;
import org.rangedsl.ide.names.SignatureText;
import org.rangedsl.ide.names.Twins;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.javac.Symbols;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.RuntimeTypes;

/** Gathers the proposals for one caret, each once, and puts them in order. */
final class ProposalCollector {
    private static final int REMOTE = 3;
    private static final Set<String> FOR_GENERATED_CODE = Set.of("endOfPart", "startOfPart", "countParts", "endOfLine",
            "afterLine", "spells", "table");

    private final CompletionProbe probe;
    private final PrefixMatcher prefix;
    private final Map<String, Ranked> found = new LinkedHashMap<>();

    private final Relevance relevance;
    private final Symbols symbols;

    /** A lower cost stands for what is wanted more often. */
    private record Ranked(Proposal proposal, String name, int match, int cost) {
    }

    ProposalCollector(CompletionProbe probe, Relevance relevance, Symbols symbols) {
        this.symbols = symbols;
        this.probe = probe;
        this.relevance = relevance;
        this.prefix = new PrefixMatcher(probe.prefix());
    }

    PrefixMatcher prefix() {
        return prefix;
    }

    void variable(Element variable, TypeMirror type) {
        boolean isConstant = variable.getModifiers().containsAll(List.of(Modifier.STATIC, Modifier.FINAL));
        String name = variable.getSimpleName().toString();
        Kind kind = !variable.getKind().isField() ? Kind.LOCAL : isConstant ? Kind.CONSTANT : Kind.FIELD;
        put(name, new Proposal(name, SignatureText.of(type), kind, probe.word(), escape(name), List.of(),
                Addresses.of(variable, symbols)), Optional.of(type), 0);
    }

    void method(MemberMethod method) {
        if (RuntimeTypes.declares(method.element()) && FOR_GENERATED_CODE.contains(method.name())) {
            return;
        }
        String arguments = IntStream.range(0, method.parameters().size())
                .mapToObj(i -> (SignatureText.of(method.parameters().get(i)).startsWith("out ") ? "out var " : "")
                        + "${" + (i + 1) + ":" + escape(placeholder(method, i)) + "}")
                .collect(Collectors.joining(", ", "(", ")"));
        String text = probe.original().text();
        boolean nameOnly = text.startsWith("(", probe.word().end()) || text.startsWith("::", probe.word().start() - 2);
        boolean ofObject = method.element().getEnclosingElement().toString().equals(Object.class.getName());
        put(method.name(), new Proposal(method.name() + SignatureText.parameters(method.element(), method.type()),
                SignatureText.of(method.result()), Kind.METHOD, probe.word(),
                escape(method.name()) + (nameOnly ? "" : arguments), List.of(),
                Addresses.of(method.element(), symbols)), Optional.of(method.result()), ofObject ? REMOTE : 0);
    }

    /** Takes the declaration that overrides a method, and the imports that it needs. */
    void override(MemberMethod method, String declaration, List<Edit> imports) {
        put(method.name(), new Proposal(method.name() + SignatureText.parameters(method.element(), method.type()),
                "override " + method.element().getEnclosingElement().getSimpleName(), Kind.METHOD, probe.word(),
                escape(declaration), imports, Addresses.of(method.element(), symbols)), Optional.empty(), 0);
    }

    private static String placeholder(MemberMethod method, int parameter) {
        return SignatureText.parameterName(method.element(), parameter)
                .orElseGet(() -> SignatureText.of(method.parameters().get(parameter)));
    }

    void type(Element type, String insertion, List<Edit> imports) {
        Kind kind = type.getKind() == ElementKind.ENUM ? Kind.ENUM
                : type.getKind().isInterface() ? Kind.INTERFACE : Kind.CLASS;
        String name = type.getSimpleName().toString();
        String home = type instanceof TypeElement ? String.valueOf(type.getEnclosingElement()) : "";
        boolean isNear = imports.isEmpty() && insertion.equals(name);
        put(name, new Proposal(name, home.equals("unnamed package") ? "" : home, kind, probe.word(), escape(insertion),
                imports, Addresses.of(type, symbols)), Optional.empty(),
                isNear ? 0 : home.equals("java.util") ? REMOTE : 2 * REMOTE);
    }

    /** The label starts with the word that is matched. */
    void add(String label, String detail, Kind kind, String snippet) {
        put(label.split(" ", 2)[0], new Proposal(label, detail, kind, probe.word(), snippet, List.of(),
                Optional.empty()), Optional.empty(), 0);
    }

    private void put(String name, Proposal proposal, Optional<TypeMirror> type, int remoteness) {
        if (prefix.test(name) && !name.startsWith("$") && !Twins.isTwin(name)) {
            boolean isVariable = proposal.kind().compareTo(Kind.CONSTANT) <= 0;
            found.putIfAbsent(isVariable ? name : proposal.label() + " " + proposal.detail(),
                    new Ranked(proposal, name, prefix.rank(name),
                            remoteness + relevance.costOf(name, proposal.kind(), type)));
        }
    }

    static String escape(String text) {
        return text.replaceAll("[$}]", "\\\\$0");
    }

    List<Proposal> ordered() {
        List<Ranked> all = new ArrayList<>(found.values());
        all.sort(Comparator.comparingInt(Ranked::match).thenComparingInt(Ranked::cost)
                .thenComparingInt(ranked -> relevance.distanceOf(ranked.name()))
                .thenComparing(ranked -> ranked.proposal().kind().compareTo(Kind.CLASS) < 0 ? ranked.proposal().kind()
                        : Kind.CLASS)
                .thenComparing(Ranked::name, String.CASE_INSENSITIVE_ORDER)
                .thenComparingInt(ranked -> ranked.proposal().snippet().split("\\$\\{").length)
                .thenComparing(ranked -> ranked.proposal().label(), String.CASE_INSENSITIVE_ORDER));
        // A dozen overloads of one method would push the next names out of sight.
        Set<String> shown = new HashSet<>();
        Map<Boolean, List<Ranked>> isFirst = all.stream().collect(Collectors.partitioningBy(ranked ->
                ranked.proposal().kind() != Kind.METHOD || ranked.match() == 0 || shown.add(ranked.name())));
        return Stream.concat(isFirst.get(true).stream(), isFirst.get(false).stream()).map(Ranked::proposal).toList();
    }
}
