package org.epifold.analysis.dynamics.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.Pair;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.Solution;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.model.Parameter;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.tape.Tape;
import org.jspecify.annotations.Nullable;

/** Solves the {@link BalanceEquations} by the Levenberg-Marquardt method, from many starts. For one thread. */
final class SurveyFitting {
    private static final int MOST_UNKNOWNS = 300;
    /** A singular value this small, relative to the largest, belongs to a direction that the survey does not see. */
    private static final double BLIND = 1e-8;

    /** A parameter's entry in such a direction is more than rounding error above this. */
    private static final double TAKES_PART = 1e-5;

    /** The search goes on until rounding stops it, so that exact fits can be told from close ones. */
    private static final double FULL_PRECISION = 1e-14;

    /** Fits whose parameters agree to this share of their sizes are one. */
    private static final double SAME = 1e-6;

    /** A value outside its range by less than this share lies at its end. */
    private static final double AT_END = 1e-7;

    /** The size of an unknown near 0 is this share of its usual one. */
    private static final double FLOOR = 1e-3;

    /** A population keeps this share of its usual size, since an empty one would balance any survey. */
    private static final double LEAST_TOTAL = 1e-9;

    private final Scenario scenario;
    private final List<Parameter> parameters;
    private final BalanceEquations equations;
    private final Progress progress;
    private final int count;
    private double[] best = {};
    private double least;

    SurveyFitting(Scenario scenario, List<Parameter> parameters, Survey survey, Tape lets, Progress progress) {
        this.scenario = scenario;
        this.parameters = parameters;
        this.progress = progress;
        AutonomousSystem work = new AutonomousSystem(scenario, progress, parameters.toArray(Parameter[]::new));
        equations = new BalanceEquations(work, survey, parameters, lets);
        count = equations.unknowns();
        if (count > MOST_UNKNOWNS) {
            throw AnalysisException.usage("With the compartments that are not observed there are " + count
                    + " unknowns, and infer takes at most " + MOST_UNKNOWNS + ".");
        }
    }

    /** All exact fits that were found, by rising parameters; without one, the best, be it ever so poor. */
    List<Fit> search() {
        SplittableRandom random = new SplittableRandom(1);
        List<Fit> fits = new ArrayList<>();
        int starts = count > 40 ? 4 : 60;
        for (int start = 0; start < starts; start++) {
            progress.report("Fitting the survey", (double) start / starts);
            double spread = Math.min(start, 12) / 4.0;
            Fit fit = from(IntStream.range(0, count)
                    .mapToDouble(k -> guess(k, spread, random))
                    .toArray());
            if (fits.stream().noneMatch(other -> isSame(fit, other))) {
                fits.add(fit);
            }
        }
        List<Fit> exact = fits.stream()
                .filter(Fit::isExact)
                .sorted((a, b) -> Arrays.compare(a.unknowns(), b.unknowns()))
                .toList();
        Comparator<Fit> quality = Comparator.<Fit, Boolean>comparing(fit -> !fit.explains())
                .thenComparingDouble(fit -> fit.misfit().residual());
        return exact.isEmpty() ? List.of(Collections.min(fits, quality)) : exact;
    }

    private double guess(int k, double decades, SplittableRandom random) {
        if (k >= parameters.size()) {
            return equations.typical(k)
                    * (equations.isTotal(k) ? 1 : 0.3)
                    * Math.pow(10, -decades * random.nextDouble());
        }
        Range range = range(k);
        double value = scenario.value(parameters.get(k));
        double guess = (value == 0 && decades > 0 ? 1 : value) * Math.pow(10, decades * random.nextDouble(-1, 1));
        double width = range.upper() - range.lower();
        return range.contains(guess) || !Double.isFinite(width) ? guess : range.lower() + width * random.nextDouble();
    }

    private Range range(int k) {
        if (k < parameters.size()) {
            return scenario.range(parameters.get(k));
        }
        return new Range(equations.isTotal(k) ? LEAST_TOTAL * equations.typical(k) : 0, Double.POSITIVE_INFINITY);
    }

    private double size(int k, double value) {
        double usual =
                k < parameters.size() ? Math.abs(scenario.value(parameters.get(k))) : FLOOR * equations.typical(k);
        return Math.abs(value) + FLOOR * (usual > 0 ? usual : 1);
    }

    private boolean isSame(Fit a, Fit b) {
        return a.isExact() == b.isExact()
                && a.explains() == b.explains()
                && IntStream.range(0, parameters.size())
                        .allMatch(k -> Math.abs(a.unknowns()[k] - b.unknowns()[k]) < SAME * size(k, a.unknowns()[k]));
    }

