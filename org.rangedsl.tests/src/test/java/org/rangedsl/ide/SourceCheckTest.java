package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangedsl.ide.checks.SourceCheck;

/** Spotless has two jobs, and adding the lines for one must not end the warning about the other. */
class SourceCheckTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            <java></java>,                                                          false, true,  false
            <java><licenseHeader/></java>,                                          true,  false, true
            <java><licenseHeader/></java><format>*.rdsl<licenseHeader/></format>,   false, true,  false
            <java><licenseHeader/></java><format>*.rdsl<nativeCmd/></format>,       false, false, true
            <licenseHeader/><java></java><format>*.rdsl<nativeCmd/></format>,       false, false, false
            <java><licenseHeader/></java><format>*.md<licenseHeader/></format>,     true,  false, true
            """)
    void inMaven(String configuration, boolean runsOurCheck, boolean missesFormat, boolean missesHeader) {
        assertAsksFor(missesFormat, missesHeader, SourceCheck
                .inMaven("com.diffplug.spotless:spotless-maven-plugin", configuration, runsOurCheck).stream().toList());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            licenseHeader(),                                   true,  true
            licenseHeader() rangedslFormatCheck,               false, true
            licenseHeader() target("*.rdsl"),                  true,  false
            licenseHeader() target("*.rdsl") nativeCmd(),      false, false
            """)
    void inGradle(String script, boolean missesFormat, boolean missesHeader) {
        assertAsksFor(missesFormat, missesHeader, SourceCheck.inGradle("com.diffplug.spotless"::equals, script));
    }

    private static void assertAsksFor(boolean format, boolean header, List<String> warnings) {
        assertEquals(format || header ? 1 : 0, warnings.size());
        assertEquals(format, warnings.toString().contains("To check their format"));
        assertEquals(header, warnings.toString().contains("For their licence header"));
    }
}
