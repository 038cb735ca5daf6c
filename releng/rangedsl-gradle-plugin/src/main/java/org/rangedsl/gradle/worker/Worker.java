package org.rangedsl.gradle.worker;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.rangedsl.build.ForkedTranslation;
import org.rangedsl.build.IncrementalBuilder;
import org.rangedsl.build.JavaCheck;
import org.rangedsl.build.JavacArguments;
import org.rangedsl.build.ModuleOptions;
import org.rangedsl.build.TranslationJob;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.RangeDslBuilder;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.checks.SourceCheck;
import org.rangedsl.ide.checks.ViewFolder;
import org.rangedsl.ide.formatting.FormatJob;
import org.rangedsl.ide.formatting.FormatStyle;
import org.rangedsl.ide.migrate.Direction;
import org.rangedsl.ide.migrate.MigrationJob;
import org.rangedsl.ide.migrate.MigrationWriter;
import org.rangedsl.ide.migrate.RewriteChoice;
import org.rangedsl.io.BuildRecord;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.io.IoFailures;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.SourceSetRecord;
import org.rangedsl.javac.JavacException;

/** Does the jobs of the plugin's tasks. */
public final class Worker {
    private static final String FAILED = "Compilation failed; see the compiler output above.";

    private final File jar;
    private final BiConsumer<String, String> log;

    private Worker(File jar, BiConsumer<String, String> log) {
        this.jar = jar;
        this.log = log;
    }

    /**
     * Returns why the job has failed, if it has.
     *
     * @param jar the one that this class is in
     * @param log takes the name of one of Gradle's log levels, and a text
     */
    public static Optional<String> run(String job, List<Map<String, List<String>>> sourceSets, File jar,
            BiConsumer<String, String> log) {
        Worker worker = new Worker(jar, log);
        List<SourceSetRequest> sets = sourceSets.stream().map(SourceSetRequest::new).toList();
        try {
            return switch (job) {
                case "translate" -> worker.translate(sets.get(0));
                case "trace" -> trace(sets.get(0));
                case "record" -> record(sets.get(0));
                case "view" -> view(sets.get(0));
                case "warn" -> worker.warn(sets.get(0));
                case "migrate" -> worker.migrate(sets, new Direction.ToRangeDsl(RewriteChoice.of(
                        sets.get(0).texts("only"), sets.get(0).texts("also"), sets.get(0).texts("except")),
                        sets.get(0).isOn("all")));
                case "eject" -> worker.migrate(sets, new Direction.ToJava());
                case "format" -> worker.format(sets);
                default -> throw new IllegalArgumentException(job);
            };
        } catch (IOException e) {
            return Optional.of(IoFailures.describe(e));
        } catch (UncheckedIOException e) {
            return Optional.of(IoFailures.describe(e.getCause()));
        } catch (JavacException e) {
            return Optional.of(e.getMessage());
        }
    }

    private Optional<String> translate(SourceSetRequest set) throws IOException {
        TranslationJob.Report report = new TranslationJob(set.inputs(file -> true), set.platform(),
                set.path("generated").toFile(), set.path("state").toFile(),
                Fingerprint.ofPlugin(jar.toPath()) + set.jdk().version(),
                set.isOn("check-java") ? JavaCheck.FAIL : JavaCheck.NONE, IncrementalBuilder.Staleness.BY_CONTENT)
                .runOn(set.jdk(), jar.toPath(), false);
        int count = report.translated().size();
        log.accept("INFO", "Translated " + count + (count == 1 ? " source file" : " source files"));
        return show(report.messages(), FAILED);
    }

    private static Optional<String> trace(SourceSetRequest set) throws IOException {
        new RangeDslBuilder(set.path("generated"), set.path("state")).trace(set.path("classes"));
        return Optional.empty();
    }

    /** A source set of Java alone may be compiled for an older release. */
    private static Optional<String> record(SourceSetRequest set) throws IOException {
        JavacArguments arguments = set.arguments();
        Environment environment = set.environment(arguments.isForOlderJava() ? List.of() : arguments.platformOptions());
        List<Path> roots = Stream.of(set.paths("root"), set.paths("source-path"), arguments.sourcePath())
                .flatMap(List::stream).toList();
        Path file = set.path("record");
        BuildRecord record = new BuildRecord(set.path("base"), file.getParent());
        record.write(new SourceFile(file, "").baseName(), new SourceSetRecord(set.text("artifact"), roots,
                set.encoding(), ModuleOptions.forEditors(environment), set.paths("module")));
        record.writeStyle(FormatStyle.named(set.text("style")).id());
        return Optional.empty();
    }

