package org.epifold.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.widgets.Shell;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Scenario;
import org.epifold.language.editing.EpiDocument;
import org.epifold.ui.internal.Appearance;
import org.epifold.ui.internal.live.Snapshot;
import org.epifold.ui.internal.workspace.ModelMarkers;
import org.jspecify.annotations.Nullable;

/** Tells what is wrong under the pointer, or else what the name there means and its value. Not on the UI thread. */
record Hovering(ModelEditor editor) implements ITextHover, ITextHoverExtension2 {
    private static final int COLUMNS = 80;

    /** The platform's own tooltip would take a {@code <} in the text for the start of a tag. */
    static IInformationControl tooltip(Shell parent) {
        return new DefaultInformationControl(parent, (String) null, null) {
            @Override
            public void setInformation(String content) {
                setBackgroundColor(Appearance.Ink.NOTE_PAPER.color());
                setForegroundColor(Appearance.Ink.TEXT.color());
                super.setInformation(
                        content.replaceAll("(?m)(?=.{" + (COLUMNS + 1) + "})(.{20," + COLUMNS + "}) ", "$1\n"));
            }
        };
    }

    @Override
    public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
        EpiDocument parsed = editor.parsed();
        Snapshot snapshot = editor.live().snapshot();
        if (parsed == null || !parsed.text().equals(viewer.getDocument().get())) {
            return null;
        }
        int offset = region.getOffset();
        List<String> lines = new ArrayList<>();
        Scenario values = null;
        if (snapshot != null && snapshot.text().equals(parsed.text())) {
            values = snapshot.written().usable();
            for (Diagnostic diagnostic : ModelMarkers.first(snapshot.written().diagnostics())) {
                if (diagnostic.range().offset() <= offset
                        && offset <= diagnostic.range().end()) {
                    lines.add(diagnostic.message());
                    parsed.fixes(diagnostic).stream()
                            .findFirst()
                            .ifPresent(fix -> lines.add("Quick fix, on a right click: " + fix.label()));
                }
            }
        }
        parsed.hover(offset, values).ifPresent(hover -> lines.add(hover.text()));
        return lines.isEmpty() ? null : String.join("\n", lines);
    }

    @Override
    @SuppressWarnings("deprecation")
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 1);
    }
}
