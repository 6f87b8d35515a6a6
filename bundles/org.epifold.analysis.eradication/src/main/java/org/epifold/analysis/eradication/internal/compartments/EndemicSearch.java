package org.epifold.analysis.eradication.internal.compartments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.eradication.branch.BranchSet;
import org.epifold.analysis.eradication.branch.FollowedBranch;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.DiseaseFreeState;
import org.epifold.analysis.threshold.steady.InfectionCycle;
import org.epifold.analysis.threshold.steady.ThresholdScan;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.tape.Interval;
import org.jspecify.annotations.Nullable;

/** Finds the endemic branches of every combination of strains, from the smallest to the largest. */
final class EndemicSearch {
    private final Setting setting;
    private final AutonomousSystem work;
    private final StrainStructure structure;
    private final BranchSet atlas;
    private final boolean overControl;
    private final boolean ruledOut;
    private final Map<BitSet, FaceCurve> curves = new LinkedHashMap<>();
    private final Map<FaceCurve, Seeds> seeds = new IdentityHashMap<>();
    private final List<BitSet> neutral = new ArrayList<>();
    private final List<String> gaps = new ArrayList<>();

    /**
     * Lays out the faces at the values that the working system has now.
     *
     * @param overControl false to vary the factor on all infections, at the control's present value
     */
    EndemicSearch(Setting setting, ControlAxis axis, boolean overControl) {
        this.setting = setting;
        this.overControl = overControl;
        work = setting.work();
        structure = new StrainStructure(work);
        atlas = new BranchSet(axis, work.progress());
        EquilibriumSupport signs = new EquilibriumSupport(
                work, overControl ? setting.input() : -1, Interval.open(axis.lower(), axis.upper()));
        List<Face> faces = structure.faces().stream()
                .map(infected -> Face.of(work, structure, signs, infected))
                .filter(Objects::nonNull)
                .toList();
        ruledOut = faces.isEmpty() && signs.rulesOutInfection();
        for (Face face : faces) {
            if (!face.isolated()) {
                gaps.add("The endemic equilibria are not isolated: which one is reached depends on the"
                        + " course of the epidemic.");
            } else {
                FaceCurve curve = new FaceCurve(setting, face, axis, overControl);
                curves.put(face.infected(), curve);
                seeds.put(curve, new Seeds(setting, face));
            }
        }
        if (structure.strains().size() > StrainStructure.MOST_COMBINED) {
            gaps.add(
                    "Of more than " + StrainStructure.MOST_COMBINED + " strains, or populations that do not infect each"
                            + " other, only each alone and all together were searched.");
        }
    }

    BranchSet atlas() {
        return atlas;
    }

    StrainStructure structure() {
        return structure;
    }

    List<String> gaps() {
        return gaps;
    }

    /** Whether the signs of the flows prove that there is no endemic equilibrium inside the range. */
    boolean isRuledOut() {
        return ruledOut;
    }

    /** Whether those signs left no combination of strains to search, which by itself is no proof. */
    boolean isIdle() {
        return curves.isEmpty() && gaps.isEmpty();
    }

    /** Whether there is a continuum of endemic equilibria at the present values. */
    boolean hasMixtures() {
        return !neutral.isEmpty()
                || atlas.traces().stream()
                        .anyMatch(trace -> trace.standsAt(atlas.axis().present()));
    }

    /** The face of a branch. */
    FaceCurve curve(FollowedBranch trace) {
        return (FaceCurve) trace.curve();
    }

    /** Runs it. The scan is that of R0 over the control. */
    void run(@Nullable ThresholdScan scan) {
        for (FaceCurve curve : List.copyOf(curves.values())) {
            work.progress().report("Following the endemic branches", Double.NaN);
            Seeds source = Objects.requireNonNull(seeds.get(curve));
            for (StrainStructure.Lineage strain : structure.strains()) {
                if (strain.reach().equals(curve.face().infected())) {
                    splitFromDiseaseFree(
                            curve, source, strain, structure.strains().size() == 1 ? scan : null);
                }
            }
            for (FollowedBranch trace : List.copyOf(atlas.traces())) {
                invade(trace, curve, source);
            }
            if (isMixture(curve.face().infected())) {
                curves.remove(curve.face().infected());
                continue;
            }
            work.progress().report("Looking for other branches", Double.NaN);
            if (overControl) {
                new DetachedBranches(setting, atlas, curve, source).sweep();
            } else {
                for (double factor = 1; factor < 2e3; factor *= 10) {
                    source.spread(atlas, curve, factor, 4);
                    source.settle(atlas, curve, factor);
                }
            }
        }
    }

