package org.rangedsl.ui.tests;

import java.io.PrintWriter;
import java.util.stream.Stream;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs some of these tests in an installed Eclipse, prints the result, and ends it. It does nothing unless asked. */
public final class InstalledRun implements IStartup {
    /** Names of classes or {@code Class#method}, with commas between them. */
    private static final String TESTS = System.getProperty("rangedsl.test.run", "");

    @Override
    public void earlyStartup() {
        if (!TESTS.isEmpty()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(InstalledRun::run);
        }
    }

    private static void run() {
        Thread.currentThread().setContextClassLoader(InstalledRun.class.getClassLoader());
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create(LauncherConfig.builder().enableTestEngineAutoRegistration(false)
                        .addTestEngines(new JupiterTestEngine()).build())
                .execute(LauncherDiscoveryRequestBuilder.request().selectors(Stream.of(TESTS.split(","))
                        .map(name -> InstalledRun.class.getPackageName() + "." + name)
                        .map(name -> name.contains("#") ? DiscoverySelectors.selectMethod(name)
                                : DiscoverySelectors.selectClass(name)).toList()).build(), listener, new Progress());
        TestExecutionSummary summary = listener.getSummary();
        PrintWriter out = new PrintWriter(System.out, true);
        summary.printFailuresTo(out);
        out.println(summary.getTestsSucceededCount() + " of " + summary.getTestsFoundCount() + " tests passed");
        Runtime.getRuntime().halt(summary.getTestsSucceededCount() == summary.getTestsFoundCount() ? 0 : 1);
    }

    /** So that a run which hangs shows where. */
    private static final class Progress implements TestExecutionListener {
        @Override
        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            System.out.println(test.getDisplayName() + " " + result.getStatus());
        }
    }
}
