package org.rangedsl.ui.refactoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rangedsl.ide.refactoring.MethodSignature.Slot;

/** A table in which parameters are edited, added, removed and reordered. */
final class ParameterTable {
    private static final List<String> HEADINGS = List.of("Type", "Name", "Default value");
    private static final int DEFAULT_VALUE = 2;
    private static final int COLUMN_WIDTH = 170;

    private final List<Row> rows = new ArrayList<>();
    private final TableViewer viewer;
    private final Runnable onChange;
    private final Map<Button, IntPredicate> enablements = new HashMap<>();

    /** A parameter as it is being edited. Two rows with the same texts are still two rows. */
    private static final class Row {
        private final OptionalInt oldIndex;
        private final String[] cells;

        Row(Slot parameter) {
            oldIndex = parameter.oldIndex();
            cells = new String[] {parameter.type(), parameter.name(), parameter.defaultValue()};
        }

        boolean has(int column) {
            return column != DEFAULT_VALUE || oldIndex.isEmpty();
        }
    }

    /** Takes a whole row of a form with two columns. */
    ParameterTable(Composite form, List<Slot> parameters, Runnable onChange) {
        this.onChange = onChange;
        parameters.forEach(parameter -> rows.add(new Row(parameter)));
        Composite area = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(area);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(area);
        Label label = new Label(area, SWT.NONE);
        label.setText("&Parameters:");
        GridDataFactory.swtDefaults().span(2, 1).applyTo(label);
        viewer = new TableViewer(area, SWT.BORDER | SWT.FULL_SELECTION | SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getTable());
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        TableViewerEditor.create(viewer, new ColumnViewerEditorActivationStrategy(viewer),
                ColumnViewerEditor.TABBING_HORIZONTAL);
        IntStream.range(0, HEADINGS.size()).forEach(this::addColumn);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setInput(rows);
        addButtons(area);
        viewer.addSelectionChangedListener(event -> enableButtons());
        select(0);
    }

    List<Slot> parameters() {
        return rows.stream().map(row -> new Slot(row.oldIndex, row.cells[0], row.cells[1], row.cells[DEFAULT_VALUE]))
                .toList();
    }

    void setFocus() {
        viewer.getTable().setFocus();
    }

    private void addColumn(int index) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(HEADINGS.get(index));
        column.getColumn().setWidth(COLUMN_WIDTH);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(
                row -> ((Row) row).has(index) ? ((Row) row).cells[index] : "-"));
        TextCellEditor field = new TextCellEditor(viewer.getTable());
        column.setEditingSupport(new EditingSupport(viewer) {
            @Override
            protected CellEditor getCellEditor(Object row) {
                return field;
            }

            @Override
            protected boolean canEdit(Object row) {
                return ((Row) row).has(index);
            }

            @Override
            protected Object getValue(Object row) {
                return ((Row) row).cells[index];
            }

            @Override
            protected void setValue(Object row, Object text) {
                ((Row) row).cells[index] = text.toString().strip();
                viewer.update(row, null);
                onChange.run();
            }
        });
    }

    private void addButtons(Composite area) {
        Composite bar = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(bar);
        GridDataFactory.fillDefaults().applyTo(bar);
        addButton(bar, "&Add", at -> true, at -> add());
        addButton(bar, "&Edit", at -> at >= 0, at -> viewer.editElement(rows.get(at), 0));
        addButton(bar, "Re&move", at -> at >= 0, at -> {
            rows.remove(at);
            show(Math.min(at, rows.size() - 1));
        });
        addButton(bar, "&Up", at -> at > 0, at -> swap(at, at - 1));
        addButton(bar, "&Down", at -> at >= 0 && at < rows.size() - 1, at -> swap(at, at + 1));
    }

    /** Both functions take the index of the selected row. */
    private void addButton(Composite bar, String label, IntPredicate isEnabled, IntConsumer action) {
        Button button = new Button(bar, SWT.PUSH);
        button.setText(label);
        GridDataFactory.fillDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> {
            viewer.applyEditorValue();
            action.accept(selected());
        });
        enablements.put(button, isEnabled);
    }

    /** A new parameter goes before one that takes any number of arguments. */
    private void add() {
        List<Slot> present = parameters();
        int at = rows.size() - (!present.isEmpty() && present.get(present.size() - 1).isVariadic() ? 1 : 0);
        rows.add(at, new Row(Slot.added("Object", "newParam", "null")));
        show(at);
        viewer.editElement(rows.get(at), 0);
    }

    private void swap(int from, int to) {
        Collections.swap(rows, from, to);
        show(to);
    }

    private void show(int selected) {
        viewer.refresh();
        select(selected);
        onChange.run();
    }

    private void select(int index) {
        viewer.setSelection(rows.isEmpty() ? StructuredSelection.EMPTY : new StructuredSelection(rows.get(index)));
        enableButtons();
    }

    private int selected() {
        return viewer.getTable().getSelectionIndex();
    }

    private void enableButtons() {
        enablements.forEach((button, isEnabled) -> button.setEnabled(isEnabled.test(selected())));
    }
}
