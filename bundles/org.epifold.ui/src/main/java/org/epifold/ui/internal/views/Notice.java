package org.epifold.ui.internal.views;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.epifold.ui.internal.Appearance;

/** A strip of text across a view, with at most one link. It takes no room while it is empty, unless it is told to. */
public final class Notice {
    private static final int LONGEST = 400;

    private final StyledText text;
    private final boolean permanent;
    private Appearance.Ink paper = Appearance.Ink.PAPER;
    private Appearance.Ink ink = Appearance.Ink.FAINT;
    private String link = "";
    private Runnable action = () -> {};

    /** @param permanent whether it is always one line high, so that what is beside it never jumps */
    public Notice(Composite parent, boolean permanent) {
        this.permanent = permanent;
        text = new StyledText(parent, SWT.READ_ONLY | (permanent ? SWT.SINGLE : SWT.WRAP));
        text.setMargins(8, permanent ? 2 : 5, 8, permanent ? 2 : 5);
        text.setCaret(null);
        text.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_ARROW));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .exclude(!permanent)
                .applyTo(text);
        text.setVisible(permanent);
        text.addListener(SWT.MouseUp, event -> {
            int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
            if (event.button == 1 && offset >= 0 && offset < link.length()) {
                action.run();
            }
        });
        Appearance.ownColours(text);
        Appearance.follow(text, this::paint);
    }

    public void clear() {
        show(Appearance.Ink.PAPER, "");
    }

    public void show(Appearance.Ink background, String message) {
        show(background, "", () -> {}, message);
    }

    /** The link comes first, so that it is never cut off. */
    public void show(Appearance.Ink background, String label, Runnable onClick, String message) {
        String shown = (label.isEmpty() ? "" : label + "  ")
                + (message.length() > LONGEST ? message.substring(0, LONGEST) + "…" : message);
        action = onClick;
        if (shown.equals(text.getText()) && background == paper) {
            return;
        }
        paper = background;
        ink = background == Appearance.Ink.PAPER ? Appearance.Ink.FAINT : Appearance.Ink.TEXT;
        link = label;
        text.setText(shown);
        paint();
        if (!permanent) {
            ((GridData) text.getLayoutData()).exclude = shown.isEmpty();
            text.setVisible(!shown.isEmpty());
            text.requestLayout();
        }
    }

    private void paint() {
        text.setBackground(paper.color());
        text.setMarginColor(paper.color());
        text.setForeground(ink.color());
        StyleRange style = new StyleRange(0, link.length(), Appearance.Ink.LINK.color(), null);
        style.underline = true;
        text.setStyleRanges(new StyleRange[] {style});
    }
}
