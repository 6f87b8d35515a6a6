package org.epifold.analysis.dynamics.internal.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.CyclesResult;
import org.epifold.analysis.dynamics.CyclesResult.Bifurcation;
import org.epifold.analysis.dynamics.CyclesResult.Cycle;
import org.epifold.analysis.dynamics.CyclesResult.Kind;
import org.epifold.analysis.dynamics.internal.cycles.Shooting.Start;
import org.epifold.analysis.dynamics.internal.text.CyclesText;
import org.epifold.analysis.eradication.Branch;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.Search;
import org.epifold.analysis.eradication.SpecialPoint;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.jspecify.annotations.Nullable;

/** One run of {@code cycles}: where to start branches, and what is the last to attract as the control moves. */
public final class CycleSearch {
    /** Shooting carries a dense matrix of derivatives along each orbit. */
    private static final int MOST_COMPARTMENTS = 60;

    /** Cycles are followed up to so many times the present value of the control. */
    private static final double FARTHEST = 1000;

    /** A simulation starts this share of its size away from an equilibrium, or past the last attractor. */
    private static final double ASIDE = 0.01;

    /** Another starts this share short of the last attractor. */
    private static final double BEFORE = 0.1;

    /** Each new branch can move the last attractor, so the search looks past it at most so many times. */
    private static final int MOST_PROBES = 4;

    private final Scenario scenario;
    private final EradicationResult equilibria;
    private final Control control;
    private final Progress progress;
    private final ControlAxis axis;
    private final CycleBranches found;

    /** 1 if higher values of the control help, and otherwise -1. */
    private final int helpful;

    private CycleSearch(Scenario scenario, EradicationResult equilibria, Control control, Progress progress) {
        this.scenario = scenario;
        this.equilibria = equilibria;
        this.control = control;
        this.progress = progress;
        helpful = equilibria.eradication().raise() ? 1 : -1;
        List<SpecialPoint> hopf = Objects.requireNonNullElse(equilibria.hopf(), List.of());
        double unit = ControlAxis.of(control.value(), control.range()).unit();
        double far =
                hopf.stream().mapToDouble(point -> 2 * Math.abs(point.value())).reduce(FARTHEST * unit, Math::max);
        Search search = equilibria.search();
        axis = new ControlAxis(
                control.value(),
                helpful > 0 ? Math.max(-far, search.lower()) : search.lower(),
                helpful > 0 ? search.upper() : Math.min(far, search.upper()),
                unit);
        progress.report("Following the cycles", Double.NaN);
        found = new CycleBranches(
                axis,
                hopf.stream()
                        .map(point -> HopfPoint.of(scenario, point, axis, progress))
                        .toList());
    }

    /** As {@link CyclesResult#of}. */
    public static CyclesResult run(Scenario scenario, Progress progress) {
        ModelKind kind = ModelKind.of(scenario.model());
        int size = scenario.model().getCompartments().size();
        if (!kind.hasEquilibriumEquations()) {
            throw AnalysisException.usage("cycles does not apply to " + kind.description() + ".");
        } else if (size > MOST_COMPARTMENTS) {
            throw AnalysisException.usage(
                    "cycles takes at most " + MOST_COMPARTMENTS + " compartments, and this model has " + size + ".");
        }
        EradicationResult equilibria = kind.analyse(scenario, Detail.DIAGRAM, progress);
        Control control = equilibria.control();
        if (control == null) {
            throw AnalysisException.usage("cycles needs a parameter to vary. Name one with \"control\" or --control.");
        }
        return new CycleSearch(scenario, equilibria, control, progress).result();
    }

