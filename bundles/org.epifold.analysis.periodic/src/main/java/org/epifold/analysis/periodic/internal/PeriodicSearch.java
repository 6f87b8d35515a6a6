package org.epifold.analysis.periodic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.Periodicity;
import org.epifold.analysis.eradication.SpecialPoint;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.eradication.branch.BranchSearch;
import org.epifold.analysis.eradication.branch.ModelFigures;
import org.epifold.analysis.eradication.branch.Splitting;
import org.epifold.analysis.periodic.internal.text.PeriodicErrors;
import org.epifold.analysis.periodic.internal.text.PeriodicFindings;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.analysis.threshold.steady.ThresholdScan;
import org.epifold.model.Parameter;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.continuation.CurvePoint;
import org.jspecify.annotations.Nullable;

/** One run of {@code analyse}: R0 over the control, and the branches of periodic endemic solutions. */
final class PeriodicSearch {
    /** The spacing of the samples of R0, in powers of e. */
    private static final double SPACING = 2;

    /** Towards an open end at which R0 stays above 1, a branch is followed so many times as far as anything of note. */
    private static final double REACH = 3;

    /** An open range is scanned to so many times its unit, and by the same factor further while that may help. */
    private static final double HORIZON = 30;

    private static final double LAST_HORIZON = 3e4;

    /** Transmission is not scaled where R0 is below this. */
    private static final double LEAST_R0 = 1e-4;

    /** The prevalence at which the direction of a branch is read, and checked at a tenth of it. */
    private static final double ONSET = 1e-8;

    /** A simulation of so many periods leads close enough to an attracting solution for Newton's method. */
    private static final int PERIODS = 40;

    /** Where the prevalence has fallen below this after that time, the infection is dying out. */
    private static final double DYING = 1e-12;

    /** The critical value is probed again at most so many times. */
    private static final int MOST_PROBES = 4;

    private final PeriodMap map;
    private final CompiledSystem system;
    private final double present;
    private final ControlAxis axis;
    private final @Nullable Parameter control;
    private final Invasion invasion;
    private final Map<Double, Optional<double[]>> frees = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private final double[] free;
    private final double[] typical;
    private final double r0;
    private final boolean proportional;
    private final Unknowns unknowns;
    private final BranchSearch search;
    private final Range followed;
    private final PeriodicCurve curve;

    PeriodicSearch(Scenario scenario, Progress progress) {
        progress.report("Following the periodic solutions", Double.NaN);
        Limits.require(scenario);
        map = new PeriodMap(scenario, progress);
        system = map.system();
        ControlAxis whole = BranchSearch.axis(scenario);
        present = whole.present();
        control = scenario.control().orElse(null);
        invasion = new Invasion(map);
        free = free(present).orElseThrow(() -> PeriodicErrors.noDiseaseFreeSolution(scenario.model()));
        typical = Unknowns.typical(system, free);
        r0 = invasion.r0(free);
        if (Double.isNaN(r0)) {
            throw PeriodicErrors.noReproductionNumber();
        }
        proportional = control == null || multipliesInfections();
        Range range = control == null ? new Range(0, Double.POSITIVE_INFINITY) : scenario.range(control);
        axis = proportional
                ? whole
                : new ControlAxis(
                        present,
                        horizon(range.lower(), -whole.unit(), whole.lower()),
                        horizon(range.upper(), whole.unit(), whole.upper()),
                        whole.unit());
        unknowns = new Unknowns(map, Unknowns.dynamic(map), present, Limits.beside(axis));
        search = BranchSearch.scanning(scenario, axis, this::r0, SPACING, progress);
        followed = control == null
                ? aroundThreshold(r0)
                : new Range(limit(range.lower(), false), limit(range.upper(), true));
        double beyond =
                proportional && r0 > LEAST_R0 ? Math.max(followed.upper(), REACH * present / r0) : followed.upper();
        curve = new PeriodicCurve(
                map, unknowns, typical, axis, new Range(followed.lower(), beyond), value -> map.set(value, 1));
    }

    /** Leaves the map at this value. */
    private Optional<double[]> free(double value) {
        map.set(value, 1);
        return frees.computeIfAbsent(
                proportional ? present : value, at -> Optional.ofNullable(new DiseaseFreeSolution(map, at).state()));
    }

    private double r0(double value) {
        if (proportional) {
            return value < 0 ? Double.NaN : r0 * value / present;
        }
        return value == present ? r0 : free(value).map(invasion::r0).orElse(Double.NaN);
    }

