package org.rangedsl.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The product and the update site, as a user gets them. */
class WorkbenchIT {
    @TempDir
    private Path folder;

    @Test
    void theWorkbenchStartsAndBuildsTheExamples() throws Exception {
        Eclipse.copyOf("workbench", folder.resolve("eclipse")).assertBuildsTheExamples(folder.resolve("work space"));
    }

    @Test
    void theUpdateSiteInstallsIntoAPlainEclipseAndUninstalls() throws Exception {
        Eclipse eclipse = Eclipse.copyOf("plain", folder.resolve("eclipse"));
        assertTrue(eclipse.bundles().contains("org.eclipse.jdt.ui"));
        assertEquals(List.of(), languageBundles(eclipse));

        eclipse.director(folder.resolve("scratch"), "-repository", "jar:" + Eclipse.site().toUri() + "!/",
                "-installIU", Eclipse.FEATURE);
        assertTrue(languageBundles(eclipse).containsAll(List.of("org.eclipse.xtext", "org.rangedsl.ui")));
        eclipse.assertBuildsTheExamples(folder.resolve("workspace"));

        eclipse.director(folder.resolve("scratch"), "-uninstallIU", Eclipse.FEATURE);
        assertEquals(List.of(), languageBundles(eclipse));
    }

    private static List<String> languageBundles(Eclipse eclipse) throws IOException {
        return eclipse.bundles().stream().filter(name -> !"org.rangedsl.workbench".equals(name))
                .filter(name -> name.startsWith("org.rangedsl") || name.startsWith("org.eclipse.xtext")).toList();
    }
}
