package org.rangedsl.processing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Processors;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.driver.Outcome;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;
import org.rangedsl.javac.JavacException;
import org.rangedsl.tests.Program;

/** What annotation processors add is seen by every construct, in a build and in an editor. */
class ProcessorsTest {

    private static final Path LOMBOK = Program.locationOf(lombok.Data.class);
    private static final Path HERE = Program.locationOf(ProcessorsTest.class);

    /** Writes a class {@code NameOfX} and a resource for each {@code @Named} class; its option can make it go wrong. */
    @SupportedAnnotationTypes("*")
    @SupportedOptions("fault")
    public static final class Names extends AbstractProcessor {

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latest();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            for (TypeElement annotation : annotations) {
                round.getElementsAnnotatedWith(annotation).stream()
                        .filter(any -> annotation.getSimpleName().contentEquals("Named")).forEach(this::write);
            }
            return false;
        }

        private void write(Element type) {
            String fault = processingEnv.getOptions().getOrDefault("fault", "");
            if (fault.equals("throw")) {
                throw new IllegalStateException("out of ink");
            } else if (fault.equals("object")) {
                processingEnv.getMessager().printMessage(javax.tools.Diagnostic.Kind.ERROR, "no name fits", type);
                return;
            }
            try (Writer java = processingEnv.getFiler().createSourceFile("NameOf" + type).openWriter();
                    Writer list = processingEnv.getFiler()
                            .createResource(StandardLocation.CLASS_OUTPUT, "", "names.txt").openWriter()) {
                java.write("class NameOf" + type + " { static String get() { return \"" + type + "\"; } }");
                list.write(type.toString());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static CompileRequest request(Processors processors, SourceFile... sources) {
        return CompileRequest.in(Environment.of(List.of(Program.RUNTIME, LOMBOK), List.of()).with(processors),
                List.of(sources));
    }

    private static Program build(CompileRequest request) {
        Outcome outcome = new Pipeline(Settings.of(Settings.Goal.COMPILATION)).run(request);
        return new Program(outcome.translation(), outcome.compilation());
    }

    private static SourceFile main(String statements) {
        return Program.source("Main.rdsl", "import java.util.*; import lombok.*; public class Main {\n"
                + "static void print(Object value) { System.out.println(value); }\n"
                + "public static void main(String[] args) {\n" + statements + "\n} }");
    }

    static Stream<Arguments> lombok() {
        return Stream.of(
                Arguments.of("@Data class A { private final List<String> names; }",
                        "print(new A(List.of(\"x\", \"yz\")).getNames()[^1][..1]);", "y"),
                Arguments.of("@Value class A { int size; public int getOther() { return 2; } }",
                        "print(new A(3) is { size: 3, other: var other } ? other : 0);", "2"),
                Arguments.of("@Getter class A { boolean open = true; } "
                        + "class B extends A { @Override public boolean isOpen() { return false; } }",
                        "A a = new B(); print(a is { open: false });", "true"),
                Arguments.of("@Setter class A { org.rangedsl.runtime.FormattableString text; "
                        + "@lombok.experimental.Tolerate void setText(Object other) { } }",
                        "A a = new A(); a.setText($\"n = {1}\"); print(a.text.format());", "n = {0}"),
                Arguments.of("@Builder @ToString class A<T> { @Singular List<T> parts; @Builder.Default int n = 4; }",
                        "print(A.<String>builder().part(\"ab\").build().parts[0][^1] + $\"{A.builder().build().n}\");",
                        "b4"),
                Arguments.of("@lombok.experimental.UtilityClass class A { String name() { return \"abc\"; } }",
                        "print(A.name()[1..]);", "bc"),
                Arguments.of("@AllArgsConstructor @Getter enum A { ONE(\"one\"); private final String word; }",
                        "print(A.ONE.getWord()[^2..]);", "ne"),
                Arguments.of("@With record A(int x, String y) { }",
                        "print(new A(1, \"a\").withY(\"b\") is (1, var y) ? y : \"\");", "b"),
                Arguments.of("@lombok.experimental.FieldNameConstants class A { int size; }",
                        "print(\"size\" is A.Fields.size);", "true"),
                Arguments.of("@lombok.experimental.SuperBuilder @Getter class A { String a; } "
                        + "@lombok.experimental.SuperBuilder class B extends A { int b; }",
                        "print(B.builder().a(\"xy\").b(1).build().getA()[^1]);", "y"),
                Arguments.of("class A { }", "val text = $\"a{1}\"; val part = text[1..]; for (val i : 0..1) "
                        + "print(part[i]);", "1"),
                Arguments.of("class A { }", "@Value class Local { String name; } String name = new Local(\"ab\")"
                        + ".getName(); print(name[^1]);", "b"),
                Arguments.of("class A { @SneakyThrows static char last(String text) { "
                        + "@Cleanup var reader = new java.io.StringReader(text); return (char) reader.read(); } }",
                        "print(A.last(\"abc\"[^1..]));", "c"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lombok")
    void lombokWorksOnFilesOfBothKinds(String declaration, String statements, String printed) {
        for (String name : List.of("A.java", "A.rdsl")) {
            SourceFile other = Program.source(name, "import java.util.*; import lombok.*; " + declaration);
            SourceFile main = main(statements);
            CompileRequest request = request(Processors.on(List.of(LOMBOK)), main, other);
            assertEquals(List.of(printed), build(request).run("Main"));
            for (SourceFile edited : name.endsWith(".java") ? List.of(main) : List.of(main, other)) {
                assertEquals(List.of(), new RangeDslCompiler().analyze(request.with(List.of(edited),
                        List.of(edited == main ? other : main)), any -> { }).diagnostics());
            }
        }
    }

    @Test
    void spansAreFlattenedBesideLombok() {
        Program program = build(request(Processors.on(List.of(LOMBOK)), main("print(A.sum(new A(2).getN(), 3));"),
                Program.source("A.rdsl", """
                        @lombok.Value class A {
                            int n;
                            @lombok.Value static class B { String name; }
                            static int sum(params ReadOnlySpan<int> all) { return all[0] + all[1..][^1]; }
                        }""")));
        assertEquals(List.of("5"), program.run("Main"));
        assertTrue(program.java().contains("int sum$flat0i("), program::java);
    }

    @Test
    void anEditorStillShowsRealErrors() {
        CompileRequest request =
                request(Processors.on(List.of(LOMBOK)), main("@Value class B { int n; } print(new B(1).getM());"));
        assertEquals(List.of("4 unresolved-name"), new RangeDslCompiler().analyze(request, any -> { }).diagnostics()
                .stream()
                .map(error -> error.line() + " " + error.code().id()).toList());
    }

    private static Program named(String processor, String... options) {
        return build(request(new Processors(List.of(HERE), List.of(processor), List.of(options)),
                main("print(NameOfShop.get()[^2..]);"),
                Program.source("Shop.rdsl", "@interface Named { }\n@Named class Shop { char c = \"a\"[^1]; }")));
    }

    @Test
    void aGeneratedClassIsAnOperand() {
        Program program = named(Names.class.getName());
        assertEquals(List.of("op"), program.run("Main"));
        assertEquals(Set.of("names.txt"), program.compilation().resources().keySet());
    }

    @Test
    void whatAProcessorObjectsToIsShownWithTheMissingClass() {
        assertEquals(List.of("Main.rdsl:4 unresolved-name", "Shop.rdsl:2 java"),
                named(Names.class.getName(), "-Afault=object").diagnostics().stream()
                        .map(error -> error.file() + ":" + error.line() + " " + error.code().id()).toList());
    }

    @Test
    void aProcessorThatThrowsOrIsMissingIsNamed() {
        assertEquals("the annotation processor " + Names.class.getName()
                + " failed: java.lang.IllegalStateException: out of ink",
                assertThrows(JavacException.class, () -> named(Names.class.getName(), "-Afault=throw")).getMessage());
        assertEquals("the annotation processor no.Such is not on the processor path",
                assertThrows(JavacException.class, () -> named("no.Such")).getMessage());
    }
}
