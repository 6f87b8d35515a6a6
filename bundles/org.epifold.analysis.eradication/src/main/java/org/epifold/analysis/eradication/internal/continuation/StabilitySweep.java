package org.epifold.analysis.eradication.internal.continuation;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.branch.EndemicCurve;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.Roots;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.continuation.Segment;
import org.jspecify.annotations.Nullable;

/** Stability along a branch, inside the control's range, and the Hopf points at which it changes. */
public final class StabilitySweep {
    /** A stretch in which a pair of eigenvalues comes close to the imaginary axis is halved so many times. */
    private static final int REFINEMENTS = 6;

    /** Eigenvalues are counted this share of a step away from a fold, at which one of them is 0. */
    private static final double BESIDE_FOLD = 1e-5;

    /** Rounding splits a double zero into a pair whose size is up to so many times the noise. */
    private static final double DOUBLE_ZERO = 1e7;
    /** A Hopf point is located to this distance along its step, which is as far as the eigenvalues allow. */
    private static final double LOCATED = 1e-12;

    private final FollowedBranch branch;
    private final ControlAxis axis;
    private final Progress progress;
    private final Map<BranchSolution, Optional<Spectrum>> spectra = new IdentityHashMap<>();
    private boolean failed;

    public StabilitySweep(FollowedBranch branch, ControlAxis axis, Progress progress) {
        this.branch = branch;
        this.axis = axis;
        this.progress = progress;
    }

    /** What a spectrum says. */
    private static Stability of(@Nullable Spectrum spectrum) {
        if (spectrum == null || Math.abs(spectrum.abscissa()) <= spectrum.noise()) {
            return Stability.UNKNOWN;
        }
        return spectrum.abscissa() < 0 ? Stability.STABLE : Stability.UNSTABLE;
    }

    /** The stability of one point of a curve, by the best means there is. */
    public static Stability at(EndemicCurve curve, double[] y, boolean[] switches) {
        curve.hold(switches);
        Spectrum spectrum = curve.spectrum(y);
        return spectrum == null ? curve.stabilityWithoutSpectrum(y) : of(spectrum);
    }

    /** Inserts a solution wherever eigenvalues cross the imaginary axis. False if some could not be examined. */
    public boolean run() {
        if (!branch.curve().hasCheapSpectrum()) {
            return false;
        }
        for (int round = 0; round < REFINEMENTS && refine(); round++) {
            progress.check();
        }
        List<BranchSolution> solutions = branch.solutions();
        for (int k = 0; k + 1 < solutions.size(); k++) {
            if (isInRange(k)) {
                k += locateChange(k);
            }
        }
        return !failed;
    }

    /** The stability of the stretch from a solution to the next. */
    public Stability after(int index) {
        List<BranchSolution> solutions = branch.solutions();
        int from = Math.min(index, solutions.size() - 2);
        if (from < 0 || !isInRange(from)) {
            return Stability.UNKNOWN;
        } else if (!branch.curve().hasCheapSpectrum()) {
            branch.curve().hold(solutions.get(from).switches());
            BranchSolution inner = solutions.get(solutions.get(from).turns() ? from + 1 : from);
            return branch.curve().stabilityWithoutSpectrum(inner.y());
        }
        Spectrum a = spectrum(solutions.get(from));
        Spectrum b = spectrum(solutions.get(from + 1));
        if (a == null || b == null) {
            return Stability.UNKNOWN;
        }
        // One end may be a fold or a Hopf point, whose eigenvalue on the axis says nothing.
        return of(Math.abs(a.abscissa()) > Math.abs(b.abscissa()) ? a : b);
    }

    private boolean isInRange(int index) {
        double a = branch.solutions().get(index).value();
        double b = branch.solutions().get(index + 1).value();
        return Math.max(a, b) >= axis.lower() && Math.min(a, b) <= axis.upper();
    }

    private @Nullable Spectrum spectrum(BranchSolution solution) {
        return spectra.computeIfAbsent(solution, key -> {
                    progress.check();
                    branch.curve().hold(key.switches());
                    return Optional.ofNullable(branch.curve().spectrum(key.y()));
                })
                .orElse(null);
    }

