package org.rangedsl.constructs.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.SessionInfoStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.IRuntime;
import org.jacoco.core.runtime.LoggerRuntime;
import org.jacoco.core.runtime.RuntimeData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.rangedsl.backend.Compilation;
import org.rangedsl.tests.Program;

/** A user's test that takes every arm, and misses each part of each pattern once, covers all of JaCoCo's branches. */
class BranchCoverageTest {
    private static final String NAME = "Matches";

    @TestFactory
    Stream<DynamicTest> noBranchIsMissed() throws Exception {
        Program program = Program.of(NAME, Files.readString(Path.of("src/test/resources/coverage/Matches.rdsl")));
        assertEquals(List.of(), program.diagnostics());
        CoverageBuilder coverage = new CoverageBuilder();
        new Analyzer(runTests(program.compilation()), coverage)
                .analyzeClass(program.compilation().classes().get(NAME), NAME);
        return coverage.getClasses().stream().flatMap(type -> type.getMethods().stream())
                .filter(method -> method.getName().matches("(?!test)\\w+"))
                .map(method -> dynamicTest(method.getName(), () -> {
                    ICounter branches = method.getBranchCounter();
                    assertNotEquals(0, branches.getTotalCount());
                    assertEquals(branches.getTotalCount(), branches.getCoveredCount(), "covered branches");
                }));
    }

    private static ExecutionDataStore runTests(Compilation plain) throws Exception {
        IRuntime runtime = new LoggerRuntime();
        RuntimeData data = new RuntimeData();
        Compilation probed = new Compilation(new TreeMap<>(plain.classes()), List.of());
        probed.classes().put(NAME, new Instrumenter(runtime).instrument(plain.classes().get(NAME), NAME));
        runtime.startup(data);
        try {
            for (Method method : probed.classLoader(Program.class.getClassLoader()).loadClass(NAME)
                    .getDeclaredMethods()) {
                if (method.getName().startsWith("test")) {
                    method.setAccessible(true);
                    method.invoke(null);
                }
            }
        } finally {
            runtime.shutdown();
        }
        ExecutionDataStore executed = new ExecutionDataStore();
        data.collect(executed, new SessionInfoStore(), false);
        return executed;
    }
}
