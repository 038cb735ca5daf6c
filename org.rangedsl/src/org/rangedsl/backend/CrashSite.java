package org.rangedsl.backend;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.javac.Fallbacks;
import org.rangedsl.javac.JavacException;

/** Follows which class javac is working on, since it reports a crash with nothing but a stack trace. */
final class CrashSite implements TaskListener {
    private static final Pattern EXCEPTION = Pattern.compile("^([\\w.$]+(?:Error|Exception)\\b.*)$", Pattern.MULTILINE);

    private final List<JavaUnit> units;
    private TaskEvent latest;

    CrashSite(List<JavaUnit> units) {
        this.units = units;
    }

    @Override
    public void started(TaskEvent event) {
        if (event.getKind() == TaskEvent.Kind.ANALYZE || event.getKind() == TaskEvent.Kind.GENERATE) {
            latest = event;
        }
    }

    boolean hasCrashed(String printed) {
        return EXCEPTION.matcher(printed).find();
    }

    /** The error to report when javac has failed without a diagnostic, made from what it has printed. */
    Diagnostic errorFor(String printed) {
        Matcher exception = EXCEPTION.matcher(printed);
        boolean hasCrashed = exception.find();
        if (hasCrashed && Fallbacks.areFaultsThrown()) {
            throw new JavacException(printed.strip());
        }
        SourceFile source = units.stream()
                .filter(unit -> latest != null && unit.getName().equals(latest.getSourceFile().getName())).findFirst()
                .orElse(units.get(0)).source();
        Optional<TypeElement> type = Optional.ofNullable(latest).map(TaskEvent::getTypeElement);
        return Diagnostic.error(source, type.flatMap(known -> nameIn(source, known)).orElse(Region.at(0)),
                DiagnosticCode.INTERNAL, hasCrashed
                        ? "the Java compiler crashed while it made this file's classes: " + exception.group(1)
                        : "the Java compiler failed on this file, or on one that it uses. " + printed.strip());
    }

    private static Optional<Region> nameIn(SourceFile source, TypeElement type) {
        Matcher name = Pattern.compile("\\b(?:class|interface|enum|record)\\s+("
                + Pattern.quote(type.getSimpleName().toString()) + ")\\b").matcher(source.text());
        return name.find() ? Optional.of(new Region(name.start(1), name.end(1))) : Optional.empty();
    }
}
