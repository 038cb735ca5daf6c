package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IExpression;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.core.model.IWatchExpression;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.debug.core.IJavaLineBreakpoint;
import org.eclipse.jdt.debug.core.IJavaStackFrame;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.IVerticalRulerExtension;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ui.assist.TextHover;
import org.rangedsl.ui.editor.RangeDslEditor;
import org.rangedsl.ui.project.ProjectSetup;

/** Running and debugging a {@code .rdsl} file. */
class LaunchTest {
    private static final String PROGRAM = """
            package p;

            public class Main {
                public static void main(String[] args) {
                    int[] numbers = {1, 2, 3};
                    for (int i : 0..numbers.length - 2) {
                        ¦int last = numbers[^1];
                        System.out.println("last " + last);
                    }
                    System.out.println("abc".trim()[5..]);
                }
            }
            """;

    @RegisterExtension
    final Workspace workspace = new Workspace();
    @RegisterExtension
    @Order(Order.DEFAULT + 1)
    final Launches launches = new Launches();

    private static ILaunch launch(OpenEditor editor, String mode) throws Exception {
        editor.part().setFocus();
        Keys.press(mode.equals("debug") ? "Alt+Shift+D J" : "Alt+Shift+X J");
        return Ui.await(DebugPlugin.getDefault().getLaunchManager()::getLaunches,
                all -> all.length == 1 && all[0].getProcesses().length == 1)[0];
    }

    /** The condition may be null. */
    private static IThread debugToCaret(OpenEditor editor, String condition) throws Exception {
        editor.part().getAdapter(IToggleBreakpointsTarget.class)
                .toggleLineBreakpoints(editor.part(), editor.part().selection());
        for (IBreakpoint breakpoint : DebugPlugin.getDefault().getBreakpointManager().getBreakpoints()) {
            if (breakpoint instanceof IJavaLineBreakpoint line && condition != null) {
                line.setCondition(condition);
                line.setConditionEnabled(true);
            }
        }
        return awaitStop(launch(editor, "debug"));
    }

    private static IThread awaitStop(ILaunch launch) throws Exception {
        // A thread is also stopped while a condition is evaluated, but only a real stop becomes the context.
        return Ui.await(() -> Optional.ofNullable(Adapters.adapt(DebugUITools.getDebugContext(), IJavaStackFrame.class))
                .filter(frame -> frame.getLaunch() == launch && frame.canStepOver()), Optional::isPresent).get()
                .getThread();
    }

    /** The value that the hover has for the name at the start of a text; empty if it has none. */
    private static String hoveredValue(OpenEditor editor, String text) throws CoreException {
        return new TextHover(editor.part()).getHoverInfo2(editor.viewer(), new Region(editor.offsetOf(text), 0))
                instanceof IVariable variable ? variable.getValue().getValueString() : "";
    }

    /** The file and the line that the active editor shows. */
    private static String shownPlace() {
        return Ui.page().getActiveEditor() instanceof RangeDslEditor editor
                ? editor.getTitle() + ":" + (editor.selection().getStartLine() + 1) : "";
    }

    @Test
    void runsAndLinksAStackTraceToTheSource() throws Exception {
        IProcess process = launch(workspace.open("src/p/Main.rdsl", PROGRAM), "run").getProcesses()[0];
        TextConsole console = (TextConsole) Ui.await(() -> DebugUITools.getConsole(process), Objects::nonNull);
        String output = Ui.await(console.getDocument()::get,
                text -> text.contains("p.Main.main(Main.rdsl:10)") && text.contains("last 3"));

        Ui.page().closeAllEditors(false);
        Ui.await(() -> console.getHyperlink(output.indexOf("Main.rdsl:10")), Objects::nonNull).linkActivated();
        Ui.awaitEquals("Main.rdsl:10", LaunchTest::shownPlace);
    }

