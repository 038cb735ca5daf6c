package org.rangedsl.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.Issue;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.resource.RangeDslResource;
import org.rangedsl.syntax.Nodes;

/**
 * One of our diagnostics as an issue of Xtext. Its code is ours, such as {@code not-countable}. Its data is empty, or
 * else the fix: title, offset, length and replacement.
 */
public final class DiagnosticIssue extends Issue.IssueImpl {
    private final Diagnostic diagnostic;

    DiagnosticIssue(Diagnostic diagnostic, RangeDslResource resource) {
        this.diagnostic = diagnostic;
        Region region = diagnostic.region();
        LineMap lines = diagnostic.file().lines();
        setCode(diagnostic.code().id());
        setMessage(diagnostic.message());
        setSeverity(diagnostic.isError() ? org.eclipse.xtext.diagnostics.Severity.ERROR
                : org.eclipse.xtext.diagnostics.Severity.WARNING);
        setSyntaxError(resource.syntaxErrors().contains(diagnostic));
        setType(isSyntaxError() ? CheckType.FAST : CheckType.NORMAL);
        setOffset(region.start());
        setLength(region.length());
        setLineNumber(diagnostic.line());
        setColumn(diagnostic.column());
        setLineNumberEnd(lines.line(region.end()));
        setColumnEnd(lines.column(region.end()));
        setUriToProblem(resource.getURI().appendFragment(resource.getURIFragment(nodeAround(region, resource))));
        setData(diagnostic.fix().map(fix -> new String[] {fix.title(), Integer.toString(fix.region().start()),
            Integer.toString(fix.region().length()), fix.replacement()}).orElse(new String[0]));
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    private static EObject nodeAround(Region region, RangeDslResource resource) {
        EObject node = Nodes.at(resource.tree().root(), region.start());
        while (node.eContainer() != null && !Nodes.region(node).contains(region)) {
            node = node.eContainer();
        }
        return node;
    }
}
