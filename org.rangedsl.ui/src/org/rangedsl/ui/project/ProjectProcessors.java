package org.rangedsl.ui.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.jdt.core.JavaCore;
import org.rangedsl.compiler.Processors;
import org.rangedsl.io.BuildRecord;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Finds the annotation processors that run on a project's sources. */
final class ProjectProcessors {

    private static final String APT = "org.eclipse.jdt.apt.core";
    private static final String OPTION = "org.eclipse.jdt.apt.processorOptions/";

    private ProjectProcessors() {
    }

    /**
     * Those of its Maven or Gradle build; else those on its factory path, and Lombok, which Eclipse needs on no path.
     */
    static Processors of(IProject project, List<Path> classPath) throws CoreException {
        if (project.getLocation() == null) {
            return Processors.NONE;
        }
        try {
            Processors recorded = BuildRecord.processorsOf(project.getLocation().toPath());
            if (!recorded.isEmpty()) {
                return recorded;
            }
            List<Path> path = new ArrayList<>(classPath.stream()
                    .filter(entry -> entry.getFileName().toString().matches("lombok(-[\\d.]+)?\\.jar")).toList());
            List<String> options = new ArrayList<>();
            IEclipsePreferences settings = new ProjectScope(project).getNode(APT);
            if (settings.getBoolean("org.eclipse.jdt.apt.aptEnabled", false)) {
                path.addAll(factoryPath(project));
                options.addAll(optionsIn(project.getFile(".settings/" + APT + ".prefs")));
            }
            return path.isEmpty() ? Processors.NONE : new Processors(path, List.of(), options);
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new CoreException(Status.error("Cannot read the annotation processors of " + project.getName(), e));
        }
    }

    private static List<String> optionsIn(IFile settings) throws CoreException, IOException {
        Properties all = new Properties();
        if (settings.exists()) {
            try (InputStream input = settings.getContents(true)) {
                all.load(input);
            }
        }
        return all.stringPropertyNames().stream().filter(key -> key.startsWith(OPTION)).sorted()
                .map(key -> "-A" + key.substring(OPTION.length()) + "=" + all.getProperty(key))
                .map(option -> option.replace("=org.eclipse.jdt.apt.NULLVALUE", "")).toList();
    }

    private static List<Path> factoryPath(IProject project)
            throws CoreException, IOException, ParserConfigurationException, SAXException {
        IFile file = project.getFile(".factorypath");
        if (!file.exists()) {
            return List.of();
        }
        DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
        parsers.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        try (InputStream input = file.getContents(true)) {
            NodeList entries = parsers.newDocumentBuilder().parse(input).getElementsByTagName("factorypathentry");
            return IntStream.range(0, entries.getLength()).mapToObj(at -> (Element) entries.item(at))
                    .filter(entry -> Boolean.parseBoolean(entry.getAttribute("enabled")))
                    .flatMap(entry -> Stream.ofNullable(locationOf(entry, project))).map(IPath::toPath).toList();
        }
    }

    /** Null for a processor that is a plug-in, and for a jar that is gone. */
    private static IPath locationOf(Element entry, IProject project) {
        IPath id = IPath.fromPortableString(entry.getAttribute("id"));
        return switch (entry.getAttribute("kind")) {
            case "EXTJAR" -> IPath.fromOSString(entry.getAttribute("id"));
            case "VARJAR" -> JavaCore.getResolvedVariablePath(id);
            case "WKSPJAR" -> project.getWorkspace().getRoot().getFile(id).getLocation();
            default -> null;
        };
    }
}