    /** Whether equally fit strains make the equations of a face singular, so that it cannot be searched. */
    private boolean isMixture(BitSet face) {
        List<BitSet> inside = neutral.stream()
                .filter(part -> part.stream().allMatch(face::get))
                .toList();
        BitSet others = (BitSet) face.clone();
        inside.forEach(others::andNot);
        if (!inside.isEmpty() && !others.isEmpty()) {
            gaps.add("Equally fit strains were not searched together with the others.");
        }
        return !inside.isEmpty();
    }

    /** Looks once more where the infection is said to be gone. True if that shows another branch. */
    boolean probe(double value) {
        int known = atlas.traces().size();
        for (FaceCurve curve : curves.values()) {
            new DetachedBranches(setting, atlas, curve, Objects.requireNonNull(seeds.get(curve))).probe(value);
        }
        return atlas.traces().size() > known;
    }

    private void splitFromDiseaseFree(
            FaceCurve curve, Seeds source, StrainStructure.Lineage strain, @Nullable ThresholdScan known) {
        if (!overControl) {
            InfectionCycle cycle = cycle(strain, setting.present());
            if (cycle != null && cycle.r0() > 0) {
                source.split(atlas, curve, setting.free().state(), 1 / cycle.r0(), cycle);
            }
            return;
        }
        ThresholdScan scan = known != null ? known : new ThresholdScan(p -> r0(strain, p), atlas.axis(), 0.5);
        List<Double> thresholds = new ArrayList<>();
        scan.crossings().stream()
                .filter(crossing -> !crossing.jump())
                .forEach(crossing -> thresholds.add(crossing.value()));
        double present = r0(strain, setting.present());
        if (thresholds.isEmpty() && setting.isMultiplier() && present > 1 / ControlAxis.HORIZON) {
            thresholds.add(setting.present() / present);
        }
        for (double value : thresholds) {
            InfectionCycle cycle = cycle(strain, value);
            DiseaseFreeState free = setting.freeAt(value);
            if (cycle != null
                    && free != null
                    && !source.split(atlas, curve, free.state(), value, cycle)
                    && free.totals().size() == curve.face().totals().size()
                    && !isOnAContinuum(free)
                    && atlas.axis().contains(value)
                    && structure.within(curve.face().infected()).stream()
                            .allMatch(other -> other.equals(strain) || r0(other, value) < 1 - 1e-6)) {
                gaps.add("No branch could be started from the threshold at " + Numerals.format(value)
                        + ". If the control cannot take that value, declare its range.");
            }
        }
    }

    /** Whether it lies among other disease-free states, as where a flow is 0 all around it. No branch starts there. */
    private boolean isOnAContinuum(DiseaseFreeState free) {
        Spectrum spectrum = setting.solver().spectrum(free);
        return spectrum != null && Arrays.stream(spectrum.real()).anyMatch(real -> Math.abs(real) <= spectrum.noise());
    }

    /** A strain's own reproduction number; NaN where it is not defined. */
    double r0(StrainStructure.Lineage strain, double value) {
        List<InfectionCycle> cycles = setting.cyclesAt(value);
        InfectionCycle cycle = cycles == null ? null : first(cycles, strain);
        return cycles == null ? Double.NaN : cycle == null ? 0 : cycle.r0();
    }

    private @Nullable InfectionCycle cycle(StrainStructure.Lineage strain, double value) {
        List<InfectionCycle> cycles = setting.cyclesAt(value);
        return cycles == null ? null : first(cycles, strain);
    }

    private static @Nullable InfectionCycle first(List<InfectionCycle> cycles, StrainStructure.Lineage strain) {
        return cycles.stream()
                .filter(cycle -> Arrays.binarySearch(strain.core(), cycle.leader()) >= 0)
                .findFirst()
                .orElse(null);
    }

    /** Starts a branch of the larger face wherever the strains that it adds can just invade along a branch. */
    private void invade(FollowedBranch resident, FaceCurve larger, Seeds source) {
        FaceCurve smaller = curve(resident);
        BitSet added = (BitSet) larger.face().infected().clone();
        added.andNot(smaller.face().infected());
        boolean next = structure.strains().stream()
                .filter(strain -> added.get(strain.core()[0]))
                .anyMatch(strain -> structure
                        .invaded(smaller.face().infected(), strain)
                        .equals(larger.face().infected()));
        if (!next) {
            return;
        }
        Invasion invasion = new Invasion(work, smaller, added);
        if (invasion.isNeutral(resident)) {
            neutral.add(larger.face().infected());
            return;
        }
        for (CurvePoint point : invasion.crossings(resident)) {
            List<InfectionCycle> cycles = invasion.cycles(point.y());
            if (!cycles.isEmpty()) {
                source.split(atlas, larger, smaller.occupied(point.y()), point.parameter(), cycles.get(0));
            }
        }
    }
}
