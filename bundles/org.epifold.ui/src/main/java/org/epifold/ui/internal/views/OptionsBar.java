package org.epifold.ui.internal.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.epifold.analysis.Option;
import org.epifold.ui.internal.Appearance;

/** A field for each option of a contribution. Values take effect on Enter, on leaving the field, or on a choice. */
public final class OptionsBar {
    private final Composite bar;
    private final Runnable changed;
    private final Map<String, String> given = new HashMap<>();

    private Offer shown = Offer.NONE;
    private boolean all;
    private boolean rebuilding;

    /** @param all whether the fields that are seldom needed show too */
    public OptionsBar(Composite parent, boolean all, Runnable changed) {
        this.all = all;
        this.changed = changed;
        bar = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults()
                .wrap(true)
                .center(true)
                .spacing(6)
                .extendedMargins(8, 4, 2, 2)
                .applyTo(bar);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .exclude(true)
                .applyTo(bar);
    }

    /** What the user has given, by the option's name. */
    public Map<String, String> given() {
        return Map.copyOf(given);
    }

    void set(String option, String value) {
        commit(option, value);
        build();
    }

    /** Shows the fields and the values of another model. */
    public void reset(Offer next, Map<String, String> values) {
        given.clear();
        given.putAll(values);
        shown = next;
        build();
    }

    /** Shows these fields. */
    public void offer(Offer next) {
        if (next.equals(shown) || bar.isDisposed()) {
            return;
        }
        shown = next;
        build();
    }

    void showAll(boolean now) {
        all = now;
        build();
    }

    private void build() {
        Offer next = shown;
        List<Option> options = next.options().stream()
                .filter(option -> all || next.isProminent(option) || given.containsKey(option.name()))
                .toList();

        rebuilding = true;
        Stream.of(bar.getChildren()).forEach(Control::dispose);
        rebuilding = false;
        for (Option option : options) {
            Composite pair = new Composite(bar, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(pair);
            String value = given.getOrDefault(option.name(), "");
            String fallback = next.suggested().getOrDefault(option.name(), "");
            Control field;
            if (option.label() == null) {
                field = flag(pair, option, given.containsKey(option.name()));
            } else {
                new Label(pair, SWT.NONE).setText(caption(option));
                List<String> items = next.choices().get(option.name());
                field = items == null
                        ? text(pair, option, value, fallback)
                        : choice(pair, option, value.isEmpty() ? fallback : value, items);
            }
            field.setToolTipText(option.description());
            field.setData("option", option.name());
        }
        ((GridData) bar.getLayoutData()).exclude = options.isEmpty();
        bar.setVisible(!options.isEmpty());
        bar.getParent().layout(true, true);
    }

    private static String caption(Option option) {
        return option.name().replace('-', ' ');
    }

    private Control flag(Composite parent, Option option, boolean on) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(caption(option));
        box.setSelection(on);
        box.addListener(SWT.Selection, event -> commit(option.name(), box.getSelection() ? "true" : ""));
        return box;
    }

    private Control text(Composite parent, Option option, String value, String fallback) {
        Text field = new Text(parent, SWT.BORDER);
        String hint = fallback.isEmpty() ? Objects.requireNonNullElse(option.label(), "") : fallback;
        field.setText(value);
        Appearance.ownColours(field);
        field.setMessage(hint);
        GridDataFactory.swtDefaults()
                .hint(hint.contains("=") ? 170 : Math.max(36, 12 * hint.length()), SWT.DEFAULT)
                .applyTo(field);
        Listener commit = event -> commit(option.name(), field.getText());
        field.addListener(SWT.DefaultSelection, commit);
        field.addListener(SWT.FocusOut, event -> {
            if (!rebuilding) {
                commit.handleEvent(event);
            }
        });

        return field;
    }

    private Control choice(Composite parent, Option option, String value, List<String> items) {
        Combo field = new Combo(parent, SWT.READ_ONLY);
        field.setItems(items.toArray(String[]::new));
        field.select(Math.max(0, items.indexOf(value)));
        field.addListener(SWT.Selection, event -> commit(option.name(), field.getText()));

        return field;
    }

    private void commit(String option, String value) {
        String stripped = value.strip();
        if (!stripped.equals(given.getOrDefault(option, ""))) {
            given.compute(option, (name, before) -> stripped.isEmpty() ? null : stripped);
            changed.run();
        }
    }
}
