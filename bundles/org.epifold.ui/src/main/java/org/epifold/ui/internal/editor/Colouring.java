package org.epifold.ui.internal.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.epifold.language.editing.Highlight;
import org.epifold.language.editing.Style;
import org.epifold.ui.internal.Appearance;

/** Colours the text from its last parse. Until the next one is done, the colours move along with the edits. */
final class Colouring implements IPresentationDamager, IPresentationRepairer {
    private List<Highlight> highlights = List.of();

    /** Takes new colours, and returns the stretch in which they differ from the old ones, if they do. */
    Optional<IRegion> update(List<Highlight> next) {
        List<Highlight> old = highlights;
        highlights = next;
        int most = Math.min(old.size(), next.size());
        int head = 0;
        while (head < most && old.get(head).equals(next.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < most && old.get(old.size() - 1 - tail).equals(next.get(next.size() - 1 - tail))) {
            tail++;
        }
        int start = Integer.MAX_VALUE;
        int end = 0;
        for (List<Highlight> side : List.of(old, next)) {
            if (head + tail < side.size()) {
                start = Math.min(start, side.get(head).offset());
                end = Math.max(end, end(side.get(side.size() - 1 - tail)));
            }
        }
        return start < end ? Optional.of(new Region(start, end - start)) : Optional.empty();
    }

    /** A word that an edit falls in keeps its colour; words that it cuts across lose theirs. */
    void shift(int offset, int removed, int added) {
        int first = firstEndingAfter(offset - 1);
        List<Highlight> moved = new ArrayList<>(highlights.subList(0, first));
        for (Highlight h : highlights.subList(first, highlights.size())) {
            if (h.offset() >= offset + removed) {
                moved.add(new Highlight(h.offset() + added - removed, h.length(), h.style()));
            } else if (h.offset() <= offset && offset + removed <= end(h) && h.length() > removed) {
                moved.add(new Highlight(h.offset(), h.length() + added - removed, h.style()));
            } else if (end(h) <= offset) {
                moved.add(h);
            }
        }
        highlights = moved;
    }

    @Override
    public void setDocument(IDocument document) {}

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return new Region(
                event.getOffset(), event.getText() == null ? 0 : event.getText().length());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        int at = damage.getOffset();
        int end = at + damage.getLength();
        Map<Style, Color> colours = new java.util.EnumMap<>(Style.class);
        for (int i = firstEndingAfter(at);
                i < highlights.size() && highlights.get(i).offset() < end;
                i++) {
            Highlight h = highlights.get(i);
            Appearance.Ink ink = ink(h.style());
            if (ink != Appearance.Ink.TEXT) {
                int start = Math.max(at, h.offset());
                plain(presentation, at, start);
                at = Math.min(end, end(h));
                boolean bold = h.style() == Style.INFECTED || h.style() == Style.KEYWORD;
                presentation.addStyleRange(new StyleRange(
                        start,
                        at - start,
                        colours.computeIfAbsent(h.style(), style -> ink.color()),
                        null,
                        bold ? SWT.BOLD : SWT.NORMAL));
            }
        }
        plain(presentation, at, end);
    }

    static Appearance.Ink ink(Style style) {
        return switch (style) {
            case KEYWORD -> Appearance.Ink.KEYWORD;
            case COMMENT -> Appearance.Ink.FAINT;
            case STRING -> Appearance.Ink.STRING;
            case NUMBER -> Appearance.Ink.NUMBER;
            case COMPARTMENT -> Appearance.Ink.COMPARTMENT;
            case INFECTED, INFECTION -> Appearance.Ink.INFECTED;
            default -> Appearance.Ink.TEXT;
        };
    }

    private static void plain(TextPresentation presentation, int start, int end) {
        if (start < end) {
            presentation.addStyleRange(new StyleRange(start, end - start, null, null));
        }
    }

    private static int end(Highlight highlight) {
        return highlight.offset() + highlight.length();
    }

    private int firstEndingAfter(int offset) {
        int found = Collections.binarySearch(
                highlights, new Highlight(offset, 0, Style.PLAIN), Comparator.comparingInt(Colouring::end));
        return found >= 0 ? found + 1 : -found - 1;
    }
}