    @Test
    void asksBeforeRunningTheOldClassesOfABrokenFile() throws Exception {
        workspace.open("src/p/Main.rdsl", PROGRAM);
        workspace.build();
        workspace.write("src/p/Main.rdsl", "package p; class Main { int broken = ; }");
        List<String> questions = new ArrayList<>();
        workspace.dialogs().answerWith(dialog -> {
            questions.add(dialog.getText());
            dialog.close();
        });
        Keys.press("Alt+Shift+X J");
        Ui.awaitEquals(List.of("Errors in Workspace"), () -> questions);
        Ui.awaitEquals(0, () -> DebugPlugin.getDefault().getLaunchManager().getLaunches().length);
    }

    @Test
    void stopsAtABreakpointAndStepsThroughTheSource() throws Exception {
        IThread thread = debugToCaret(workspace.open("src/p/Main.rdsl", PROGRAM), null);
        ILaunch launch = thread.getLaunch();
        assertEquals(7, thread.getTopStackFrame().getLineNumber());
        assertEquals(workspace.file("src/p/Main.rdsl"),
                launch.getSourceLocator().getSourceElement(thread.getTopStackFrame()));

        awaitEvaluations(thread);
        thread.stepOver();
        Ui.awaitEquals("Main.rdsl:8", LaunchTest::shownPlace);
        assertEquals("3",
                ((IJavaStackFrame) thread.getTopStackFrame()).findVariable("last").getValue().getValueString());
    }

    @Test
    void showsTheUsersVariablesAndEvaluatesAndSkipsBridges() throws Exception {
        workspace.write("src/p/Plain.java",
                "package p; class Plain {\nstatic int call() { return Main.size(null); } }");
        OpenEditor editor = workspace.open("src/p/Main.rdsl", """
                package p;

                public class Main {
                    static int size(ReadOnlySpan<char> text) {
                        return text.length();
                    }

                    public static void main(String[] args) {
                        Span<int> numbers = new int[] {1, 2, 3, 4};
                        for (int i : 0..Plain.call() + 3) {
                            ReadOnlySpan<char> word = "a word";
                            ReadOnlySpan<char> rest = word[2..];
                            Variant any = 1.5;
                            numbers = numbers[1..];
                            ¦int count = size(rest[..^1]) + numbers[^1];
                            count += Plain.call();
                            System.out.println(word.length() + count + " " + any);
                        }
                    }
                }
                """);
        IThread thread = debugToCaret(editor, "i == 1 && Main.size(null) == args.length");
        Tree variables = Ui.controls(Ui.page().showView(IDebugUIConstants.ID_VARIABLE_VIEW), Tree.class).get(0);
        Ui.awaitEquals(List.of("args", "numbers=[3, 4]", "i=1", "word=\"a word\"", "rest=\"word\"", "any=1.5"),
                () -> Stream.of(variables.getItems()).filter(row -> !row.getText().contains(" "))
                        .map(row -> row.getText() + (row.getText().equals("args") ? "" : "=" + row.getText(1)))
                        .toList());
        assertEquals("\"word\"", hoveredValue(editor, "rest["));

        editor.part().selectAndReveal(editor.offsetOf("i : "), 1);
        editor.run("org.eclipse.debug.ui.commands.Watch");
        IExpression watch = DebugPlugin.getDefault().getExpressionManager().getExpressions()[0];
        assertEquals("1", Ui.await(watch::getValue, Objects::nonNull).getValueString());
        DebugPlugin.getDefault().getExpressionManager().removeExpression(watch);

        List<String> stops = new ArrayList<>();
        while (stops.size() < 5) {
            stops.add(stepInto(thread));
        }
        assertEquals(List.of("Main.rdsl:5", "Main.rdsl:15", "Main.rdsl:16", "Plain.java:2", "Main.rdsl:5"), stops);
    }

