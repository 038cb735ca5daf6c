package org.rangedsl.scoping;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.ModelPackage;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.PropertyName;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.Variable;
import org.rangedsl.resource.LanguageTest;
import org.rangedsl.syntax.Nodes;

/** What Xtext is told a name may mean. */
class ScopeProviderTest extends LanguageTest {
    @Inject
    private IScopeProvider scopes;

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            int a = 1, b = here, c; => b a o
            { int a; } use(here); int b; => o
            if (o is not int n) return; use(here); => n o
            if (true) use(o is int n); use(here); => o
            if (true) { } else if (o is int n) { } use(here); => o
            while (o is int n) use(here); => n o
            while (o is int n) { } use(here); => o
            parse(out var n, out int m); use(here); => m n o
            var (a, (b, _)) = o; use(here); => b a o
            for (var (k, v) : o) use(here); => v k o
            for (int i : here) { } => o
            switch (o) { case int n when here: case long m: } => n o
            switch (o) { case int n -> { } case long m -> use(here); } => m o
            run(p -> p is int n && here); => n p o
            run(p -> p is int n); use(here); => o
            try (var r = o) { } catch (Error e) { use(here); } => e o
            if (o instanceof String s && here) { } => s o
            if (o instanceof String s) { } else use(here); => o
            if (!(o instanceof String s)) throw null; use(here); => s o
            int a; new Object() { int a; Object b = here; }; => o
            """)
    void hasTheVariablesInScope(String statements, String expected) throws Exception {
        CompilationUnit root = parse("class A { int field; void f(Object o) { " + statements + " } }");
        SimpleName here = Nodes.all(root, SimpleName.class).stream().filter(name -> name.getName().equals("here"))
                .findFirst().orElseThrow();

        assertEquals(expected, namesAt(here, ModelPackage.Literals.SIMPLE_NAME__VARIABLE));
    }

    @Test
    void linksNamesToTheirVariables() throws Exception {
        CompilationUnit root = parse("class A { int f; A(String s) { this(parse(s, out int n)); f = n; } }");

        assertEquals(Arrays.asList(Nodes.all(root, Variable.class).get(1), null,
                Nodes.all(root, PatternVariable.class).get(0)),
                Nodes.all(root, SimpleName.class).stream().map(SimpleName::getVariable).toList());
    }

    @Test
    void hasThePropertiesOfThePatternsType() throws Exception {
        parse("class Box { String label; private int size; static int count; int getSize() { return size; }"
                + " boolean isOpen() { return true; } void close() { } private int secret; }");
        List<PropertyName> names = Nodes.all(
                parse("class A { boolean f(Object o) { return o is Box { size: 1, label.empty: true }; } }"),
                PropertyName.class);

        assertEquals("size label open", namesAt(names.get(0), ModelPackage.Literals.PROPERTY_NAME__MEMBER));
        assertEquals(List.of("Box.getSize()", "Box.label", "java.lang.String.isEmpty()"),
                names.stream().map(name -> name.getMember().getIdentifier()).toList());
    }

    private String namesAt(EObject context, EReference reference) {
        List<String> names = new ArrayList<>();
        scopes.getScope(context, reference).getAllElements().forEach(each -> names.add(each.getName().toString()));
        return String.join(" ", names);
    }
}
