package org.epifold.analysis.dynamics.phase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.NumbersResult;
import org.epifold.analysis.dynamics.command.States;
import org.epifold.analysis.dynamics.internal.Quantities;
import org.epifold.analysis.dynamics.internal.Sample;
import org.epifold.analysis.dynamics.internal.text.NumbersText;
import org.epifold.analysis.eradication.Certify;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** The flow of a model in a {@link Plane}: its equilibria, and its curves in any window. Events are ignored. */
public final class PhasePortrait {
    /** With more compartments than this, the thousand simulations that trace a border would take too long. */
    public static final int MOST_COMPARTMENTS = 60;

    private static final int NODES = 121;

    /** A total that was typed may miss the model's by this share. */
    private static final double ROUNDING = 2e-3;

    private final Scenario scenario;
    private final Plane plane;
    private final double until;
    private final Progress progress;
    private final @Nullable EradicationResult analysis;
    private final List<RestPoint> equilibria;

    /** A quantity on a grid over a window: z[i][j] at x[i] and y[j], and NaN outside the plane. */
    public record Field(double[] x, double[] y, double[][] z) {
        /** The values below which lie these shares of the finite ones. */
        public List<Double> quantiles(double... levels) {
            return Sample.quantiles(
                    Arrays.stream(z).flatMapToDouble(Arrays::stream).filter(Double::isFinite), levels);
        }
    }

    /** Without a time to stop at (NaN), trajectories run until they settle; a rate that depends on t needs one. */
    public PhasePortrait(Scenario scenario, Plane plane, double until, Progress progress) {
        this.scenario = scenario;
        this.plane = plane;
        this.until = until;
        this.progress = progress;
        analysis = CompiledSystem.of(scenario).isTimeDependent()
                ? null
                : ModelKind.of(scenario.model()).analyse(scenario, Detail.REPORT, Certify.AUTO, progress);
        equilibria = analysis == null ? List.of() : RestPoint.of(analysis);
    }

    /** Empty if a rate depends on t. */
    public Optional<EradicationResult> analysis() {
        return Optional.ofNullable(analysis);
    }

    public List<RestPoint> equilibria() {
        return equilibria;
    }

    /** One that holds the equilibria and the trajectory from the start values. */
    public Window usualWindow() {
        double[] start = scenario.start().toArray();
        Window window = Window.around(plane, start, equilibria);
        return window.holding(flow(window, until).trajectory(start));
    }

    /** The borders between the basins of attraction. */
    public List<Orbit> borders(Window window) {
        return Separatrix.of(flow(window, Double.NaN), progress);
    }

    /** So many trajectories from the edge of the window, and one in each basin that none of them lies in. */
    public List<Orbit> trajectories(Window window, int count, List<Orbit> borders) {
        List<Orbit> orbits = new ArrayList<>(follow(window, window.rim(count)));
        if (count > 0) {
            orbits.addAll(follow(window, window.intoUnvisitedBasins(equilibria, orbits, borders)));
        }
        return orbits;
    }

    public List<Orbit> follow(Window window, List<double[]> starts) {
        PhaseFlow flow = flow(window, until);
        return Parallel.map(starts.size(), "Following trajectories", progress, k -> flow.trajectory(starts.get(k)));
    }

    private PhaseFlow flow(Window window, double end) {
        return new PhaseFlow(scenario, window, equilibria, end, progress);
    }

    /**
     * The state that the text of an option gives, such as {@code S=0.3,I=0.1}. What is left of a constant total goes to
     * the last of its members that is not named.
     */
    public double[] start(Option option, String text) {
        Options given = Options.NONE.with(option.name(), text);
        double[] state = States.given(scenario, given, option);
        if (Double.isNaN(plane.total())) {
            return state;
        }
        int[] members = IntStream.of(plane.x(), plane.y(), plane.rest())
                .filter(i -> i >= 0)
                .toArray();
        Set<Integer> named = given.assignments(option).keySet().stream()
                .map(name -> States.compartment(scenario, name, option))
                .collect(Collectors.toSet());
        int open = Arrays.stream(members)
                .filter(i -> !named.contains(i))
                .reduce((a, b) -> b)
                .orElse(-1);
        if (open >= 0) {
            state[open] = Math.max(0, state[open] + plane.total() - Vectors.sum(state, members));
        }
        double sum = Vectors.sum(state, members);
        if (Math.abs(sum - plane.total()) > ROUNDING * plane.total()) {
            throw AnalysisException.usage("--" + option.name() + " " + text.strip() + " gives a total of "
                    + Numerals.format(sum) + ", but that of the model is " + Numerals.format(plane.total()) + ".");
        }
        return state;
    }

    /** A compartment, let or parameter, or one of {@link NumbersResult#names}, at time 0. */
    public Field field(Window window, String name) {
        Quantities quantity = new Quantities(scenario, List.of(name));
        if (quantity.names().size() != 1) {
            throw AnalysisException.usage("--contours needs one element of " + name + ", such as "
                    + quantity.names().get(0) + ".");
        }
        Optional<String> mixed = quantity.mixed();
        if (mixed.isPresent()) {
            throw AnalysisException.usage(
                    "There is no case number to draw: " + NumbersText.whyNoCaseNumber(mixed.get()));
        }
        double[] x = IntStream.range(0, NODES)
                .mapToDouble(i -> window.width() * i / (NODES - 1))
                .toArray();
        double[] y = IntStream.range(0, NODES)
                .mapToDouble(j -> window.height() * j / (NODES - 1))
                .toArray();
        double[][] z = new double[NODES][NODES];
        for (int i = 0; i < NODES; i++) {
            progress.report("Contours of " + name, (double) i / NODES);
            for (int j = 0; j < NODES; j++) {
                progress.check();
                z[i][j] = plane.contains(x[i], y[j]) ? quantity.at(plane.state(x[i], y[j]), 0)[0] : Double.NaN;
            }
        }
        return new Field(x, y, z);
    }
}
