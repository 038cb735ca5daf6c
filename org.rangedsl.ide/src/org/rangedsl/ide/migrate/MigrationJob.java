package org.rangedsl.ide.migrate;

import static org.rangedsl.code.Invariant.require;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.build.BuildRequest;
import org.rangedsl.build.JavaCheck;
import org.rangedsl.build.ModuleOptions;
import org.rangedsl.build.PortableWork;
import org.rangedsl.build.TranslationJob;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.project.Project;
import org.rangedsl.io.Sources;

/** Works out the migration or the ejection of a module's main sources and tests, and writes nothing. */
public record MigrationJob(List<Part> parts, Build build, File baseFolder, Direction direction, boolean isDryRun)
        implements PortableWork<MigrationJob.Outcome> {

    /** What the module's build has of RangeDSL, and the version to name for the rest. */
    public record Build(boolean hasPlugin, boolean hasRuntime, String version) implements Serializable {
    }

    /** One source set. The sources of its inputs are those to migrate, and the context is the rest. */
    public record Part(TranslationJob.Inputs inputs, TranslationJob.Platform platform) implements Serializable {
    }

    /** What is to be written, and what is to be said once it is. A dry run has a diff, and nothing to write. */
    public record Outcome(List<TranslationJob.Message> errors, List<Replacement> replacements, String diff,
            List<String> summary, List<String> nextSteps) implements Serializable {

        public static final Outcome NOTHING = refused(List.of());

        public static Outcome refused(List<TranslationJob.Message> errors) {
            return new Outcome(errors, List.of(), "", List.of(), List.of());
        }
    }

    @Override
    public Outcome run() throws IOException {
        List<MigrationPlan> plans = new ArrayList<>();
        List<Replacement> replacements = new ArrayList<>();
        for (Part part : parts) {
            MigrationPlan plan = plan(part);
            if (!plan.errors().isEmpty()) {
                return Outcome.refused(plan.errors().stream().map(TranslationJob.Message::of).toList());
            }
            plans.add(plan);
            replacements.addAll(MigrationWriter.prepare(plan, part.inputs().reader()));
        }
        MigrationPlan all = require(plans.stream().reduce(MigrationPlan::and), "a plan of migration");
        boolean hasRangeDsl = parts.stream().flatMap(part -> part.inputs().sources().stream())
                .anyMatch(file -> Sources.isRangeDsl(file.toPath()));
        PresentBuild present = new PresentBuild(build.hasPlugin, build.hasRuntime, hasRangeDsl,
                parts.get(0).inputs.descriptorText());
        return new Outcome(List.of(), isDryRun ? List.of() : replacements,
                isDryRun ? MigrationDiff.of(all, baseFolder.toPath()) : "", all.summary(direction, !isDryRun),
                direction instanceof Direction.ToJava ? List.of() : present.nextSteps(all, build.version));
    }

    /** The build has compiled the whole project, so only what changes is checked. */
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
        return direction.plan(new Migrator(new Project(all, environment), Migrator.Check.CHOSEN_FILES,
                CancelIndicator.NullImpl, stage -> { }), chosen.files());
    }
}
