package org.epifold.ui.internal.views;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.extension.FileFaults;
import org.epifold.figures.Figure;
import org.epifold.figures.Plot;
import org.epifold.figures.output.Figures;
import org.epifold.figures.output.Probe;
import org.epifold.model.SourceRange;
import org.epifold.ui.internal.RunAction;
import org.epifold.ui.internal.live.Failure;
import org.epifold.ui.internal.live.LatestWork;
import org.epifold.ui.internal.live.LiveModel;
import org.epifold.ui.internal.live.Snapshot;
import org.epifold.ui.internal.live.Trial;
import org.jspecify.annotations.Nullable;

/** Shows a figure. A click reveals a line of the model, tries a pair of values, or starts a trajectory. */
public final class PlotView extends ContributionView<Plot, Figure> {
    /** The view whose secondary id names the plot. */
    public static final String CONTRIBUTED = "org.epifold.ui.views.contributedPlot";

    private @Nullable FigurePane pane;

    /** The starts of trajectories before the last click, until its figure has come. */
    private @Nullable String beforeClick;

    @Override
    List<Plot> contributions() {
        return Figures.plots();
    }

    @Override
    Control createPane(Composite parent) {

        FigurePane figure = new FigurePane(parent, this::remark, this::click);
        pane = figure;
        MenuManager menu = new MenuManager();
        for (IAction action : List.of(
                new RunAction("Show Whole Figure", "whole", figure::showWhole),
                new RunAction("Save Figure...", "save", () -> save(figure.figure())))) {
            getViewSite().getActionBars().getToolBarManager().add(action);
            menu.add(action);
        }
        menu.add(new RunAction("Copy Caption", () -> {
            Figure shown = figure.figure();
            SummaryText.copy(parent.getDisplay(), shown == null ? "" : shown.caption());
        }));
        figure.control().setMenu(menu.createContextMenu(figure.control()));
        return figure.control();
    }

    @Override
    Computation<Plot, Figure> computation(Snapshot snapshot) {
        return Plot::figure;
    }

    @Override
    void show(@Nullable Figure figure) {
        Objects.requireNonNull(pane).show(figure);
    }

    @Override
    void computed(Figure figure) {
        beforeClick = null;
    }

    /** A click on a state that the model cannot have is taken back. */
    @Override
    void failed(Failure failure) {
        String starts = beforeClick;
        beforeClick = null;
        if (starts != null) {
            setOption("from", starts);
            remark(failure.message());
        }
    }

    @Override
    void optionsChanged() {
        if (beforeClick == null) {
            Objects.requireNonNull(pane).showWhole();
        }
    }

    @Override
    void markOld(boolean old) {
        Objects.requireNonNull(pane).markOld(old);
    }

    private void click(Probe probe) {
        SourceRange source = probe.source();
        LiveModel live = live();
        if (source != null) {
            reveal(source);
        } else if (live != null && Set.of("regions", "effort").contains(id())) {
            Trial trial = live.trial();
            for (Map.Entry<String, Double> value : probe.values().entrySet()) {
                trial = trial.with(value.getKey(), Double.parseDouble(Numerals.format(value.getValue(), 4)));
            }
            live.setTrial(trial);
        } else if (Set.of("phase", "ternary").contains(id()) && !probe.values().isEmpty()) {
            String starts = option("from");
            beforeClick = starts;
            setOption("from", (starts.isEmpty() ? "" : starts + ";") + Offer.state(probe.values()));
        }
    }

    private void save(@Nullable Figure figure) {
        if (figure == null) {
            return;
        }
        Shell shell = getSite().getShell();
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Save Figure as SVG, PNG, PDF or CSV");
        dialog.setFilterExtensions(new String[] {
            Figures.FORMATS.stream().map(format -> "*." + format).collect(Collectors.joining(";"))
        });
        dialog.setFileName(id() + ".svg");
        dialog.setOverwrite(true);
        String name = dialog.open();
        if (name != null) {
            new LatestWork("Saving the figure")
                    .submit(
                            progress -> {
                                try {
                                    figure.write(Path.of(name));
                                    return name;
                                } catch (IOException e) {
                                    throw AnalysisException.usage(
                                            name + " cannot be written: " + FileFaults.cause(e) + ".");
                                }
                            },
                            saved -> getViewSite()
                                    .getActionBars()
                                    .getStatusLineManager()
                                    .setMessage("Saved " + saved),
                            failure -> MessageDialog.openError(shell, "Save Figure", failure.message()));
        }
    }
}
