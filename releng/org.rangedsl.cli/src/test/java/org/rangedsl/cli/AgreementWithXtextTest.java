package org.rangedsl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.JavaIoFileSystemAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.rangedsl.RangeDslStandaloneSetup;
import org.rangedsl.io.Sources;

/** On every fixture, Xtext's validator and generator give what the command line gives. */
class AgreementWithXtextTest {
    private static final Path FIXTURES = Path.of("../../org.rangedsl.tests/src/test/resources/fixtures");
    private static final Injector INJECTOR = new RangeDslStandaloneSetup().createInjectorAndDoEMFRegistration();

    @TestFactory
    Stream<DynamicTest> fixtures(@TempDir Path folder) throws IOException {
        List<Path> files = Sources.find(List.of(FIXTURES.toRealPath()));
        assertFalse(files.isEmpty());
        return files.stream().map(file -> dynamicTest(file.getFileName().toString(),
                () -> compare(file, Files.createTempDirectory(folder, "fixture"))));
    }

    private static void compare(Path file, Path folder) throws IOException {
        XtextResourceSet resources = INJECTOR.getInstance(XtextResourceSet.class);
        resources.getLoadOptions().put(XtextResource.OPTION_ENCODING, "UTF-8");
        Resource resource = resources.getResource(URI.createFileURI(file.toString()), true);
        List<String> issues = INJECTOR.getInstance(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl).stream()
                .flatMap(issue -> lines(issue, file)).toList();
        JavaIoFileSystemAccess output = INJECTOR.getInstance(JavaIoFileSystemAccess.class);
        output.setOutputPath(Files.createDirectory(folder.resolve("xtext")).toString());
        INJECTOR.getInstance(IGenerator2.class).doGenerate(resource, output, new GeneratorContext());
        Call.rdsl("compile", file, "-d", Files.createDirectory(folder.resolve("rdsl")));

        assertEquals(Call.rdsl("check", file).err().lines()
                .filter(line -> line.startsWith(file.toString()) || line.startsWith("fix: ")).toList(), issues);
        assertEquals(javaIn(folder.resolve("rdsl")), javaIn(folder.resolve("xtext")));
    }

    private static Stream<String> lines(Issue issue, Path file) {
        return Stream.concat(Stream.of(file + ":" + issue.getLineNumber() + ":" + issue.getColumn() + ": "
                + issue.getSeverity().name().toLowerCase(Locale.ROOT) + ": " + issue.getMessage()
                + " [" + issue.getCode() + "]"), Stream.of(issue.getData()).limit(1).map(title -> "fix: " + title));
    }

    /** In an encoding that has one character for each byte. */
    private static Map<Path, String> javaIn(Path folder) throws IOException {
        Map<Path, String> files = new HashMap<>();
        for (Path file : Sources.find(List.of(folder))) {
            files.put(folder.relativize(file), Files.readString(file, StandardCharsets.ISO_8859_1));
        }
        return files;
    }
}
