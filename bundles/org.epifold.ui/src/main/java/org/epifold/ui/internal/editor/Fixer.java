package org.epifold.ui.internal.editor;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.epifold.language.editing.EpiDocument;
import org.epifold.ui.internal.live.Snapshot;
import org.jspecify.annotations.Nullable;

/** Offers the remedies for the faults on the caret's line, those at the caret first. */
record Fixer(ModelEditor editor) implements IQuickAssistProcessor {
    private static final int MOST_FAULTS = 10;

    /** None while the text is newer than its diagnostics, since their places would be wrong. */
    List<Proposal> at(int offset) {
        String text = editor.text();
        EpiDocument parsed = editor.parsed();
        Snapshot snapshot = editor.live().snapshot();
        if (parsed == null
                || snapshot == null
                || !snapshot.text().equals(text)
                || !parsed.text().equals(text)) {
            return List.of();
        }
        int start = Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
        int end = offset + text.substring(offset).lines().findFirst().orElse("").length();
        return snapshot.written().diagnostics().stream()
                .filter(d -> d.range().offset() <= end && d.range().end() >= start)
                .sorted(Comparator.comparing(
                        d -> offset < d.range().offset() || offset > d.range().end()))
                .limit(MOST_FAULTS)
                .flatMap(d -> parsed.fixes(d).stream())
                .distinct()
                .map(fix -> new Proposal(fix.label(), "", 0, caret -> editor.apply(text, fix.edits())))
                .toList();
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        return at(context.getOffset()).toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }
}
