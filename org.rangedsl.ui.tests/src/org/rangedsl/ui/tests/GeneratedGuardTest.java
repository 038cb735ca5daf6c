package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.core.refactoring.IJavaRefactorings;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Each of Java's other refactorings asks before it leaves a source behind, and none edits a generated file. */
class GeneratedGuardTest {
    private static final String TOOL = """
            package p;
            public class Tool extends Base {
                public static final int LIMIT = 3;
                public int size;
                public Tool() { }
                public static int twice(int n) { return n * 2; }
                public int weigh(Other other) { return other.hashCode() + 70; }
                public static class Part { }
            }
            """;

    @RegisterExtension
    final Workspace workspace = new Workspace();
    private final List<String> said = new ArrayList<>();
    private Map<String, String> before;

    @BeforeEach
    void writeTheProject() throws Exception {
        workspace.write("src/p/Tool.java", TOOL);
        workspace.write("src/p/Other.java", "package p;\npublic class Other { }\n");
        workspace.write("src/p/Base.rdsl", "package p;\npublic class Base { int spare; }\n");
        workspace.write("src/p/User.rdsl", """
                package p;
                class User extends Tool {
                    Tool.Part part;
                    int weight(Tool tool) { return tool.weigh(new Other()); }
                    String show() { return $"{new Tool().size}{Tool.twice(Tool.LIMIT)}"[1..]; }
                }
                """);
        assertEquals(List.of(), workspace.errorsAfterBuild());
        workspace.awaitIndexes();
        before = workspace.sources();
    }

    private String handleOf(String typeName, String member) throws CoreException {
        IType type = workspace.type("p." + typeName);
        return Stream.of(type.getChildren()).filter(child -> child.getElementName().equals(member)).findFirst()
                .orElse(type).getHandleIdentifier();
    }

    private String tool(String member) throws CoreException {
        return handleOf("Tool", member);
    }

    private String toolFile() throws CoreException {
        return workspace.type("p.Tool").getCompilationUnit().getHandleIdentifier();
    }

    private void answerWith(String button) {
        workspace.dialogs().answerWith(dialog -> {
            said.add(Dialogs.textOf(dialog));
            Ui.controls(dialog, Button.class).stream().filter(each -> each.getText().replace("&", "").equals(button))
                    .findFirst().ifPresentOrElse(each -> each.notifyListeners(SWT.Selection, new Event()),
                            dialog::close);
        });
    }

    /** Takes the arguments of a refactoring script, as "key=value", and the keys of those that are false. */
    private void assertAsksFirst(String id, String source, String switchedOff, String... settings) throws Exception {
        Map<String, String> arguments = new HashMap<>();
        Stream.of(switchedOff.split(" ")).forEach(key -> arguments.put(key, "false"));
        Stream.of(settings).map(setting -> setting.split("=", 2)).forEach(pair -> arguments.put(pair[0], pair[1]));
        RefactoringDescriptor descriptor = RefactoringCore.getRefactoringContribution(id)
                .createDescriptor(id, "demo", id, null, arguments, RefactoringDescriptor.NONE);

        answerWith("Cancel");
        List<String> findings = Refactor.perform(descriptor);
        assertTrue(said.size() == 1 && said.get(0).contains(source), id + " " + said + findings);
        assertEquals(before, workspace.sources(), id);

        if (said.get(0).contains("Until then")) {
            answerWith("Change the Other Files");
            Refactor.perform(descriptor);
            Map<String, String> after = workspace.sources();
            assertNotEquals(before, after, id);
            assertEquals(generatedIn(before), generatedIn(after), id);
            Refactor.undo();
            assertEquals(before, workspace.sources(), id);
        }
        said.clear();
    }

    private static List<Map.Entry<String, String>> generatedIn(Map<String, String> sources) {
        return sources.entrySet().stream().filter(file -> file.getKey().contains("rdsl-gen")).toList();
    }

