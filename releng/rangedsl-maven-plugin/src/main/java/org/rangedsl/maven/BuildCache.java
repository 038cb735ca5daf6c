package org.rangedsl.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.classworlds.realm.ClassRealm;
import org.rangedsl.io.Sources;

/** Keeps Maven's build cache from taking a project for unchanged after an edit of a {@code .rdsl} file. */
final class BuildCache {
    private static final String CONTROLLER = "org/apache/maven/buildcache/CacheController.class";
    private static final String INPUT = "maven.build.cache.input.rangedsl.";
    private static final String DECLARED = "rangedsl.cacheInputsDeclared";

    private BuildCache() {
    }

    static boolean isOn(MavenSession session) {
        return !"false".equals(session.getUserProperties().getProperty("maven.build.cache.enabled"))
                && BuildCache.class.getClassLoader() instanceof ClassRealm own
                && own.getWorld().getRealms().stream().anyMatch(realm -> realm.findResource(CONTROLLER) != null);
    }

    /** Names each file, since in a folder the cache sees only those that match its configured pattern. */
    static void declareInputs(MavenProject project) throws IOException {
        Path base = project.getBasedir().toPath();
        List<Path> folders = Stream.of(base.resolve("src"), SourceSet.MAIN.javaSources(project),
                SourceSet.TEST.javaSources(project)).filter(Files::isDirectory).toList();
        List<Path> files = Sources.find(folders).stream().filter(Sources::isRangeDsl).distinct().toList();
        for (int i = 0; i < files.size(); i++) {
            project.getProperties().setProperty(INPUT + i, base.relativize(files.get(i)).toString());
        }
        project.getProperties().setProperty(DECLARED, "true");
    }

    /** Only an extension runs before the cache is asked. Without one, it is safe only if it stores nothing. */
    static void stopUnlessInputsAreDeclared(MavenProject project, MavenSession session, Log log) {
        if (!project.getProperties().containsKey(DECLARED) && isOn(session)) {
            session.getUserProperties().setProperty("maven.build.cache.skipSave", "true");
            log.warn("The build cache would miss edits of .rdsl files, so this build is not stored in it. Add"
                    + " <extensions>true</extensions> to rangedsl-maven-plugin in " + project.getFile());
        }
    }
}
