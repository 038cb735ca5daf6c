package org.rangedsl.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.ReplaceRegion;
import org.eclipse.xtext.xbase.resource.BatchLinkableResource;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.UnreadableSourceException;
import org.rangedsl.parser.ParsedSource;
import org.rangedsl.parser.ResourceParser;
import org.rangedsl.syntax.SyntaxTree;

/** A {@code .rdsl} file as an Xtext resource. It is decoded and parsed as on the command line, and only once. */
public class RangeDslResource extends BatchLinkableResource {
    /** A text that is loaded as it is, so that diagnostics name the caller's own object. */
    private static final class GivenSource extends InputStream {
        private final SourceFile file;

        GivenSource(SourceFile file) {
            this.file = file;
        }

        @Override
        public int read() {
            return -1;
        }
    }

    private Optional<org.rangedsl.compiler.Diagnostic> unreadable = Optional.empty();

    /** Loads a text that has been decoded already. */
    public void load(SourceFile file) {
        try {
            load(new GivenSource(file), Map.of(OPTION_ENCODING, StandardCharsets.UTF_8.name()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Unlike the contents, this does not wait for the JVM model to be inferred. */
    public SyntaxTree tree() {
        return ((ParsedSource) getParseResult()).tree();
    }

    /** The errors that are known without any type. */
    public List<org.rangedsl.compiler.Diagnostic> syntaxErrors() {
        return unreadable.map(List::of).orElseGet(() -> tree().errors());
    }

    /** Whether the bytes were text in the expected encoding. The model is empty otherwise. */
    public boolean isReadable() {
        return unreadable.isEmpty();
    }

    @Override
    protected void doLoad(InputStream input, Map<?, ?> options) throws IOException {
        setEncodingFromOptions(options);
        unreadable = Optional.empty();
        updateInternalState(getParseResult(), ((ResourceParser) getParser()).parse(read(input)));
    }

    private SourceFile read(InputStream input) throws IOException {
        if (input instanceof GivenSource given) {
            return given.file;
        }
        URI uri = getURI();
        Path path = Path.of(uri.isFile() ? uri.toFileString() : URI.decode(uri.lastSegment()));
        if (input instanceof LazyStringInputStream text) {
            return new SourceFile(path, text.getString());
        }
        try {
            return new SourceReader(Charset.forName(getEncoding()), "the project's encoding")
                    .decode(path, input.readNBytes(SourceReader.MAX_BYTES + 1));
        } catch (UnreadableSourceException e) {
            unreadable = Optional.of(e.diagnostic());
            return new SourceFile(path, "");
        }
    }

    @Override
    public void update(int offset, int length, String replacement) {
        StringBuilder text = new StringBuilder(tree().file().text());
        new ReplaceRegion(offset, length, replacement).applyTo(text);
        try {
            reparse(text.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected void addSyntaxErrors() {
        syntaxErrors().forEach(error -> getErrors().add(new ResourceError(error)));
    }

    @Override
    public EObject getEObject(String fragment) {
        return NameLinker.isProperty(fragment) ? ((NameLinker) getLinker()).resolveProperty(fragment, tree())
                : super.getEObject(fragment);
    }

    /** Xbase would resolve the expressions with its own type system. */
    @Override
    public void resolveLazyCrossReferences(CancelIndicator cancel) {
        // Variables are linked on loading, and a property when it is asked for.
    }
}
