package org.rangedsl.ui.navigation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.search.IJavaSearchConstants;
import org.eclipse.jdt.core.search.IJavaSearchScope;
import org.eclipse.jdt.ui.search.ISearchRequestor;
import org.eclipse.jdt.ui.search.QuerySpecification;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.navigation.Usages;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.documents.SourcePlace;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.RangeDslNature;
import org.rangedsl.ui.project.Resources;

/** Asks the compiler where the {@code .rdsl} files in the scope of one of Java's searches name a member. */
final class SourceSearch {
    private final QuerySpecification query;
    private final ISearchRequestor requestor;
    private final CancelIndicator cancel;
    /** The names in a project's files, which serve all overloads and namesakes. */
    private final Map<SourceFile, NameIndex> indexes = new HashMap<>();

    SourceSearch(QuerySpecification query, ISearchRequestor requestor, CancelIndicator cancel) {
        this.query = query;
        this.requestor = requestor;
        this.cancel = cancel;
    }

    /** False if the member has no source in the workspace, or none that the compiler can look into. */
    boolean findDeclaredInSource(IMember member) throws CoreException {
        SourcePlace place = SourcePlace.of(member).orElse(null);
        Lookup lookup = place == null ? null : place.lookup(cancel);
        Optional<Occurrence> name = lookup == null ? Optional.empty() : lookup.names().at(place.offset());
        if (name.isPresent()) {
            for (Map.Entry<SourceFile, List<Occurrence>> uses : Usages.of(lookup, name.get().entity()).byFile()
                    .entrySet()) {
                report(uses.getKey(), uses.getValue());
            }
        }
        return name.isPresent();
    }

    void findDeclaredInLibrary(IMember member) throws CoreException {
        for (IProject each : member.getJavaModel().getWorkspace().getRoot().getProjects()) {
            if (each.isOpen() && each.hasNature(RangeDslNature.ID)
                    && List.of(query.getScope().enclosingProjectsAndJars()).contains(each.getFullPath())) {
                Project project = ProjectContents.around(each);
                List<SourceFile> files = project.sources().stream()
                        .filter(file -> !file.isJava() && file.text().contains(member.getElementName())).toList();
                indexes.putAll(Lookup.indexes(project,
                        files.stream().filter(file -> !indexes.containsKey(file)).toList(), cancel));
                for (SourceFile file : files) {
                    report(file, usesOf(member, indexes.getOrDefault(file, NameIndex.EMPTY), JavaCore.create(each)));
                }
            }
        }
    }

    private static List<Occurrence> usesOf(IMember member, NameIndex names, IJavaProject project)
            throws CoreException {
        List<Occurrence> uses = new ArrayList<>();
        for (Occurrence name : names.all()) {
            Optional<Entity.Address> address = name.entity().address();
            if (name.entity().name().equals(member.getElementName()) && address.isPresent()
                    && JavaElements.find(address.get().binary(), project).equals(Optional.of(member))) {
                uses.add(name);
            }
        }
        return uses;
    }

    private void report(SourceFile source, List<Occurrence> uses) throws CoreException {
        IFile file = Resources.fileAt(source.path()).filter(Resources::isRdsl).orElse(null);
        if (file != null && !uses.isEmpty() && isInScope(file)) {
            uses.stream().filter(use -> use.role() != Occurrence.Role.DECLARATION
                            || query.getLimitTo() == IJavaSearchConstants.ALL_OCCURRENCES)
                    .map(use -> new SourceMatch(file, use.region().start(), use.region().length()))
                    .forEach(requestor::reportMatch);
        }
    }

    /** A scope of folders holds the source, and one of types its Java. */
    private boolean isInScope(IFile file) throws CoreException {
        IJavaSearchScope scope = query.getScope();
        return scope.encloses(file.getFullPath().toString()) || GeneratedFiles.outputOf(file)
                .filter(java -> scope.encloses(java.getFullPath().toString())).isPresent();
    }
}
