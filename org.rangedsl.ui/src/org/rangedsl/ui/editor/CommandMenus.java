package org.rangedsl.ui.editor;

import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.actions.QuickMenuCreator;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rangedsl.ui.editor.EditorCommand.Group;

/** The menus Source, Surround With and Refactor, which are in the context menu and also open at the caret. */
record CommandMenus(ITextEditor editor) {
    static final String SOURCE = "org.eclipse.jdt.ui.edit.text.java.source.quickMenu";
    static final String SURROUND = "org.eclipse.jdt.ui.edit.text.java.surround.with.quickMenu";
    static final String REFACTOR = "org.eclipse.jdt.ui.edit.text.java.refactor.quickMenu";

    /** Takes the command whose key the label is to show. */
    MenuManager submenu(String label, Group group, String command) {
        MenuManager menu = new MenuManager(label);
        menu.setActionDefinitionId(command);
        fill(menu, group);
        return menu;
    }

    void openAtCaret(Group group) {
        new QuickMenuCreator() {
            @Override
            protected void fillMenu(IMenuManager menu) {
                fill(menu, group);
            }
        }.createMenu();
    }

    private void fill(IMenuManager menu, Group group) {
        EditorCommand.actionsIn(group, editor).forEach(menu::add);
        if (group == Group.SOURCE) {
            menu.add(new Separator());
            fill(menu, Group.GENERATE);
        }
    }
}
