package org.rangedsl.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.jface.action.Action;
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
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.analysis.SemanticColours;
import org.rangedsl.ide.syntax.Colouring;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.ui.documents.LiveAnalysis;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.launch.Breakpoints;
import org.rangedsl.ui.navigation.DeclarationLink;
import org.rangedsl.ui.navigation.ReferenceSearch;
import org.rangedsl.ui.navigation.RenameWizard;
import org.rangedsl.ui.project.Resources;

/** The editor of {@code .rdsl} files. It takes its keys, colours and bracket settings from the Java editor. */
public final class RangeDslEditor extends TextEditor implements SourceEditor {
    public static final String ID = "org.rangedsl.ui.editor";

    private static final String OPEN_DECLARATION = IJavaEditorActionDefinitionIds.OPEN_EDITOR;
    private static final String FIND_REFERENCES = IJavaEditorActionDefinitionIds.SEARCH_REFERENCES_IN_WORKSPACE;
    private static final String RENAME = IJavaEditorActionDefinitionIds.RENAME_ELEMENT;
    private static final String TOGGLE_COMMENT = IJavaEditorActionDefinitionIds.TOGGLE_COMMENT;

    private final LiveAnalysis analysis = new LiveAnalysis(PlatformUI.getWorkbench().getDisplay());
    private final Painter painter = new Painter();
    private Optional<OutsideChanges> outside = Optional.empty();
    private List<OwnAnnotations> annotations = List.of();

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
        super.doSetInput(input);
        analysis.connect(new LiveAnalysis.Input(document(), source().path(), file().orElse(null)));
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
        ProblemAnnotations problems = new ProblemAnnotations(new OwnAnnotations(viewer));
        OccurrenceMarks occurrences = new OccurrenceMarks(this, new OwnAnnotations(viewer));
        annotations = List.of(problems.shown(), occurrences.shown());
        viewer.addPostSelectionChangedListener(occurrences);
        analysis.addListener(problems);
        analysis.addListener(occurrences);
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
        addAction("Open Declaration", OPEN_DECLARATION, () -> DeclarationLink.openAtCaret(this));
        addAction("Find References", FIND_REFERENCES, () -> ReferenceSearch.runAtCaret(this));
        addAction("Rename...", RENAME, () -> RenameWizard.openAtCaret(this));
        addAction("Toggle Comment", TOGGLE_COMMENT, new ToggleComment(this));
        addAction("Go to Matching Bracket", IJavaEditorActionDefinitionIds.GOTO_MATCHING_BRACKET, this::goToBracket);
    }

    private void goToBracket() {
        BracketMatcher matcher = new BracketMatcher();
        IRegion pair = matcher.match(document(), selection().getOffset());
        if (pair != null) {
            selectAndReveal(pair.getOffset() + (matcher.getAnchor() == BracketMatcher.LEFT ? pair.getLength() : 1), 0);
        }
    }

    private void addAction(String label, String command, Runnable work) {
        Action action = new Action(label) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setActionDefinitionId(command);
        setAction(command, action);
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        super.editorContextMenuAboutToShow(menu);
        addAction(menu, ITextEditorActionConstants.GROUP_OPEN, OPEN_DECLARATION);
        addAction(menu, ITextEditorActionConstants.GROUP_OPEN, FIND_REFERENCES);
        addAction(menu, ITextEditorActionConstants.GROUP_EDIT, RENAME);
        addAction(menu, ITextEditorActionConstants.GROUP_EDIT, TOGGLE_COMMENT);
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
