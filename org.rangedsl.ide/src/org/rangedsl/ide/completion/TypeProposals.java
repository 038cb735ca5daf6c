package org.rangedsl.ide.completion;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.advice.ImportEdits;
import org.rangedsl.advice.TypeCatalogue;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.completion.Proposal.Kind;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.TypeParameter;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** Proposes types and packages. */
record TypeProposals(Semantics semantics, EObject at, TypeCatalogue catalogue, ProposalCollector out) {
    /** Each costs the reading of a class file, and nobody reads further in the list. */
    private static final int MAX_IMPORTABLE = 60;

    /** The types that the file names or declares; once a word is begun, all others too, with their import. */
    void unqualified(SourceFile file) {
        semantics.members().enclosingClasses(at).forEach(new MemberProposals(semantics, at, out)::types);
        Stream.of(Nodes.all(semantics.tree().root(), TypeDeclaration.class).stream().map(TypeDeclaration::getName),
                        Nodes.all(semantics.tree().root(), TypeParameter.class).stream().map(TypeParameter::getName),
                        semantics.tree().root().getImports().stream().map(line -> String.valueOf(line.getName()))
                                .map(name -> name.substring(name.lastIndexOf('.') + 1)))
                .flatMap(names -> names).filter(name -> name != null && out.prefix().test(name))
                .forEach(name -> semantics.scope().resolve(name, at)
                        .ifPresent(type -> out.type(type, name, List.of())));
        if (out.prefix().isEmpty()) {
            return;
        }
        Set<String> imported = Stream.concat(Stream.of(RuntimeTypes.PACKAGE, semantics.tree().packageName()),
                semantics.tree().root().getImports().stream().map(ImportDeclaration::getName))
                .collect(Collectors.toSet());
        catalogue.all().filter(type -> out.prefix().test(type.simpleName())).distinct()
                .sorted(Comparator.comparingInt((TypeCatalogue.Type type) -> out.prefix().rank(type.simpleName()))
                        .thenComparing(type -> !imported.contains(type.packageName())))
                .limit(MAX_IMPORTABLE).flatMap(type -> accessible(type).stream()).forEach(type -> propose(type, file));
    }

    private void propose(TypeElement type, SourceFile file) {
        String name = type.getSimpleName().toString();
        String qualified = type.getQualifiedName().toString();
        Optional<Element> inScope = semantics.scope().resolve(name, at);
        if (inScope.isEmpty()) {
            out.type(type, name, List.of(Edit.of(ImportEdits.add(qualified, file))));
        } else {
            out.type(type, inScope.get().equals(type) ? name : qualified, List.of());
        }
    }

    /** The types and subpackages of a package; of the empty name, the outermost packages. */
    void inPackage(String packageName) {
        String start = packageName.isEmpty() ? "" : packageName + ".";
        catalogue.all().map(TypeCatalogue.Type::packageName).distinct()
                .filter(name -> name.startsWith(start) && !name.isEmpty())
                .map(name -> name.substring(start.length()).split("\\.", 2)[0])
                .forEach(name -> out.add(name, "", Kind.PACKAGE, name));
        catalogue.all().filter(type -> !packageName.isEmpty() && type.packageName().equals(packageName)
                        && out.prefix().test(type.simpleName()))
                .flatMap(type -> accessible(type).stream())
                .forEach(type -> out.type(type, type.getSimpleName().toString(), List.of()));
    }

    private Optional<TypeElement> accessible(TypeCatalogue.Type type) {
        return semantics.symbols().find(type.qualifiedName())
                .filter(element -> semantics.members().isAccessible(element, at));
    }
}
