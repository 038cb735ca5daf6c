package org.rangedsl.build;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.lexer.MentionedNames;

/**
 * The translation of the {@link AffectedSources} of a project.
 *
 * @param translated the {@code .rdsl} files among those
 * @param generated the Java of each that has no error of RangeDSL's own
 */
public record Retranslation(AffectedSources affected, Set<SourceFile> translated,
        Map<SourceFile, GeneratedFile> generated, List<Diagnostic> diagnostics) {

    /** The request has all of the project's sources. */
    public static Retranslation run(CompileRequest project, SourceChanges changes,
            Function<CompileRequest, Translation> compiler) throws IOException {
        return run(project, AffectedSources.of(project, changes), compiler);
    }

    static Retranslation run(CompileRequest project, AffectedSources affected,
            Function<CompileRequest, Translation> compiler) throws IOException {
        List<SourceFile> files = project.sources().stream()
                .filter(source -> !source.isJava() && affected.files().contains(source)).toList();
        Translation translation = files.isEmpty() ? new Translation(List.of(), List.of())
                : compiler.apply(project.with(files, contextOf(files, project)));
        Map<SourceFile, GeneratedFile> generated = new LinkedHashMap<>();
        translation.files().forEach(file -> generated.put(file.source(), file));
        return new Retranslation(affected, new LinkedHashSet<>(files), generated, translation.diagnostics());
    }

    /** The other sources that some may depend on. */
    private static List<SourceFile> contextOf(List<SourceFile> files, CompileRequest project) throws IOException {
        Set<SourceFile> needed = new HashSet<>(project.sources());
        if (files.size() < needed.size() && !AffectedSources.hasGeneratedClasses(project)) {
            Set<String> names = new HashSet<>();
            files.forEach(source -> names.addAll(MentionedNames.of(source).used()));
            needed = MentionedNames.providers(names, Maps.asMap(needed, MentionedNames::of));
        }
        files.forEach(needed::remove);
        return Stream.concat(project.sources().stream().filter(needed::contains), project.context().stream()).toList();
    }

    /** What the next build must know of a source. */
    public ExportedSignatures exportedBy(SourceFile source) {
        return affected.signatures().get(source);
    }
}
