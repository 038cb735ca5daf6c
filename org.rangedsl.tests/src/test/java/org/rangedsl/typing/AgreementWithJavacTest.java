package org.rangedsl.typing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.constructs.calls.ArgumentTypes;
import org.rangedsl.constructs.calls.CandidateMethods;
import org.rangedsl.constructs.calls.OverloadResolver;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.tests.Program;

/** Compares our reading of Apache Commons Lang, renamed to {@code .rdsl}, with javac's reading of the original. */
class AgreementWithJavacTest {
    private static final int SHOWN = 20;
    private static final List<String> WRONG_EXPRESSIONS = new ArrayList<>();
    private static final List<String> WRONG_OVERLOADS = new ArrayList<>();
    private static List<SourceFile> sources;
    private static Translation translation;
    private static int expressions;
    private static int calls;

    @BeforeAll
    static void readBothWays() throws IOException, URISyntaxException {
        sources = library();
        Map<SourceFile, Map<Region, JavacView.Fact>> expected = JavacView.of(sources);
        CompileRequest request = CompileRequest.of(sources, List.of(Program.RUNTIME));
        translation = new RangeDslCompiler().analyze(request, semantics -> {
            compareExpressions(expected.get(semantics.tree().file()), semantics);
            Nodes.all(semantics.tree().root(), ArgumentList.class).forEach(call -> compareOverloads(call, semantics));
        });
        System.out.println("Agreement with javac: " + (expressions - WRONG_EXPRESSIONS.size()) + " of " + expressions
                + " expressions, " + (calls - WRONG_OVERLOADS.size()) + " of " + calls + " calls");
    }

    @Test
    void everyFileComesOutUnchanged() {
        assertEquals(List.of(), translation.diagnostics());
        assertEquals(sources.stream().map(SourceFile::text).toList(),
                translation.files().stream().map(file -> file.text()).toList());
    }

    @Test
    void everyExpressionHasJavacsTypeAndMember() {
        assertTrue(expressions > sources.size());
        assertEquals("", String.join("\n", WRONG_EXPRESSIONS.stream().limit(SHOWN).toList()));
    }

    /** RangeDSL rules overloads out before it asks javac, only in calls with its conversions; here it does in all. */
    @Test
    void ownOverloadResolutionKeepsJavacsChoice() {
        assertTrue(calls > sources.size());
        assertEquals("", String.join("\n", WRONG_OVERLOADS.stream().limit(SHOWN).toList()));
    }

    private static void compareExpressions(Map<Region, JavacView.Fact> expected, Semantics semantics) {
        Map<Region, XExpression> ours = new HashMap<>();
        Nodes.all(semantics.tree().root(), XExpression.class).forEach(node -> ours.put(Nodes.region(node), node));
        expected.forEach((region, fact) -> {
            expressions++;
            XExpression node = ours.get(region);
            JavacView.Fact found = node == null ? null : new JavacView.Fact(
                    semantics.typeOf(node).map(JavacView::describe).orElse("?"),
                    semantics.elementOf(node).map(JavacView::describe).orElse(""));
            if (!fact.equals(found)) {
                WRONG_EXPRESSIONS.add(place(region, semantics) + ": " + fact + " but " + found);
            }
        });
    }

    private static void compareOverloads(ArgumentList arguments, Semantics semantics) {
        EObject call = arguments.eContainer();
        Element chosen = semantics.elementOf(call).orElse(null);
        // An array's clone and an anonymous class's constructor are declared nowhere.
        if (chosen == null || !(chosen.getEnclosingElement() instanceof TypeElement owner)
                || owner.getNestingKind() == NestingKind.ANONYMOUS
                || "Array".contentEquals(owner.getQualifiedName())) {
            return;
        }
        calls++;
        List<MemberMethod> best = !ArgumentTypes.areKnown(arguments.getValues(), semantics) ? List.of()
                : new OverloadResolver(arguments.getValues(), call, semantics)
                .possible(CandidateMethods.of(call, semantics));
        if (best.stream().noneMatch(method -> method.element().toString().equals(chosen.toString()))) {
            WRONG_OVERLOADS.add(place(Nodes.region(call), semantics) + ": " + chosen + " but "
                    + best.stream().map(MemberMethod::element).toList());
        }
    }

    private static String place(Region region, Semantics semantics) {
        SourceFile file = semantics.tree().file();
        return file + ":" + file.lines().line(region.start()) + " " + region.in(file.text()).lines().findFirst().get();
    }

    private static List<SourceFile> library() throws IOException, URISyntaxException {
        JarURLConnection connection = (JarURLConnection) AgreementWithJavacTest.class
                .getResource("/org/apache/commons/lang3/StringUtils.java").openConnection();
        List<SourceFile> files = new ArrayList<>();
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(connection.getJarFileURL().toURI()));
                Stream<Path> entries = Files.walk(jar.getPath("org"))) {
            for (Path entry : entries.filter(path -> path.toString().matches("[^-]*\\.java")).sorted().toList()) {
                files.add(Program.source(entry.toString().replace(".java", SourceFile.EXTENSION),
                        Files.readString(entry)));
            }
        }
        return files;
    }
}
