package org.rangedsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.migrate.Direction;
import org.rangedsl.ide.migrate.MigrationPlan;
import org.rangedsl.ide.migrate.Migrator;
import org.rangedsl.ide.project.Project;

/** Takes sources in memory to RangeDSL, or back to Java. */
public final class Migrations {
    private Migrations() {
    }

    public static MigrationPlan plan(Direction direction, List<SourceFile> sources) {
        return direction.plan(new Migrator(new Project(sources, Environment.of(List.of(Program.RUNTIME), List.of())),
                Migrator.Check.WHOLE_PROJECT, CancelIndicator.NullImpl, stage -> { }), sources);
    }

    /** All sources as Java. Fails the test if they cannot be ejected. */
    public static List<SourceFile> ejected(List<SourceFile> sources) {
        MigrationPlan plan = plan(new Direction.ToJava(), sources);
        assertEquals(List.of(), plan.errors().stream()
                .map(error -> error + "\n" + error.file().lines().text(error.line())).toList());
        return plan.applyTo(sources);
    }
}
