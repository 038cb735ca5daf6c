package org.rangedsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.Sources;

/**
 * A source that says what it expects. It gets exactly its {@code // error: code} and {@code // warning: code}
 * diagnostics, each on its line, and its {@code main} prints exactly its {@code //> text} lines, whether javac or
 * Eclipse's compiler takes the Java.
 */
public record Fixture(SourceFile source) {
    private static final Path ROOT = Path.of("src/test/resources/fixtures");
    private static final Pattern OUTPUT = Pattern.compile("^//> ?(.*)$", Pattern.MULTILINE);
    private static final Pattern MARKER = Pattern.compile("// (error|warning): ([a-z-]+)$", Pattern.MULTILINE);

    /** The fixtures whose path below their folder starts so. */
    public static List<Fixture> all(String prefix) throws IOException {
        List<Fixture> fixtures = new ArrayList<>();
        for (Path file : Sources.find(List.of(ROOT))) {
            Fixture fixture = new Fixture(new SourceFile(file, Files.readString(file)));
            if (!fixture.source.isJava() && fixture.name().startsWith(prefix)) {
                fixtures.add(fixture);
            }
        }
        assertFalse(fixtures.isEmpty(), "no fixture starts with " + prefix);
        return fixtures;
    }

    public String name() {
        return ROOT.relativize(source.path()).toString().replace('\\', '/');
    }

    public List<String> expectedOutput() {
        return OUTPUT.matcher(source.text()).results().map(line -> line.group(1)).toList();
    }

    public Set<String> expectedDiagnostics() {
        return MARKER.matcher(source.text()).results()
                .map(marker -> source.lines().line(marker.start()) + " " + marker.group(1) + " " + marker.group(2))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The source with a changed text, in a package that no other fixture has. */
    public SourceFile inOwnPackage(UnaryOperator<String> change) {
        return Program.source(ownPackage() + "/" + source.path().getFileName(),
                "package " + ownPackage() + ";" + change.apply(source.text()));
    }

    /** What it prints from there, without the name of the package. */
    public String outputInOwnPackage(Program program) {
        return String.join("\n", program.run(ownPackage() + "." + source.baseName())).replace(ownPackage() + ".", "");
    }

    private String ownPackage() {
        return name().replaceAll("\\W", "_");
    }

    /** Checks the fixture with both Java compilers, and returns what javac made of it. */
    public Program verify() {
        Program program = Program.of(List.of(source));
        verify(program);
        if (!expectedOutput().isEmpty()) {
            assertEquals(expectedOutput(), program.inEclipse().run(source.baseName()), "in Eclipse");
        }
        return program;
    }

    /** Checks the diagnostics and the output of a program that was compiled from this source. */
    public void verify(Program program) {
        Set<String> reported = program.diagnostics().stream().map(diagnostic -> diagnostic.line() + " "
                + diagnostic.severity().name().toLowerCase(Locale.ROOT) + " " + diagnostic.code().id())
                .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(expectedDiagnostics(), reported,
                () -> program.diagnostics().stream().map(Object::toString).collect(Collectors.joining("\n")));
        if (!expectedOutput().isEmpty()) {
            assertEquals(String.join("\n", expectedOutput()), String.join("\n", program.run(source.baseName())));
        }
    }
}
