package org.rangedsl.ui.editor;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.ui.actions.AddGetterSetterAction;
import org.eclipse.jdt.ui.actions.AddUnimplementedConstructorsAction;
import org.eclipse.jdt.ui.actions.GenerateHashCodeEqualsAction;
import org.eclipse.jdt.ui.actions.GenerateNewConstructorUsingFieldsAction;
import org.eclipse.jdt.ui.actions.GenerateToStringAction;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.jdt.ui.actions.JdtActionConstants;
import org.eclipse.jdt.ui.actions.SelectionDispatchAction;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchSite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rangedsl.ide.corrections.TryWrapping;
import org.rangedsl.ide.refactoring.LocalRefactoring;
import org.rangedsl.ui.assist.AssignToLocal;
import org.rangedsl.ui.assist.IndentCorrection;
import org.rangedsl.ui.assist.MemberGenerator;
import org.rangedsl.ui.assist.SourceCommands;
import org.rangedsl.ui.assist.SurroundWithTry;
import org.rangedsl.ui.debug.Watches;
import org.rangedsl.ui.navigation.DeclarationLink;
import org.rangedsl.ui.navigation.HierarchyCommands;
import org.rangedsl.ui.navigation.ReferenceSearch;
import org.rangedsl.ui.refactoring.CaretRefactorings;
import org.rangedsl.ui.refactoring.RefactorCommands;

/** The editor's commands. Each takes the key, and the place in the menu bar, of the Java editor's. */
enum EditorCommand {
    OPEN_DECLARATION("Open Declaration", Group.OPEN, IJavaEditorActionDefinitionIds.OPEN_EDITOR,
            JdtActionConstants.OPEN, DeclarationLink::openAtCaret),
    OPEN_IMPLEMENTATION("Open Implementation", Group.OPEN, IJavaEditorActionDefinitionIds.OPEN_IMPLEMENTATION,
            JdtActionConstants.OPEN_IMPLEMENTATION, editor -> new HierarchyCommands(editor).openImplementation()),
    TYPE_HIERARCHY("Open Type Hierarchy", Group.OPEN, IJavaEditorActionDefinitionIds.OPEN_TYPE_HIERARCHY,
            JdtActionConstants.OPEN_TYPE_HIERARCHY, editor -> new HierarchyCommands(editor).openTypeHierarchy()),
    CALL_HIERARCHY("Open Call Hierarchy", Group.OPEN, IJavaEditorActionDefinitionIds.OPEN_CALL_HIERARCHY,
            JdtActionConstants.OPEN_CALL_HIERARCHY, editor -> new HierarchyCommands(editor).openCallHierarchy()),
    QUICK_OUTLINE("Quick Outline", Group.OPEN, IJavaEditorActionDefinitionIds.SHOW_OUTLINE,
            IJavaEditorActionDefinitionIds.SHOW_OUTLINE,
            editor -> new HierarchyCommands(editor).openOutline(Icons::of)),
    REFERENCES("Find References", Group.OPEN, IJavaEditorActionDefinitionIds.SEARCH_REFERENCES_IN_WORKSPACE,
            JdtActionConstants.FIND_REFERENCES_IN_WORKSPACE, ReferenceSearch::runAtCaret),
    TOGGLE_COMMENT("Toggle Comment", Group.SOURCE, IJavaEditorActionDefinitionIds.TOGGLE_COMMENT,
            JdtActionConstants.TOGGLE_COMMENT, editor -> new ToggleComment(editor).run()),
    INDENT("Correct &Indentation", Group.SOURCE, IJavaEditorActionDefinitionIds.INDENT, JdtActionConstants.INDENT,
            editor -> new IndentCorrection(editor).run()),
    FORMAT("&Format", Group.SOURCE, IJavaEditorActionDefinitionIds.FORMAT, JdtActionConstants.FORMAT,
            editor -> new SourceCommands(editor).format()),
    ORGANIZE_IMPORTS("&Organize Imports", Group.SOURCE, IJavaEditorActionDefinitionIds.ORGANIZE_IMPORTS,
            JdtActionConstants.ORGANIZE_IMPORTS, editor -> new SourceCommands(editor).organizeImports()),
    ACCESSORS("Gene&rate Getters and Setters...", Group.GENERATE, IJavaEditorActionDefinitionIds.CREATE_GETTER_SETTER,
            JdtActionConstants.GENERATE_GETTER_SETTER, generator(AddGetterSetterAction::new)),
    EQUALS("Generate &hashCode() and equals()...", Group.GENERATE,
            IJavaEditorActionDefinitionIds.GENERATE_HASHCODE_EQUALS, JdtActionConstants.GENERATE_HASHCODE_EQUALS,
            generator(GenerateHashCodeEqualsAction::new)),
    TO_STRING("Generate to&String()...", Group.GENERATE, IJavaEditorActionDefinitionIds.GENERATE_TOSTRING,
            JdtActionConstants.GENERATE_TOSTRING, generator(GenerateToStringAction::new)),
    CONSTRUCTOR("Gener&ate Constructor using Fields...", Group.GENERATE,
            IJavaEditorActionDefinitionIds.GENERATE_CONSTRUCTOR_USING_FIELDS,
            JdtActionConstants.GENERATE_CONSTRUCTOR_USING_FIELDS,
            generator(GenerateNewConstructorUsingFieldsAction::new)),
    INHERITED_CONSTRUCTORS("Generate &Constructors from Superclass...", Group.GENERATE,
            IJavaEditorActionDefinitionIds.ADD_UNIMPLEMENTED_CONTRUCTORS,
            JdtActionConstants.ADD_CONSTRUCTOR_FROM_SUPERCLASS, generator(AddUnimplementedConstructorsAction::new)),
    TRY_CATCH("Tr&y/catch Block", Group.SURROUND, IJavaEditorActionDefinitionIds.SURROUND_WITH_TRY_CATCH,
            JdtActionConstants.SURROUND_WITH_TRY_CATCH,
            editor -> new SurroundWithTry(editor, TryWrapping.Clauses.ONE_FOR_EACH).run()),
    MULTI_CATCH("Try/&multi-catch Block", Group.SURROUND, IJavaEditorActionDefinitionIds.SURROUND_WITH_TRY_MULTI_CATCH,
            JdtActionConstants.SURROUND_WITH_TRY_MULTI_CATCH,
            editor -> new SurroundWithTry(editor, TryWrapping.Clauses.ONE_FOR_ALL).run()),
    ASSIGN_TO_LOCAL("Assign to Local Variable", "org.eclipse.jdt.ui.correction.assignToLocal.assist",
            editor -> new AssignToLocal(editor).run()),
    SOURCE_MENU("Source", CommandMenus.SOURCE, editor -> new CommandMenus(editor).openAtCaret(Group.SOURCE)),
    SURROUND_MENU("Surround With", CommandMenus.SURROUND,
            editor -> new CommandMenus(editor).openAtCaret(Group.SURROUND)),
    REFACTOR_MENU("Refactor", CommandMenus.REFACTOR, editor -> new CommandMenus(editor).openAtCaret(Group.REFACTOR)),
    RENAME("Rename...", Group.REFACTOR, IJavaEditorActionDefinitionIds.RENAME_ELEMENT, JdtActionConstants.RENAME,
            editor -> new CaretRefactorings(editor).rename()),
    MOVE("Move...", Group.REFACTOR, IJavaEditorActionDefinitionIds.MOVE_ELEMENT, JdtActionConstants.MOVE,
            editor -> new RefactorCommands(editor).move()),
    CHANGE_SIGNATURE("Change Method Signature...", Group.REFACTOR,
            IJavaEditorActionDefinitionIds.MODIFY_METHOD_PARAMETERS, JdtActionConstants.MODIFY_PARAMETERS,
            editor -> new CaretRefactorings(editor).changeSignature()),
    EXTRACT_METHOD("Extract Method...", Group.REFACTOR, IJavaEditorActionDefinitionIds.EXTRACT_METHOD,
            JdtActionConstants.EXTRACT_METHOD, local(LocalRefactoring.EXTRACT_METHOD)),
    EXTRACT_VARIABLE("Extract Local Variable...", Group.REFACTOR, IJavaEditorActionDefinitionIds.EXTRACT_LOCAL_VARIABLE,
            JdtActionConstants.EXTRACT_TEMP, local(LocalRefactoring.EXTRACT_VARIABLE)),
    EXTRACT_CONSTANT("Extract Constant...", Group.REFACTOR, IJavaEditorActionDefinitionIds.EXTRACT_CONSTANT,
            JdtActionConstants.EXTRACT_CONSTANT, local(LocalRefactoring.EXTRACT_CONSTANT)),
    INLINE("Inline...", Group.REFACTOR, IJavaEditorActionDefinitionIds.INLINE, JdtActionConstants.INLINE,
            editor -> new CaretRefactorings(editor).inline()),
    MATCHING_BRACKET("Go to Matching Bracket", Group.NONE, IJavaEditorActionDefinitionIds.GOTO_MATCHING_BRACKET,
            IJavaEditorActionDefinitionIds.GOTO_MATCHING_BRACKET, RangeDslEditor::goToBracket),
    WATCH("Watch", Group.DEBUG, "org.eclipse.debug.ui.commands.Watch", "org.eclipse.debug.ui.commands.Watch",
            Watches::addSelection);

