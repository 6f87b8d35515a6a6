package org.epifold.figures.internal.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.age.AgeProfile;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.files.Csv;
import org.epifold.figures.Plot;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.StabilityStyle;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.chart.Panels;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Line;
import org.epifold.model.Model;

/** {@code plot age}: susceptibles, infected and force of infection, one panel each. */
public final class AgePlot extends BuiltIn implements Plot {
    private static final Option LOG = Option.flag("log", "Shows the profiles on logarithmic axes.");
    /** The share of its peak down to which a logarithmic axis follows a profile. */
    private static final double DEEPEST = 1e-4;

    public AgePlot() {
        super(
                "age",
                "Age profiles",
                "Susceptibles, infected and force of infection by age,"
                        + " in each steady state of an age-structured model.",
                List.of(LOG),
                "epifold plot age examples/hiv-age.epi -o profiles.pdf");
    }

    @Override
    public boolean appliesTo(Model model) {
        return AgeProfile.existFor(model);
    }

    @Override
    public GraphicFigure figure(Scenario scenario, Options options, Progress progress) {
        List<AgeProfile> profiles = AgeProfile.steadyStates(scenario, progress);
        String unit = scenario.model().getTimeUnit();
        double[] ages = profiles.get(0).ages();
        Label age = Label.text("age, ").plus(Label.name("a")).plus(unit == null ? "" : " (" + unit + ")");
        // The ages are the middles of equal cells.
        Axis x = Axis.linear("age", age, 0, ages[ages.length - 1] + ages[0]);
        Axis bare = Axis.linear("age", Label.NONE, 0, x.upper());
        boolean log = options.has(LOG);
        List<Chart> panels = List.of(
                panel(bare, "susceptible", Label.maths("S(a)", "S(a)"), profiles, AgeProfile::susceptible, log),
                panel(bare, "infected", Label.maths("I(a)", "I(a)"), profiles, AgeProfile::infected, log),
                panel(x, "force of infection", Label.maths("λ(a)", "\\lambda(a)"), profiles, AgeProfile::force, log));
        String caption = "Steady states of " + scenario.model().getName()
                + " by age, as densities per unit of age: stable ones solid, unstable ones dashed."
                + (profiles.size() == 1 ? " No endemic one was found at the present values." : "");
        return new GraphicFigure(caption, new Panels(panels, table(profiles)));
    }

    private static Chart panel(
            Axis x,
            String name,
            Label symbol,
            List<AgeProfile> profiles,
            Function<AgeProfile, double[]> quantity,
            boolean log) {
        List<Line> lines = new ArrayList<>();
        DoubleStream.Builder shown = DoubleStream.builder();
        for (int i = 0; i < profiles.size(); i++) {
            AgeProfile profile = profiles.get(i);
            double[] values = quantity.apply(profile);
            Pen pen =
                    StabilityStyle.pen(i == 0 ? Ink.GREY : Ink.series(i - 1), i == 0 ? 0.9 : 1.5, profile.stability());
            lines.add(new Line(
                    Key.of(state(i, profiles) + ", " + StabilityStyle.words(profile.stability())),
                    pen,
                    profile.ages(),
                    values));
            double peak = Arrays.stream(values).max().orElse(0);
            Arrays.stream(values).filter(value -> value >= DEEPEST * peak).forEach(shown);
        }
        return new Chart(x, Axis.covering(name, Label.text(name + ", ").plus(symbol), log, shown.build()), lines);
    }

    private static String state(int index, List<AgeProfile> profiles) {
        return index == 0 ? "disease-free" : profiles.size() == 2 ? "endemic" : "endemic " + index;
    }

    private static Csv table(List<AgeProfile> profiles) {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < profiles.size(); i++) {
            AgeProfile p = profiles.get(i);
            for (int k = 0; k < p.ages().length; k++) {
                rows.add(List.of(
                        state(i, profiles),
                        StabilityStyle.words(p.stability()),
                        p.ages()[k],
                        p.susceptible()[k],
                        p.infected()[k],
                        p.force()[k]));
            }
        }
        return new Csv(List.of("state", "stability", "age", "susceptible", "infected", "force"), rows);
    }
}
