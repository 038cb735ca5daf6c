package org.rangedsl.ui.launch;

import org.eclipse.core.expressions.PropertyTester;

/** Tells whether a breakpoint is on a line of a {@code .rdsl} file. */
public final class BreakpointTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return Breakpoints.isOnRangeDsl(receiver);
    }
}
