package org.epifold.ui.internal.wizards;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.epifold.ui.internal.workspace.Example;
import org.jspecify.annotations.Nullable;

/** Starts a model as a copy of a starter or of an example. */
public final class NewModelWizard extends FormWizard {
    private record Fields(Table table, Destination destination) {}

    private final List<Example> starters = Example.starters();
    private final List<Example> examples =
            Stream.concat(starters.stream(), Example.all().stream()).toList();
    private @Nullable Fields fields;

    public NewModelWizard() {
        super("New Model", "Start with an empty model, a plain starter or a worked example.");
    }

    @Override
    void createFields(Composite form) {
        Table table = new Table(form, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(760, 300)
                .applyTo(table);
        List<TableColumn> columns = List.of(new TableColumn(table, SWT.NONE), new TableColumn(table, SWT.NONE));
        for (Example example : examples) {
            new TableItem(table, SWT.NONE).setText(new String[] {
                (starters.contains(example) ? "" : "Example: ") + stem(example), example.purpose()
            });
        }
        columns.forEach(TableColumn::pack);
        Destination destination = new Destination(this, form);
        fields = new Fields(table, destination);
        Runnable propose = () -> destination.propose(chosen().equals(starters.get(0)) ? "model" : stem(chosen()));
        table.setSelection(0);
        table.addListener(SWT.Selection, event -> propose.run());
        propose.run();
    }

    private static String stem(Example example) {
        return example.fileName().replace(".epi", "");
    }

    private Example chosen() {
        return examples.get(Math.max(0, Objects.requireNonNull(fields).table.getSelectionIndex()));
    }

    @Override
    @Nullable
    String obstacle() {
        return Objects.requireNonNull(fields).destination.obstacle();
    }

    @Override
    boolean finish() throws CoreException {
        Objects.requireNonNull(fields).destination.create(chosen().text());
        return true;
    }
}
