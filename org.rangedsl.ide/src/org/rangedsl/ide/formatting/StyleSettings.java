package org.rangedsl.ide.formatting;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads Eclipse's settings for the style of code, for the front ends that do not run in Eclipse. */
public final class StyleSettings {
    public static final String IMPORT_ORDER = "org.eclipse.jdt.ui.importorder";
    private static final String FORMATTER = "org.eclipse.jdt.core.formatter.";

    private StyleSettings() {
    }

    /** The formatter's options in the nearest project around a file that has any. */
    public static Optional<Map<String, String>> profileFor(Path file) throws IOException {
        return Optional.of(nearest(file, "org.eclipse.jdt.core.prefs", FORMATTER)).filter(found -> !found.isEmpty());
    }

    public static Optional<String> importOrderFor(Path file) throws IOException {
        return Optional.ofNullable(nearest(file, "org.eclipse.jdt.ui.prefs", IMPORT_ORDER).get(IMPORT_ORDER));
    }

    /** The options in a profile that Eclipse has exported as XML, or in a file of preferences. */
    public static Map<String, String> profileIn(Path file) throws IOException {
        Map<String, String> options = file.toString().endsWith(".xml") ? exported(file) : preferences(file, FORMATTER);
        if (options.isEmpty()) {
            throw new FileSystemException(file.toString(), null, "this is no profile of Eclipse's formatter");
        }
        return options;
    }

    private static Map<String, String> nearest(Path file, String name, String prefix) throws IOException {
        for (Path folder = file.toAbsolutePath().normalize().getParent(); folder != null; folder = folder.getParent()) {
            Path settings = folder.resolve(".settings").resolve(name);
            Map<String, String> found = Files.isRegularFile(settings) ? preferences(settings, prefix) : Map.of();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return Map.of();
    }

    private static Map<String, String> preferences(Path file, String prefix) throws IOException {
        Properties all = new Properties();
        try (InputStream input = Files.newInputStream(file)) {
            all.load(input);
        } catch (IllegalArgumentException e) {
            throw new FileSystemException(file.toString(), null, e.getMessage());
        }
        return Maps.filterKeys(Maps.fromProperties(all), key -> key.startsWith(prefix));
    }

    private static Map<String, String> exported(Path file) throws IOException {
        try (InputStream input = Files.newInputStream(file)) {
            DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
            parsers.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            DocumentBuilder parser = parsers.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            NodeList settings = parser.parse(input).getElementsByTagName("setting");
            return IntStream.range(0, settings.getLength()).mapToObj(at -> (Element) settings.item(at))
                    .filter(setting -> setting.getAttribute("id").startsWith(FORMATTER))
                    .collect(Collectors.toMap(setting -> setting.getAttribute("id"),
                            setting -> setting.getAttribute("value"), (first, later) -> first));
        } catch (ParserConfigurationException | SAXException e) {
            throw new FileSystemException(file.toString(), null, e.getMessage());
        }
    }
}
