package org.epifold.analysis.periodic.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.epifold.analysis.Range;
import org.epifold.analysis.State;
import org.epifold.analysis.eradication.branch.EndemicCurve;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.continuation.DenseCurve;
import org.jspecify.annotations.Nullable;

/**
 * The fixed points x = P(x) of the period map over a parameter. The equation of an infected compartment is
 * log(P(x) / x) = 0, which keeps its digits in the deepest trough and has no solution without infection.
 */
final class PeriodicCurve extends DenseCurve implements EndemicCurve {
    /** A branch is left where the infected fall below this share of their population within the period. */
    static final double DEEPEST = 1e-100;

    /** The step of a difference quotient, as a share of the scale: about the root of the error of the map. */
    private static final double DIFFERENCE = 1e-6;

    /** A compartment below this share of its population is negative by more than rounding. */
    private static final double NEGATIVE = -1e-9;

    /** A multiplier below this modulus does not reach the unit circle within a step. */
    private static final double DAMPED = 0.3;

    /** A step is about this share of a multiplier's way to -1, but no less than the second. */
    private static final double STEP_PER_GAP = 0.25;

    private static final double SHORTEST_STEP = 0.03;

    private final PeriodMap map;
    private final CompiledSystem system;
    private final Unknowns unknowns;
    private final int[] places;
    private final double[] typical;
    private final ControlAxis axis;
    private final Range followed;
    private final DoubleConsumer setter;
    private final Map<List<Double>, Course> courses = new HashMap<>();
    private final Map<List<Double>, Optional<Spectrum>> spectra = new HashMap<>();
    private double tooDeepAt = Double.NaN;

    /** The total of the infected over a period, and the mean share of their populations that they are. */
    private static final class Course {
        private double mean;
        private double least = Double.POSITIVE_INFINITY;
        private double most;
        private double prevalence;
    }

    /**
     * Over the values of an axis.
     *
     * @param typical the size of each compartment's population
     * @param followed a branch is left outside these values
     * @param setter sets the map to a value
     */
    PeriodicCurve(
            PeriodMap map,
            Unknowns unknowns,
            double[] typical,
            ControlAxis axis,
            Range followed,
            DoubleConsumer setter) {
        super(unknowns.places().length + 1);
        this.map = map;
        this.unknowns = unknowns;
        this.typical = typical;
        this.axis = axis;
        this.followed = followed;
        this.setter = setter;
        system = map.system();
        places = unknowns.places();
    }

    /** The point with a state of all compartments, and a value of the parameter. */
    double[] point(double[] state, double value) {
        double[] y = Arrays.copyOf(Vectors.gather(state, places), places.length + 1);
        y[places.length] = value;
        return y;
    }

    /** Sets the map to a point's value, and gives its state. */
    private double[] enter(double[] y) {
        setter.accept(y[places.length]);
        return unknowns.whole(y);
    }

    /**
     * The slope by the parameter is a difference quotient, since the period and the times of pulses may move with it.
     * It steers the steps; no figure depends on it.
     */
    @Override
    protected boolean linearise(double[] y, double[] residual, double[][] into) {
        double[] state = enter(y);
        Linearised image =
                Arrays.stream(system.infected()).allMatch(i -> state[i] > 0) ? map.linearise(state, places) : null;
        if (image == null) {
            return false;
        }
        for (int k = 0; k < places.length; k++) {
            int i = places[k];
            for (int j = 0; j < places.length; j++) {
                into[k][j] = image.jacobian()[i][places[j]] / (system.isInfected(i) ? image.value()[i] : 1);
            }
            into[k][k] -= system.isInfected(i) ? 1 / state[i] : 1;
        }
        imbalance(state, image.value(), residual, into);
        double value = y[places.length];
        double step = (value < axis.upper() ? DIFFERENCE : -DIFFERENCE) * axis.scale(value);
        setter.accept(value + step);
        double[] moved = map.apply(state);
        if (moved == null) {
            return false;
        }
        double[] beside = new double[places.length];
        imbalance(state, moved, beside, into);
        for (int k = 0; k < places.length; k++) {
            into[k][places.length] = (beside[k] - residual[k]) / step;
        }
        return Arrays.stream(into).allMatch(Vectors::isFinite);
    }

