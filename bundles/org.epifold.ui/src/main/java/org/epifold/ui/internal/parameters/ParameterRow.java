package org.epifold.ui.internal.parameters;

import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Range;
import org.epifold.ui.internal.Appearance;
import org.jspecify.annotations.Nullable;

/** One parameter's name, field and slider. */
final class ParameterRow {
    /**
     * What a row shows.
     *
     * @param written the value in the text
     * @param value the one in force, which also changes with the parameters that it is defined from
     */
    record Entry(String name, String description, Range range, boolean whole, double written, double value) {}

    private final Label label;
    private final Text field;
    private final Scale slider;
    private Entry entry;
    private SliderScale scale;
    private String shown = "";

    /**
     * @param tried is given the new value, or null to go back to that of the text
     * @param refused is told why what was typed is not taken
     */
    ParameterRow(Composite parent, Entry first, Consumer<@Nullable Double> tried, Consumer<String> refused) {
        entry = first;
        scale = SliderScale.of(first.range, first.written, first.whole);
        label = new Label(parent, SWT.NONE);
        label.setText(LegacyActionTools.escapeMnemonics(first.name));
        field = new Text(parent, SWT.BORDER);
        field.setData("parameter", first.name);
        Appearance.ownColours(field);
        GridDataFactory.swtDefaults().hint(84, SWT.DEFAULT).applyTo(field);
        slider = new Scale(parent, SWT.HORIZONTAL);
        slider.setData("parameter", first.name);
        slider.setMaximum(SliderScale.STEPS);
        slider.setIncrement(SliderScale.STEPS / 100);
        slider.setPageIncrement(SliderScale.STEPS / 10);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(slider);
        slider.addListener(SWT.Selection, event -> tried.accept(scale.value(slider.getSelection())));
        // The wheel scrolls the list; it must not change whatever passes under the pointer.
        slider.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            if (parent.getParent() instanceof ScrolledComposite list) {
                list.setOrigin(0, list.getOrigin().y - 12 * event.count);
            }
        });
        Listener commit = event -> commit(tried, refused);
        field.addListener(SWT.DefaultSelection, commit);
        field.addListener(SWT.FocusOut, commit);
    }

    /** @param trial the value being tried, which may be newer than the entry's; null for none */
    void show(Entry next, @Nullable Double trial) {
        entry = next;
        scale = SliderScale.of(next.range, next.written, next.whole);
        double value = trial == null ? next.value : trial;
        String text = trial == null ? Numerals.format(value) : Numerals.exact(value);
        if (!text.equals(shown)) {
            shown = text;
            field.setText(text);
        }
        if (scale.value(slider.getSelection()) != value) {
            slider.setSelection(scale.position(value));
        }
        Font font = trial == null
                ? JFaceResources.getDialogFont()
                : JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
        if (!font.equals(field.getFont())) {
            field.setFont(font);
        }
        String tip = (next.description.isEmpty() ? "" : next.description + "\n") + Numerals.format(next.written)
                + " in the file; " + range();
        label.setToolTipText(tip);
        field.setToolTipText(tip);
    }

    private String range() {
        return "from " + Numerals.format(entry.range.lower()) + " to " + Numerals.format(entry.range.upper());
    }

    private void commit(Consumer<@Nullable Double> tried, Consumer<String> refused) {
        String text = field.getText();
        if (text.equals(shown)) {
            return;
        }
        field.setText(shown);
        try {
            Double value = text.isBlank() ? null : Numerals.parse(text, entry.name);
            if (value != null && entry.whole && value != Math.rint(value)) {
                refused.accept(entry.name + " sets a size, so it needs a whole number.");
            } else {
                tried.accept(value);
            }
        } catch (AnalysisException e) {
            refused.accept(e.diagnostic().message());
        }
    }
}
