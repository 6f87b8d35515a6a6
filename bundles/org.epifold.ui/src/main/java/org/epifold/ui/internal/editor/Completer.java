package org.epifold.ui.internal.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.epifold.language.editing.Completion;
import org.epifold.language.editing.EpiDocument;
import org.epifold.language.editing.TextEdit;
import org.jspecify.annotations.Nullable;

/** Proposes names and templates, off the UI thread. Tab moves between the parts of a template. */
record Completer(ModelEditor editor) implements IContentAssistProcessor {
    private static final int MOST = 300;

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return EpiDocument.of(viewer.getDocument().get(), editor.file()).completions(offset).stream()
                .limit(MOST)
                .map(c -> new Proposal(
                        c.detail().isEmpty() ? c.label() : c.label() + "  –  " + c.detail(),
                        c.label(),
                        c.offset(),
                        caret -> insert(viewer, c, caret)))
                .toArray(ICompletionProposal[]::new);
    }

    private void insert(ITextViewer viewer, Completion completion, int caret) {
        String text = editor.text();
        IDocument document = viewer.getDocument();
        String newline = TextUtilities.getDefaultLineDelimiter(document);
        Completion fitted = new Completion(
                completion.label(),
                "",
                completion.style(),
                completion.offset(),
                0,
                completion.template().replace("\n", newline));
        int start = fitted.offset();
        if (!editor.apply(text, List.of(new TextEdit(start, Math.max(0, caret - start), fitted.text())))) {
            return;
        }
        int end = start + fitted.text().length();
        viewer.setSelectedRange(end, 0);
        try {
            Map<String, LinkedPositionGroup> groups = new LinkedHashMap<>();
            for (TextEdit part : fitted.parts()) {
                groups.computeIfAbsent(part.text(), word -> new LinkedPositionGroup())
                        .addPosition(new LinkedPosition(document, start + part.offset(), part.length()));
            }
            if (!groups.isEmpty()) {
                LinkedModeModel model = new LinkedModeModel();
                for (LinkedPositionGroup group : groups.values()) {
                    model.addGroup(group);
                }
                model.forceInstall();
                LinkedModeUI parts = new EditorLinkedModeUI(model, viewer);
                parts.setExitPosition(viewer, end, 0, Integer.MAX_VALUE);
                parts.enter();
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("A template's part lies outside it", e);
        }
    }

    @Override
    public IContextInformation @Nullable [] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    public char @Nullable [] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
