package org.rangedsl.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.xtext.testing.validation.ValidationTestHelper;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.ModelPackage;
import org.rangedsl.resource.LanguageTest;
import org.rangedsl.resource.RangeDslResource;

/** Xtext's validator has our diagnostics, and none of Xbase's. */
class ValidatorTest extends LanguageTest {
    @Inject
    private ValidationTestHelper helper;

    @Inject
    private IResourceValidator validator;

    @Test
    void acceptsWhatOnlyXbaseWouldRefuse() throws Exception {
        helper.assertNoIssues(parse("""
                public class A {
                    java.util.List raw;
                    int f(Object it) { int unused; while (true) { if (it is int n) { return n; } } }
                }
                """));
    }

    @Test
    void reportsOurCodeOnTheNode() throws Exception {
        String text = "class A { Object f(Object o) { return o[^1]; } }";

        helper.assertError(parse(text), ModelPackage.Literals.INDEX_ACCESS, "not-indexable", text.indexOf("o[^"), 5);
    }

    @Test
    void aFixIsTheIssuesData() throws Exception {
        String text = "class A { String f(boolean b) { return $\"{b ? 1 : 2}\"; } }";

        Issue issue = helper.validate(parse(text)).get(0);

        assertTrue(issue.isSyntaxError());
        assertEquals(List.of("put the conditional in parentheses", Integer.toString(text.indexOf("b ?")), "9",
                "(b ? 1 : 2)"), List.of(issue.getData()));
    }

    @Test
    void theJavaCompilersErrorsAreTheExpensiveOnes() throws Exception {
        CompilationUnit ours = parse("class A { Object f(Object o) { return o[^1]; } }");
        CompilationUnit javas = parse("class B { int f(A a) { return $\"{a.f(a)}\"; } }");

        assertEquals(List.of(), codes(ours, CheckMode.FAST_ONLY));
        assertEquals(List.of("not-indexable"), codes(ours, CheckMode.NORMAL_AND_FAST));
        assertEquals(List.of(), codes(javas, CheckMode.NORMAL_AND_FAST));
        assertEquals(List.of("java"), codes(javas, CheckMode.ALL));
    }

    @Test
    void followsAChangeInAnotherFile() throws Exception {
        CompilationUnit used = parse("Used.rdsl", "class Used { static int sum(params Span<int> xs) { return 0; } }");
        CompilationUnit user = parse("User.rdsl", "class User { int f(int x) { return Used.sum(x, x); } }");
        helper.assertNoIssues(user);

        ((RangeDslResource) used.eResource()).reparse("class Used { }");

        assertEquals(List.of("unresolved-name"), codes(user, CheckMode.ALL));
    }

    private List<String> codes(CompilationUnit root, CheckMode mode) {
        return validator.validate(root.eResource(), mode, CancelIndicator.NullImpl).stream().map(Issue::getCode)
                .toList();
    }
}
