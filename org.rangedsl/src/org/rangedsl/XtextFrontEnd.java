package org.rangedsl;

import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.generator.TracedJava;
import org.rangedsl.resource.RangeDslResource;
import org.rangedsl.resource.ResourceProject;
import org.rangedsl.typing.Semantics;
import org.rangedsl.validation.DiagnosticIssue;

/** Takes texts through Xtext's resource, validator and generator, for Eclipse's builder and the editors. */
public final class XtextFrontEnd {
    /** It is not registered with EMF, so it disturbs no other language in the same process. */
    private static final Injector INJECTOR = new RangeDslStandaloneSetup().createInjector();

    private XtextFrontEnd() {
    }

    /**
     * The Java and RangeDSL's own diagnostics, for a builder that has a Java compiler of its own. That never sees a
     * file with errors, so such a file gets Java's errors here.
     */
    public static Translation translate(CompileRequest request) {
        Translation own = run(request, CheckMode.NORMAL_AND_FAST, Optional.empty());
        Set<SourceFile> failed = own.diagnostics().stream().filter(Diagnostic::isError).map(Diagnostic::file)
                .collect(Collectors.toSet());
        Map<Boolean, List<SourceFile>> hasFailed =
                request.sources().stream().collect(Collectors.partitioningBy(failed::contains));
        if (hasFailed.get(true).isEmpty()) {
            return own;
        }
        CompileRequest again = new CompileRequest(hasFailed.get(true),
                Stream.concat(hasFailed.get(false).stream(), request.context().stream()).toList(),
                request.environment(), request.cancel());
        Stream<Diagnostic> javas = run(again, CheckMode.ALL, Optional.empty()).diagnostics().stream()
                .filter(found -> found.code() == DiagnosticCode.JAVA && failed.contains(found.file()));
        return new Translation(own.files(), Stream.concat(own.diagnostics().stream(), javas).distinct().toList());
    }

    /** The Java compiler's diagnostics too. The inspector is shown the types of each source. */
    public static Translation analyze(CompileRequest request, Consumer<Semantics> inspector) {
        return run(request, CheckMode.ALL, Optional.of(inspector));
    }

    private static Translation run(CompileRequest request, CheckMode mode, Optional<Consumer<Semantics>> inspector) {
        XtextResourceSet resources = INJECTOR.getInstance(XtextResourceSet.class);
        new ResourceProject(request.sources().stream().filter(SourceFile::isJava).toList(), request.context(),
                request.environment(), inspector).installIn(resources);
        List<RangeDslResource> loaded = request.sources().stream().filter(source -> !source.isJava())
                .map(source -> load(source, resources, request)).toList();
        IResourceValidator validator = INJECTOR.getInstance(IResourceValidator.class);
        IGenerator2 generator = INJECTOR.getInstance(IGenerator2.class);
        GeneratorContext context = new GeneratorContext();
        context.setCancelIndicator(request.cancel());
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<GeneratedFile> files = new ArrayList<>();
        try {
            for (RangeDslResource resource : loaded) {
                validator.validate(resource, mode, request.cancel())
                        .forEach(issue -> diagnostics.add(((DiagnosticIssue) issue).diagnostic()));
                InMemoryFileSystemAccess output = new InMemoryFileSystemAccess();
                generator.doGenerate(resource, output, context);
                output.getTextFiles().values().forEach(java -> files.add(((TracedJava) java).file()));
            }
        } catch (OperationCanceledError e) {
            throw e.getWrapped();
        }
        return new Translation(files, diagnostics);
    }

    private static RangeDslResource load(SourceFile source, XtextResourceSet resources, CompileRequest request) {
        request.checkCancelled();
        RangeDslResource resource = INJECTOR.getInstance(RangeDslResource.class);
        resource.setURI(URI.createFileURI(source.path().toAbsolutePath().toString()));
        resources.getResources().add(resource);
        resource.load(source);
        return resource;
    }
}