    private static Optional<String> view(SourceSetRequest set) throws IOException {
        ViewFolder views = new ViewFolder(set.path("base"), new SourceReader(set.encoding(),
                SourceSetRequest.ENCODING_SETTING, SourceReader.BadBytes.HARMLESS_ALLOWED), set.level());
        List<Path> roots = set.paths("root");
        for (Path root : roots) {
            views.write(root, set.paths("source").stream().filter(file -> file.startsWith(root)).toList(),
                    set.paths("view").get(roots.indexOf(root)));
        }
        return Optional.empty();
    }

    private Optional<String> warn(SourceSetRequest project) throws IOException {
        StringBuilder scripts = new StringBuilder();
        for (Path script : project.paths("script").stream().filter(Files::isRegularFile).toList()) {
            scripts.append(Files.readString(script, StandardCharsets.ISO_8859_1));
        }
        SourceCheck.inGradle(project.texts("plugin")::contains, scripts.toString())
                .forEach(warning -> log.accept("WARN", "warning: " + warning));
        return Optional.empty();
    }

    private Optional<String> migrate(List<SourceSetRequest> sets, Direction direction) throws IOException {
        SourceSetRequest main = sets.get(0);
        List<MigrationJob.Part> parts = new ArrayList<>();
        Set<Path> taken = new HashSet<>();
        for (SourceSetRequest set : sets) {
            // Two source sets may share a file.
            parts.add(new MigrationJob.Part(set.inputs(file -> file.startsWith(set.path("base"))
                    && !file.startsWith(set.path("build-folder")) && taken.add(file)), set.platform()));
        }
        MigrationJob job = new MigrationJob(parts, new MigrationJob.Build(true, true, ""), main.path("base").toFile(),
                direction, main.isOn("diff"));
        MigrationJob.Outcome outcome = main.jdk().isRunning() ? job.run()
                : ForkedTranslation.run(job, MigrationJob.Outcome.class,
                        main.path("build-folder").resolve("migration.job"), main.jdk(), jar.toPath());
        MigrationWriter.write(outcome.replacements());
        Stream.concat(Stream.of(outcome.diff()).filter(diff -> !diff.isEmpty()), outcome.summary().stream())
                .forEach(text -> log.accept("QUIET", text));
        outcome.nextSteps().forEach(step -> log.accept("WARN", step));
        return show(outcome.errors(), "No file was changed.");
    }

    private Optional<String> format(List<SourceSetRequest> sets) throws IOException {
        List<TranslationJob.Message> errors = new ArrayList<>();
        boolean failsCheck = false;
        for (SourceSetRequest set : sets) {
            FormatJob.Result result = new FormatJob(new SourceReader(set.encoding(), SourceSetRequest.ENCODING_SETTING),
                    set.texts("style").isEmpty() ? Optional.empty() : Optional.of(FormatStyle.named(set.text("style"))),
                    set.paths("profile").stream().findFirst()).run(set.paths("source"));
            result.changed().keySet().forEach(file -> log.accept("QUIET", file.toString()));
            result.errors().forEach(error -> errors.add(TranslationJob.Message.of(error)));
            if (!set.isOn("check")) {
                result.write();
            }
            failsCheck |= set.isOn("check") && !result.changed().isEmpty();
        }
        Optional<String> failure = show(errors, "Some files cannot be formatted; see above.");
        return failure.isEmpty() && failsCheck ? Optional.of("The files above are not formatted.") : failure;
    }

    /** Prints messages as javac does, and returns a failure if one of them is an error. */
    private Optional<String> show(List<TranslationJob.Message> messages, String failure) {
        for (TranslationJob.Message message : messages) {
            String line = message.sourceLine();
            String before = line.substring(0, Math.min(line.length(), message.column() - 1));
            List<String> text = message.text().lines().toList();
            List<String> lines = new ArrayList<>(List.of(message.file() + ":" + message.line() + ": "
                    + (message.isError() ? "error: " : "warning: ") + text.get(0), line,
                    before.replaceAll("[^\\t]", " ") + "^"));
            lines.addAll(text.subList(1, text.size()));
            log.accept(message.isError() ? "ERROR" : "WARN", String.join(System.lineSeparator(), lines));
        }
        long errors = messages.stream().filter(TranslationJob.Message::isError).count();
        if (errors > 0) {
            log.accept("ERROR", errors + (errors == 1 ? " error" : " errors"));
        }
        return errors > 0 ? Optional.of(failure) : Optional.empty();
    }
}
