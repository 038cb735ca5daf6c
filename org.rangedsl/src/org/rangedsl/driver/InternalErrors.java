package org.rangedsl.driver;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.javac.Fallbacks;
import org.rangedsl.javac.JavacException;

/** Turns a fault of the compiler into an error in the file that met it, so that other files are still compiled. */
record InternalErrors(Consumer<Diagnostic> report) {
    /** An error about Java that would be wrong, and is therefore not written. */
    static Diagnostic at(SourceFile file, Region region, String fault) {
        return Diagnostic.error(file, region, DiagnosticCode.INTERNAL, fault + "; this is a fault of RangeDSL");
    }

    void guard(SourceFile file, Runnable work) {
        try {
            work.run();
        } catch (CancellationException | JavacException e) {
            throw e;
        } catch (RuntimeException | AssertionError e) {
            if (Fallbacks.areFaultsThrown()) {
                throw e;
            }
            String place = Arrays.stream(e.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("org.rangedsl"))
                    .findFirst().map(frame -> " in " + frame.getFileName() + ":" + frame.getLineNumber()).orElse("");
            report.accept(Diagnostic.error(file, Region.at(0), DiagnosticCode.INTERNAL, "the compiler failed on this "
                    + "file, which is a fault of RangeDSL: " + e.toString().lines().findFirst().orElse("") + place));
        }
    }
}
