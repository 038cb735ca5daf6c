package org.rangedsl.resource;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Injector;
import java.io.IOException;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.common.types.JvmDeclaredType;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.StringInputStream;
import org.junit.jupiter.api.Test;
import org.rangedsl.RangeDslStandaloneSetup;
import org.rangedsl.model.IndexAccess;

/** EMF and Xtext tools can load a {@code .rdsl} file. */
class XtextResourceTest {
    @Test
    void hasItsModelItsNodesAndItsTypes() throws IOException {
        Injector injector = new RangeDslStandaloneSetup().createInjectorAndDoEMFRegistration();
        XtextResourceSet resources = injector.getInstance(XtextResourceSet.class);
        resources.setClasspathURIContext(getClass().getClassLoader());
        Resource resource = resources.createResource(URI.createURI("A.rdsl"));
        resource.load(new StringInputStream("""
                package p;
                class A { enum B { C } /* why */ String f(String s) { return $"{s[1..^1]}"; } }
                """), null);

        assertEquals(List.of(), resource.getErrors());
        IndexAccess slice = EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), IndexAccess.class).get(0);
        assertEquals("s[1..^1]", NodeModelUtils.getNode(slice).getText());
        JvmDeclaredType type = (JvmDeclaredType) resource.getContents().get(1);
        assertEquals("p.A", type.getQualifiedName());
        assertEquals("p.A$B", type.getMembers().get(0).getQualifiedName());
    }
}
