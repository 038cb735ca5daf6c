package org.rangedsl.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.rangedsl.build.TranslationJob;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Shows what a job has found: on Maven's console, or as markers where an IDE runs the build. */
record BuildMessages(BuildContext workspace, Log log) {

    boolean isInIde() {
        return !(workspace instanceof DefaultBuildContext);
    }

    void show(TranslationJob.Report report, Path generated) throws MojoFailureException {
        report.changed().forEach(workspace::refresh);
        int count = report.translated().size();
        if (count > 0 || !report.hasErrors()) {
            log.info(count == 0 ? "Nothing to translate - all generated files are up to date"
                    : "Translated " + count + (count == 1 ? " source file to " : " source files to ") + generated);
        }
        if (isInIde()) {
            Stream.concat(report.translated().stream(), report.messages().stream().map(TranslationJob.Message::file))
                    .distinct().forEach(workspace::removeMessages);
            report.messages().forEach(message -> workspace.addMessage(message.file(), message.line(), message.column(),
                    message.text(), message.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING,
                    null));
            return;
        }
        report.messages().stream().filter(message -> !message.isError()).map(BuildMessages::text).forEach(log::warn);
        List<String> errors =
                report.messages().stream().filter(TranslationJob.Message::isError).map(BuildMessages::text).toList();
        if (!errors.isEmpty()) {
            errors.forEach(log::error);
            throw new MojoFailureException(this, "Compilation failure", String.join(System.lineSeparator(), errors));
        }
    }

    /** The form of maven-compiler-plugin, which IDEs and CI servers turn into links. */
    static String text(TranslationJob.Message message) {
        return message.file() + ":[" + message.line() + "," + message.column() + "] " + message.text();
    }
}
