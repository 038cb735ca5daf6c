package org.rangedsl.ide.refactoring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.DeclarationFinder;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.names.SignatureText;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.navigation.Usages;
import org.rangedsl.ide.syntax.DocLinks;
import org.rangedsl.ide.syntax.Style;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.ParameterList;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.DocComments;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Finds where documentation comments name what is being renamed. A link that could mean something else stays. */
record DocumentedNames(Lookup lookup, Usages usages) {
    Map<SourceFile, List<Region>> of(Entity entity) {
        Map<SourceFile, List<Region>> found = new LinkedHashMap<>();
        if (entity.style() == Style.PARAMETER || entity.style() == Style.FIELD) {
            usages.byFile().forEach((file, uses) -> found.put(file, new ArrayList<>(tags(file, uses, entity.name()))));
        }
        entity.address().ifPresent(address -> lookup.project().sources().stream()
                .filter(file -> file.text().contains(entity.name()))
                .forEach(file -> DocLinks.in(file).stream().flatMap(link -> names(link, entity, address))
                        .forEach(name -> found.computeIfAbsent(file, key -> new ArrayList<>()).add(name))));
        return found;
    }

    /** The {@code @param} tags of a parameter or a record's component. */
    private static List<Region> tags(SourceFile file, List<Occurrence> uses, String name) {
        SyntaxTree tree = LargeStack.call(() -> SourceParser.parse(file));
        return uses.stream().map(use -> Nodes.at(tree.root(), use.region().start()))
                .filter(node -> node instanceof Parameter && node.eContainer() instanceof ParameterList)
                .flatMap(node -> DocComments.tagsOf(name, node.eContainer().eContainer(), tree).stream()).toList();
    }

    private Stream<Region> names(DocLinks.DocLink link, Entity entity, Entity.Address address) {
        String text = link.file().text();
        Optional<Region> member = link.member().filter(name -> name.in(text).equals(entity.name())).filter(name ->
                link.owner().isEmpty() ? declares(link.file(), address) : means(link.owner(), address, link.file()));
        if (entity.style() != Style.TYPE && entity.style() != Style.ANNOTATION) {
            return member.filter(name -> link.parameters()
                    .map(list -> SignatureText.split(list).size() == address.parameterTypes().size()).orElse(true))
                    .stream();
        }
        return Stream.concat(member.stream(), link.types().stream().flatMap(type -> Pattern
                .compile("(?<![^.])" + Pattern.quote(entity.name()) + "(?![^.])").matcher(type.in(text)).results()
                .filter(part -> means(type.in(text).substring(0, part.end()), address, link.file()))
                .map(part -> new Region(type.start() + part.start(), type.start() + part.end()))));
    }

    private static boolean declares(SourceFile file, Entity.Address address) {
        return DeclarationFinder.topLevel(file).qualifiedNames().contains(address.topLevelName());
    }

    /** Whether a dotted name leads to the type of an address. */
    private static boolean means(String name, Entity.Address address, SourceFile file) {
        String inner = String.join(".", address.typeNames());
        String qualified = address.packageName().isEmpty() ? inner : address.packageName() + "." + inner;
        if (name.equals(qualified) || !("." + inner).endsWith("." + name)) {
            return name.equals(qualified);
        }
        String first = qualified.substring(0, qualified.length() - name.length()) + name.split("\\.", 2)[0];
        List<ImportDeclaration> imports = LargeStack.call(() -> SourceParser.parse(file)).root().getImports();
        Optional<String> single = imports.stream().filter(line -> !line.isOnDemand()).map(ImportDeclaration::getName)
                .filter(line -> line != null && line.endsWith("." + name.split("\\.", 2)[0])).findFirst();
        return single.map(first::equals).orElse(declares(file, address) || name.equals(inner)
                && (DeclarationFinder.topLevel(file).packageName().equals(address.packageName()) || imports.stream()
                        .anyMatch(line -> line.isOnDemand() && address.packageName().equals(line.getName()))));
    }
}
