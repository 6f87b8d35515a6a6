package org.epifold.ui.internal.parameters;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.epifold.analysis.Scenario;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;
import org.epifold.ui.internal.Appearance;
import org.epifold.ui.internal.editor.ModelEditor;
import org.epifold.ui.internal.live.LatestWork;
import org.epifold.ui.internal.live.LiveModel;
import org.epifold.ui.internal.live.Snapshot;
import org.epifold.ui.internal.live.Trial;
import org.epifold.ui.internal.views.EditorTracker;
import org.epifold.ui.internal.views.Notice;
import org.epifold.ui.internal.views.Views;
import org.jspecify.annotations.Nullable;

/** A field and a slider for each parameter, and the choice of control. The text changes only on request. */
public final class ParametersView extends ViewPart {
    /** Native controls are dear; beyond this many, the filter finds the others. */
    private static final int MOST_ROWS = 60;

    private static final int MOST_CONTROLS = 300;

    private @Nullable Form form;

    @Override
    public void createPartControl(Composite parent) {
        form = new Form(parent);
    }

    @Override
    public void setFocus() {
        if (form != null) {
            form.list.setFocus();
        }
    }

    private record Listing(
            List<ParameterRow.Entry> entries,
            int matches,
            int total,
            List<String> controls,
            String control,
            String writtenControl) {
        static Listing of(Scenario written, Scenario tried, String filter) {
            Map<String, Parameter> inText = new HashMap<>();
            written.model().getParameters().forEach(p -> inText.put(p.getName(), p));
            List<Parameter> all = tried.model().getParameters();
            // Single values first, so that a large table does not push them out of sight.
            List<Parameter> matching = all.stream()
                    .filter(p -> (p.getName() + " " + Objects.toString(p.getDescription(), ""))
                            .toLowerCase(Locale.ROOT)
                            .contains(filter))
                    .sorted(Comparator.comparing(p -> !p.getSubscripts().isEmpty()))
                    .toList();
            List<ParameterRow.Entry> entries = new ArrayList<>();
            for (Parameter p : matching.subList(0, Math.min(MOST_ROWS, matching.size()))) {
                Parameter original = inText.get(p.getName());
                entries.add(new ParameterRow.Entry(
                        p.getName(),
                        Objects.toString(p.getDescription(), ""),
                        original == null ? tried.range(p) : written.range(original),
                        p.isStructural(),
                        original == null ? tried.value(p) : written.value(original),
                        tried.value(p)));
            }
            List<String> controls = Stream.concat(
                            matching.stream().filter(p -> !p.isStructural()).limit(MOST_CONTROLS),
                            tried.control().stream())
                    .map(Symbol::getName)
                    .distinct()
                    .toList();
            return new Listing(
                    entries,
                    matching.size(),
                    all.size(),
                    controls,
                    tried.control().map(Symbol::getName).orElse(""),
                    written.control().map(Symbol::getName).orElse(""));
        }
    }

    private final class Form {
        private final LatestWork listing = new LatestWork("Listing the parameters");
        private final LatestWork writing = new LatestWork("Writing the values");
        private final Map<String, ParameterRow> rows = new LinkedHashMap<>();
        private final Notice notice;
        private final Combo control;
        private final Text filter;
        private final ScrolledComposite scroller;
        private final Composite list;
        private final Button write;
        private final Button save;
        private final Button reset;
        private final EditorTracker tracker;
        private @Nullable LiveModel model;
        private @Nullable Snapshot asked;
        private Listing shown = nothing();

        Form(Composite parent) {
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
            notice = new Notice(parent, false);
            Composite top = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 4).applyTo(top);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
            new Label(top, SWT.NONE).setText("Control");
            control = new Combo(top, SWT.READ_ONLY);
            control.setToolTipText("The parameter that control measures act on");
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(80, SWT.DEFAULT)
                    .applyTo(control);
            filter = new Text(top, SWT.SEARCH | SWT.ICON_CANCEL);
            filter.setMessage("Filter");
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(60, SWT.DEFAULT)
                    .applyTo(filter);
            scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
            GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(scroller);
            list = new Composite(scroller, SWT.NONE);
            GridLayoutFactory.fillDefaults()
                    .numColumns(3)
                    .margins(8, 2)
                    .spacing(6, 2)
                    .applyTo(list);
            scroller.setContent(list);
            scroller.setExpandHorizontal(true);
            scroller.setExpandVertical(true);
            scroller.setShowFocusedControl(true);
            Composite bottom = new Composite(parent, SWT.NONE);
            RowLayoutFactory.fillDefaults().wrap(true).margins(8, 4).applyTo(bottom);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(bottom);
            write = button(
                    bottom, "Write into File", "Put the tried values into the text, as one edit that can be undone");
            save = button(
                    bottom, "Save as Scenario...", "Add the tried values to the text under a name, and compare them");
            reset = button(bottom, "Reset", "Go back to the values in the text");
            tracker = new EditorTracker(ParametersView.this, ParametersView.this::setContentDescription, this::update);
            control.addListener(
                    SWT.Selection,
                    event -> change(trial -> trial.withControl(
                            control.getText().equals(shown.writtenControl) ? null : control.getText())));
            filter.addListener(SWT.Modify, event -> {
                asked = null;
                update();
            });
            write.addListener(SWT.Selection, event -> write(null));
            save.addListener(SWT.Selection, event -> save());
            reset.addListener(SWT.Selection, event -> change(trial -> Trial.NONE));
            list.addDisposeListener(event -> {
                tracker.dispose();
                listing.cancel();
                writing.cancel();
            });
        }

