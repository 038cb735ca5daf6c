package org.rangedsl.benchmarks.tools;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.analysis.Problems;
import org.rangedsl.ide.completion.Completions;
import org.rangedsl.ide.project.Project;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.javac.SourcePath;

/** Diagnostics and completion in a file of 1,000 lines, in a project of 200 files. */
final class EditorBenchmark {
    private static final int FILES = 200;
    private static final int EDITS = 500;

    private final SourceFile large;
    private final String statement;
    private final Project project;

    private EditorBenchmark(List<SourceFile> files, SourceFile large, String statement, Path runtime) {
        this.large = large;
        this.statement = statement;
        project = new Project(files, Environment.of(List.of(runtime), List.of())).with(List.of(large));
    }

    /** One method in two has new constructs. */
    static EditorBenchmark mixed(Path runtime) {
        return new EditorBenchmark(SampleProject.files(FILES, 100), SampleProject.file(FILES - 1, 1000),
                SampleProject.STATEMENT, runtime);
    }

    static EditorBenchmark dense(Path runtime) {
        return new EditorBenchmark(DenseProject.files(FILES, 100), DenseProject.file(FILES - 1, FILES, 1000),
                DenseProject.STATEMENT, runtime);
    }

    void timeDiagnostics(String label) throws IOException, InterruptedException {
        timingsBesideJavac(label).report(40, 15);
    }

    void timeWithCompletion(String label) throws IOException, InterruptedException {
        timingsBesideJavac(label).add("completion of a member", this::completeMember)
                .add("completion of a type, with its import", this::completeType).report(40, 15);
    }

    private Timings timingsBesideJavac(String label) {
        List<GeneratedFile> java = new RangeDslCompiler()
                .translate(CompileRequest.of(project.sources(), project.classPath())).files();
        SourcePath declarations = new SourcePath().with(java.stream().map(GeneratedFile::text).toList());
        Problems before = Problems.of(Analysis.of(project, large, CancelIndicator.NullImpl));
        return new Timings().add("one warm attribution of the Java of 1,000 " + label + " lines", round -> {
            try (JavacSession javac = new JavacSession(CompileRequest.of(List.of(), project.classPath()))) {
                require(javac.attribute(List.of(new SourceFile(large.path(), java.get(0).text())), declarations).get(0)
                        .errors(), 0);
            }
        }).add("diagnostics after an edit in a method", round -> require(before
                .afterEdit(project, withError(round), CancelIndicator.NullImpl)
                .orElseThrow(() -> new IllegalStateException("The edit is not within one body")).diagnostics(), 1))
                .add("the analysis of the whole file", this::diagnose);
    }

    void watchMemory() {
        for (int edit = 1; edit <= EDITS; edit++) {
            diagnose(edit);
            completeMember(edit);
            if (edit == EDITS / 10 || edit == EDITS) {
                System.gc();
                System.out.println("| live heap after " + edit + " edits | "
                        + (ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20) + " MiB | | | |");
            }
        }
    }

    private void diagnose(int round) {
        require(Analysis.of(project, withError(round), CancelIndicator.NullImpl).diagnostics(), 1);
    }

    private SourceFile withError(int round) {
        return edited("int n = " + round + "L; ");
    }

    private void completeMember(int round) {
        complete("words[^" + (round + 1) + "].stripL");
    }

    private void completeType(int round) {
        complete("words.get(" + round + "); ConcurrentSkipListM");
    }

    private void complete(String typed) {
        require(Completions.at(project, edited(typed + "\n"), large.text().lastIndexOf(statement) + typed.length()), 1);
    }

    private SourceFile edited(String insertion) {
        return new SourceFile(large.path(),
                new StringBuilder(large.text()).insert(large.text().lastIndexOf(statement), insertion).toString());
    }

    private static void require(List<?> results, int count) {
        if (results.size() != count) {
            throw new IllegalStateException("Expected " + count + " results, not " + results);
        }
    }
}
