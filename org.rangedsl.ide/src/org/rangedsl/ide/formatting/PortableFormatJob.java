package org.rangedsl.ide.formatting;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.rangedsl.build.PortableWork;
import org.rangedsl.build.TranslationJob;
import org.rangedsl.io.SourceReader;

/**
 * Formats or checks the files of a build, perhaps in another JVM.
 *
 * @param profile one for Eclipse's style, or null
 * @param style null for that of each file's project
 */
public record PortableFormatJob(TranslationJob.Inputs inputs, FormatStyle style, File profile, boolean onlyChecks)
        implements PortableWork<PortableFormatJob.Report> {
    /** The files whose layout was not right, and why others cannot be formatted. */
    public record Report(List<File> changed, List<TranslationJob.Message> errors) implements Serializable {
    }

    @Override
    public Report run() throws IOException {
        FormatJob.Result result = new FormatJob(new SourceReader(inputs.reader().encoding(), inputs.encodingSetting()),
                Optional.ofNullable(style), Optional.ofNullable(profile).map(File::toPath))
                .run(inputs.sources().stream().map(File::toPath).toList());
        if (!onlyChecks) {
            result.write();
        }
        return new Report(TranslationJob.files(List.copyOf(result.changed().keySet())),
                result.errors().stream().map(TranslationJob.Message::of).toList());
    }
}
