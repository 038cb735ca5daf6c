package org.rangedsl.maven;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;
import org.rangedsl.ide.migrate.MigrationJob;

/**
 * Holds back the migrations of a reactor's modules until the last is worked out, so that a failure in one changes none.
 * Modules may load the plugin anew, so they share only bytes.
 */
record ReactorMigration(MavenSession session, MojoExecution execution) {

    private static final String KEY = ReactorMigration.class.getName();

    /** Notes what a module is to write, and gives all that is to be written now, by the ID of its module. */
    Map<String, MigrationJob.Outcome> arrive(MavenProject module, MigrationJob.Outcome outcome) throws IOException {
        if (!endsEachModule()) {
            return Map.of(module.getId(), outcome);
        }
        SessionData shared = session.getRepositorySession().getData();
        synchronized (shared) {
            shared.set(keyOf(module), serialized(outcome));
            if (session.getProjects().stream().anyMatch(other -> shared.get(keyOf(other)) == null)) {
                return Map.of();
            }
            Map<String, MigrationJob.Outcome> all = new LinkedHashMap<>();
            for (MavenProject other : session.getProjects()) {
                all.put(other.getId(), deserialized((byte[]) shared.get(keyOf(other))));
                shared.set(keyOf(other), null);
            }
            return all;
        }
    }

    /** A goal that follows needs its module's result, and one in a POM may not be run in each module. */
    private boolean endsEachModule() {
        List<String> goals = session.getGoals();
        return execution.getSource() == MojoExecution.Source.CLI
                && goals.get(goals.size() - 1).contains(":" + execution.getGoal());
    }

    private static String keyOf(MavenProject module) {
        return KEY + " " + module.getId();
    }

    private static byte[] serialized(MigrationJob.Outcome outcome) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream output = new ObjectOutputStream(bytes)) {
            output.writeObject(outcome);
        }
        return bytes.toByteArray();
    }

    private static MigrationJob.Outcome deserialized(byte[] bytes) throws IOException {
        try (ObjectInputStream input = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return (MigrationJob.Outcome) input.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException("the modules use different versions of " + DefaultExecutions.PLUGIN, e);
        }
    }
}
