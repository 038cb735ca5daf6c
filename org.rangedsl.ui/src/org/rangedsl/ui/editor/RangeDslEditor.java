package org.rangedsl.ui.editor;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IShowEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.analysis.SemanticColours;
import org.rangedsl.ide.syntax.Colouring;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.assist.ClipboardCommand;
import org.rangedsl.ui.assist.SourceCommands;
import org.rangedsl.ui.debug.Watches;
import org.rangedsl.ui.documents.LiveAnalysis;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.launch.Breakpoints;
import org.rangedsl.ui.project.Resources;

/** The editor of {@code .rdsl} files. It takes its keys, colours and bracket settings from the Java editor. */
public final class RangeDslEditor extends TextEditor implements SourceEditor, IShowEditorInput {
    public static final String ID = "org.rangedsl.ui.editor";

    /** Whoever opens a generated file selects in it at once, or not at all. */
    private static final Duration REDIRECTION = Duration.ofSeconds(5);

    private final LiveAnalysis analysis = new LiveAnalysis(PlatformUI.getWorkbench().getDisplay());
    private final Painter painter = new Painter();
    private Optional<OutsideChanges> outside = Optional.empty();
    private List<OwnAnnotations> annotations = List.of();
    private Instant redirectedUntil = Instant.MIN;

    public RangeDslEditor() {
        setPreferenceStore(new ChainedPreferenceStore(
                new IPreferenceStore[] {PreferenceConstants.getPreferenceStore(), EditorsUI.getPreferenceStore()}));
        setSourceViewerConfiguration(new ViewerConfiguration(this, painter, getPreferenceStore()));
        setEditorContextMenuId("#RangeDslEditorContext");
        setRulerContextMenuId("#RangeDslRulerContext");
    }

    @Override
    public LiveAnalysis analysis() {
        return analysis;
    }

    @Override
    public IDocument document() {
        return getDocumentProvider().getDocument(getEditorInput());
    }

    @Override
    public ITextSelection selection() {
        return (ITextSelection) getSelectionProvider().getSelection();
    }

    @Override
    public Optional<IFile> file() {
        return Optional.ofNullable(ResourceUtil.getFile(getEditorInput()));
    }

    @Override
    public int lineOf(IMarker marker) {
        Position position = getSourceViewer().getAnnotationModel() instanceof AbstractMarkerAnnotationModel model
                ? model.getMarkerPosition(marker) : null;
        return position == null ? marker.getAttribute(IMarker.LINE_NUMBER, -1)
                : new LineMap(document().get()).line(position.getOffset());
    }

    @Override
    public SourceFile source() {
        return new SourceFile(file().map(Resources::pathOf).orElseGet(() -> Path.of(getEditorInput().getName())),
                document().get());
    }

    @Override
    public void complain(String reason) {
        setStatusLineErrorMessage(reason);
    }

