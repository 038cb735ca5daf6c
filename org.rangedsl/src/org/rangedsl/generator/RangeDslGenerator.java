package org.rangedsl.generator;

import com.google.inject.Inject;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.eclipse.xtext.generator.trace.ITraceURIConverter;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.io.JavaText;
import org.rangedsl.resource.RangeDslResource;
import org.rangedsl.resource.ResourceCompiler;

/** Writes the Java that {@code rdsl compile} writes, with its trace. A file with an error of ours gets none. */
public class RangeDslGenerator extends AbstractGenerator {
    private final ResourceCompiler compiler;
    private final ITraceURIConverter traceUris;

    @Inject
    public RangeDslGenerator(ResourceCompiler compiler, ITraceURIConverter traceUris) {
        this.compiler = compiler;
        this.traceUris = traceUris;
    }

    @Override
    public void doGenerate(Resource input, IFileSystemAccess2 files, IGeneratorContext context) {
        RangeDslResource resource = (RangeDslResource) input;
        CancelIndicator cancel = Optional.ofNullable(context).map(IGeneratorContext::getCancelIndicator)
                .orElse(CancelIndicator.NullImpl);
        compiler.javaOf(resource, cancel).filter(any -> resource.isReadable()).ifPresent(java -> {
            Charset encoding = Charset.forName(resource.getEncoding());
            if (encoding.contains(StandardCharsets.UTF_8) || encoding.newEncoder().canEncode(java.text())) {
                files.generateFile(java.relativePath(),
                        new TracedJava(java, traceUris.getURIForTrace(resource)));
            } else {
                // Escapes move the text, so this file has no trace.
                files.generateFile(java.relativePath(),
                        new ByteArrayInputStream(JavaText.encode(java.text(), encoding)));
            }
        });
    }
}
