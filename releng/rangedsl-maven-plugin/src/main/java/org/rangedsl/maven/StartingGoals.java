package org.rangedsl.maven;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.execution.AbstractExecutionListener;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.plugin.MojoExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Changes the settings of another plugin's goal as it starts. Maven shows them only to the build's listener. */
final class StartingGoals {
    private StartingGoals() {
    }

    static void listen(MavenExecutionRequest build, Consumer<ExecutionEvent> listener) {
        synchronized (build) {
            ExecutionListener next =
                    Objects.requireNonNullElseGet(build.getExecutionListener(), AbstractExecutionListener::new);
            ClassLoader maven = ExecutionListener.class.getClassLoader();
            build.setExecutionListener((ExecutionListener) Proxy.newProxyInstance(maven,
                    new Class<?>[] {ExecutionListener.class}, (proxy, method, arguments) -> {
                        if (method.getName().equals("mojoStarted")) {
                            listener.accept((ExecutionEvent) arguments[0]);
                        }
                        return method.invoke(next, arguments);
                    }));
        }
    }

    static void setFolders(MojoExecution goal, String parameter, Stream<Path> folders) {
        Xpp3Dom list = new Xpp3Dom(parameter);
        folders.distinct().forEach(folder -> {
            Xpp3Dom item = new Xpp3Dom("folder");
            item.setValue(folder.toString());
            list.addChild(item);
        });
        Xpp3Dom configuration = new Xpp3Dom(goal.getConfiguration().getName());
        Stream.of(goal.getConfiguration().getChildren()).filter(child -> !child.getName().equals(parameter))
                .map(Xpp3Dom::new).forEach(configuration::addChild);
        configuration.addChild(list);
        goal.setConfiguration(configuration);
    }
}
