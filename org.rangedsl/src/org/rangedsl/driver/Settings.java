package org.rangedsl.driver;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.rangedsl.backend.JavaBackend.FileNames;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;

/**
 * How a request is compiled.
 *
 * @param parser gives the tree of a source, which a front end may have already
 * @param inspector is shown the types of each {@code .rdsl} source, on another thread and only during the call
 * @param threads how many may work at once
 * @param forClasses what the Java compiler makes the classes in, if that is not the request's environment
 */
public record Settings(Goal goal, Optimisation optimisation, FileNames fileNames,
        Function<SourceFile, SyntaxTree> parser, Optional<Consumer<Semantics>> inspector, int threads,
        Optional<Environment> forClasses) {
    /** How far the files are taken. */
    public enum Goal {
        TYPES,
        /** The Java, and RangeDSL's own diagnostics. */
        TRANSLATION,
        /** The Java compiler's errors in that Java too. */
        CHECK,
        /**
         * All of the Java compiler's diagnostics, and class files if there is no error. The request may have no
         * context.
         */
        COMPILATION
    }

    /** Whether spans are flattened, storage is reused and typing takes short cuts. A program cannot tell. */
    public enum Optimisation {
        ON, OFF,
        /** Off, and the Java is to replace its source: it is written for people, and does without what it can. */
        EJECTED
    }

    public static Settings of(Goal goal) {
        return new Settings(goal, Optimisation.ON, FileNames.STRICT, SourceParser::parse, Optional.empty(),
                Runtime.getRuntime().availableProcessors(), Optional.empty());
    }

    public Settings with(Optimisation other) {
        return new Settings(goal, other, fileNames, parser, inspector, threads, forClasses);
    }

    public Settings with(FileNames other) {
        return new Settings(goal, optimisation, other, parser, inspector, threads, forClasses);
    }

    public Settings onThreads(int other) {
        return new Settings(goal, optimisation, fileNames, parser, inspector, other, forClasses);
    }

    public Settings parsingWith(Function<SourceFile, SyntaxTree> other) {
        return new Settings(goal, optimisation, fileNames, other, inspector, threads, forClasses);
    }

    /** With an inspector, files with syntax errors are typed too. */
    public Settings inspectedBy(Consumer<Semantics> other) {
        return new Settings(goal, optimisation, fileNames, parser, Optional.of(other), threads, forClasses);
    }

    public Settings compilingIn(Environment other) {
        return new Settings(goal, optimisation, fileNames, parser, inspector, threads, Optional.of(other));
    }
}
