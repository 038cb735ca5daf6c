package org.rangedsl.maven;

import static org.rangedsl.code.Invariant.require;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.execution.AbstractExecutionListener;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.plugin.MojoExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Adds folders to an execution of maven-compiler-plugin that has its own {@code compileSourceRoots}, and so ignores
 * the project's. Maven has copied its configuration already, and shows the copy only to the build's listener.
 */
final class ExtraSourceRoots {

    private static final String ROOTS = "compileSourceRoots";

    private ExtraSourceRoots() {
    }

    static void add(List<Path> folders, CompilerExecution compiler, MavenExecutionRequest build) {
        synchronized (build) {
            ExecutionListener next =
                    Objects.requireNonNullElseGet(build.getExecutionListener(), AbstractExecutionListener::new);
            ClassLoader maven = ExecutionListener.class.getClassLoader();
            build.setExecutionListener((ExecutionListener) Proxy.newProxyInstance(maven,
                    new Class<?>[] {ExecutionListener.class}, (proxy, method, arguments) -> {
                        if (method.getName().equals("mojoStarted")) {
                            addIfStarting(folders, compiler, (ExecutionEvent) arguments[0]);
                        }
                        return method.invoke(next, arguments);
                    }));
        }
    }

    private static void addIfStarting(List<Path> folders, CompilerExecution compiler, ExecutionEvent event) {
        MojoExecution starting = event.getMojoExecution();
        if (event.getProject() == compiler.project() && starting.getExecutionId().equals(compiler.id())
                && starting.getPlugin().getKey().equals(CompilerExecution.PLUGIN)
                && starting.getGoal().equals(compiler.set().goal())) {
            Xpp3Dom roots = new Xpp3Dom(ROOTS);
            List<Path> own = require(compiler.ownRoots(), "the source roots of the compiler's execution");
            Stream.concat(own.stream(), folders.stream()).distinct().forEach(folder -> {
                Xpp3Dom root = new Xpp3Dom("compileSourceRoot");
                root.setValue(folder.toString());
                roots.addChild(root);
            });
            Xpp3Dom configuration = new Xpp3Dom(starting.getConfiguration().getName());
            Stream.of(starting.getConfiguration().getChildren())
                    .map(child -> child.getName().equals(ROOTS) ? roots : new Xpp3Dom(child))
                    .forEach(configuration::addChild);
            starting.setConfiguration(configuration);
        }
    }
}
