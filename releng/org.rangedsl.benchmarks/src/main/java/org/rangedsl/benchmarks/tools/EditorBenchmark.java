package org.rangedsl.benchmarks.tools;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.completion.Completions;
import org.rangedsl.ide.project.Project;

/** Diagnostics and completion in a file of 1,000 lines, in a project of 200 files, beside that project's full build. */
final class EditorBenchmark {
    private static final int FILES = 200;
    private static final int EDITS = 500;
    private static final String MARK = "return common.size()";

    private final SourceFile large = SampleProject.file(FILES - 1, 1000);
    private final Project project;

    EditorBenchmark(Path runtime) {
        project = new Project(SampleProject.files(FILES, 100), Environment.of(List.of(runtime), List.of()))
                .with(List.of(large));
    }

    void time() throws IOException, InterruptedException {
        for (int round = 0; round < 20; round++) {
            diagnose(round);
            completeMember(round);
            completeType(round);
        }
        new Timings().add("full build of 200 files, warm", round -> build())
                .add("diagnostics after an edit", this::diagnose).add("completion of a member", this::completeMember)
                .add("completion of a type, with its import", this::completeType).report(3, 9);
    }

    void watchMemory() {
        for (int edit = 1; edit <= EDITS; edit++) {
            diagnose(edit);
            completeMember(edit);
            if (edit == EDITS / 10 || edit == EDITS) {
                System.gc();
                System.out.println("Live heap after " + edit + " edits: "
                        + (ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20) + " MiB");
            }
        }
    }

    private void build() {
        Translation translation = new RangeDslCompiler()
                .translate(CompileRequest.of(project.sources(), project.classPath()));
        require(new JavaBackend(project.classPath(), List.of()).compile(translation, List.of()).diagnostics(), 0);
    }

    private void diagnose(int round) {
        require(Analysis.of(project, edited("int n = " + round + "L; "), CancelIndicator.NullImpl).diagnostics(), 1);
    }

    private void completeMember(int round) {
        complete("words[^" + (round + 1) + "].stripL");
    }

    private void completeType(int round) {
        complete("words.get(" + round + "); ConcurrentSkipListM");
    }

    private void complete(String typed) {
        require(Completions.at(project, edited(typed + "\n"), large.text().lastIndexOf(MARK) + typed.length()), 1);
    }

    private SourceFile edited(String insertion) {
        return new SourceFile(large.path(),
                new StringBuilder(large.text()).insert(large.text().lastIndexOf(MARK), insertion).toString());
    }

    private static void require(List<?> results, int count) {
        if (results.size() != count) {
            throw new IllegalStateException("Expected " + count + " results, not " + results);
        }
    }
}