    @Test
    void thoseThatChangeUses() throws Exception {
        assertAsksFirst(IJavaRefactorings.ENCAPSULATE_FIELD, "User.rdsl", "comments declaring", "input=" + tool("size"),
                "getter=getSize", "setter=setSize", "visibility=1", "insertion=0");
        assertAsksFirst(IJavaRefactorings.INTRODUCE_INDIRECTION, "User.rdsl", "", "input=" + tool("twice"),
                "element1=" + handleOf("Other", ""), "references=true", "name=doubled");
        assertAsksFirst(IJavaRefactorings.INLINE_METHOD, "User.rdsl", "", "input=" + tool("twice"));
        assertAsksFirst(IJavaRefactorings.INLINE_CONSTANT, "User.rdsl", "", "input=" + tool("LIMIT"), "replace=true",
                "remove=true");
        assertAsksFirst(IJavaRefactorings.INTRODUCE_FACTORY, "User.rdsl", "protect", "input=" + toolFile(),
                "selection=" + TOOL.indexOf("Tool()") + " 4", "element1=" + tool(""), "name=create");
        assertAsksFirst(IJavaRefactorings.EXTRACT_INTERFACE, "User.rdsl", "comments instanceof", "input=" + tool(""),
                "name=Scales", "replace=true", "element1=" + tool("weigh"));
        assertAsksFirst(IJavaRefactorings.CHANGE_METHOD_SIGNATURE, "User.rdsl", "delegate deprecate",
                "input=" + tool("twice"), "name=doubled");
    }

    /** A wizard makes its change on another thread. */
    @Test
    void introduceParameterInItsWizardWhereEnterCancels() throws Exception {
        ITextEditor java = (ITextEditor) IDE.openEditor(Ui.page(), workspace.file("src/p/Tool.java"));
        java.selectAndReveal(TOOL.indexOf("70"), 2);
        workspace.dialogs().answerWith(dialog -> {
            said.add(Dialogs.textOf(dialog));
            Dialogs.confirm(dialog);
        });

        java.getAction("IntroduceParameter").run();

        assertTrue(said.get(said.size() - 1).contains("This needs a change in User.rdsl"), said.toString());
        Ui.page().saveAllEditors(false);
        assertEquals(before, workspace.sources());
    }

    @Test
    void thoseThatMoveOrDeleteMembers() throws Exception {
        assertAsksFirst(IJavaRefactorings.PULL_UP, "Base.rdsl", "stubs instanceof replace",
                "input=" + handleOf("Base", ""), "pull=1", "abstract=0", "delete=0", "element1=" + tool("size"));
        assertAsksFirst(IJavaRefactorings.PUSH_DOWN, "User.rdsl", "", "input=" + tool(""), "element1=" + tool("weigh"),
                "push1=true");
        assertAsksFirst(IJavaRefactorings.MOVE_STATIC_MEMBERS, "User.rdsl", "delegate deprecate",
                "input=" + handleOf("Other", ""), "element1=" + tool("twice"));
        assertAsksFirst(IJavaRefactorings.MOVE_METHOD, "User.rdsl", "deprecate getter setter", "input=" + tool("weigh"),
                "name=weigh", "remove=true", "inline=true", "targetName=tool", "targetIndex=0");
        assertAsksFirst(IJavaRefactorings.CONVERT_MEMBER_TYPE, "User.rdsl", "field final possible mandatory",
                "input=" + tool("Part"));
        assertAsksFirst(IJavaRefactorings.DELETE, "Base.rdsl", "subPackages accessors", "resources=0", "elements=1",
                "element1=" + handleOf("Base", "spare"));
    }

    @Test
    void noneLeavesAFileOfItsOwnAmongTheGeneratedOnes() throws Exception {
        assertAsksFirst(IJavaRefactorings.EXTRACT_INTERFACE, "Base.rdsl", "comments instanceof replace",
                "input=" + handleOf("Base", ""), "name=Root");
    }

    @Test
    void aQuickFixInJavaWritesNoMethodIntoGeneratedCode() throws Exception {
        String text = "package p;\nclass Caller { int n = Base.missing(); }\n";
        ITextEditor java = (ITextEditor) IDE.openEditor(Ui.page(), workspace.write("src/p/Caller.java", text));
        java.selectAndReveal(text.indexOf("missing"), 0);
        SourceViewer viewer = (SourceViewer) java.getAdapter(ITextOperationTarget.class);
        Ui.await(() -> {
            List<String> problems = new ArrayList<>();
            viewer.getAnnotationModel().getAnnotationIterator().forEachRemaining(each -> problems.add(each.getText()));
            return problems.toString();
        }, problems -> problems.contains("is undefined"));
        answerWith("OK");

        viewer.doOperation(ISourceViewer.QUICK_ASSIST);
        Ui.choose("Create method");

        assertTrue(said.toString().contains("Base.rdsl"), said.toString());
        Ui.page().saveAllEditors(false);
        assertEquals(generatedIn(before), generatedIn(workspace.sources()));
    }
}
