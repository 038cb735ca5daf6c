package org.rangedsl.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.lexer.MentionedNames;

/** Translates the changed sources, and then the users of those whose signatures turn out to have changed. */
final class Retranslation {
    private final BuildRequest request;
    private final Map<SourceFile, MentionedNames> mentions = new LinkedHashMap<>();
    private final Set<SourceFile> translated = new LinkedHashSet<>();
    private final Map<SourceFile, GeneratedFile> generated = new LinkedHashMap<>();
    private final Map<SourceFile, String> signatures = new HashMap<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    private Retranslation(BuildRequest request) {
        this.request = request;
        request.sources().forEach(source -> mentions.put(source, MentionedNames.of(source)));
    }

    static Retranslation run(BuildRequest request, SourceChanges changes, BuildState before) throws IOException {
        Retranslation run = new Retranslation(request);
        Set<String> names = new HashSet<>();
        changes.removed().forEach(entry -> names.addAll(entry.declared()));
        try (SignatureFingerprint parser = new SignatureFingerprint()) {
            run.translate(changes.changed(), parser);
            for (SourceFile source : changes.changed()) {
                if (source.isJava()) {
                    run.signatures.put(source, parser.of(source.text()));
                }
                Optional<BuildState.Entry> earlier = before.entry(source);
                String signatures = run.signatures.get(source);
                if (signatures.equals(BuildState.UNKNOWN)
                        || earlier.filter(entry -> entry.signatures().equals(signatures)).isEmpty()) {
                    names.addAll(run.mentions.get(source).declared());
                    earlier.ifPresent(entry -> names.addAll(entry.declared()));
                }
            }
            run.translate(MentionedNames.users(names, run.mentions), parser);
        }
        return run;
    }

    private void translate(Collection<SourceFile> wanted, SignatureFingerprint parser) throws IOException {
        List<SourceFile> files = request.sources().stream()
                .filter(source -> !source.isJava() && wanted.contains(source) && !translated.contains(source))
                .toList();
        if (files.isEmpty()) {
            return;
        }
        Translation translation = new RangeDslCompiler().translate(new CompileRequest(files, needs(files),
                request.classPath(), request.javacOptions(), request.cancel()));
        translated.addAll(files);
        diagnostics.addAll(translation.diagnostics());
        files.forEach(source -> signatures.put(source, BuildState.UNKNOWN));
        for (GeneratedFile file : translation.files()) {
            generated.put(file.source(), file);
            signatures.put(file.source(), parser.of(file.text()));
        }
    }

    /** The other sources that these may depend on. */
    List<SourceFile> needs(Collection<SourceFile> files) {
        Set<String> names = new HashSet<>();
        files.forEach(source -> names.addAll(mentions.get(source).used()));
        Set<SourceFile> needed = MentionedNames.providers(names, mentions);
        files.forEach(needed::remove);
        return request.sources().stream().filter(needed::contains).toList();
    }

    Set<SourceFile> translated() {
        return translated;
    }

    Map<SourceFile, GeneratedFile> generated() {
        return generated;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    Set<String> declared(SourceFile source) {
        return mentions.get(source).declared();
    }

    /** Empty for a source that was not looked at. */
    Optional<String> signatures(SourceFile source) {
        return Optional.ofNullable(signatures.get(source));
    }
}
