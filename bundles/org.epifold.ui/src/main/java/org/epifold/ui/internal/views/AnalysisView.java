package org.epifold.ui.internal.views;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Result;
import org.epifold.analysis.extension.Contributions;
import org.epifold.api.Epifold;
import org.epifold.api.ResultEvent;
import org.epifold.figures.output.Theme;
import org.epifold.ui.internal.Appearance;
import org.epifold.ui.internal.RunAction;
import org.epifold.ui.internal.live.InOrder;
import org.epifold.ui.internal.live.Snapshot;
import org.jspecify.annotations.Nullable;

/** Shows the summary of an analysis, be it built in or a plug-in's, and tells listeners of each new result. */
public final class AnalysisView extends ContributionView<Analysis, AnalysisView.Answer> {
    /** The view whose secondary id names the analysis. */
    public static final String CONTRIBUTED = "org.epifold.ui.views.contributed";

    record Answer(ResultEvent event, Summary summary) {}

    private @Nullable SummaryPane pane;

    /** The name of a contribution in a menu; its id, if it cannot give one. */
    public static String title(String id, List<? extends Contribution> installed) {
        try {
            return Objects.requireNonNull(
                    Contributions.named(id, installed).get(0).title());
        } catch (RuntimeException | LinkageError e) {
            return id;
        }
    }

    @Override
    List<Analysis> contributions() {
        return Epifold.analyses();
    }

    @Override
    Control createPane(Composite parent) {

        SummaryPane summary = new SummaryPane(parent, this::reveal);
        pane = summary;
        IActionBars bars = getViewSite().getActionBars();
        bars.setGlobalActionHandler(
                ActionFactory.COPY.getId(), new RunAction("Copy", forFocus(Text::copy, summary::copy)));
        bars.setGlobalActionHandler(
                ActionFactory.SELECT_ALL.getId(),
                new RunAction("Select All", forFocus(Text::selectAll, summary::selectAll)));
        bars.getToolBarManager().add(new RunAction("Copy All", "copy", summary::copyAll));
        if (id().equals("formulas")) {
            bars.getToolBarManager().add(new RunAction("Copy as LaTeX", "latex", summary::copyLatex));
        }
        // Formulas are typeset in the theme's colour.
        Appearance.follow(summary.control(), this::recompute);
        return summary.control();
    }

    private static Runnable forFocus(Consumer<Text> inField, Runnable otherwise) {
        return () -> {
            if (Display.getCurrent().getFocusControl() instanceof Text field) {
                inField.accept(field);
            } else {
                otherwise.run();
            }
        };
    }

    @Override
    Computation<Analysis, Answer> computation(Snapshot snapshot) {
        Theme theme = Pixels.theme();
        int zoom = Pixels.zoom(getSite().getShell());
        String id = id();
        return (analysis, scenario, options, progress) -> {
            Result result = analysis.run(scenario, options, progress);
            return new Answer(
                    new ResultEvent(snapshot.file(), scenario, id, result), Summary.of(result, theme, zoom, progress));
        };
    }

    @Override
    void show(@Nullable Answer answer) {
        Objects.requireNonNull(pane).show(answer == null ? Summary.EMPTY : answer.summary);
    }

    @Override
    void markOld(boolean old) {
        Objects.requireNonNull(pane).markOld(old);
    }

    @Override
    void computed(Answer answer) {
        InOrder.run("Telling plug-ins of a result", Epifold.class, () -> Epifold.announce(answer.event));
    }
}
