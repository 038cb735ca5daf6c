package org.rangedsl.ui.assist;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IScopeContext;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.corrections.ImportOrganizer;
import org.rangedsl.ide.formatting.FormatStyle;
import org.rangedsl.ide.formatting.SourceFormatter;
import org.rangedsl.ide.formatting.StyleSettings;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.DocumentEdits;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.project.WorkspaceSource;

/** Format and Organize Imports, with the project's settings for Java. Its save actions ask for them too. */
public record SourceCommands(SourceEditor editor) {
    private static final String ON_SAVE = "editor_save_participant_org.eclipse.jdt.ui.postsavelistener.cleanup";

    /** The selection from the start of its first line, or without one the file. */
    public void format() {
        Region selection = editor.selectedRegion();
        LineMap lines = editor.source().lines();
        format(List.of(selection.length() == 0 ? wholeFile()
                : new Region(lines.start(lines.line(selection.start())), selection.end())));
    }

    private Region wholeFile() {
        return new Region(0, editor.document().getLength());
    }

    private void format(List<Region> regions) {
        SourceFile file = editor.source();
        Map<String, String> profile = java().map(project -> project.getOptions(true)).orElseGet(JavaCore::getOptions);
        AtomicReference<String> complaint = new AtomicReference<>("");
        Operations.compute("Formatting", cancel -> {
            try {
                return Optional.of(new SourceFormatter(FormatStyle.around(file.path()), profile).format(file, regions));
            } catch (SourceFormatter.Refusal | IOException e) {
                complaint.set("The file cannot be formatted. " + e.getMessage());
                return Optional.empty();
            }
        }).ifPresentOrElse(edits -> apply(edits, file), () -> editor.complain(complaint.get()));
    }

    public void organizeImports() {
        organizeImports(this::choose);
    }

    private void organizeImports(Function<List<String>, Optional<String>> choice) {
        SourceFile file = editor.source();
        String order = setting(StyleSettings.IMPORT_ORDER, ImportOrganizer.DEFAULT_ORDER);
        Operations.compute("Organising imports",
                        cancel -> editor.analysis().await().map(analysis -> new ImportOrganizer(analysis, order)))
                .filter(ImportOrganizer::isPossible).flatMap(organizer -> {
                    List<String> chosen = organizer.candidates().stream().filter(names -> names.size() > 1)
                            .flatMap(names -> choice.apply(names).stream()).toList();
                    return Operations.compute("Organising imports", cancel -> Optional.of(organizer.edits(chosen)));
                }).ifPresentOrElse(edits -> apply(edits, file),
                        () -> editor.complain("The imports of a file with syntax errors cannot be organised."));
    }

    private Optional<String> choose(List<String> names) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(editor.getSite().getShell(),
                new LabelProvider());
        dialog.setTitle("Organize Imports");
        dialog.setMessage("Choose the type to import:");
        dialog.setElements(names.toArray());
        return dialog.open() == Window.OK ? Optional.of((String) dialog.getFirstResult()) : Optional.empty();
    }

    /** Saving asks no questions. */
    public void beforeSave() throws CoreException {
        if (editor.file().isEmpty() || !isOn(ON_SAVE, false)) {
            return;
        }
        if (isOn("sp_cleanup.organize_imports", true)) {
            organizeImports(names -> Optional.empty());
        }
        if (isOn("sp_cleanup.format_source_code", false)) {
            List<Region> regions = isOn("sp_cleanup.format_source_code_changes_only", false)
                    ? EditedLines.between(WorkspaceSource.of(editor.file().get()).source().lines(),
                            editor.source().lines())
                    : List.of(wholeFile());
            if (!regions.isEmpty()) {
                format(regions);
            }
        }
    }

    /** The user cannot type while a command works, but a refresh may have changed the text. */
    private void apply(List<Edit> edits, SourceFile basis) {
        if (!edits.isEmpty() && editor.document().get().equals(basis.text())
                && (!(editor instanceof ITextEditorExtension2 guarded) || guarded.validateEditorInputState())) {
            DocumentEdits.apply(edits, editor.document());
        }
    }

    private Optional<IJavaProject> java() {
        return editor.file().map(IFile::getProject).map(JavaCore::create).filter(IJavaProject::exists);
    }

    private boolean isOn(String key, boolean otherwise) {
        return Boolean.parseBoolean(setting(key, Boolean.toString(otherwise)));
    }

    private String setting(String key, String otherwise) {
        return Platform.getPreferencesService().getString(JavaUI.ID_PLUGIN, key, otherwise,
                java().stream().map(project -> new ProjectScope(project.getProject())).toArray(IScopeContext[]::new));
    }
}
