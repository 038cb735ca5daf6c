package org.rangedsl.validation;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.driver.Settings;
import org.rangedsl.resource.RangeDslResource;
import org.rangedsl.resource.ResourceCompiler;

/**
 * Reports what {@code rdsl check} reports. The fast checks are those of the syntax, the normal ones are RangeDSL's own,
 * and the expensive ones are the Java compiler's. None of Xbase's checks runs.
 */
public class RangeDslValidator implements IResourceValidator {
    private final ResourceCompiler compiler;

    @Inject
    public RangeDslValidator(ResourceCompiler compiler) {
        this.compiler = compiler;
    }

    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
        RangeDslResource own = (RangeDslResource) resource;
        try {
            return diagnostics(own, mode, cancel == null ? CancelIndicator.NullImpl : cancel).stream()
                    .<Issue>map(diagnostic -> new DiagnosticIssue(diagnostic, own)).toList();
        } catch (CancellationException e) {
            throw new OperationCanceledError(e);
        }
    }

    private List<Diagnostic> diagnostics(RangeDslResource resource, CheckMode mode, CancelIndicator cancel) {
        boolean asksJava = mode.shouldCheck(CheckType.EXPENSIVE);
        if (!resource.isReadable() || !asksJava && !mode.shouldCheck(CheckType.NORMAL)) {
            return resource.syntaxErrors();
        }
        SourceFile file = resource.tree().file();
        Translation all =
                compiler.compile(resource, asksJava ? Settings.Goal.CHECK : Settings.Goal.TRANSLATION, cancel);
        List<Diagnostic> own = new ArrayList<>(all.diagnostics());
        own.removeIf(diagnostic -> diagnostic.file() != file);
        if (own.stream().noneMatch(Diagnostic::isError) && compiler.javaOf(resource, cancel).isEmpty()) {
            // The compiler gave up on another file. Unless that has a syntax error, this file reports the cause.
            all.diagnostics().stream().filter(cause -> cause.isError() && cause.code() != DiagnosticCode.SYNTAX)
                    .limit(1).forEach(cause -> own.add(Diagnostic.error(file, Region.at(0), DiagnosticCode.TYPE_UNKNOWN,
                            "this file cannot be compiled until " + cause.file() + ":" + cause.line() + " is fixed: "
                                    + cause.message())));
        }
        own.sort(Comparator.comparingInt(diagnostic -> diagnostic.region().start()));
        return own;
    }
}