    private final String label;
    private final Group group;
    private final String id;
    private final String menuBarId;
    private final Consumer<RangeDslEditor> work;

    /** Its place in the context menu. */
    enum Group { OPEN, SOURCE, GENERATE, SURROUND, REFACTOR, DEBUG, NONE }

    EditorCommand(String label, Group group, String id, String menuBarId, Consumer<RangeDslEditor> work) {
        this.label = label;
        this.group = group;
        this.id = id;
        this.menuBarId = menuBarId;
        this.work = work;
    }

    /** One that has only a key. */
    EditorCommand(String label, String id, Consumer<RangeDslEditor> work) {
        this(label, Group.NONE, id, id, work);
    }

    private static Consumer<RangeDslEditor> generator(Function<IWorkbenchSite, SelectionDispatchAction> command) {
        return editor -> new MemberGenerator(editor, command).run();
    }

    private static Consumer<RangeDslEditor> local(LocalRefactoring refactoring) {
        return editor -> new RefactorCommands(editor).run(refactoring);
    }

    static Stream<IAction> actionsIn(Group group, ITextEditor editor) {
        return Stream.of(values()).filter(command -> command.group == group)
                .map(command -> editor.getAction(command.id));
    }

    void installIn(RangeDslEditor editor) {
        Action action = new Action(label) {
            @Override
            public void run() {
                work.accept(editor);
            }
        };
        action.setActionDefinitionId(id);
        editor.setAction(id, action);
    }

    void showIn(IActionBars bars, ITextEditor editor) {
        bars.setGlobalActionHandler(menuBarId, editor.getAction(id));
    }
}