    @Test
    void conditionsAndWatchesKnowTheImportsOfTheFile() throws Exception {
        OpenEditor editor = workspace.open("src/p/Main.rdsl", """
                package p;
                import static java.lang.Math.max;
                import java.time.DayOfWeek;
                import java.util.*;
                public class Main {
                    private static final int STEP = 2;
                    static int size(ReadOnlySpan<char> text) { return text is [_, ..] ? text[1..].length() : 0; }
                    static class Week {
                        <T> void show(List<String> names, T generic) {
                            ReadOnlySpan<char> all = names[0];
                            int cut = all.length() - 1;
                            ReadOnlySpan<char> head = all[..cut];
                            System.out.println(size(head));
                            for (int day : 1..8) {
                                ¦System.out.println(names[^1]);
                            }
                        }
                    }
                    public static void main(String[] args) { new Week().show(List.of("abc"), 1); }
                }
                """);
        IThread thread = debugToCaret(editor, "DayOfWeek.of(day) == DayOfWeek.FRIDAY");
        IWatchExpression watch = DebugPlugin.getDefault().getExpressionManager()
                .newWatchExpression("max(day, STEP) + new ArrayList<>(names).size() + names.get(0).length()");

        awaitEvaluations(thread);
        watch.setExpressionContext(thread.getTopStackFrame());

        Ui.awaitEquals(false, watch::isPending);
        assertEquals(List.of(), List.of(watch.getErrorMessages()));
        assertEquals("9", watch.getValue().getValueString());
        // No code reads this span again, and two of its parts have other names.
        Ui.awaitEquals("\"ab\"", () -> hoveredValue(editor, "head)"));
        assertEquals(workspace.file("src/p/Main.rdsl"),
                thread.getLaunch().getSourceLocator().getSourceElement(thread.getTopStackFrame()));
    }

    @Test
    void aConditionFromThePropertiesStopsTheProgramAndShowsInTheBreakpointsView() throws Exception {
        OpenEditor editor = workspace.open("src/p/Main.rdsl", PROGRAM.replace("numbers.length - 2", "3"));
        Keys.press("Ctrl+Shift+B");
        IVerticalRulerInfo ruler = editor.part().getAdapter(IVerticalRulerInfo.class);
        ((IVerticalRulerExtension) ruler).setLocationOfLastMouseButtonActivity(1,
                editor.viewer().getTextWidget().getLinePixel(6) + 1);
        Keys.inDialog("Properties", () -> Keys.contextMenu(ruler.getControl(), "Breakpoint Properties..."), dialog -> {
            Keys.click(dialog, "Conditional");
            assertFalse(Keys.button(dialog, "Apply and Close").isEnabled(), "the condition is empty");
            Keys.type("i == 2");
            Keys.click(dialog, "Apply and Close");
        });

        IViewPart view = Ui.page().showView(IDebugUIConstants.ID_BREAKPOINT_VIEW);
        Ui.await(() -> Ui.rows(IDebugUIConstants.ID_BREAKPOINT_VIEW).toString(), rows -> rows.contains("Main.rdsl"));
        view.getSite().getSelectionProvider().setSelection(new TreeSelection(
                new TreePath(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints())));
        Ui.await(() -> Ui.controls(view, StyledText.class).stream().map(StyledText::getText).toList(),
                texts -> texts.contains("i == 2"));

        Ui.page().activate(editor.part());
        IJavaStackFrame frame = (IJavaStackFrame) awaitStop(launch(editor, "debug")).getTopStackFrame();
        assertEquals("2", frame.findVariable("i").getValue().getValueString());
    }

    @Test
    void theResultOfAStepNamesOnlyMethodsOfTheSource() throws Exception {
        IThread thread = debugToCaret(workspace.open("src/p/Main.rdsl", """
                package p;
                public class Main {
                    static boolean tryParse(ReadOnlySpan<char> text) { return text is [_, ..]; }
                    static ReadOnlySpan<char> tail(ReadOnlySpan<char> text) { return text[1..]; }
                    public static void main(String[] args) {
                        ¦boolean parsed = tryParse("abc");
                        ReadOnlySpan<char> rest = tail("abc");
                        Index last = ^1;
                        System.out.println(rest.length());
                    }
                }
                """), null);
        Tree variables = Ui.controls(Ui.page().showView(IDebugUIConstants.ID_VARIABLE_VIEW), Tree.class).get(0);
        for (List<String> rows : List.of(List.of("tryParse() returned=true", "args", "parsed"),
                List.of("tail() returned=\"bc\"", "args", "parsed", "rest"),
                List.of("args", "parsed", "rest", "last"))) {
            awaitEvaluations(thread);
            Keys.press("F6");
            Ui.awaitEquals(rows, () -> Stream.of(variables.getItems())
                    .map(row -> row.getText() + (row.getText().contains("()") ? "=" + row.getText(1) : "")).toList());
        }
    }

