package org.rangedsl.build;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;

/**
 * The present state of a project, from which the builder works out what has changed.
 *
 * @param sources all {@code .rdsl} and {@code .java} files, but not the generated ones
 * @param context sources that these may use, and that another build translates
 * @param environment its class path is without the folder that these sources are compiled to
 * @param moduleDescriptor the text of {@code module-info.java}, if the sources are a module
 * @param encoding of the generated files
 */
public record BuildRequest(List<SourceFile> sources, List<SourceFile> context, Environment environment,
        Optional<String> moduleDescriptor, Charset encoding, JavaCheck javaCheck, CancelIndicator cancel) {
}
