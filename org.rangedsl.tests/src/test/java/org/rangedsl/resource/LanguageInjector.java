package org.rangedsl.resource;

import com.google.inject.Injector;
import org.eclipse.xtext.testing.IInjectorProvider;
import org.rangedsl.RangeDslStandaloneSetup;

/** Gives Xtext's test helpers the language. */
public class LanguageInjector implements IInjectorProvider {
    private static final Injector INJECTOR = new RangeDslStandaloneSetup().createInjectorAndDoEMFRegistration();

    @Override
    public Injector getInjector() {
        return INJECTOR;
    }
}