    @Override
    public String indentation() {
        return getEditorInput() == null || document() == null ? "\t" : AutoIndent.unit(document());
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {"org.eclipse.jdt.ui.javaEditorScope"});
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        annotations.forEach(OwnAnnotations::clear);
        super.doSetInput(GeneratedRedirect.sourceOf(input).<IEditorInput>map(FileEditorInput::new).orElse(input));
        showEditorInput(input);
        analysis.connect(new LiveAnalysis.Input(document(), source().path(), file().orElse(null)));
    }

    @Override
    public void showEditorInput(IEditorInput input) {
        redirectedUntil = GeneratedRedirect.sourceOf(input).isPresent() ? Instant.MAX : Instant.MIN;
        // The time runs only once the editor is open, which may take long the first time.
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            if (redirectedUntil.equals(Instant.MAX)) {
                redirectedUntil = Instant.now().plus(REDIRECTION);
            }
        });
    }

    @Override
    public void selectAndReveal(int start, int length) {
        Region asked = new Region(start, start + length);
        boolean isInGenerated =
                Instant.now().isBefore(redirectedUntil) || GeneratedRedirect.wasJustFoundForGenerated(this);
        Region meant = isInGenerated ? GeneratedRedirect.inSource(asked, this) : asked;
        redirectedUntil = Instant.MIN;
        super.selectAndReveal(meant.start(), meant.length());
    }

    @Override
    protected void performSave(boolean overwrite, IProgressMonitor monitor) {
        try {
            new SourceCommands(this).beforeSave();
        } catch (CoreException e) {
            Failures.log("Cannot run the save actions", e);
        }
        super.performSave(overwrite, monitor);
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        fAnnotationAccess = getAnnotationAccess();
        fOverviewRuler = createOverviewRuler(getSharedColors());
        ISourceViewer viewer = new ProjectionViewer(parent, ruler, fOverviewRuler, isOverviewRulerVisible(), styles);
        getSourceViewerDecorationSupport(viewer);
        return viewer;
    }

    @Override
    protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
        support.setCharacterPairMatcher(new BracketMatcher());
        support.setMatchingCharacterPainterPreferenceKeys(PreferenceConstants.EDITOR_MATCHING_BRACKETS,
                PreferenceConstants.EDITOR_MATCHING_BRACKETS_COLOR);
        super.configureSourceViewerDecorationSupport(support);
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        ProjectionViewer viewer = (ProjectionViewer) getSourceViewer();
        new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors()).install();
        viewer.enableProjection();
        ProblemAnnotations problems = new ProblemAnnotations(new OwnAnnotations(viewer), new OwnAnnotations(viewer));
        OverrideMarks overrides = new OverrideMarks(new OwnAnnotations(viewer));
        OccurrenceMarks occurrences = new OccurrenceMarks(this, new OwnAnnotations(viewer));
        annotations = List.of(problems.shown(), problems.warnings(), occurrences.shown(), overrides.shown());
        viewer.addPostSelectionChangedListener(occurrences);
        analysis.addListener(problems);
        analysis.addListener(occurrences);
        analysis.addListener(overrides);
        analysis.addListener(new FoldingAnnotations(viewer));
        analysis.addListener(new LiveAnalysis.Listener() {
            @Override
            public void parsed(SyntaxTree tree) {
                painter.showWords(Colouring.ofContextualWords(tree));
            }

            @Override
            public void analysed(Analysis result) {
                painter.showNames(SemanticColours.of(result));
            }
        });
        outside = Optional.of(new OutsideChanges(this));
        outside.get().watch();
    }

    @Override
    protected boolean isTabsToSpacesConversionEnabled() {
        return !"\t".equals(indentation());
    }

    @Override
    protected void createActions() {
        super.createActions();
        ClipboardCommand.installIn(this);
        Stream.of(EditorCommand.values()).forEach(command -> command.installIn(this));
    }

    void goToBracket() {
        BracketMatcher matcher = new BracketMatcher();
        IRegion pair = matcher.match(document(), selection().getOffset());
        if (pair != null) {
            selectAndReveal(pair.getOffset() + (matcher.getAnchor() == BracketMatcher.LEFT ? pair.getLength() : 1), 0);
        }
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        super.editorContextMenuAboutToShow(menu);
        EditorCommand.actionsIn(EditorCommand.Group.OPEN, this)
                .forEach(action -> menu.appendToGroup(ITextEditorActionConstants.GROUP_OPEN, action));
        CommandMenus menus = new CommandMenus(this);
        Stream.of(menus.submenu("&Source", EditorCommand.Group.SOURCE, CommandMenus.SOURCE),
                menus.submenu("Refac&tor", EditorCommand.Group.REFACTOR, CommandMenus.REFACTOR),
                menus.submenu("Surround &With", EditorCommand.Group.SURROUND, CommandMenus.SURROUND))
                .forEach(submenu -> menu.appendToGroup(ITextEditorActionConstants.GROUP_EDIT, submenu));
        if (Watches.arePossible()) {
            EditorCommand.actionsIn(EditorCommand.Group.DEBUG, this)
                    .forEach(action -> menu.appendToGroup(ITextEditorActionConstants.GROUP_REST, action));
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class) {
            return type.cast(new OutlinePage(this));
        }
        return type == IToggleBreakpointsTarget.class ? type.cast(new Breakpoints()) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        outside.ifPresent(OutsideChanges::stopWatching);
        analysis.disconnect();
        annotations.forEach(OwnAnnotations::clear);
        super.dispose();
    }
}
