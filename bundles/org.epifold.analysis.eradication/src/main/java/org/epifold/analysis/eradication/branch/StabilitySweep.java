package org.epifold.analysis.eradication.branch;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.eradication.Stability;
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

    private final FollowedBranch trace;
    private final ControlAxis axis;
    private final Progress progress;
    private final Map<Node, Optional<Spectrum>> spectra = new IdentityHashMap<>();
    private boolean failed;

    public StabilitySweep(FollowedBranch trace, ControlAxis axis, Progress progress) {
        this.trace = trace;
        this.axis = axis;
        this.progress = progress;
    }

    /** What a spectrum says. */
    public static Stability of(@Nullable Spectrum spectrum) {
        if (spectrum == null || Math.abs(spectrum.abscissa()) <= spectrum.noise()) {
            return Stability.UNKNOWN;
        }
        return spectrum.abscissa() < 0 ? Stability.STABLE : Stability.UNSTABLE;
    }

    /** The stability of one point of a curve, by the best means there is. */
    public static Stability at(EndemicCurve curve, Node node) {
        curve.hold(node.switches());
        Spectrum spectrum = curve.spectrum(node.y());
        return spectrum == null ? curve.stabilityWithoutSpectrum(node.y()) : of(spectrum);
    }

    /** Inserts a node wherever eigenvalues cross the imaginary axis. False if some could not be examined. */
    public boolean run() {
        if (!trace.curve().hasCheapSpectrum()) {
            return false;
        }
        for (int round = 0; round < REFINEMENTS && refine(); round++) {
            progress.check();
        }
        List<Node> nodes = trace.nodes();
        for (int k = 0; k + 1 < nodes.size(); k++) {
            if (isInRange(k)) {
                k += locateChange(k);
            }
        }
        return !failed;
    }

    /** The stability of the stretch from a node to the next. */
    public Stability after(int index) {
        List<Node> nodes = trace.nodes();
        int from = Math.min(index, nodes.size() - 2);
        if (from < 0 || !isInRange(from)) {
            return Stability.UNKNOWN;
        } else if (!trace.curve().hasCheapSpectrum()) {
            trace.curve().hold(nodes.get(from).switches());
            Node inner = nodes.get(nodes.get(from).turns() ? from + 1 : from);
            return trace.curve().stabilityWithoutSpectrum(inner.y());
        }
        Spectrum a = spectrum(nodes.get(from));
        Spectrum b = spectrum(nodes.get(from + 1));
        if (a == null || b == null) {
            return Stability.UNKNOWN;
        }
        // One end may be a fold or a Hopf point, whose eigenvalue on the axis says nothing.
        return of(Math.abs(a.abscissa()) > Math.abs(b.abscissa()) ? a : b);
    }

    private boolean isInRange(int index) {
        double a = trace.nodes().get(index).value();
        double b = trace.nodes().get(index + 1).value();
        return Math.max(a, b) >= axis.lower() && Math.min(a, b) <= axis.upper();
    }

    private @Nullable Spectrum spectrum(Node node) {
        return spectra.computeIfAbsent(node, key -> {
                    progress.check();
                    trace.curve().hold(key.switches());
                    return Optional.ofNullable(trace.curve().spectrum(key.y()));
                })
                .orElse(null);
    }

    /** Halves the stretches beside a node at which the least damping has a minimum that could dip through 0. */
    private boolean refine() {
        List<Node> nodes = trace.nodes();
        boolean refined = false;
        for (int k = nodes.size() - 2; k > 0; k--) {
            if (isInRange(k - 1) && isInRange(k)) {
                double before = damping(nodes.get(k - 1));
                double here = damping(nodes.get(k));
                double after = damping(nodes.get(k + 1));
                if (here < before && here < after && 2 * here < Math.max(before, after) && here < 0.3) {
                    refined |= halve(k);
                    refined |= halve(--k);
                }
            }
        }
        return refined;
    }

    /** The least |Re λ| / |λ| of the eigenvalues that are not real; 1 if all are. */
    private double damping(Node node) {
        Spectrum spectrum = spectrum(node);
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
        Segment segment = trace.segment(index);
        CurvePoint middle = segment == null ? null : segment.at(0.5);
        if (middle != null) {
            trace.nodes().add(index + 1, trace.nodes().get(index).beside(middle, Node.Kind.REGULAR));
        }
        return middle != null;
    }

    /** Returns the number of nodes that it inserted after this one. */
    private int locateChange(int index) {
        Node from = trace.nodes().get(index);
        Node to = trace.nodes().get(index + 1);
        Spectrum a = spectrum(from);
        Spectrum b = spectrum(to);
        failed |= a == null || b == null;
        if (a == null || b == null) {
            return 0;
        }
        a = from.kind() == Node.Kind.FOLD ? a.withoutZeros(1) : a;
        b = to.kind() == Node.Kind.FOLD ? b.withoutZeros(1) : b;
        boolean atFold = from.kind() == Node.Kind.FOLD || to.kind() == Node.Kind.FOLD;
        int change = Math.abs(a.unstable() - b.unstable());
        Segment segment = change == 0 || (atFold && change == 1 && complexUnstable(a) == complexUnstable(b))
                ? null
                : trace.segment(index);
        if (segment == null) {
            return 0;
        }
        return insertCrossings(
                index, segment, from.kind() == Node.Kind.FOLD ? 1e-5 : 0, to.kind() == Node.Kind.FOLD ? 1 - 1e-5 : 1);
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
        NavigableMap<Double, Node> found = new TreeMap<>();
        for (int k = Math.min(a.unstable(), b.unstable()); k < Math.max(a.unstable(), b.unstable()); k++) {
            int rank = k;
            double position = Roots.between(
                    s -> {
                        Spectrum here = spectrumAt(segment, s);
                        return here == null ? Double.NaN : here.realPart(rank);
                    },
                    start,
                    end,
                    1e-12);
            CurvePoint point = Double.isNaN(position) ? null : segment.at(position);
            Spectrum there = point == null ? null : trace.curve().spectrum(point.y());
            if (point != null && there != null) {
                // Rounding splits a double zero into a pair whose size is the square root of the noise.
                boolean hopf = there.criticalFrequency() > 1e7 * there.noise();
                found.put(position, trace.nodes().get(index).beside(point, hopf ? Node.Kind.HOPF : Node.Kind.REGULAR));
                k += hopf ? 1 : 0;
            }
        }
        trace.nodes().addAll(index + 1, found.values());
        return found.size();
    }

    private @Nullable Spectrum spectrumAt(Segment segment, double position) {
        CurvePoint point = segment.at(position);
        return point == null ? null : trace.curve().spectrum(point.y());
    }
}
