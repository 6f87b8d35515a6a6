package org.epifold.analysis.eradication.internal.compartments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.internal.continuation.BranchSet;
import org.epifold.analysis.eradication.internal.continuation.FollowedBranch;
import org.epifold.analysis.eradication.internal.continuation.StabilitySweep;
import org.epifold.analysis.eradication.internal.text.Gaps;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.DiseaseFreeState;
import org.epifold.analysis.threshold.steady.InfectionCycle;
import org.epifold.analysis.threshold.steady.ThresholdScan;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.tape.Interval;
import org.jspecify.annotations.Nullable;

/** Finds the endemic branches of every combination of strains, from the smallest to the largest. */
final class EndemicSearch {
    /** A strain whose reproduction number is below this takes no part in the threshold of another. */
    private static final double SUBCRITICAL = 1 - 1e-6;

    private final ControlledSystem controlled;
    private final AutonomousSystem work;
    private final StrainStructure structure;
    private final BranchSet branches;
    private final boolean overControl;
    private final boolean ruledOut;
    private final Map<BitSet, EquilibriumCurve> curves = new LinkedHashMap<>();
    private final Map<EquilibriumCurve, StartingPoints> seeds = new IdentityHashMap<>();
    private final Map<StrainCompartments, ThresholdScan> scans = new LinkedHashMap<>();
    private final List<BitSet> neutral = new ArrayList<>();

    /**
     * Lays out the combinations of strains at the values that the working system has now.
     *
     * @param branches takes what is found
     * @param overControl false to vary the factor on all infections, at the control's present value
     */
    EndemicSearch(ControlledSystem controlled, BranchSet branches, boolean overControl) {
        this.branches = branches;
        this.controlled = controlled;
        this.overControl = overControl;
        work = controlled.work();
        structure = new StrainStructure(work);
        ControlAxis axis = branches.axis();
        Interval inside = Interval.open(axis.lower(), axis.upper());
        EquilibriumSupport signs = new EquilibriumSupport(work.system(), overControl ? controlled.input() : -1, inside);
        List<StrainCombination> combinations = structure.combinations().stream()
                .map(infected -> StrainCombination.of(work, structure, signs, infected))
                .filter(Objects::nonNull)
                .toList();
        ruledOut = combinations.isEmpty() && controlled.rulesOutInfection(overControl ? inside : null);
        for (StrainCombination combination : combinations) {
            if (!combination.isolated()) {
                branches.gaps().add(Gaps.Unsearched.CONTINUUM);
            } else {
                EquilibriumCurve curve = new EquilibriumCurve(controlled, combination, axis, overControl);
                curves.put(combination.infected(), curve);
                seeds.put(curve, new StartingPoints(controlled, combination));
            }
        }
        if (structure.strains().size() > StrainStructure.MOST_COMBINED) {
            branches.gaps().add(new Gaps.TooManyStrains(StrainStructure.MOST_COMBINED));
        }
    }

    BranchSet branches() {
        return branches;
    }

    StrainStructure structure() {
        return structure;
    }

    /** Whether the signs of the flows prove that there is no endemic equilibrium now or inside the range. */
    boolean isRuledOut() {
        return ruledOut;
    }

    /** Whether those signs left no combination of strains to search, which by itself is no proof. */
    boolean isIdle() {
        return curves.isEmpty() && branches.gaps().isEmpty();
    }

    /** Whether there is a continuum of endemic equilibria at the present values. */
    boolean hasMixtures() {
        return !neutral.isEmpty()
                || branches.all().stream()
                        .anyMatch(branch -> branch.standsAt(branches.axis().present()));
    }

    /** The strains whose own R0 is above 1 all over the control's range; none if that holds for all. */
    List<StrainCompartments> persisting() {
        List<StrainCompartments> found = scans.entrySet().stream()
                .filter(own ->
                        own.getValue().crossings().isEmpty() && own.getValue().at(controlled.present()) > 1)
                .map(Map.Entry::getKey)
                .toList();
        return found.size() < scans.size() ? found : List.of();
    }

    /** The curve of a branch. */
    EquilibriumCurve curve(FollowedBranch branch) {
        return (EquilibriumCurve) branch.curve();
    }

    /** Runs it. The scan is that of R0 over the control. */
    void run(@Nullable ThresholdScan scan) {
        for (EquilibriumCurve curve : List.copyOf(curves.values())) {
            work.progress().report("Following the endemic branches", Double.NaN);
            StartingPoints source = Objects.requireNonNull(seeds.get(curve));
            for (StrainCompartments strain : structure.strains()) {
                if (strain.reach().equals(curve.combination().infected())) {
                    splitFromDiseaseFree(curve, strain, structure.strains().size() == 1 ? scan : null);
                }
            }
            for (FollowedBranch branch : List.copyOf(branches.all())) {
                invade(branch, curve);
            }
            if (isMixture(curve.combination().infected())) {
                curves.remove(curve.combination().infected());
                continue;
            }
            work.progress().report("Looking for other branches", Double.NaN);
            if (overControl) {
                new DetachedBranches(controlled, branches, curve, source).sweep();
            } else {
                for (double factor = 1; factor < 2e3; factor *= 10) {
                    source.spread(branches, curve, factor, 4);
                    source.settle(branches, curve, factor);
                }
            }
        }
    }

    /** Whether equally fit strains make the equations of a combination singular, so that it cannot be searched. */
    private boolean isMixture(BitSet combination) {
        List<BitSet> inside = neutral.stream()
                .filter(part -> part.stream().allMatch(combination::get))
                .toList();
        BitSet others = (BitSet) combination.clone();
        inside.forEach(others::andNot);
        if (!inside.isEmpty() && !others.isEmpty()) {
            branches.gaps().add(Gaps.Unsearched.MIXTURES);
        }
        return !inside.isEmpty();
    }

