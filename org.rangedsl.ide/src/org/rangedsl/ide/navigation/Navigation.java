package org.rangedsl.ide.navigation;

import java.util.Optional;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.names.DeclarationFinder;
import org.rangedsl.ide.names.DeclarationFinder.Declaration;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.LibrarySources;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Target;
import org.rangedsl.syntax.DocComments;

/** Leads from a name to its declaration. */
public final class Navigation {
    private Navigation() {
    }

    public static Optional<Link> declaration(Analysis analysis, int offset) {
        return analysis.facts().names().at(offset).flatMap(name ->
                target(analysis, name.entity()).map(target -> new Link(name.region(), target)));
    }

    /** For an editor that cannot open class files: the declaration in a library's sources, if they are at hand. */
    public static Optional<Declaration> inLibrary(Analysis analysis, int offset) {
        return analysis.facts().names().at(offset).flatMap(name -> name.entity().address()).flatMap(address ->
                LibrarySources.find(address, analysis.project().classPath())
                        .flatMap(file -> DeclarationFinder.find(address, file)));
    }

    /** The documentation of a type or member, from the project's sources or else from a library's. */
    public static DocComments.Doc documentation(Entity.Address address, Project project) {
        return DeclarationFinder.fileOf(address, project.sources().stream())
                .or(() -> LibrarySources.find(address, project.classPath()))
                .flatMap(file -> DeclarationFinder.find(address, file)).map(Declaration::doc)
                .orElse(DocComments.Doc.NONE);
    }

    /** For an editor that knows from which source outside the project a class file was made. */
    public static Optional<Declaration> inSource(Analysis analysis, int offset, SourceFile source) {
        return analysis.facts().names().at(offset).flatMap(name -> name.entity().address())
                .flatMap(address -> DeclarationFinder.find(address, source));
    }

    private static Optional<Target> target(Analysis analysis, Entity entity) {
        return analysis.facts().names().declarationOf(entity)
                .<Target>map(region -> new Target.InSource(analysis.file().path(), region))
                .or(() -> declaration(analysis, entity).map(found ->
                        new Target.InSource(found.file().path(), found.name())))
                .or(() -> entity.address().map(Entity.Address::binary));
    }

    /** The declaration of a type or member in one of the project's sources. */
    static Optional<Declaration> declaration(Analysis analysis, Entity entity) {
        // No other file can name the class of a compact source file, so it is not among the top-level types.
        return entity.address().flatMap(address -> DeclarationFinder
                .fileOf(address, analysis.project().sources().stream())
                .or(() -> analysis.facts().names().declarationOf(entity).map(place -> analysis.file()))
                .flatMap(file -> DeclarationFinder.find(address, file)));
    }
}
