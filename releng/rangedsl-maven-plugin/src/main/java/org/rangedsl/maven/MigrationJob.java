package org.rangedsl.maven;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.build.BuildRequest;
import org.rangedsl.build.JavaCheck;
import org.rangedsl.build.ModuleOptions;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.migrate.MigrationDiff;
import org.rangedsl.ide.migrate.MigrationPlan;
import org.rangedsl.ide.migrate.MigrationWriter;
import org.rangedsl.ide.migrate.Migrator;
import org.rangedsl.ide.project.Project;
import org.rangedsl.io.Sources;

/** The migration of a project's main sources and tests. Nothing is written unless both can be migrated. */
record MigrationJob(List<Part> parts, File baseFolder, Migrator.Reach reach, boolean isDryRun)
        implements PortableWork<MigrationJob.Outcome> {

    /** One source set. The sources of its inputs are those to migrate, and the context is the rest. */
    record Part(TranslationJob.Inputs inputs, TranslationJob.Platform platform) implements Serializable {
    }

    /**
     * What was done, or would be.
     *
     * @param newSourceLevel null if the build needs none
     */
    record Outcome(List<TranslationJob.Message> errors, String diff, List<String> summary, boolean hasFiles,
            Integer newSourceLevel) implements Serializable {
    }

    @Override
    public Outcome run() throws IOException {
        Map<Part, MigrationPlan> plans = new LinkedHashMap<>();
        for (Part part : parts) {
            MigrationPlan plan = plan(part);
            if (!plan.errors().isEmpty()) {
                return new Outcome(plan.errors().stream().map(TranslationJob.Message::of).toList(), "", List.of(),
                        false, null);
            }
            new MigrationWriter(part.inputs.reader()).check(plan);
            plans.put(part, plan);
        }
        for (Part part : isDryRun ? List.<Part>of() : parts) {
            new MigrationWriter(part.inputs.reader()).write(plans.get(part));
        }
        MigrationPlan all = plans.values().stream().reduce(MigrationPlan::and).orElseThrow();
        return new Outcome(List.of(), isDryRun ? MigrationDiff.of(all, baseFolder.toPath()) : "",
                all.summary(!isDryRun), !all.files().isEmpty(),
                all.newSourceLevel().stream().boxed().findFirst().orElse(null));
    }

    /** Maven has compiled the whole project, so only what changes is checked. */
    private MigrationPlan plan(Part part) throws IOException {
        TranslationJob.Inputs inputs = part.inputs;
        Sources chosen = inputs.read(inputs.sources());
        if (!chosen.diagnostics().isEmpty()) {
            return MigrationPlan.refused(chosen.diagnostics());
        }
        List<SourceFile> all = Stream.concat(chosen.files().stream(), inputs.read(inputs.context()).files().stream())
                .toList();
        Environment environment = ModuleOptions.adapt(new BuildRequest(all, List.of(), part.platform.environment(),
                inputs.descriptorText(), Charset.forName(inputs.encoding()), JavaCheck.FAIL, CancelIndicator.NullImpl));
        return new Migrator(new Project(all, environment), reach, Migrator.Check.CHOSEN_FILES, CancelIndicator.NullImpl,
                stage -> { }).plan(MigrationWriter.withoutLinks(chosen.files()));
    }
}
