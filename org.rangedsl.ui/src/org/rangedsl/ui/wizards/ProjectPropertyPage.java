package org.rangedsl.ui.wizards;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.PropertyPage;
import org.rangedsl.compiler.Environment;
import org.rangedsl.io.ProjectSettings;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.project.SourceLevelSetting;

/** The RangeDSL page among a project's properties. */
public final class ProjectPropertyPage extends PropertyPage {
    private static final int TEXT_WIDTH = 420;

    private Combo level;

    @Override
    protected Control createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        page.setLayout(new GridLayout(2, false));
        new Label(page, SWT.NONE).setText("&Source level:");
        level = new Combo(page, SWT.READ_ONLY);
        OptionalInt inPom = project().getLocation() == null ? OptionalInt.empty()
                : ProjectSettings.buildSourceLevelIn(project().getLocation().toPath());
        level.add(inPom.isPresent() ? "As in the Maven build (" + inPom.getAsInt() + ")" : "Not set");
        OptionalInt current = SourceLevelSetting.of(project());
        IntStream.rangeClosed(Environment.OLDEST_JAVA, Math.max(Runtime.version().feature(), current.orElse(0)))
                .forEach(number -> level.add(Integer.toString(number)));
        level.select(Math.max(0, level.indexOf(Integer.toString(current.orElse(0)))));
        Label note = new Label(page, SWT.WRAP);
        note.setText("The Java version that the .rdsl files build on. From 21, a file that is valid Java keeps its"
                + " meaning, and patterns follow Java's rules for null. It may not exceed the compiler compliance"
                + " level.");
        GridData wide = new GridData(SWT.FILL, SWT.TOP, true, false, 2, 1);
        wide.widthHint = TEXT_WIDTH;
        note.setLayoutData(wide);
        return page;
    }

    @Override
    protected void performDefaults() {
        level.select(0);
        super.performDefaults();
    }

    @Override
    public boolean performOk() {
        OptionalInt chosen =
                level.getSelectionIndex() == 0 ? OptionalInt.empty()
                        : OptionalInt.of(Integer.parseInt(level.getText()));
        return Operations.run("Cannot save the settings", monitor -> SourceLevelSetting.set(project(), chosen));
    }

    private IProject project() {
        return Adapters.adapt(getElement(), IProject.class);
    }
}
