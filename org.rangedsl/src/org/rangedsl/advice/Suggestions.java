package org.rangedsl.advice;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.PropertyName;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.model.Variable;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.scoping.PatternProperty;
import org.rangedsl.scoping.PatternTypes;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** Adds to an error about an unknown name the name or the import that was probably meant. */
public final class Suggestions {

    /** Java's name for what other languages call by the key. */
    private static final Map<String, String> FOREIGN = Map.ofEntries(Map.entry("string", "String"),
            Map.entry("bool", "boolean"), Map.entry("object", "Object"), Map.entry("decimal", "java.math.BigDecimal"),
            Map.entry("True", "true"), Map.entry("False", "false"), Map.entry("None", "null"));
    private static final Set<String> LENGTHS = Set.of("Length", "Count", "length", "size", "count");
    private static final int MOST_IMPORTS_NAMED = 3;

    private final Supplier<TypeCatalogue> catalogue;

    public Suggestions(CompileRequest request) {
        catalogue = Suppliers.memoize(() -> TypeCatalogue.of(
                Stream.concat(request.sources().stream(), request.context().stream()).toList(), request.classPath()));
    }

    /** Adds a suggestion to an error about an unknown name. Any other diagnostic stays as it is. */
    public Diagnostic addTo(Diagnostic error, Semantics semantics) {
        if (error.code() != DiagnosticCode.UNRESOLVED_NAME && error.code() != DiagnosticCode.PATTERN_UNKNOWN_PROPERTY) {
            return error;
        }
        Lexemes tokens = semantics.tree().lexemes();
        int at = tokens.indexAt(error.region().start());
        if (error.message().startsWith("package ") && tokens.is(at - 1, ".") && !tokens.is(at - 3, ".")) {
            // javac takes the unknown 'Map' of 'Map.Entry' for a package.
            at -= 2;
        }
        if (!tokens.isName(at)) {
            return error;
        }
        Lexeme name = tokens.get(at);
        EObject node = Nodes.at(semantics.tree().root(), name.start());
        Optional<TypeMirror> owner = ownerOf(node, semantics);
        if (owner.isPresent() || tokens.is(at - 1, ".") || tokens.is(at - 1, "?.")) {
            return owner.flatMap(type -> lengthOf(type, node, name, error, semantics)
                    .or(() -> similar(error, name, membersOf(type, node, semantics)))).orElse(error);
        }
        return Optional.ofNullable(FOREIGN.get(name.text())).map(java -> replace(error, name.region(), java))
                .or(() -> withImport(error, name, semantics))
                .or(() -> similar(error, name, namesAt(node, semantics))).orElse(error);
    }

    private static Optional<TypeMirror> ownerOf(EObject node, Semantics semantics) {
        if (node instanceof PropertyName property) {
            return new PatternTypes(semantics).ownerOf(property);
        }
        return Optional.ofNullable(node instanceof MethodReference reference ? reference.getReceiver()
                : Nodes.receiverOf(node)).flatMap(semantics::typeOf).filter(type -> type.getKind() != TypeKind.PACKAGE);
    }

    /**
     * Suggests {@code length}, {@code length()} or {@code size()}, whichever the type has, for another name of a
     * length.
     */
    private static Optional<Diagnostic> lengthOf(TypeMirror type, EObject node, Lexeme name, Diagnostic error,
            Semantics semantics) {
        if (!LENGTHS.contains(name.text()) || node instanceof PropertyName || node instanceof MethodReference) {
            return Optional.empty();
        }
        Optional<String> java = type.getKind() == TypeKind.ARRAY ? Optional.of("length") : Stream.of("length", "size")
                .filter(method -> !semantics.members().methods(type, method, node).isEmpty())
                .findFirst().map(method -> method + "()");
        return java.map(text -> replace(error, new Region(name.start(), Nodes.region(node).end()), text));
    }

