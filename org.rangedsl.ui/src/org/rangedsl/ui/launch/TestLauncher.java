package org.rangedsl.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchDelegate;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jdt.core.Flags;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.core.IPackageFragment;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.junit.launcher.AdvancedJUnitLaunchConfigurationDelegate;
import org.eclipse.jdt.launching.IJavaLaunchConfigurationConstants;
import org.rangedsl.ui.Failures;

/**
 * Launches JUnit as the Java tools do, but with the {@code .rdsl} tests of a source folder or a package. The Java of
 * those lies in another source folder, so Java's launcher would pass over them without a word.
 */
public final class TestLauncher extends AdvancedJUnitLaunchConfigurationDelegate {
    private static final String ID = "org.rangedsl.ui.testLauncher";
    private static final String JUNIT = "org.eclipse.jdt.junit.launchconfig";
    private static final String CONTAINER = "org.eclipse.jdt.junit.CONTAINER";
    private static final String KIND = "org.eclipse.jdt.junit.TEST_KIND";
    private static final Set<String> BEFORE_JUNIT_5 =
            Set.of("", "org.eclipse.jdt.junit.loader.junit3", "org.eclipse.jdt.junit.loader.junit4");
    /** The container that the user has chosen, in a copy of the configuration that names a stand-in for it. */
    private static final String CHOSEN = "org.rangedsl.ui.chosenContainer";

    /** Makes this the launcher of all JUnit configurations, unless the user has chosen another. */
    public static void prefer() {
        ILaunchConfigurationType junit = DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurationType(JUNIT);
        try {
            for (Set<String> mode : List.of(Set.of(ILaunchManager.RUN_MODE), Set.of(ILaunchManager.DEBUG_MODE))) {
                for (ILaunchDelegate launcher : junit.getDelegates(mode)) {
                    if (launcher.getId().equals(ID) && junit.getPreferredDelegate(mode) == null) {
                        junit.setPreferredDelegate(mode, launcher);
                    }
                }
            }
        } catch (CoreException e) {
            Failures.log("Cannot make RangeDSL the launcher of JUnit tests", e);
        }
    }

    /** Whether a configuration has {@code .rdsl} files that need this launcher, and is started by another. */
    static boolean isMissedBy(ILaunchConfiguration configuration, String mode) throws CoreException {
        if (!configuration.getType().getIdentifier().equals(JUNIT)) {
            return false;
        }
        ILaunchDelegate own = configuration.getPreferredDelegate(Set.of(mode));
        ILaunchDelegate launcher = own != null ? own : configuration.getType().getPreferredDelegate(Set.of(mode));
        return (launcher == null || !launcher.getId().equals(ID)) && containerIn(configuration, CONTAINER).isPresent();
    }

    @Override
    public synchronized void launch(ILaunchConfiguration configuration, String mode, ILaunch launch,
            IProgressMonitor monitor) throws CoreException {
        super.launch(withStandIn(configuration), mode, launch, monitor);
    }

    @Override
    public String showCommandLine(ILaunchConfiguration configuration, String mode, ILaunch launch,
            IProgressMonitor monitor) throws CoreException {
        return super.showCommandLine(withStandIn(configuration), mode, launch, monitor);
    }

    private static ILaunchConfiguration withStandIn(ILaunchConfiguration configuration) throws CoreException {
        Optional<TestContainer> container = containerIn(configuration, CONTAINER);
        if (container.isEmpty()) {
            return configuration;
        }
        ILaunchConfigurationWorkingCopy copy = on(standIn(container.get()), configuration);
        copy.setAttribute(CHOSEN, container.get().element().getHandleIdentifier());
        return copy;
    }

    /**
     * JUnit 5 gets a package by its name, which covers both languages, provided that the package has a Java file. For
     * a single file, Java's launcher asks {@link #evaluateTests} whatever the version of JUnit.
     */
    private static IJavaElement standIn(TestContainer container) throws CoreException {
        ICompilationUnit anyFile = container.generated().get(0);
        if (container.element() instanceof IPackageFragment chosen) {
            return chosen.hasChildren() ? chosen : container.counterparts().stream().findFirst().orElse(anyFile);
        }
        return anyFile;
    }

    @Override
    protected IMember[] evaluateTests(ILaunchConfiguration configuration, IProgressMonitor monitor)
            throws CoreException {
        Optional<TestContainer> container = containerIn(configuration, CHOSEN);
        if (container.isEmpty()) {
            return super.evaluateTests(configuration, monitor);
        }
        List<IMember> tests = BEFORE_JUNIT_5.contains(configuration.getAttribute(KIND, ""))
                ? searchTests(container.get(), configuration, monitor) : candidates(container.get());
        if (tests.isEmpty()) {
            abort("No tests found in '" + container.get().element().getElementName() + "'.", null,
                    IJavaLaunchConfigurationConstants.ERR_UNSPECIFIED_MAIN_TYPE);
        }
        return tests.toArray(IMember[]::new);
    }

    /** The engines of JUnit 5 decide for themselves which classes are tests, and find the inner ones. */
    private static List<IMember> candidates(TestContainer container) throws CoreException {
        List<IMember> types = new ArrayList<>();
        for (ICompilationUnit unit : container.units()) {
            for (IType type : unit.getAllTypes()) {
                // As in Java, a static member class runs with its package, and not with its source folder.
                if (!type.isMember()
                        || container.element() instanceof IPackageFragment && Flags.isStatic(type.getFlags())) {
                    types.add(type);
                }
            }
        }
        return types;
    }

    private List<IMember> searchTests(TestContainer container, ILaunchConfiguration configuration,
            IProgressMonitor monitor) throws CoreException {
        List<IMember> tests = new ArrayList<>(testsIn(container.element(), configuration, monitor).toList());
        for (IJavaElement counterpart : container.counterparts()) {
            // Several source folders share one folder of generated Java.
            testsIn(counterpart, configuration, monitor)
                    .filter(test -> container.generated().contains(test.getCompilationUnit())).forEach(tests::add);
        }
        return tests;
    }

    private Stream<IMember> testsIn(IJavaElement part, ILaunchConfiguration configuration, IProgressMonitor monitor)
            throws CoreException {
        try {
            return Stream.of(super.evaluateTests(on(part, configuration), monitor));
        } catch (CoreException e) {
            boolean hasNone = e.getStatus().getCode() == IJavaLaunchConfigurationConstants.ERR_UNSPECIFIED_MAIN_TYPE;
            if (hasNone) {
                return Stream.empty();
            }
            throw e;
        }
    }

    private static Optional<TestContainer> containerIn(ILaunchConfiguration configuration, String attribute)
            throws CoreException {
        String handle = configuration.getAttribute(attribute, "");
        return handle.isEmpty() ? Optional.empty() : TestContainer.of(JavaCore.create(handle));
    }

    /** A copy that is never saved. */
    private static ILaunchConfigurationWorkingCopy on(IJavaElement container, ILaunchConfiguration configuration)
            throws CoreException {
        ILaunchConfigurationWorkingCopy copy = configuration.getWorkingCopy();
        copy.setAttribute(CONTAINER, container.getHandleIdentifier());
        return copy;
    }
}