        private static Listing nothing() {
            return new Listing(List.of(), 0, 0, List.of(), "", "");
        }

        private static Button button(Composite parent, String label, String tip) {
            Button button = new Button(parent, SWT.PUSH);
            button.setText(label);
            button.setToolTipText(tip);
            button.setEnabled(false);
            return button;
        }

        private void change(UnaryOperator<Trial> how) {
            if (model != null) {
                notice.clear();
                model.setTrial(how.apply(model.trial()));
            }
        }

        private void update() {
            if (list.isDisposed()) {
                return;
            }
            if (tracker.live() != model) {
                model = tracker.live();
                listing.cancel();
                notice.clear();
                show(nothing());
                filter.setText("");
                asked = null;
            }
            Snapshot snapshot = model == null ? null : model.snapshot();
            Scenario written = snapshot == null ? null : snapshot.baseline();
            if (snapshot != null && written != null && snapshot != asked) {
                asked = snapshot;
                Scenario tried = Objects.requireNonNullElse(snapshot.tried().usable(), written);
                String words = filter.getText().strip().toLowerCase(Locale.ROOT);
                listing.submit(
                        progress -> Listing.of(written, tried, words),
                        this::show,
                        failure -> refuse(failure.message()));
            }
            showValues();
        }

        private void show(Listing next) {
            List<String> names =
                    next.entries.stream().map(ParameterRow.Entry::name).toList();
            if (!names.equals(List.copyOf(rows.keySet())) || next.matches != shown.matches) {
                rows.clear();
                Stream.of(list.getChildren()).forEach(Control::dispose);
                for (ParameterRow.Entry entry : next.entries) {
                    rows.put(
                            entry.name(),
                            new ParameterRow(
                                    list,
                                    entry,
                                    value -> change(trial -> value == null
                                            ? trial.without(entry.name())
                                            : trial.with(entry.name(), value)),
                                    this::refuse));
                }
                if (next.matches > names.size()) {
                    Label more = new Label(list, SWT.NONE);
                    more.setText((next.matches - names.size()) + " more: find them with the filter.");
                    GridDataFactory.swtDefaults().span(3, 1).applyTo(more);
                }
                list.layout();
                scroller.setMinHeight(list.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
            }
            if (!next.controls.equals(shown.controls)) {
                control.setItems(next.controls.toArray(String[]::new));
            }
            control.select(next.controls.indexOf(next.control));
            shown = next;
            showValues();
        }

        private void showValues() {
            Trial trial = model == null ? Trial.NONE : model.trial();
            for (ParameterRow.Entry entry : shown.entries) {
                Objects.requireNonNull(rows.get(entry.name()))
                        .show(entry, trial.values().get(entry.name()));
            }
            control.setEnabled(!shown.controls.isEmpty());
            filter.setEnabled(shown.total > 0);
            write.setEnabled(!trial.isEmpty());
            save.setEnabled(!trial.values().isEmpty());
            reset.setEnabled(!trial.isEmpty());
        }

        private void refuse(String why) {
            notice.show(Appearance.Ink.CAUTION_PAPER, why);
        }

        private void save() {
            Snapshot snapshot = asked;
            Scenario written = snapshot == null ? null : snapshot.baseline();
            List<String> taken = written == null ? List.of() : written.scenarioNames();
            InputDialog dialog = new InputDialog(
                    list.getShell(),
                    "Save as Scenario",
                    "Name of the scenario:",
                    "",
                    name -> name.isBlank() ? "" : taken.contains(name.strip()) ? "This name is taken." : null);
            if (dialog.open() == InputDialog.OK) {
                write(dialog.getValue().strip());
            }
        }

        /** @param scenario the name under which the values are added; null to put them in place of the declared ones */
        private void write(@Nullable String scenario) {
            ModelEditor editor = tracker.editor();
            if (editor == null) {
                return;
            }
            LiveModel live = editor.live();
            String text = editor.text();
            Path file = editor.file();
            Trial trial = live.trial();
            writing.submit(
                    progress -> scenario == null
                            ? TrialWriter.edits(text, file, trial, progress)
                            : TrialWriter.scenario(scenario, text, file, trial, progress),
                    edits -> {
                        if (live.trial().equals(trial) && editor.apply(text, edits)) {
                            live.setTrial(scenario == null ? Trial.NONE : Trial.NONE.withControl(trial.control()));
                            if (scenario != null) {
                                Views.show(getSite().getPage(), "org.epifold.ui.views.compare", null);
                            }
                        } else {
                            refuse("Nothing was written: the file is read-only, or it changed in the meantime.");
                        }
                    },
                    failure -> refuse(failure.message()));
        }
    }
}
