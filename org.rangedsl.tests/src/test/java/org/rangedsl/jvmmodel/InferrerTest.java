package org.rangedsl.jvmmodel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Inject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.common.types.JvmAnnotationReference;
import org.eclipse.xtext.common.types.JvmAnnotationType;
import org.eclipse.xtext.common.types.JvmDeclaredType;
import org.eclipse.xtext.common.types.JvmEnumAnnotationValue;
import org.eclipse.xtext.common.types.JvmEnumerationType;
import org.eclipse.xtext.common.types.JvmExecutable;
import org.eclipse.xtext.common.types.JvmField;
import org.eclipse.xtext.common.types.JvmGenericType;
import org.eclipse.xtext.common.types.JvmIntAnnotationValue;
import org.eclipse.xtext.common.types.JvmMember;
import org.eclipse.xtext.common.types.JvmOperation;
import org.eclipse.xtext.common.types.JvmTypeReference;
import org.eclipse.xtext.xbase.jvmmodel.IJvmModelAssociations;
import org.eclipse.xtext.xbase.jvmmodel.JvmTypesBuilder;
import org.junit.jupiter.api.Test;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.resource.LanguageTest;

/** The JVM model of a file is what Java sees of it. */
class InferrerTest extends LanguageTest {
    @Inject
    private IJvmModelAssociations associations;

    @Inject
    private JvmTypesBuilder builder;

    @Test
    void signaturesAreThoseOfTheGeneratedJava() throws Exception {
        JvmGenericType type = (JvmGenericType) typeOf("""
                package p;
                import java.util.*;
                public abstract class A<T extends Comparable<T>> extends AbstractList<T> implements RandomAccess {
                    static final int LIMIT = 6 * 7, MORE[] = null;
                    protected Map.Entry<String, ? super T> entry;
                    A(Variant first, String... rest) throws java.io.IOException { }
                    public static int sum(params ReadOnlySpan<int> values) { return values[^1]; }
                    private <N> boolean parse(Span<N> text, out int number, out N other, Range part) { throw null; }
                    abstract Missing unknown();
                }
                """);

        assertEquals("AbstractList<T>, RandomAccess", names(type.getSuperTypes()));
        assertEquals("extends Comparable<T>", type.getTypeParameters().get(0).getConstraints().get(0).getSimpleName());
        assertTrue(type.isAbstract());
        assertEquals(List.of("DEFAULT static int LIMIT = 42", "DEFAULT static int[] MORE",
                "PROTECTED Entry<String, ? super T> entry",
                "DEFAULT A(Variant first, String[] rest) throws IOException",
                "PUBLIC static int sum(ReadOnlyIntSpan values)",
                "PRIVATE boolean parse(Span<N> text, IntOut number, Out<N> other, Range part)",
                "DEFAULT Missing unknown()"), describe(type));
    }

    @Test
    void recordsEnumsAndInterfacesHaveWhatJavaImplies() throws Exception {
        assertEquals(List.of("PRIVATE int x", "PRIVATE String y", "PUBLIC int x()", "PUBLIC Point(int x, String y)",
                "PUBLIC String toString()", "PUBLIC int hashCode()", "PUBLIC boolean equals(Object o)",
                "PUBLIC String y()"),
                describe(typeOf("public record Point(int x, String y) { public int x() { return x; } }")));
        JvmEnumerationType colour = (JvmEnumerationType) typeOf("enum Colour { RED, GREEN { } }");
        assertEquals(List.of("PUBLIC static Colour RED", "PUBLIC static Colour GREEN",
                "PUBLIC static Colour[] values()",
                "PUBLIC static Colour valueOf(String name)", "PRIVATE Colour()"), describe(colour));
        assertEquals(2, colour.getLiterals().size());
        assertEquals(List.of("PUBLIC static int ONE = 1", "PUBLIC void run()"),
                describe(typeOf("interface Task { int ONE = 1; void run(); }")));
    }

    @Test
    void annotationsHaveTheirValues() throws Exception {
        JvmAnnotationType retry = (JvmAnnotationType) typeOf("""
                import java.lang.annotation.*;
                @Retention(RetentionPolicy.RUNTIME) @interface Retry { int[] times() default 3; }
                """);
        JvmAnnotationReference use = typeOf("@Retry(times = {1, 1 + 1}) class Job { }").getAnnotations().get(0);

        assertSame(retry, use.getAnnotation());
        assertEquals(List.of(1, 2), ((JvmIntAnnotationValue) use.getExplicitValues().get(0)).getValues());
        assertEquals(List.of(3),
                ((JvmIntAnnotationValue) ((JvmOperation) retry.getMembers().get(0)).getDefaultValue()).getValues());
        assertEquals("RUNTIME", ((JvmEnumAnnotationValue) retry.getAnnotations().get(0).getExplicitValues().get(0))
                .getValues().get(0).getSimpleName());
    }

    @Test
    void filesReferToEachOther() throws Exception {
        JvmDeclaredType first = typeOf("package p; class First extends q.Second { Inner inherited; }");
        JvmDeclaredType second = typeOf("package q; public class Second { public class Inner { } p.First back; }");

        assertSame(second, first.getSuperTypes().get(0).getType());
        assertSame(second.getMembers().get(0), ((JvmField) first.getMembers().get(0)).getType().getType());
    }

    @Test
    void membersHaveTheirJavadocAndTheirSource() throws Exception {
        JvmDeclaredType type = typeOf("""
                /** A type. */
                class A {
                    /** A field. */
                    int field;
                    /** A method. */
                    void method(out int result) { result = 1; }
                }
                """);
        JvmOperation method = (JvmOperation) type.getMembers().get(1);
        MethodDeclaration source = (MethodDeclaration) associations.getPrimarySourceElement(method);

        assertEquals(List.of("A type.", "A field.", "A method."),
                Stream.of(type, type.getMembers().get(0), method).map(builder::getDocumentation).toList());
        assertSame(source.getParameters().getParameters().get(0),
                associations.getPrimarySourceElement(method.getParameters().get(0)));
        assertSame(method, associations.getPrimaryJvmElement(source));
    }

    @Test
    void aHalfTypedFileHasItsIntactMembers() throws Exception {
        assertEquals("DEFAULT int whole", describe(typeOf("class A { int whole; void broken( }")).get(0));
    }

    private JvmDeclaredType typeOf(String text) throws Exception {
        return (JvmDeclaredType) parse(text).eResource().getContents().get(1);
    }

    private static List<String> describe(JvmDeclaredType type) {
        return type.getMembers().stream().map(member -> member.getVisibility() + " " + describe(member)).toList();
    }

    private static String describe(JvmMember member) {
        if (member instanceof JvmField field) {
            return (field.isStatic() ? "static " : "") + field.getType().getSimpleName() + " " + field.getSimpleName()
                    + (field.isConstant() ? " = " + field.getConstantValue() : "");
        }
        JvmExecutable executable = (JvmExecutable) member;
        String result = member instanceof JvmOperation method && method.getReturnType() != null
                ? (method.isStatic() ? "static " : "") + method.getReturnType().getSimpleName() + " " : "";
        return result + member.getSimpleName() + executable.getParameters().stream()
                .map(parameter -> parameter.getParameterType().getSimpleName() + " " + parameter.getName())
                .collect(Collectors.joining(", ", "(", ")"))
                + (executable.getExceptions().isEmpty() ? "" : " throws " + names(executable.getExceptions()));
    }

    private static String names(List<JvmTypeReference> types) {
        return types.stream().map(JvmTypeReference::getSimpleName).collect(Collectors.joining(", "));
    }
}