    /** Whether the control is a factor of every infection and enters nothing else, as generic states show. */
    private boolean multipliesInfections() {
        SplittableRandom random = new SplittableRandom(1);
        double period = map.period().value();
        boolean same = present > 0;
        for (int sample = 0; sample < 64 && same; sample++) {
            double[] state = Unknowns.spread(typical, random);
            double time = period * random.nextDouble();
            // A power of 2 changes no digit.
            double factor = Math.scalb(1.0, sample % 16 - 8);
            same = Arrays.deepEquals(
                    behaviour(factor * present, 1, time, state), behaviour(present, factor, time, state));
        }
        return same;
    }

    private double[][] behaviour(double value, double transmission, double time, double[] state) {
        map.set(value, transmission);
        return Stream.concat(
                        Stream.of(system.start(), map.pulses().intervals()),
                        Stream.concat(Stream.of(system.flowRates()), map.pulses().maps().stream())
                                .map(function ->
                                        function.at(time, state).evaluate().outputs()))
                .toArray(double[][]::new);
    }

    /** Where the scan ends. Extreme values make the equations stiff or the period long, and so are dear. */
    private double horizon(double end, double unit, double closed) {
        if (Double.isFinite(end)) {
            return closed;
        }
        double factor = HORIZON;
        for (double last = r0; factor * HORIZON < LAST_HORIZON; factor *= HORIZON) {
            double there = r0(factor * unit);
            if (!(there >= 1 && there < last)) {
                break;
            }
            last = there;
        }
        return factor * unit;
    }

    /** How far branches are followed towards an end of the range: all the way, unless it is open and R0 high. */
    private double limit(double end, boolean upwards) {
        double limit = upwards ? axis.upper() : axis.lower();
        if (Double.isFinite(end) || !(search.scan().at(limit) > 1)) {
            return limit;
        }
        double noted = search.scan().crossings().stream()
                .mapToDouble(crossing -> Math.abs(crossing.value()))
                .reduce(axis.unit(), Math::max);
        return Math.copySign(Math.min(Math.abs(limit), REACH * noted), limit);
    }

    private static Range aroundThreshold(double r0) {
        return new Range(0, REACH * Math.max(1, 1 / Math.max(LEAST_R0, r0)));
    }

    private @Nullable Splitting splitting(PeriodicCurve along, double value, double transmission, double parameter) {
        double[] state = free(value).orElse(null);
        Invasion.Growth growth = state == null ? null : invasion.growth(state, transmission);
        if (state == null || growth == null) {
            return null;
        }
        int[] infected = system.infected();
        double size = IntStream.range(0, infected.length)
                .mapToDouble(k -> growth.profile()[k] / typical[infected[k]])
                .sum();
        double[] entering = Arrays.stream(growth.profile())
                .map(share -> share / size / Math.exp(growth.peak()))
                .toArray();
        return new Splitting(
                along,
                along.point(state, parameter),
                along.point(Vectors.scatter(entering, infected, new double[state.length]), 0));
    }

