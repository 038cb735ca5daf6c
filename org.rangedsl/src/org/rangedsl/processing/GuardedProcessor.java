package org.rangedsl.processing;

import com.google.common.base.Throwables;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import javax.annotation.processing.Completion;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.rangedsl.javac.JavacException;

/** Turns whatever keeps a processor from working into a message that names it. */
final class GuardedProcessor implements Processor {

    private final String name;
    private final ClassLoader loader;
    private final Processor processor;

    GuardedProcessor(String name, ClassLoader loader) {
        this.name = name;
        this.loader = loader;
        processor = guard(() -> {
            try {
                return loader.loadClass(name).asSubclass(Processor.class).getConstructor().newInstance();
            } catch (ClassNotFoundException e) {
                throw new JavacException("the annotation processor " + name + " is not on the processor path", e);
            }
        });
    }

    @Override
    public Set<String> getSupportedOptions() {
        return guard(processor::getSupportedOptions);
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return guard(processor::getSupportedAnnotationTypes);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return guard(processor::getSupportedSourceVersion);
    }

    @Override
    public void init(ProcessingEnvironment environment) {
        guard(Executors.callable(() -> processor.init(environment)));
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        return guard(() -> processor.process(annotations, round));
    }

    @Override
    public Iterable<? extends Completion> getCompletions(Element element, AnnotationMirror annotation,
            ExecutableElement member, String typed) {
        return guard(() -> processor.getCompletions(element, annotation, member, typed));
    }

    /** Runs work with the processor's class loader. The thread's own would show it the compiler's libraries. */
    private <T> T guard(Callable<T> work) {
        ClassLoader earlier = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return work.call();
        } catch (JavacException | CancellationException e) {
            throw e;
        } catch (Exception | LinkageError | AssertionError | ServiceConfigurationError e) {
            throw new JavacException("the annotation processor " + name + " failed: "
                    + Throwables.getRootCause(e).toString().lines().findFirst().orElse(""), e);
        } finally {
            Thread.currentThread().setContextClassLoader(earlier);
        }
    }
}
