package org.rangedsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Action;
import org.rangedsl.ide.corrections.ActionFinder;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.text.Target;
import org.rangedsl.tests.Program;

/** A file {@code Main.rdsl} in an editor, with the caret where its text had a {@code §}. */
record Editing(Project project, SourceFile file, int caret) {
    static Editing of(String marked) {
        SourceFile file = new SourceFile(Path.of("Main.rdsl"), marked.replace("§", ""));
        return new Editing(new Project(List.of(file), Environment.of(List.of(Program.RUNTIME), List.of())), file,
                marked.indexOf('§'));
    }

    /** Statements in a method that has some parameters of common types. */
    static Editing inMethod(String statements) {
        return of("""
                import java.util.List;

                class Main {
                    sealed interface Shape { }
                    record Circle(double radius) implements Shape { }
                    record Box(int width, Circle lid) implements Shape { boolean isFlat() { return width == 0; } }
                    enum Size { SMALL, LARGE }
                    private int counter; private String label;
                    static final int LIMIT = 3;

                    void run(String text, List<String> names, int[] numbers, Object any, Shape shape, Size size) {
                        %s
                    }

                    static void use(Object value) { }
                }
                """.formatted(statements));
    }

    Editing with(String name, String text) {
        List<SourceFile> sources = new ArrayList<>(project.sources());
        sources.add(new SourceFile(Path.of(name), text));
        return new Editing(new Project(sources, project.environment()), file, caret);
    }

    Analysis analysis() {
        return Analysis.of(project, file, CancelIndicator.NullImpl);
    }

    List<Action> actions() {
        return ActionFinder.at(analysis(), Region.at(caret));
    }

    /** The same project after edits to this file. */
    Editing after(List<Edit> edits) {
        SourceFile edited = new SourceFile(file.path(), Edit.apply(file.text(), edits));
        return new Editing(project.with(List.of(edited)), edited, caret);
    }

    /** As {@code File:line:text}. */
    String describe(Target target) {
        if (target instanceof Target.InSource place) {
            SourceFile source = project.sources().stream().filter(each -> each.path().equals(place.path()))
                    .findFirst().orElseThrow();
            return source.baseName() + ":" + source.lines().line(place.region().start()) + ":"
                    + place.region().in(source.text());
        }
        Target.InClass member = (Target.InClass) target;
        return member.typeName() + "#" + member.memberName() + member.parameterTypes();
    }
}
