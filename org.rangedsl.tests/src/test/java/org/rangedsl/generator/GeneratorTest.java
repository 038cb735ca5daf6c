package org.rangedsl.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Inject;
import java.util.Map;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.GeneratorDelegate;
import org.eclipse.xtext.generator.IFileSystemAccess;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.generator.trace.AbstractTraceRegion;
import org.eclipse.xtext.generator.trace.ITraceRegionProvider;
import org.junit.jupiter.api.Test;
import org.rangedsl.resource.LanguageTest;
import org.rangedsl.tests.Program;

/** Xtext's generator writes the compiler's Java. */
class GeneratorTest extends LanguageTest {
    @Inject
    private GeneratorDelegate generator;

    @Inject
    private InMemoryFileSystemAccess files;

    @Test
    void keepsLineEndsAndTracesEachPart() throws Exception {
        String source = "package p;\r\nclass A {\r\n    char f(String s) { return s[^1]; }\r\n}\r\n";

        generator.generate(parse("A.rdsl", source).eResource(), files, new GeneratorContext());

        CharSequence java = files.getTextFiles().get(IFileSystemAccess.DEFAULT_OUTPUT + "p/A.java");
        assertEquals(Program.of("A", source).java(), java.toString());
        assertEquals("s[^1]", originOf(".charAt", java, source));
        assertEquals("class A {\r\n", originOf("class", java, source));
    }

    @Test
    void writesNothingForAFileWithAnError() throws Exception {
        generator.generate(parse("A.rdsl", "class A { int x = 1[^1]; }").eResource(), files, new GeneratorContext());

        assertEquals(Map.of(), files.getAllFiles());
    }

    private static String originOf(String part, CharSequence java, String source) {
        int offset = java.toString().indexOf(part);
        AbstractTraceRegion found = ((ITraceRegionProvider) java).getTraceRegion().getNestedRegions().stream()
                .filter(region -> region.getMyRegion().contains(offset)).findFirst().orElseThrow();
        int start = found.getMergedAssociatedLocation().getOffset();
        return source.substring(start, start + found.getMergedAssociatedLocation().getLength());
    }
}
