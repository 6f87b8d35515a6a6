package org.epifold.ui.internal.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.epifold.language.editing.EpiDocument;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** Plugs the editing services into the platform's text viewer. */
final class ViewerSetup extends TextSourceViewerConfiguration {
    private final ModelEditor editor;
    private final Colouring colouring;

    ViewerSetup(ModelEditor editor, Colouring colouring) {
        super(EditorsUI.getPreferenceStore());
        this.editor = editor;
        this.colouring = colouring;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    /** The inherited one checks spelling. */
    @Override
    public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant(true);
        assistant.addContentAssistProcessor(new Completer(editor), IDocument.DEFAULT_CONTENT_TYPE);
        return assistant;
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(new Fixer(editor));
        return assistant;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new Hovering(editor);
    }

    @Override
    public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
        return Hovering::tooltip;
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return new IHyperlinkDetector[] {(text, region, several) -> links(region.getOffset())};
    }

    private IHyperlink @Nullable [] links(int offset) {
        EpiDocument parsed = editor.parsed();
        if (parsed == null || !parsed.text().equals(editor.text())) {
            return null;
        }
        return parsed.nameAt(offset)
                .flatMap(name ->
                        parsed.definition(offset).map(target -> new IHyperlink[] {new Link(editor, name, target)}))
                .orElse(null);
    }

    private record Link(ModelEditor editor, SourceRange name, SourceRange target) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(name.offset(), name.length());
        }

        @Override
        public @Nullable String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Go to Definition";
        }

        @Override
        public void open() {
            editor.reveal(target);
        }
    }
}
