package org.rangedsl.resource;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.common.types.JvmDeclaredType;
import org.eclipse.xtext.common.types.JvmField;
import org.eclipse.xtext.common.types.JvmMember;
import org.eclipse.xtext.common.types.JvmOperation;
import org.eclipse.xtext.common.types.util.TypeReferences;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.backend.JavaBackend.FileNames;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;
import org.rangedsl.driver.TypedSource;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.scoping.ResourceTypes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;

/** Runs the compiler on the models of a resource set. All its files are compiled together, and once for each text. */
@Singleton
public class ResourceCompiler implements ResourceTypes {
    /** The name that Xtext's test helpers give a text that has none. */
    private static final String UNNAMED = "__synthetic";

    private final TypeReferences references;

    /** The last run in a resource set. */
    private static final class Run extends AdapterImpl {
        private final ResourceProject project;
        private final Map<SourceFile, SyntaxTree> trees;
        private final Settings.Goal goal;
        private final Translation translation;

        Run(ResourceProject project, Map<SourceFile, SyntaxTree> trees, Settings.Goal goal, Translation translation) {
            this.project = project;
            this.trees = trees;
            this.goal = goal;
            this.translation = translation;
        }

        @Override
        public boolean isAdapterForType(Object type) {
            return type == Run.class;
        }
    }

    @Inject
    public ResourceCompiler(TypeReferences references) {
        this.references = references;
    }

    /** The result for the whole set around a resource. */
    public Translation compile(RangeDslResource resource, Settings.Goal goal, CancelIndicator cancel) {
        return lastRun(resource).filter(run -> run.goal == goal).orElseGet(() -> run(resource, goal, cancel))
                .translation;
    }

    /** The Java of a resource; empty if it has an error of RangeDSL's own. */
    public Optional<GeneratedFile> javaOf(RangeDslResource resource, CancelIndicator cancel) {
        return lastRun(resource).orElseGet(() -> run(resource, Settings.Goal.TRANSLATION, cancel)).translation.files()
                .stream().filter(file -> file.source() == resource.tree().file()).findFirst();
    }

    @Override
    public <T> Optional<T> ask(Resource resource, Function<Semantics, T> question) {
        RangeDslResource own = (RangeDslResource) resource;
        ResourceProject project = ResourceProject.of(own);
        Map<SourceFile, SyntaxTree> trees = treesIn(own.getResourceSet());
        List<SourceFile> others = Stream.concat(trees.keySet().stream(), contextOf(project, trees).stream())
                .filter(file -> file != own.tree().file()).toList();
        try (TypedSource typed = new TypedSource(own.tree(), new CompileRequest(project.javaSources(), others,
                project.environment(), CancelIndicator.NullImpl), parser(trees))) {
            return typed.semantics().map(question);
        }
    }

    @Override
    public Optional<JvmMember> inJvmModel(Element member, Resource resource, Semantics semantics) {
        String owner = semantics.symbols().elements().getBinaryName((TypeElement) member.getEnclosingElement())
                .toString();
        return !(references.findDeclaredType(owner, resource) instanceof JvmDeclaredType type) ? Optional.empty()
                : type.getMembers().stream()
                .filter(other -> member.getSimpleName().contentEquals(other.getSimpleName()))
                        .filter(other -> member.getKind().isField() ? other instanceof JvmField
                                : other instanceof JvmOperation method && method.getParameters().isEmpty())
                        .findFirst();
    }

    private static Optional<Run> lastRun(RangeDslResource resource) {
        ResourceSet resources = resource.getResourceSet();
        return Optional.ofNullable((Run) EcoreUtil.getAdapter(resources.eAdapters(), Run.class))
                .filter(run -> run.project == ResourceProject.of(resource) && run.trees.equals(treesIn(resources)));
    }

    private static Run run(RangeDslResource resource, Settings.Goal goal, CancelIndicator cancel) {
        ResourceSet resources = resource.getResourceSet();
        ResourceProject project = ResourceProject.of(resource);
        Map<SourceFile, SyntaxTree> trees = treesIn(resources);
        boolean isNamed = trees.keySet().stream().noneMatch(file -> file.baseName().startsWith(UNNAMED));
        Settings settings = Settings.of(goal).parsingWith(parser(trees))
                .with(isNamed ? FileNames.STRICT : FileNames.FREE);
        Translation translation = new Pipeline(project.inspector().map(settings::inspectedBy).orElse(settings))
                .run(new CompileRequest(Stream.concat(trees.keySet().stream(), project.javaSources().stream()).toList(),
                        contextOf(project, trees), project.environment(), cancel)).translation();
        Run run = new Run(project, trees, goal, translation);
        resources.eAdapters().removeIf(Run.class::isInstance);
        resources.eAdapters().add(run);
        return run;
    }

    /** A source in a library's archive is left out, since its classes are there too. */
    private static Map<SourceFile, SyntaxTree> treesIn(ResourceSet resources) {
        Map<SourceFile, SyntaxTree> trees = new LinkedHashMap<>();
        for (Resource resource : resources.getResources()) {
            if (resource instanceof RangeDslResource own && own.getParseResult() != null && !own.getURI().isArchive()) {
                trees.put(own.tree().file(), own.tree());
            }
        }
        return trees;
    }

    private static List<SourceFile> contextOf(ResourceProject project, Map<SourceFile, SyntaxTree> trees) {
        Set<Path> loaded = trees.keySet().stream().map(SourceFile::path).collect(Collectors.toSet());
        return project.context().stream().filter(file -> !loaded.contains(file.path())).toList();
    }

    private static Function<SourceFile, SyntaxTree> parser(Map<SourceFile, SyntaxTree> trees) {
        return file -> trees.containsKey(file) ? trees.get(file) : SourceParser.parse(file);
    }
}
