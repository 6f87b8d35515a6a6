package org.epifold.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.epifold.language.editing.TextEdit;

/** Turns lines into comments and back. */
final class LineComments {
    private LineComments() {}

    /** Uncomments the selected lines if all that are not blank are comments, and otherwise comments them. */
    static List<TextEdit> toggle(IDocument document, int offset, int length) throws BadLocationException {
        List<TextEdit> add = new ArrayList<>();
        List<TextEdit> remove = new ArrayList<>();
        int last = document.getLineOfOffset(offset + Math.max(0, length - 1));
        for (int line = document.getLineOfOffset(offset); line <= last; line++) {
            IRegion region = document.getLineInformation(line);
            String text = document.get(region.getOffset(), region.getLength());
            String code = text.stripLeading();
            int start = region.getOffset() + text.length() - code.length();
            if (!code.isEmpty()) {
                add.add(new TextEdit(start, 0, "// "));
            }
            if (code.startsWith("//")) {
                remove.add(new TextEdit(start, code.startsWith("// ") ? 3 : 2, ""));
            }
        }
        return remove.size() == add.size() ? remove : add;
    }
}