    /** Looks once more where the infection is said to be gone. True if that shows another branch. */
    boolean probe(double value) {
        int known = branches.all().size();
        for (EquilibriumCurve curve : curves.values()) {
            new DetachedBranches(controlled, branches, curve, Objects.requireNonNull(seeds.get(curve))).probe(value);
        }
        return branches.all().size() > known;
    }

    /**
     * Takes an endemic equilibrium that was found by other means, or a close guess of one, and follows its branch
     * unless that is known. A search over the factor on infections takes only those at the present value.
     *
     * @param state of all compartments, with exactly 0 in those of absent strains
     * @param value of the control
     * @return whether it lies on one of the branches now
     */
    boolean offer(double[] state, double value) {
        return (overControl || value == controlled.present())
                && curve(state)
                        .filter(curve -> branches.offer(curve, curve.point(state, overControl ? value : 1)))
                        .isPresent();
    }

    /** An equilibrium at the present values that was found by other means, with its stability. */
    Equilibrium describe(double[] state, Detail detail) {
        Stability stability = curve(state)
                .filter(curve -> detail != Detail.EFFORT)
                .map(curve -> {
                    double[] y = curve.point(state, branches.axis().present());
                    return StabilitySweep.at(curve, y, curve.switchesAt(y));
                })
                .orElse(Stability.UNKNOWN);
        controlled.apply(controlled.present(), 1);
        return new Equilibrium(
                controlled.state(state),
                Vectors.sum(state, work.system().infected()),
                stability,
                work.imbalance(state));
    }

    /** The curves are in order of size, so the first that has room for the infected has no strain too many. */
    private Optional<EquilibriumCurve> curve(double[] state) {
        return curves.values().stream()
                .filter(curve -> Arrays.stream(work.system().infected())
                        .allMatch(i ->
                                state[i] == 0 || curve.combination().infected().get(i)))
                .findFirst();
    }

    private void splitFromDiseaseFree(
            EquilibriumCurve curve, StrainCompartments strain, @Nullable ThresholdScan known) {
        if (!overControl) {
            InfectionCycle cycle = cycle(strain, controlled.present());
            if (cycle != null && cycle.r0() > 0) {
                branches.split(curve.splitting(controlled.free().state(), 1 / cycle.r0(), cycle));
            }
            return;
        }
        ThresholdScan scan = known != null ? known : new ThresholdScan(p -> r0(strain, p), branches.axis(), 0.5);
        scans.put(strain, scan);
        branches.splitAtThresholds(
                scan,
                controlled.isMultiplier(),
                value -> {
                    InfectionCycle cycle = cycle(strain, value);
                    DiseaseFreeState free = controlled.freeAt(value);
                    return cycle == null || free == null ? null : curve.splitting(free.state(), value, cycle);
                },
                value -> mustSplit(curve.combination(), strain, value));
    }

    /** Whether the threshold is a simple one: of an isolated disease-free state, and of this strain alone. */
    private boolean mustSplit(StrainCombination combination, StrainCompartments strain, double value) {
        DiseaseFreeState free = controlled.freeAt(value);
        return free != null
                && free.totals().size() == combination.totals().size()
                && !isOnAContinuum(free)
                && structure.within(combination.infected()).stream()
                        .allMatch(other -> other.equals(strain) || r0(other, value) < SUBCRITICAL);
    }

    /** Whether it lies among other disease-free states, as where a flow is 0 all around it. No branch starts there. */
    private boolean isOnAContinuum(DiseaseFreeState free) {
        Spectrum spectrum = controlled.solver().spectrum(free);
        return spectrum != null && Arrays.stream(spectrum.real()).anyMatch(real -> Math.abs(real) <= spectrum.noise());
    }

    /** A strain's own reproduction number; NaN where it is not defined. */
    double r0(StrainCompartments strain, double value) {
        List<InfectionCycle> cycles = controlled.cyclesAt(value);
        InfectionCycle cycle = cycles == null ? null : first(cycles, strain);
        return cycles == null ? Double.NaN : cycle == null ? 0 : cycle.r0();
    }

    private @Nullable InfectionCycle cycle(StrainCompartments strain, double value) {
        List<InfectionCycle> cycles = controlled.cyclesAt(value);
        return cycles == null ? null : first(cycles, strain);
    }

    private static @Nullable InfectionCycle first(List<InfectionCycle> cycles, StrainCompartments strain) {
        return cycles.stream()
                .filter(cycle -> Arrays.binarySearch(strain.core(), cycle.leader()) >= 0)
                .findFirst()
                .orElse(null);
    }

    /** Starts a branch of the larger combination wherever the strains that it adds can just invade along a branch. */
    private void invade(FollowedBranch resident, EquilibriumCurve larger) {
        EquilibriumCurve smaller = curve(resident);
        BitSet added = (BitSet) larger.combination().infected().clone();
        added.andNot(smaller.combination().infected());
        boolean next = structure.strains().stream()
                .filter(strain -> added.get(strain.core()[0]))
                .anyMatch(strain -> structure
                        .invaded(smaller.combination().infected(), strain)
                        .equals(larger.combination().infected()));
        if (!next) {
            return;
        }
        Invasion invasion = new Invasion(work, smaller, added);
        if (invasion.isNeutral(resident)) {
            neutral.add(larger.combination().infected());
            return;
        }
        for (CurvePoint point : invasion.crossings(resident)) {
            List<InfectionCycle> cycles = invasion.cycles(point.y());
            if (!cycles.isEmpty()) {
                branches.split(larger.splitting(smaller.occupied(point.y()), point.parameter(), cycles.get(0)));
            }
        }
    }
}
