package org.rangedsl.resource;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.StringInputStream;
import org.eclipse.xtext.xbase.XExpression;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.tests.Fixture;
import org.rangedsl.tests.Program;

/** EMF and Xtext tools can load a {@code .rdsl} file, and the compiler works on that very model. */
class XtextResourceTest extends LanguageTest {
    @Inject
    private ResourceCompiler compiler;

    @Inject
    private IResourceDescription.Manager index;

    @Test
    void theCompilerTakesTheModelAsItIs() throws Exception {
        CompilationUnit root = parse("class A { /* why */ String f(String s) { return $\"{s[1..^1]}\"; } }");
        List<EObject> compiled = new ArrayList<>();
        new ResourceProject(List.of(), List.of(), Environment.of(List.of(Program.RUNTIME), List.of()),
                Optional.of(semantics -> compiled.add(semantics.tree().root()))).installIn(resources);

        compiler.javaOf((RangeDslResource) root.eResource(), CancelIndicator.NullImpl).orElseThrow();

        assertEquals(List.of(root), compiled);
        assertEquals("s[1..^1]", NodeModelUtils.getNode(Nodes.all(root, IndexAccess.class).get(0)).getText());
    }

    @Test
    void xtextsNodesStandWhereTheCompilerSeesThem() throws Exception {
        for (Fixture fixture : Fixture.all("")) {
            SyntaxTree tree = ((RangeDslResource) parse(fixture.source().text()).eResource()).tree();
            for (EObject node : Nodes.all(tree.root(), XExpression.class)) {
                INode placed = NodeModelUtils.getNode(node);
                assertEquals(Nodes.region(node), new Region(placed.getOffset(), placed.getEndOffset()),
                        () -> fixture.source() + ": " + tree.text(node));
            }
            resources.getResources().clear();
        }
    }

    @Test
    void hasOurSyntaxErrorsAndFollowsAnEdit() throws Exception {
        RangeDslResource resource = (RangeDslResource) parse("class A {\n int x }").eResource();
        assertEquals(List.of("2: expected ';' but found '}'"),
                resource.getErrors().stream().map(error -> error.getLine() + ": " + error.getMessage()).toList());

        resource.update(16, 0, ";");

        assertEquals(List.of(), resource.getErrors());
        assertEquals("class A {\n int x; }", resource.tree().file().text());
    }

    @Test
    void decodesAsTheCommandLineDoes() throws IOException {
        Resource marked = resources.createResource(URI.createURI("A.rdsl"));
        marked.load(new ByteArrayInputStream("\uFEFFclass A { }".getBytes(StandardCharsets.UTF_16LE)), null);
        Resource damaged = resources.createResource(URI.createURI("B.rdsl"));
        damaged.load(new ByteArrayInputStream(new byte[] {'/', '/', (byte) 0xE9, ' '}),
                Map.of(RangeDslResource.OPTION_ENCODING, "UTF-8"));

        assertEquals(List.of(), marked.getErrors());
        assertTrue(damaged.getErrors().get(0).getMessage().startsWith("0xE9 is not valid"));
    }

    @Test
    void theIndexHasTypesAndMembersAndNoLocals() throws IOException {
        Resource resource = resources.createResource(URI.createURI("A.rdsl"));
        resource.load(new StringInputStream("""
                package p;
                class A<T> {
                    enum B { C }
                    int field;
                    void f(Object parameter) { int local; class Local { } if (parameter is String matched) { } }
                }
                """), null);
        List<String> names = new ArrayList<>();

        index.getResourceDescription(resource).getExportedObjects()
                .forEach(each -> names.add(each.getName().toString()));

        assertEquals(List.of("p.A", "p.A$B", "p.A$B.C", "p.A.field", "p.A.f"), names);
    }
}