    @Test
    void theHoverUnfoldsAVariableAndTellsNamesakesApart() throws Exception {
        OpenEditor editor = workspace.open("src/p/Main.rdsl", """
                package p;
                public class Main {
                    record Point(int x, int y) { }
                    static int limit = 9;
                    int size = 1;
                    void show(Point corner, int size) {
                        ¦System.out.println(this.size + corner.y + Main.limit + size);
                    }
                    int other(int size) { return size * 2; }
                    public static void main(String[] args) { new Main().show(new Point(3, 4), 2); }
                }
                """);
        debugToCaret(editor, null);
        List<String> values = new ArrayList<>();
        for (String name : List.of("size + corner", "y + Main", "limit + size", "size);", "size * 2")) {
            values.add(hoveredValue(editor, name));
        }
        assertEquals(List.of("1", "4", "9", "2", ""), values);

        Ui.page().activate(editor.part());
        Tree hover = Ui.controls(editor.hover("corner.y", "corner="), Tree.class).get(0);
        Ui.await(() -> Ui.rows(hover), rows -> rows.containsAll(List.of("x= 3", "y= 4")));
        Keys.movePointer(new Point(0, 0));
        Keys.press("Esc");
    }

    /** A thread passes over a step that is asked for while a view has it evaluate something. */
    private static void awaitEvaluations(IThread thread) throws Exception {
        Ui.awaitEquals(true, () -> Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getClass().getName().contains(".JDIThread$")) && thread.canStepInto());
    }

    private static String stepInto(IThread thread) throws Exception {
        AtomicBoolean hasStopped = new AtomicBoolean();
        IDebugEventSetListener listener = events -> hasStopped.compareAndSet(false,
                Stream.of(events).anyMatch(event -> event.getDetail() == DebugEvent.STEP_END));
        awaitEvaluations(thread);
        DebugPlugin.getDefault().addDebugEventListener(listener);
        thread.stepInto();
        Ui.awaitEquals(true, hasStopped::get);
        DebugPlugin.getDefault().removeDebugEventListener(listener);
        IJavaStackFrame top = (IJavaStackFrame) thread.getTopStackFrame();
        return top.getSourceName() + ":" + top.getLineNumber();
    }

    @Test
    void runsOneTestMethodAndLeadsFromItsFailureToTheSource() throws Exception {
        ProjectSetup.addTests(JavaCore.create(workspace.project("demo")), "test", "test-bin");
        OpenEditor editor = workspace.open("test/DemoTest.rdsl", """
                import org.junit.jupiter.api.Test;

                class DemoTest {
                    @Test void other() { }

                    @Test void slices() {
                        for (int i : 0..1) { if (i is 0 and var zero) { System.out.println(zero); } }
                        ¦throw new IllegalStateException("abc"[1..]);
                    }
                }
                """);
        // The view selects a failure only if it has seen the run end.
        IViewPart view = Ui.page().showView("org.eclipse.jdt.junit.ResultView");
        Ui.page().activate(editor.part());
        Keys.press("Alt+Shift+X T");
        assertEquals(List.of("DemoTest.slices Error"), launches.awaitTests());

        Ui.page().closeAllEditors(false);
        TableItem frame = Ui.await(() -> Ui.controls(view, Table.class).stream()
                .flatMap(table -> Stream.of(table.getItems())).filter(row -> row.getText().contains("DemoTest.rdsl:8"))
                .findFirst(), Optional::isPresent).get();
        frame.getParent().setSelection(frame);
        Event open = new Event();
        open.item = frame;
        frame.getParent().notifyListeners(SWT.DefaultSelection, open);
        Ui.awaitEquals("DemoTest.rdsl:8", LaunchTest::shownPlace);
        Ui.page().hideView(view);
    }
}