    /** Halves the stretches beside a solution at which the least damping has a minimum that could dip through 0. */
    private boolean refine() {
        List<BranchSolution> solutions = branch.solutions();
        boolean refined = false;
        for (int k = solutions.size() - 2; k > 0; k--) {
            if (isInRange(k - 1) && isInRange(k)) {
                double before = damping(solutions.get(k - 1));
                double here = damping(solutions.get(k));
                double after = damping(solutions.get(k + 1));
                if (here < before && here < after && 2 * here < Math.max(before, after) && here < 0.3) {
                    refined |= halve(k);
                    refined |= halve(--k);
                }
            }
        }
        return refined;
    }

    /** The least |Re λ| / |λ| of the eigenvalues that are not real; 1 if all are. */
    private double damping(BranchSolution solution) {
        Spectrum spectrum = spectrum(solution);
        double least = 1;
        for (int k = 0; spectrum != null && k < spectrum.real().length; k++) {
            if (spectrum.imaginary()[k] > 1e3 * spectrum.noise()) {
                double real = spectrum.real()[k];
                least = Math.min(least, Math.abs(real) / Math.hypot(real, spectrum.imaginary()[k]));
            }
        }
        return least;
    }

    private boolean halve(int index) {
        Segment segment = branch.segment(index);
        CurvePoint middle = segment == null ? null : segment.at(0.5);
        if (middle != null) {
            branch.solutions()
                    .add(index + 1, branch.solutions().get(index).beside(middle, BranchSolution.Kind.REGULAR));
        }
        return middle != null;
    }

    /** Returns the number of solutions that it inserted after this one. */
    private int locateChange(int index) {
        BranchSolution from = branch.solutions().get(index);
        BranchSolution to = branch.solutions().get(index + 1);
        Spectrum a = spectrum(from);
        Spectrum b = spectrum(to);
        failed |= a == null || b == null;
        if (a == null || b == null) {
            return 0;
        }
        a = from.kind() == BranchSolution.Kind.FOLD ? a.withoutZeros(1) : a;
        b = to.kind() == BranchSolution.Kind.FOLD ? b.withoutZeros(1) : b;
        boolean atFold = from.kind() == BranchSolution.Kind.FOLD || to.kind() == BranchSolution.Kind.FOLD;
        int change = Math.abs(a.unstable() - b.unstable());
        Segment segment = change == 0 || (atFold && change == 1 && complexUnstable(a) == complexUnstable(b))
                ? null
                : branch.segment(index);
        if (segment == null) {
            return 0;
        }
        return insertCrossings(
                index,
                segment,
                from.kind() == BranchSolution.Kind.FOLD ? BESIDE_FOLD : 0,
                to.kind() == BranchSolution.Kind.FOLD ? 1 - BESIDE_FOLD : 1);
    }

    private static long complexUnstable(Spectrum spectrum) {
        return IntStream.range(0, spectrum.real().length)
                .filter(k -> spectrum.real()[k] > spectrum.noise() && spectrum.imaginary()[k] != 0)
                .count();
    }

    /** The k-th largest real part is continuous, so each one that changes its sign can be bracketed. */
    private int insertCrossings(int index, Segment segment, double start, double end) {
        Spectrum a = spectrumAt(segment, start);
        Spectrum b = spectrumAt(segment, end);
        failed |= a == null || b == null;
        if (a == null || b == null) {
            return 0;
        }
        NavigableMap<Double, BranchSolution> found = new TreeMap<>();
        for (int k = Math.min(a.unstable(), b.unstable()); k < Math.max(a.unstable(), b.unstable()); k++) {
            int rank = k;
            double position = Roots.between(
                    s -> {
                        Spectrum here = spectrumAt(segment, s);
                        return here == null ? Double.NaN : here.realPart(rank);
                    },
                    start,
                    end,
                    LOCATED);
            CurvePoint point = Double.isNaN(position) ? null : segment.at(position);
            Spectrum there = point == null ? null : branch.curve().spectrum(point.y());
            if (point != null && there != null) {

                boolean hopf = there.criticalFrequency() > DOUBLE_ZERO * there.noise();
                found.put(
                        position,
                        branch.solutions()
                                .get(index)
                                .beside(point, hopf ? BranchSolution.Kind.HOPF : BranchSolution.Kind.REGULAR));
                k += hopf ? 1 : 0;
            }
        }
        branch.solutions().addAll(index + 1, found.values());
        return found.size();
    }

    private @Nullable Spectrum spectrumAt(Segment segment, double position) {
        CurvePoint point = segment.at(position);
        return point == null ? null : branch.curve().spectrum(point.y());
    }
}
