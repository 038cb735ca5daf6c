package org.rangedsl.resource;

import com.google.inject.Inject;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.testing.InjectWith;
import org.eclipse.xtext.testing.extensions.InjectionExtension;
import org.eclipse.xtext.testing.util.ParseHelper;
import org.junit.jupiter.api.extension.ExtendWith;
import org.rangedsl.model.CompilationUnit;

/** The base of the tests that go through Xtext's services. All files of a test are in one resource set. */
@ExtendWith(InjectionExtension.class)
@InjectWith(LanguageInjector.class)
public abstract class LanguageTest {
    @Inject
    protected XtextResourceSet resources;

    @Inject
    private ParseHelper<CompilationUnit> parser;

    protected CompilationUnit parse(String text) throws Exception {
        return parser.parse(text, resources);
    }

    protected CompilationUnit parse(String fileName, String text) throws Exception {
        return parser.parse(text, URI.createURI(fileName), resources);
    }
}