    /** The fit that a start leads to. An unknown that leaves its range is held at the end, the rest refitted. */
    Fit from(double[] start) {
        double[] z = start;
        boolean[] free = new boolean[count];
        Arrays.fill(free, true);
        Solution.Excluded excluded = null;
        for (boolean again = true; again; ) {
            z = minimise(z, IntList.where(free));
            again = false;
            for (int k = 0; k < count; k++) {
                Range range = range(k);
                if (free[k] && !range.contains(z[k])) {
                    double end = z[k] < range.lower() ? range.lower() : range.upper();
                    if (excluded == null && Math.abs(z[k] - end) > AT_END * size(k, end)) {
                        String name = k < parameters.size() ? parameters.get(k).getName() : null;
                        excluded = new Solution.Excluded(name, z[k], range);
                    }
                    z[k] = end;
                    free[k] = false;
                    again = true;
                }
            }
        }
        return judge(z, excluded);
    }

    private double[] minimise(double[] start, int[] free) {
        best = start.clone();
        least = Double.POSITIVE_INFINITY;
        if (free.length == 0) {
            return best;
        }
        double unit = Vectors.maxAbs(equations.rowSizes(start));
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(FULL_PRECISION / 10)
                    .withParameterRelativeTolerance(FULL_PRECISION)
                    .withOrthoTolerance(FULL_PRECISION)
                    .optimize(new LeastSquaresBuilder()
                            .model(point -> evaluate(
                                    Vectors.scatter(point.toArray(), free, start.clone()), free, unit > 0 ? unit : 1))
                            .start(Vectors.gather(start, free))
                            .target(new double[equations.rows()])
                            .maxEvaluations(400)
                            .maxIterations(400)
                            .build());
        } catch (MathIllegalStateException stalled) {
            // The best point so far is judged by its own imbalance, like any other.
            return best;
        }
        return best;
    }

    private Pair<RealVector, RealMatrix> evaluate(double[] z, int[] free, double unit) {
        progress.check();
        RealVector residual = new ArrayRealVector(equations.residual(z)).mapDivideToSelf(unit);
        RealMatrix jacobian = new Array2DRowRealMatrix(equations.rows(), free.length);
        if (!Double.isFinite(residual.getNorm())) {
            residual.set(1e100);
            return new Pair<>(residual, jacobian);
        }
        for (int k = 0; k < free.length; k++) {
            jacobian.setColumn(
                    k,
                    Arrays.stream(equations.column(free[k]))
                            .map(slope -> slope / unit)
                            .toArray());
        }
        if (residual.getNorm() <= least) {
            least = residual.getNorm();
            best = z;
        }
        return new Pair<>(residual, jacobian);
    }

    private Fit judge(double[] z, Solution.@Nullable Excluded excluded) {
        double[] sizes = equations.rowSizes(z);
        double[] residual = equations.residual(z);
        int worst = 0;
        double imbalance = 0;
        for (int row = 0; row < sizes.length; row++) {
            double share = residual[row] == 0 ? 0 : Math.abs(residual[row]) / sizes[row];
            if (!(share <= imbalance)) {
                worst = row;
                imbalance = Double.isNaN(share) ? Double.POSITIVE_INFINITY : share;
            }
        }
        double norm = Math.sqrt(Vectors.dot(residual, residual));
        Solution.Misfit misfit = new Solution.Misfit(norm, imbalance, equations.subject(worst), excluded);
        return new Fit(z, equations.state(z), misfit, undetermined(z, sizes));
    }

    /** The parameters that take part in the null space of the scaled Jacobian. */
    private List<String> undetermined(double[] z, double[] sizes) {
        double[][] scaled = new double[Math.max(count, sizes.length)][count];
        for (int k = 0; k < count; k++) {
            double[] column = equations.column(k);
            for (int row = 0; row < column.length; row++) {
                double entry = column[row] * size(k, z[k]) / sizes[row];
                scaled[row][k] = Double.isFinite(entry) ? entry : 0;
            }
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(scaled, false));
        double[] values = svd.getSingularValues();
        return IntStream.range(0, parameters.size())
                .filter(k -> IntStream.range(0, count)
                        .anyMatch(j -> values[j] <= BLIND * Math.max(1, values[0])
                                && Math.abs(svd.getV().getEntry(k, j)) > TAKES_PART))
                .mapToObj(k -> parameters.get(k).getName())
                .toList();
    }
}