    private void followBranches() {
        search.splitAtThresholds(proportional, value -> splitting(curve, value, 1, value));
        simulate(present);
        double probed = Double.NaN;
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            double past = search.justPastCriticalValue();
            if (Double.isNaN(past) && probe == 0) {
                for (double value : new double[] {present, followed.lower(), followed.upper()}) {
                    probe(value);
                }
            } else if (axis.contains(past) && past != probed) {
                probed = past;
                probe(past);
            }
        }
    }

    /** Looks for solutions at one value that lie on no branch from a threshold. */
    private void probe(double value) {
        double there = search.scan().at(value);
        if (!proportional && there > LEAST_R0 && there < 1) {
            PeriodicCurve scaled = new PeriodicCurve(
                    map,
                    unknowns,
                    typical,
                    ControlAxis.TRANSMISSION,
                    aroundThreshold(there),
                    factor -> map.set(value, factor));
            Splitting start = splitting(scaled, value, 1 / there, 1 / there);
            if (start != null) {
                search.scaleTransmission(curve, value, start);
            }
        }
        simulate(value);
    }

    /** Offers where a simulation leads from a state in which a fifth of each population is infected. */
    private void simulate(double value) {
        double[] state = free(value).orElse(free).clone();
        int[] infected = system.infected();
        for (int[] population : FlowNetwork.of(system).populations()) {
            long cases = Arrays.stream(population).filter(system::isInfected).count();
            for (int i : population) {
                state[i] = system.isInfected(i) ? 0.2 * typical[i] / cases : (cases > 0 ? 0.8 : 1) * state[i];
            }
        }
        double[] last = state;
        for (int k = 0; k < PERIODS && last != null; k++) {
            last = map.apply(last);
        }
        if (last != null && Vectors.sum(last, infected) > DYING * Vectors.sum(typical, infected)) {
            search.offer(curve, curve.point(last, value));
        }
    }

    /** On a branch that leans, the control moves in proportion to the prevalence. */
    private Threshold threshold(ThresholdScan.Crossing crossing) {
        Splitting start = splitting(curve, crossing.value(), 1, crossing.value());
        double lean = start == null ? Double.NaN : drift(start, ONSET);
        double ratio = start == null ? Double.NaN : lean / drift(start, ONSET / 10);
        Direction direction = !(ratio > 5 && ratio < 20)
                ? Direction.DEGENERATE
                : lean > 0 == crossing.rising() ? Direction.FORWARD : Direction.BACKWARD;
        return new Threshold(crossing.value(), direction, Map.of());
    }

    private double drift(Splitting start, double size) {
        double[] guess = start.origin().clone();
        Arrays.setAll(guess, k -> guess[k] + size * start.direction()[k]);
        CurvePoint point = curve.findAt(guess, Arrays.binarySearch(unknowns.places(), system.infected()[0]));
        return point == null ? Double.NaN : point.drift();
    }

    EradicationResult result(Detail detail) {
        map.set(present, 1);
        double period = map.period().value();
        DiseaseFreeSolution solution = new DiseaseFreeSolution(map, present);
        double averaged = AveragedRates.r0(map, solution, free);
        if (Limits.hasSeveralStrains(map, free)) {
            findings.add(PeriodicFindings.Missing.STRAINS);
        } else if (solution.totals() > new Unknowns(map, unknowns.places(), present).totals()) {
            findings.add(PeriodicFindings.Missing.CONTINUUM);
        } else {
            followBranches();
        }
        List<Equilibrium> solutions = search.equilibria(detail);
        Threshold threshold = search.scan()
                .nearest()
                .filter(crossing -> control != null)
                .map(this::threshold)
                .orElse(null);
        review(solutions);
        State shown = curve.state(curve.point(free, present));
        EradicationResult result =
                search.result(new ModelFigures(shown, r0, threshold, solutions, List.of(), 0, 0), findings, detail);
        List<Periodicity.Crossing> crossings =
                Objects.requireNonNullElse(result.hopf(), List.<SpecialPoint>of()).stream()
                        .map(this::crossing)
                        .toList();
        return result.with(new Periodicity(
                period,
                averaged,
                crossings,
                search.presentPoints().stream().map(curve::envelope).toList()));
    }

    private void review(List<Equilibrium> solutions) {
        String name = control == null ? "the factor on transmission" : control.getName();
        findings.add(new PeriodicFindings.Simulated());
        if (control != null && (followed.lower() > axis.lower() || followed.upper() < axis.upper())) {
            findings.add(new PeriodicFindings.Reach(name, followed));
        }
        double deep = curve.tooDeepAt();
        if (!Double.isNaN(deep)) {
            findings.add(
                    search.scan().at(deep) > 1
                            ? new PeriodicFindings.DeepTrough(name, deep, PeriodicCurve.DEEPEST)
                            : PeriodicFindings.Missing.TROUGH);
        }
        if (r0 > 1 && solutions.isEmpty()) {
            findings.add(PeriodicFindings.Remark.NONE_AT_PRESENT);
        } else if (!solutions.isEmpty()
                && solutions.stream().allMatch(solution -> solution.stability() == Stability.UNSTABLE)) {
            findings.add(PeriodicFindings.Remark.ALL_UNSTABLE);
        }
        if (!system.model().getEvents().isEmpty()) {
            findings.add(PeriodicFindings.Remark.EVENTS_IGNORED);
        }
    }

    /** A multiplier leaves the unit circle at -1 in a period doubling. */
    private Periodicity.Crossing crossing(SpecialPoint point) {
        Spectrum exponents = curve.spectrum(curve.point(point.state().toArray(), point.value()));
        return new Periodicity.Crossing(point, exponents != null && exponents.criticalFrequency() == Math.PI);
    }
}
