package org.rangedsl.ui.navigation;

import java.util.List;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.SearchPattern;

/** A pop-up list that narrows as the user types. Enter opens the chosen row. */
final class QuickList extends PopupDialog {
    private static final int WIDTH = 520;
    private static final int HEIGHT = 340;

    private final List<Row> rows;
    private Text filter;
    private TableViewer table;

    /** The icon may be null. */
    record Row(String label, String detail, Image icon, Runnable open) { }

    QuickList(Shell parent, String title, List<Row> rows) {
        super(parent, SWT.RESIZE, true, false, false, false, false, title, null);
        this.rows = rows;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        filter = new Text(area, SWT.BORDER);
        filter.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        table = new TableViewer(area, SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, HEIGHT).applyTo(table.getControl());
        table.setContentProvider(ArrayContentProvider.getInstance());
        table.setLabelProvider(LabelProvider.createTextImageProvider(
                row -> ((Row) row).label() + (((Row) row).detail().isEmpty() ? "" : " - " + ((Row) row).detail()),
                row -> ((Row) row).icon()));
        table.addOpenListener(event -> choose());
        filter.addModifyListener(event -> narrow());
        filter.addListener(SWT.DefaultSelection, event -> choose());
        filter.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                Table list = table.getTable();
                list.setSelection(Math.floorMod(list.getSelectionIndex() + (event.keyCode == SWT.ARROW_UP ? -1 : 1),
                        Math.max(1, list.getItemCount())));
                event.doit = false;
            }
        });
        narrow();
        return area;
    }

    private void narrow() {
        SearchPattern pattern = new SearchPattern();
        pattern.setPattern(filter.getText());
        table.setInput(rows.stream().filter(row -> pattern.matches(row.label())).toList());
        table.getTable().setSelection(0);
    }

    private void choose() {
        if (table.getStructuredSelection().getFirstElement() instanceof Row row) {
            close();
            row.open().run();
        }
    }

    @Override
    protected Control getFocusControl() {
        return filter;
    }
}
