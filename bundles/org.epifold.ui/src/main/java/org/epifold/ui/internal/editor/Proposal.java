package org.epifold.ui.internal.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;

/**
 * An entry in the list of completions or quick fixes.
 *
 * @param start where the typed part of the word begins; for a fix, any offset
 * @param word what has to begin with the typed part for the entry to stay in the list
 * @param action is given the caret's offset
 */
record Proposal(String label, String word, int start, java.util.function.IntConsumer action)
        implements ICompletionProposal, ICompletionProposalExtension2 {
    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        action.accept(offset);
    }

    @Override
    public void apply(IDocument document) {
        action.accept(start);
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        try {
            return offset >= start
                    && word.regionMatches(true, 0, document.get(start, offset - start), 0, offset - start);
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public String getDisplayString() {
        return label;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}

    @Override
    public @Nullable Point getSelection(IDocument document) {
        return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public @Nullable Image getImage() {
        return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }
}