    private CyclesResult result() {
        progress.report("Simulating", Double.NaN);
        simulate(control.value(), scenario.start());
        equilibria.equilibria().stream()
                .filter(state -> state.stability() != Stability.STABLE)
                .forEach(state -> simulate(control.value(), state.state()));
        // A branch can enter the range from a Hopf point outside it, or surround an equilibrium that repels throughout.
        double before = edge(true) - helpful * BEFORE * axis.scale(edge(true));
        if (axis.contains(before)) {
            simulate(before, scenario.start());
        }
        for (int round = 0; round < MOST_PROBES; round++) {
            double past = edge(true) + helpful * ASIDE * axis.scale(edge(true));
            if (!axis.contains(past) || !simulate(past, scenario.start())) {
                break;
            }
        }
        List<String> gaps = new ArrayList<>(equilibria.search().gaps());
        if (equilibria.hopf() == null) {
            gaps.add(CyclesText.NO_HOPF_SEARCH);
        }
        found.lost.forEach(value -> gaps.add(CyclesText.lost(control, value)));
        Bifurcation last = gaps.isEmpty() ? lastAttractor(gaps) : null;
        return new CyclesResult(
                equilibria,
                control,
                List.copyOf(found.at(control.value())),
                found.bifurcations.stream()
                        .sorted(Comparator.comparingDouble(Bifurcation::value))
                        .toList(),
                found.branches.stream().map(List::copyOf).toList(),
                last,
                gaps.stream().distinct().toList());
    }

    /** Returns whether it led to a new branch. */
    private boolean simulate(double value, State from) {
        double[] state = from.toArray();
        // The infected are moved a little, since a simulation would stay at an equilibrium.
        Arrays.setAll(
                state,
                i -> state[i] * (scenario.model().getCompartments().get(i).isInfected() ? 1 - ASIDE : 1));
        Start start = Settling.cycle(scenario, value, state, axis, progress);
        return start != null && found.offer(start);
    }

    /** The most helpful value at which something endemic attracts or may do so; infinite if there is none. */
    private double edge(boolean invasion) {
        DoubleStream.Builder ends = DoubleStream.builder();
        for (Branch branch : equilibria.branches()) {
            addEnds(branch.points(), Stability.UNSTABLE, ends);
        }
        // Where the infection can invade it persists, whether or not its attractor was found.
        addEnds(invasion ? equilibria.diseaseFreeBranch() : List.of(), Stability.STABLE, ends);
        for (List<Cycle> branch : found.branches) {
            for (int k = 1; k < branch.size(); k++) {
                if (branch.get(k - 1).stability() == Stability.STABLE
                        || branch.get(k).stability() == Stability.STABLE) {
                    ends.add(branch.get(k - 1).value()).add(branch.get(k).value());
                }
            }
        }
        return helpful * ends.build().map(value -> helpful * value).max().orElse(Double.NEGATIVE_INFINITY);
    }

    private void addEnds(List<Branch.Point> points, Stability harmless, DoubleStream.Builder ends) {
        for (int k = 1; k < points.size(); k++) {
            double from = points.get(k - 1).value();
            double to = points.get(k).value();
            if (points.get(k - 1).stability() != harmless
                    && Math.max(from, to) >= axis.lower()
                    && Math.min(from, to) <= axis.upper()) {
                ends.add(from).add(to);
            }
        }
    }

    private @Nullable Bifurcation lastAttractor(List<String> gaps) {
        double edge = edge(true);
        double end = helpful > 0 ? axis.upper() : axis.lower();
        if (!axis.contains(edge) || axis.near(end, edge, CycleBranches.SAME)) {
            return null;
        }
        List<Bifurcation> candidates = new ArrayList<>();
        equilibria.diseaseFreeBranch().stream()
                .filter(point -> Math.abs(point.r0() - 1) < CycleBranches.SAME)
                .forEach(point -> candidates.add(new Bifurcation(Kind.THRESHOLD, point.value(), Double.NaN)));
        equilibria.folds().forEach(fold -> candidates.add(new Bifurcation(Kind.FOLD, fold.value(), Double.NaN)));
        candidates.addAll(found.bifurcations);
        candidates.add(new Bifurcation(Kind.FOLD, equilibria.eradication().critical(), Double.NaN));
        Bifurcation last = candidates.stream()
                .filter(point -> axis.near(edge, point.value(), CycleBranches.SAME))
                .min(Comparator.comparingDouble(point -> Math.abs(point.value() - edge)))
                .orElse(null);
        // What attracts where the infection can invade may go on past the threshold, so it has to be known.
        if (last == null
                || !axis.near(edge, edge(false), ASIDE)
                || EnumSet.of(Kind.HOPF, Kind.PERIOD_DOUBLING, Kind.TORUS, Kind.BRANCHING, Kind.DEEP_TROUGH)
                        .contains(last.kind())) {
            gaps.add(CyclesText.unknownSuccessor(control, edge));
            return null;
        }
        return last;
    }
}
