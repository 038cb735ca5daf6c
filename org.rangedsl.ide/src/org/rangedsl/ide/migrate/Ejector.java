package org.rangedsl.ide.migrate;

import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreeScanner;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.io.JavaText;
import org.rangedsl.javac.ParsedJava;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.typing.RuntimeTypes;

/** Works out the Java that is to replace some {@code .rdsl} files, and compiles it. It writes no file. */
record Ejector(Migrator migrator) {
    MigrationPlan plan(List<SourceFile> chosen) {
        List<Diagnostic> obstacles = chosen.stream().flatMap(file -> obstacleTo(file).stream()).toList();
        if (!obstacles.isEmpty() || chosen.isEmpty()) {
            return MigrationPlan.refused(obstacles);
        }
        migrator.progress().accept("writing the Java");
        Translation java = translate(chosen, Settings.of(Settings.Goal.CHECK).with(Settings.Optimisation.EJECTED));
        if (java.hasErrors()) {
            return MigrationPlan.refused(java.diagnostics().stream().filter(Diagnostic::isError).toList());
        }
        List<MigratedFile> files = java.files().stream().map(Ejector::replacement).toList();
        MigrationPlan plan = new MigrationPlan(files, 0, notesOn(files), OptionalInt.empty(), List.of());
        Project after = new Project(plan.applyTo(migrator.project().sources()), migrator.project().environment());
        List<Diagnostic> errors = migrator.check() == Migrator.Check.WHOLE_PROJECT
                ? migrator.errorsIn(after, after.sources(), "the result") : List.of();
        return errors.isEmpty() ? plan : MigrationPlan.refused(errors);
    }

    /** A character that the source has only as an escape stays one, since the file's encoding may lack it. */
    private static MigratedFile replacement(GeneratedFile java) {
        SourceFile source = java.source();
        String text = Pattern.compile("\\P{ASCII}").matcher(java.text()).replaceAll(found -> Matcher.quoteReplacement(
                source.text().contains(found.group()) ? found.group()
                        : new String(JavaText.encode(found.group(), StandardCharsets.US_ASCII),
                                StandardCharsets.US_ASCII)));
        return new MigratedFile(source, new SourceFile(targetOf(source), text), Edit.between(source.text(), text),
                List.of());
    }

    /** Without our plugin, no build looks into {@code src/main/rdsl}. */
    private static Path targetOf(SourceFile file) {
        Path beside = file.path().resolveSibling(file.baseName() + ".java");
        for (Path folder = beside.toAbsolutePath().normalize().getParent(); folder.getNameCount() > 2;
                folder = folder.getParent()) {
            if (folder.endsWith("rdsl") && folder.getParent().getParent().endsWith("src")) {
                Path moved = folder.resolveSibling("java")
                        .resolve(folder.relativize(beside.toAbsolutePath().normalize()));
                return beside.isAbsolute() ? moved : Path.of("").toAbsolutePath().relativize(moved);
            }
        }
        return beside;
    }

    private Optional<Diagnostic> obstacleTo(SourceFile file) {
        Path target = targetOf(file);
        String obstacle = Files.isSymbolicLink(file.path()) ? "this is a link; eject the file that it leads to"
                : migrator.project().source(target).isPresent() ? target + " exists already; remove one of the two"
                : null;
        return Optional.ofNullable(obstacle)
                .map(text -> Diagnostic.error(file, Region.at(0), DiagnosticCode.JAVA, text));
    }

    private Translation translate(List<SourceFile> files, Settings settings) {
        return new Pipeline(settings).run(migrator.project().request(files, migrator.cancel())).translation();
    }

    /** Spans are classes of the runtime, so only its users can have had twins. */
    private List<String> notesOn(List<MigratedFile> files) {
        List<MigratedFile> users = files.stream().filter(file -> usesRuntime(file.result())).toList();
        List<String> notes = new ArrayList<>();
        users.forEach(file -> notes.add("Still needs the runtime library: " + file.target()));
        if (users.isEmpty()) {
            notes.add(Direction.ToJava.NEEDS_NO_RUNTIME);
        }
        files.stream().filter(file -> file.newUncheckedSlices() > 0)
                .forEach(file -> notes.add("A slice with bad bounds now fails as the JDK's do, perhaps with an"
                        + " IllegalArgumentException: " + file.target()));
        if (!users.isEmpty()) {
            translate(users.stream().map(MigratedFile::original).toList(), Settings.of(Settings.Goal.TRANSLATION))
                    .files().stream().filter(Ejector::sharesTwins)
                    .forEach(file -> notes.add("Its twins are gone, so rebuild the compiled callers of "
                            + targetOf(file.source())));
        }
        return notes;
    }

    private static boolean sharesTwins(GeneratedFile file) {
        return Boolean.TRUE.equals(new TreeScanner<Boolean, Void>() {
            @Override
            public Boolean visitMethod(MethodTree method, Void unused) {
                return method.getName().toString().contains("$flat")
                        && !method.getModifiers().getFlags().contains(Modifier.PRIVATE);
            }

            @Override
            public Boolean reduce(Boolean one, Boolean other) {
                return Boolean.TRUE.equals(one) || Boolean.TRUE.equals(other);
            }
        }.scan(ParsedJava.all(List.of(file.text())).get(0).unit(), null));
    }

    private static boolean usesRuntime(SourceFile java) {
        Lexemes tokens = Scanner.scan(java.text());
        return IntStream.range(0, tokens.size()).mapToObj(tokens::symbol).collect(Collectors.joining())
                .contains(RuntimeTypes.PACKAGE + ".");
    }
}
