package org.rangedsl.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What the update site's zip tells the installer. */
class UpdateSiteIT {
    private static final XPath XPATH = XPathFactory.newInstance().newXPath();
    private static final String CATEGORY = "//unit[.//property/@name='org.eclipse.equinox.p2.type.category']";
    private static final String FEATURE = "//unit[@id='" + Eclipse.FEATURE + "']";

    private static byte[] entry(byte[] zip, String namePrefix) throws IOException {
        try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                if (entry.getName().startsWith(namePrefix)) {
                    return entries.readAllBytes();
                }
            }
        }
        throw new NoSuchFileException(namePrefix);
    }

    private static List<String> metadata(String query) throws IOException, XPathExpressionException {
        byte[] content = entry(entry(Files.readAllBytes(Eclipse.site()), "content.jar"), "content.xml");
        NodeList found = (NodeList) XPATH.evaluate(query, new InputSource(new ByteArrayInputStream(content)),
                XPathConstants.NODESET);
        return IntStream.range(0, found.getLength()).mapToObj(i -> found.item(i).getTextContent()).toList();
    }

    @Test
    void theFeatureHasACategoryToItselfAndNothingIsUncategorized() throws Exception {
        assertEquals(Set.of("RangeDSL", "Required libraries"),
                Set.copyOf(metadata(CATEGORY + "//property[@name='org.eclipse.equinox.p2.name']/@value")));
        assertEquals(List.of(Eclipse.FEATURE), metadata(CATEGORY + "[.//@value='RangeDSL']//required/@name"));
    }

    @Test
    void theFeatureNamesItsLicenceAndCarriesTheText() throws Exception {
        assertTrue(metadata(FEATURE + "//license").toString().contains("Eclipse Public License 2.0"));
        assertArrayEquals(Files.readAllBytes(Eclipse.ROOT.resolve("LICENSE")),
                entry(entry(Files.readAllBytes(Eclipse.site()), "features/org.rangedsl.feature_"), "LICENSE"));
    }

    @Test
    void everyVersionRangeEndsAtTheNextMajorVersion() throws Exception {
        List<String> ranges = metadata("//unit[starts-with(@id, 'org.rangedsl')]//required"
                + "[@namespace='osgi.bundle' and starts-with(@name, 'org.eclipse.')]/@range");
        assertFalse(ranges.isEmpty());
        for (String range : ranges) {
            int major = Integer.parseInt(range.replaceFirst("^\\[?(\\d+).*", "$1"));
            assertTrue(range.endsWith("," + (major + 1) + ".0.0)"), range);
        }
    }
}
