package org.rangedsl.tests;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.rangedsl.javac.Fallbacks;

/** Fails any test in which the compiler gets round a fault of its own. It is registered for all as a service. */
public final class NoFallbacks implements BeforeEachCallback, AfterEachCallback {
    private int before;

    @Override
    public void beforeEach(ExtensionContext context) {
        before = Fallbacks.count();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (Fallbacks.count() > before) {
            throw new AssertionError("the compiler took " + (Fallbacks.count() - before) + " fallbacks; the last",
                    Fallbacks.latest());
        }
    }
}