    private static Stream<String> membersOf(TypeMirror type, EObject node, Semantics semantics) {
        if (node instanceof PropertyName) {
            return Stream.concat(Stream.of("length").filter(any -> type.getKind() == TypeKind.ARRAY),
                    PatternProperty.all(type, node, semantics).stream().map(PatternProperty::name));
        }
        boolean isMethod = node instanceof MethodCall || node instanceof MethodReference;
        return Stream.concat(Stream.of("length").filter(any -> type.getKind() == TypeKind.ARRAY && !isMethod),
                semantics.members().names(type).filter(name -> isMethod
                        ? !semantics.members().methods(type, name, node).isEmpty()
                        : semantics.members().field(type, name, node).isPresent()));
    }

    private Stream<String> namesAt(EObject node, Semantics semantics) {
        Stream<String> members = semantics.members().enclosingClasses(node).stream()
                .flatMap(type -> membersOf(type.asType(), node, semantics));
        if (node instanceof MethodCall) {
            return members;
        }
        Stream<String> types = Stream.of(
                Nodes.all(semantics.tree().root(), TypeDeclaration.class).stream().map(TypeDeclaration::getName),
                semantics.tree().root().getImports().stream().map(line -> line.getName().replaceFirst(".*\\.", "")),
                catalogue.get().all().filter(type -> List.of("java.lang", RuntimeTypes.PACKAGE,
                        semantics.tree().packageName()).contains(type.packageName()))
                        .map(TypeCatalogue.Type::simpleName)).flatMap(names -> names);
        return node instanceof TypeSegment && !(node.eContainer().eContainer() instanceof StructuralPattern) ? types
                : Stream.of(LocalScopes.of(semantics).visibleAt(Nodes.region(node).start()).stream()
                        .map(Variable::getName), members, constantsAt(node, semantics), types).flatMap(names -> names);
    }

    private static Stream<String> constantsAt(EObject node, Semantics semantics) {
        return Stream.of(node).filter(TypeSegment.class::isInstance)
                .flatMap(segment -> new PatternTypes(semantics).inputOf(segment.eContainer().eContainer()).stream())
                .flatMap(input -> membersOf(input, node, semantics));
    }

    private Optional<Diagnostic> withImport(Diagnostic error, Lexeme name, Semantics semantics) {
        List<TypeCatalogue.Type> types = !Character.isUpperCase(name.text().charAt(0)) ? List.of()
                : catalogue.get().named(name.text()::equals).filter(type -> semantics.symbols()
                        .find(type.qualifiedName())
                        .filter(found -> semantics.members().isAccessible(found, semantics.tree().root())).isPresent())
                        .toList();
        if (types.isEmpty()) {
            return Optional.empty();
        }
        if (types.size() == 1 || types.get(0).isCommon() && !types.get(1).isCommon()) {
            return Optional.of(Wording.add(error, "it needs an import")
                    .with(ImportEdits.add(types.get(0).qualifiedName(), error.file())));
        }
        return Optional.of(Wording.add(error, types.stream().limit(MOST_IMPORTS_NAMED)
                .map(TypeCatalogue.Type::qualifiedName).collect(Collectors.joining(" or ", "import ", ""))));
    }

    /** Suggests the most similar candidate, with a fix. If several are as similar, names the first two. */
    private static Optional<Diagnostic> similar(Diagnostic error, Lexeme name, Stream<String> candidates) {
        int allowed = Math.max(1, name.text().length() / 3);
        TreeMap<Integer, List<String>> byDistance = candidates.distinct()
                .filter(other -> !other.equals(name.text()) && !other.contains("$")
                        && Math.abs(other.length() - name.text().length()) <= allowed)
                .collect(Collectors.groupingBy(other -> Spelling.distance(name.text(), other), TreeMap::new,
                        Collectors.toList()));
        return Optional.ofNullable(byDistance.firstEntry())
                .filter(best -> best.getKey() <= allowed && best.getKey() < name.text().length())
                .map(Map.Entry::getValue)
                .map(best -> best.size() == 1 ? replace(error, name.region(), best.get(0))
                        : Wording.add(error, "did you mean '" + best.get(0) + "' or '" + best.get(1) + "'?"));
    }

    private static Diagnostic replace(Diagnostic error, Region region, String replacement) {
        return Wording.add(error, "did you mean '" + replacement + "'?")
                .with(new Fix("change to '" + replacement + "'", region, replacement));
    }
}
