package org.rangedsl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout to a path with a space, and called through a symbolic link. */
class DistributionIT {
    @TempDir
    private static Path folder;
    private static Path home;

    private record Result(int status, String out, String err) {
    }

    @BeforeAll
    static void install() throws IOException, InterruptedException {
        home = Files.createDirectory(folder.resolve("my tools"));
        assertEquals(new Result(0, "", ""),
                shell("tar -xzf '" + System.getProperty("rdsl.archive") + "' -C 'my tools' --strip-components 1"));
        Files.createSymbolicLink(folder.resolve("rdsl"), Path.of("my tools/bin/rdsl"));
    }

    @Test
    void passesArgumentsStreamsAndStatusThroughWhetherCachedOrNot() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("echo-it.rdsl"), """
                public class Echo {
                    public static void main(String[] args) throws Exception {
                        System.out.print(java.util.List.of(args)[1..] + new String(System.in.readAllBytes()));
                        System.err.print(Echo.class.getClassLoader().getResource("picocli/CommandLine.class"));
                        System.exit(7);
                    }
                }""");
        for (int round = 0; round < 2; round++) {
            assertEquals(new Result(7, "[a b, --help, @rdsl, *]in\n", "null"),
                    shell("echo in | ./rdsl run echo-it.rdsl first 'a b' --help @rdsl '*'"));
        }
        try (Stream<Path> cached = Files.list(folder.resolve("the cache/run"))) {
            assertTrue(cached.findAny().isPresent());
        }
    }

    @Test
    void anUncaughtExceptionShowsOnlyTheProgramAndLetsItsThreadsFinish() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("Fail.rdsl"), """
                class Fail {
                    public static void main(String[] args) {
                        Thread main = Thread.currentThread();
                        new Thread(() -> {
                            while (main.isAlive()) { Thread.onSpinWait(); }
                            System.out.print(java.util.random.RandomGenerator.getDefault().nextInt(1));
                        }).start();
                        throw new IllegalStateException("on purpose"[3..]);
                    }
                }""");
        assertEquals(new Result(1, "0", "Exception in thread \"main\" java.lang.IllegalStateException: purpose\n"
                + "\tat Fail.main(Fail.rdsl:8)\n"), shell("./rdsl run Fail.rdsl"));
    }

    @Test
    void accentsSurviveThePosixLocale() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("Accents.rdsl"),
                "class Größe { public static void main(String[] args) { System.out.print(args[^1] + 'ß'); } }");
        assertEquals(new Result(0, "éß", ""),
                shell("mkdir é && cp Accents.rdsl é/Größe.rdsl && LC_ALL=POSIX ./rdsl run é/Größe.rdsl é; rm -r é"));
    }

    @Test
    void theSampleRunsAndItsClassesAreShared() throws IOException, InterruptedException {
        assertEquals(new Result(0, "done     6.00 LARGE 8 100\n", ""), shell("./rdsl run 'my tools/lib/Sample.rdsl'"));
        assertTrue(shell("RDSL_JAVA_OPTS=-verbose:class ./rdsl check 'my tools/lib/Sample.rdsl'").out()
                .contains("com.sun.tools.javac.comp.Attr source: shared objects file"));
        // JDK 17 archives a jar's own classes only if its path needs no escape in a URL.
        String loaded = shell("cp -R 'my tools' plain"
                + " && RDSL_JAVA_OPTS=-verbose:class plain/bin/rdsl check plain/lib/Sample.rdsl").out();
        assertTrue(loaded.contains("org.rangedsl.cli.Main source: shared objects file"));
        assertTrue(loaded.contains("org.rangedsl.model.impl.ModelPackageImpl source: shared objects file"));
    }

    @Test
    void carriesTheRuntimeAndTheLicences() throws IOException, InterruptedException {
        Path runtime = Path.of(shell("./rdsl classpath").out().strip());
        assertEquals(home.resolve("lib/org.rangedsl.runtime.jar").toRealPath(), runtime);
        try (JarFile jar = new JarFile(runtime.toFile())) {
            Attributes headers = jar.getManifest().getMainAttributes();
            ModuleDescriptor module = ModuleFinder.of(runtime).find("org.rangedsl.runtime").orElseThrow().descriptor();
            assertFalse(module.isAutomatic());
            assertEquals("org.rangedsl.runtime", headers.getValue("Bundle-SymbolicName"));
        }
        for (String name : List.of("LICENSE", "THIRD-PARTY.md", "releng/licenses/ASM.txt", "bin/rdsl.cmd")) {
            assertTrue(Files.isRegularFile(home.resolve(name)), name);
        }
    }

    @Test
    void saysSoWhenJavaOrItsCompilerIsMissing() throws IOException, InterruptedException {
        Result noJava = shell("JAVA_HOME=nowhere ./rdsl --version");
        assertTrue(noJava.status() == 2 && noJava.err().contains("no java in nowhere"), noJava.err());
        Result noCompiler = shell("RDSL_JAVA_OPTS='--limit-modules java.se' ./rdsl check 'my tools/lib/Sample.rdsl'");
        assertTrue(noCompiler.status() == 2 && noCompiler.err().contains("has no compiler"), noCompiler.err());
    }

    /** In a new JVM, the jar is met while javac warms up. */
    @Test
    void namesADamagedJar() throws IOException, InterruptedException {
        Result result = shell("echo junk > bad.jar && ./rdsl check 'my tools/lib/Sample.rdsl' -cp bad.jar");
        assertTrue(result.status() == 2 && result.err().matches("rdsl: error: .*bad\\.jar.*\n"), result.err());
    }

    @Test
    void colourNeedsATerminalAndNoObjection() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("Wrong.rdsl"), "class Wrong { int n = true; }");
        String onTerminal = "TERM=xterm RDSL_JAVA_OPTS=-Drdsl.terminal=true ./rdsl check Wrong.rdsl";
        assertTrue(shell("NO_COLOR= " + onTerminal).err().contains("\033[1;31merror:\033[0m"));
        assertTrue(shell("NO_COLOR=1 " + onTerminal).err().contains(" error: "));
        assertTrue(shell("NO_COLOR= TERM=xterm ./rdsl check Wrong.rdsl").err().contains(" error: "));
    }

    @Test
    void runsAScriptAndTheFilesBesideIt() throws IOException, InterruptedException {
        Files.createDirectories(folder.resolve("beside/words"));
        Files.writeString(folder.resolve("beside/greet"), """
                #!/usr/bin/env rdsl run
                class Greet { public static void main(String[] args) { System.out.print(Tool.last(args[^1])); } }""");
        Files.writeString(folder.resolve("beside/Tool.java"),
                "class Tool { static char last(String text) { return words.Cut.last(text); } }");
        Files.writeString(folder.resolve("beside/Unused.rdsl"), "class Unused { broken }");
        Path cut = folder.resolve("beside/words/Cut.rdsl");
        String text = "package words; public class Cut { public static char last(String s) { return s[^1]; } }";
        for (String distance : List.of("1", "2")) {
            Files.writeString(cut, text.replace("1", distance));
            assertEquals(new Result(0, distance, ""), shell("./rdsl run beside/greet 21"));
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "JDK25", matches = ".+", disabledReason = "left out: set JDK25 to a JDK 25")
    void runsACompactSourceFileAtEachSourceLevel() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("compact-file.rdsl"), """
                record Box(String text) { }
                void main() { IO.print(List.of(new Box(null))[^1] is Box(String _)); }""");
        String run = "JAVA_HOME=$JDK25 ./rdsl run ";
        assertEquals(new Result(0, "false", ""), shell(run + "compact-file.rdsl"));
        assertEquals(new Result(0, "true", ""), shell(run + "--source 25 compact-file.rdsl"));
        assertTrue(shell(run + "--source 21 compact-file.rdsl").err().contains("but the source level is 21"));
    }

    /** The commands go through a file, which unlike an argument does not depend on this JVM's locale. */
    private static Result shell(String commands) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder("sh", Files.writeString(folder.resolve("call.sh"), commands)
                .toString()).directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().keySet().removeAll(List.of("CLASSPATH", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        builder.environment().putAll(Map.of("JAVA_HOME", System.getProperty("java.home"),
                "RDSL_CACHE", folder.resolve("the cache").toString()));
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), commands);
        } finally {
            process.destroyForcibly();
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
