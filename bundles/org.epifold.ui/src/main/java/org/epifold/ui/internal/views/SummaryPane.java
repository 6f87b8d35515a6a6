package org.epifold.ui.internal.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.epifold.analysis.Block;
import org.epifold.model.SourceRange;
import org.epifold.ui.internal.Appearance;
import org.epifold.ui.internal.RunAction;
import org.jspecify.annotations.Nullable;

/** Shows a summary as text that can be selected and copied, with typeset formulas and links into the model. */
final class SummaryPane {
    private static final int MARGIN = 10;
    private static final int BLOCK_GAP = 8;

    private final ScrolledComposite scroller;
    private final StyledText text;
    private final Map<Block, Image> images = new HashMap<>();
    private Summary summary = Summary.EMPTY;
    private List<SummaryLayout.Start> starts = List.of();
    private @Nullable Block underMenu;
    private boolean old;

    SummaryPane(Composite parent, Consumer<SourceRange> reveal) {
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        text = new StyledText(scroller, SWT.READ_ONLY | SWT.WRAP);
        scroller.setContent(text);
        scroller.getVerticalBar().setIncrement(20);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setCaret(null);
        text.setData("summary", true);
        Appearance.ownColours(text);
        Appearance.follow(text, () -> {
            text.setBackground(Appearance.Ink.PAPER.color());
            text.setMarginColor(Appearance.Ink.PAPER.color());
            lay();
        });
        scroller.addListener(SWT.Resize, event -> lay());
        text.addPaintObjectListener(event -> {
            Image image = images.get(event.style.data);
            if (image != null) {
                event.gc.setAlpha(old ? 110 : 255);
                event.gc.drawImage(image, event.x, event.y + event.ascent - event.style.metrics.ascent);
                event.gc.setAlpha(255);
            }
        });
        text.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && text.getSelectionCount() == 0 && dataAt(event) instanceof SourceRange place) {
                reveal.accept(place);
            }
        });
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(
                        dataAt(event) instanceof SourceRange
                                ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                                : null));
        text.addListener(
                SWT.MenuDetect,
                event -> underMenu =
                        blockAt(text.getOffsetAtLine(text.getLineIndex(text.toControl(event.x, event.y).y))));
        text.addDisposeListener(event -> images.values().forEach(Image::dispose));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        text.setMenu(menu.createContextMenu(text));
    }

    Control control() {
        return scroller;
    }

    void show(Summary next) {
        images.values().forEach(Image::dispose);
        images.clear();
        summary = next;
        next.formulas().forEach((block, pixels) -> images.put(block, pixels.image(text.getDisplay())));
        lay();
    }

    void markOld(boolean now) {
        if (now != old) {
            old = now;
            lay();
        }
    }

    /** Copies the selection, or everything if there is none. */
    void copy() {
        Point range = text.getSelection();
        if (range.x == range.y || text.getSelectionCount() == text.getCharCount()) {
            copyAll();
            return;
        }
        StringBuilder selected = new StringBuilder();
        String all = text.getText();
        for (int i = range.x; i < range.y; i++) {
            Block block = all.startsWith(SummaryLayout.OBJECT, i) ? blockAt(i) : null;
            selected.append(block instanceof Block.Formula formula ? formula.text() : all.substring(i, i + 1));
        }
        SummaryText.copy(text.getDisplay(), selected.toString());
    }

    void selectAll() {
        text.selectAll();
    }

    void copyAll() {
        SummaryText.copy(text.getDisplay(), SummaryText.plain(summary.blocks()));
    }

    void copyLatex() {
        SummaryText.copy(text.getDisplay(), SummaryText.latex(summary.blocks()));
    }

    private void fill(IMenuManager menu) {
        if (underMenu instanceof Block.Formula formula) {
            menu.add(new RunAction(
                    "Copy Formula as &LaTeX", () -> SummaryText.copy(text.getDisplay(), formula.latex())));
            menu.add(new RunAction("Copy Formula as &Text", () -> SummaryText.copy(text.getDisplay(), formula.text())));
        }
        if (text.getSelectionCount() > 0) {
            menu.add(new RunAction("&Copy", this::copy));
        }
        menu.add(new RunAction("Copy &All", this::copyAll));
        if (!SummaryText.latex(summary.blocks()).isEmpty()) {
            menu.add(new RunAction("Copy All &Formulas as LaTeX", this::copyLatex));
        }
    }

    private @Nullable Block blockAt(int offset) {
        Block found = null;
        for (SummaryLayout.Start start : starts) {
            found = start.offset() <= offset ? start.block() : found;
        }
        return found;
    }

    private @Nullable Object dataAt(Event event) {
        int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
        StyleRange style = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
        return style == null ? null : style.data;
    }

    /** Words wrap at the view's width; only a wide formula makes it scroll sideways. */
    private void lay() {
        int room =
                Math.max(120, scroller.getSize().x - scroller.getVerticalBar().getSize().x);
        int widest = summary.formulas().values().stream()
                .mapToInt(pixels -> pixels.size().x + 2 * MARGIN + 2)
                .max()
                .orElse(0);
        int width = Math.max(room, widest);
        Point origin = scroller.getOrigin();
        GC gc = new GC(text);
        SummaryLayout layout = new SummaryLayout(gc, room - 2 * MARGIN, old);
        for (Block block : summary.blocks()) {
            Pixels pixels = summary.formulas().get(block);
            layout.add(block, pixels == null ? null : pixels.size());
        }
        gc.dispose();
        starts = layout.starts;
        text.setRightMargin(MARGIN + width - room);
        text.setText(layout.text.toString());
        text.setStyleRanges(layout.styles.toArray(StyleRange[]::new));
        for (SummaryLayout.Row row : layout.rows) {
            int line = text.getLineAtOffset(row.offset());
            if (row.stops().length > 0) {
                text.setLineTabStops(line, 1, row.stops());
                text.setLineWrapIndent(line, 1, row.stops()[row.stops().length - 1]);
            }
        }
        layout.spaced.forEach(offset -> text.setLineVerticalIndent(text.getLineAtOffset(offset), BLOCK_GAP));
        text.setSize(width, 1);
        int height = text.getLinePixel(text.getLineCount()) + MARGIN;
        text.setSize(
                Math.max(width, scroller.getClientArea().width), Math.max(height, scroller.getClientArea().height));
        text.setTopPixel(0);
        scroller.setOrigin(origin);
    }
}