    private void imbalance(double[] state, double[] image, double[] residual, double[][] jacobian) {
        for (int k = 0; k < places.length; k++) {
            int i = places[k];
            residual[k] = system.isInfected(i) ? Math.log(image[i] / state[i]) : image[i] - state[i];
        }
        unknowns.conserve(state, system.start(), residual, jacobian);
    }

    @Override
    public void scales(double[] y, double[] into) {
        for (int k = 0; k < places.length; k++) {
            into[k] = Math.abs(y[k])
                    + (system.isInfected(places[k])
                            ? Double.MIN_NORMAL
                            : DiseaseFreeSolution.FLOOR * typical[places[k]]);
        }
        into[places.length] = axis.scale(y[places.length]);
    }

    private double[] scales(double[] y) {
        double[] scale = new double[y.length];
        scales(y, scale);
        return scale;
    }

    private Course course(double[] y) {
        return courses.computeIfAbsent(Arrays.stream(y).boxed().toList(), key -> {
            Course course = new Course();
            int[] infected = system.infected();
            boolean defined = map.average(enter(y), (time, weight, state) -> {
                double total = Vectors.sum(state, infected);
                course.mean += weight * total;
                course.least = Math.min(course.least, total);
                course.most = Math.max(course.most, total);
                for (int i : infected) {
                    course.prevalence += weight * state[i] / typical[i];
                }
            });
            course.prevalence = defined ? course.prevalence : Double.NaN;
            return course;
        });
    }

    @Override
    public int unknowns() {
        return places.length + 1;
    }

    @Override
    public List<String> present() {
        return Arrays.stream(system.infected()).mapToObj(system.names()::get).toList();
    }

    @Override
    public double prevalence(double[] y) {
        return course(y).prevalence;
    }

    @Override
    public double infected(double[] y) {
        return course(y).mean;
    }

    @Override
    public Range envelope(double[] y) {
        return new Range(course(y).least, course(y).most);
    }

    @Override
    public State state(double[] y) {
        double[] state = new double[system.size()];
        Arrays.fill(state, Double.NaN);
        return new State(system.names(), Vectors.scatter(y, places, state));
    }

    @Override
    public double residual(double[] y) {
        double[] image = map.apply(enter(y));
        return image == null ? Double.NaN : Vectors.distance(Vectors.gather(image, places), y, scales(y));
    }

    @Override
    public boolean isNegative(double[] y) {
        return IntStream.range(0, places.length).anyMatch(k -> y[k] < NEGATIVE * typical[places[k]]);
    }

    @Override
    public boolean isUnbounded(double[] y) {
        return IntStream.range(0, places.length).anyMatch(k -> y[k] > UNBOUNDED * typical[places[k]]);
    }

    @Override
    public boolean isRemote(double[] y) {
        Course course = course(y);
        boolean deep = course.least / course.mean < DEEPEST;
        tooDeepAt = deep ? y[places.length] : tooDeepAt;
        return deep || !followed.contains(y[places.length]);
    }

    /** The value at which a branch was last left for the depth of its trough, or NaN. */
    double tooDeepAt() {
        return tooDeepAt;
    }

    /** The logarithms of the Floquet multipliers. */
    @Override
    public @Nullable Spectrum spectrum(double[] y) {
        return spectra.computeIfAbsent(
                        Arrays.stream(y).boxed().toList(),
                        key -> Optional.ofNullable(map.linearise(enter(y), places))
                                .map(image -> unknowns.exponents(image.jacobian(), scales(y))))
                .orElse(null);
    }

    /** Short where a multiplier is near -1, since two period doublings may lie close together there. */
    @Override
    public double longestStep(double[] y) {
        Spectrum exponents = spectrum(y);
        double step = EndemicCurve.super.longestStep(y);
        for (int k = 0; exponents != null && k < exponents.real().length; k++) {
            double modulus = Math.exp(exponents.real()[k]);
            double gap = Math.hypot(modulus - 1, Math.PI - Math.abs(exponents.imaginary()[k]));
            step = modulus > DAMPED ? Math.min(step, Math.max(SHORTEST_STEP, STEP_PER_GAP * gap)) : step;
        }
        return step;
    }

    @Override
    public boolean hasCheapSpectrum() {
        return true;
    }
}
