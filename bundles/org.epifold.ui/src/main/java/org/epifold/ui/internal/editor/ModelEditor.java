package org.epifold.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.reading.Reading;
import org.epifold.language.editing.EpiDocument;
import org.epifold.language.editing.TextEdit;
import org.epifold.model.Model;
import org.epifold.model.SourceRange;
import org.epifold.ui.internal.Appearance;
import org.epifold.ui.internal.RunAction;
import org.epifold.ui.internal.live.LatestWork;
import org.epifold.ui.internal.live.LiveModel;
import org.epifold.ui.internal.live.Snapshot;
import org.epifold.ui.internal.workspace.ModelAdapters;
import org.epifold.ui.internal.workspace.ModelProjects;
import org.jspecify.annotations.Nullable;

/** The editor of a model, inside the workspace or outside it. It adapts to the graph and the scenario of its text. */
public final class ModelEditor extends TextEditor {
    public static final String ID = "org.epifold.ui.editor";

    private final LiveModel live = new LiveModel(this::text, this::file);
    private final LatestWork parsing = new LatestWork("Parsing");
    private final Colouring colouring = new Colouring();
    private final Commands commands = new Commands(this);
    private final Runnable parse = this::parse;
    private final IDocumentListener typing = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
            colouring.shift(
                    event.getOffset(),
                    event.getLength(),
                    event.getText() == null ? 0 : event.getText().length());
        }

        @Override
        public void documentChanged(DocumentEvent event) {
            parsing.cancel();
            Display.getCurrent().timerExec(25, parse);
            live.textChanged();
        }
    };
    private volatile @Nullable Structure structure;
    private volatile @Nullable Path file;
    private @Nullable IDocument watched;
    private @Nullable Problems problems;
    private @Nullable OutlinePage outline;
    private @Nullable Reading underlined;

    public ModelEditor() {
        setSourceViewerConfiguration(new ViewerSetup(this, colouring));
        setKeyBindingScopes(new String[] {"org.epifold.ui.editing"});
        live.addListener(this::underline);
    }

    public LiveModel live() {
        return live;
    }

    public String text() {
        return watched == null ? "" : watched.get();
    }

    /** Null for a text that is not in a local file. */
    public @Nullable Path file() {
        return file;
    }

    /** Selects a place, and brings the editor to the front. */
    public void reveal(SourceRange range) {
        int start = Math.min(range.offset(), document().getLength());
        getSite().getPage().activate(this);
        selectAndReveal(start, Math.min(range.length(), document().getLength() - start));
    }

    /**
     * Makes edits as one step of undo.
     *
     * @param basis the text that the edits were made for
     * @param edits by rising offset
     * @return false, with nothing changed, if the text is another by now or cannot be changed
     */
    public boolean apply(String basis, List<TextEdit> edits) {
        if (!validateEditorInputState() || !isEditable() || !basis.equals(text())) {
            return false;
        }
        IRewriteTarget target = getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        try {
            for (int i = edits.size() - 1; i >= 0; i--) {
                document()
                        .replace(
                                edits.get(i).offset(),
                                edits.get(i).length(),
                                edits.get(i).text());
            }
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("An edit lies outside the text", e);
        } finally {
            target.endCompoundChange();
        }
        return true;
    }

    /** The last parse, which may be older than the text. */
    @Nullable
    EpiDocument parsed() {
        Structure known = structure;
        return known == null ? null : known.document();
    }

    IDocument document() {
        return Objects.requireNonNull(watched);
    }

    ITextSelection selection() {
        return (ITextSelection) getSelectionProvider().getSelection();
    }

    void say(String message) {
        setStatusLineMessage(message);
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        release();
        super.doSetInput(input);
        IFile resource = input.getAdapter(IFile.class);
        boolean local = input instanceof IURIEditorInput named
                && named.getURI() != null
                && "file".equals(named.getURI().getScheme());
        file = resource != null
                ? ModelProjects.path(resource)
                : local ? Path.of(((IURIEditorInput) input).getURI()) : null;
        watched = getDocumentProvider().getDocument(input);
        IAnnotationModel annotations = getDocumentProvider().getAnnotationModel(input);
        problems = annotations == null ? null : new Problems(annotations, resource, file);
        if (watched != null) {
            watched.addDocumentListener(typing);
        }
        Display.getCurrent().timerExec(0, parse);
        live.reload();
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        ISourceViewer viewer =
                new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
        getSourceViewerDecorationSupport(viewer);
        return viewer;
    }

    @Override
    protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
        super.configureSourceViewerDecorationSupport(support);
        support.setCharacterPairMatcher(new DefaultCharacterPairMatcher("()[]{}".toCharArray()));
        support.setMatchingCharacterPainterPreferenceKeys("matchingBrackets", "matchingBracketsColor");
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        ProjectionViewer viewer = (ProjectionViewer) getSourceViewer();
        new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors()).install();
        viewer.doOperation(ProjectionViewer.TOGGLE);
        Appearance.follow(viewer.getTextWidget(), viewer::invalidateTextPresentation);
        viewer.getTextWidget().addListener(SWT.MenuDetect, this::moveCaretToPointer);
        TableWatch.install(viewer.getTextWidget(), live);
        ISelectionListener chosen = (part, selection) -> Problems.placeOf(selection, file)
                .ifPresent(place -> selectAndReveal(place.getOffset(), place.getLength()));
        IWorkbenchPage page = getSite().getPage();
        page.addSelectionListener(IPageLayout.ID_PROBLEM_VIEW, chosen);
        viewer.getTextWidget()
                .addDisposeListener(event -> page.removeSelectionListener(IPageLayout.ID_PROBLEM_VIEW, chosen));
    }

    @Override
    protected void createActions() {
        super.createActions();
        define(EditorCommand.DEFINITION, commands::goToDefinition);
        define(EditorCommand.REFERENCES, commands::nextReference);
        define(EditorCommand.RENAME, commands::rename);
        define(EditorCommand.FORMAT, commands::format);
        define(EditorCommand.COMMENT, commands::toggleComment);
    }

    /** The context menu is about the place that was clicked, unless something is selected. */
    private void moveCaretToPointer(Event event) {
        StyledText text = (StyledText) event.widget;
        int offset = text.getOffsetAtPoint(text.toControl(event.x, event.y));
        if (event.detail == SWT.MENU_MOUSE && offset >= 0 && text.getSelectionCount() == 0) {
            text.setSelection(offset);
        }
    }

    private void define(EditorCommand command, Runnable code) {
        IAction action = new RunAction(command.label(), code);
        action.setActionDefinitionId(command.id());
        setAction(command.id(), action);
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        int offset = selection().getOffset();
        for (Proposal fix : new Fixer(this).at(offset)) {
            menu.add(new RunAction(
                    LegacyActionTools.escapeMnemonics(fix.label()),
                    () -> fix.action().accept(offset)));
        }
        menu.add(new Separator());
        for (String id : List.of(
                ITextEditorActionConstants.CUT, ITextEditorActionConstants.COPY, ITextEditorActionConstants.PASTE)) {
            addAction(menu, id);
        }
        menu.add(new Separator());
        for (EditorCommand command : EditorCommand.values()) {
            if (command.id().startsWith(Appearance.BUNDLE)) {
                addAction(menu, command.id());
            }
        }
        menu.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    /** Bookmarks and tasks, which the inherited menu offers, have no view here. */
    @Override
    protected void rulerContextMenuAboutToShow(IMenuManager menu) {
        addAction(menu, ITextEditorActionConstants.LINENUMBERS_TOGGLE);
    }

    @Override
    @SuppressWarnings("NullAway")
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class) {
            outline = new OutlinePage(this);
            outline.show(structure == null ? List.of() : structure.outline());
            return type.cast(outline);
        } else if (type == ProjectionAnnotationModel.class && getSourceViewer() instanceof ProjectionViewer viewer) {
            return type.cast(viewer.getProjectionAnnotationModel());
        } else if (type == Model.class || type == Scenario.class) {
            Snapshot snapshot = live.snapshot();
            return ModelAdapters.adapt(
                    snapshot == null ? null : snapshot.tried().usable(), type);
        }
        return super.getAdapter(type);
    }

    @Override
    public void dispose() {
        Display.getCurrent().timerExec(-1, parse);
        release();
        live.dispose();
        commands.cancel();
        super.dispose();
    }

    private void release() {
        parsing.cancel();
        if (watched != null) {
            watched.removeDocumentListener(typing);
        }
        if (problems != null) {
            problems.close(isDirty());
        }
        problems = null;
    }

    private void parse() {
        String text = text();
        Path location = file;
        // Whatever stops the parser also stops the reading, which reports it.
        parsing.submit(
                progress -> Structure.of(text, location, progress), this::show, failure -> colouring.update(List.of()));
    }

    private void show(Structure next) {
        structure = next;
        Optional<IRegion> recoloured = colouring.update(next.highlights());
        if (outline != null) {
            outline.show(next.outline());
        }
        if (getSourceViewer() instanceof ProjectionViewer viewer && viewer.getProjectionAnnotationModel() != null) {
            recoloured.ifPresent(part -> viewer.invalidateTextPresentation(
                    part.getOffset(), Math.min(part.getLength(), document().getLength() - part.getOffset())));
            try {
                Folding.update(viewer.getProjectionAnnotationModel(), document(), next.folds());
            } catch (BadLocationException e) {
                throw new IllegalStateException("A fold lies outside the text", e);
            }
        }
    }

    private void underline() {
        Snapshot snapshot = live.snapshot();
        if (problems != null && snapshot != null && snapshot.written() != underlined && live.isCurrent()) {
            underlined = snapshot.written();
            problems.show(underlined.diagnostics(), snapshot.text().length());
        }
    }
}
