package org.epifold.analysis.eradication.internal.compartments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.analysis.State;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.internal.text.EffortNotes;
import org.epifold.analysis.eradication.internal.text.ModelNotes;
import org.epifold.analysis.eradication.internal.text.ModelNotes.Remark;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.DiseaseFreeState;
import org.epifold.analysis.threshold.steady.InfectionCycle;
import org.epifold.analysis.threshold.steady.NextGenerationMatrix;
import org.epifold.model.Flow;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;

/** Looks for what a reader needs to know about a model with compartments, beside its figures. */
final class ModelReview {
    private final ControlledSystem controlled;
    private final AutonomousSystem work;

    ModelReview(ControlledSystem controlled) {
        this.controlled = controlled;
        work = controlled.work();
    }

    List<Finding> general(EndemicSearch search, List<Equilibrium> equilibria) {
        List<Finding> notes = new ArrayList<>();
        if (alternates()) {
            notes.add(new ModelNotes.TwoGenerations(controlled.r0()));
        }
        controlled.apply(controlled.present(), 1);
        List<double[]> others = controlled.solver().others(controlled.free());
        if (!others.isEmpty()) {
            notes.add(new ModelNotes.OtherDiseaseFreeStates(
                    others.stream().limit(5).map(this::occupiedPart).toList()));
        }
        if (isOneOfAContinuum()) {
            notes.add(Remark.DISEASE_FREE_CONTINUUM);
        }
        if (search.hasMixtures()) {
            notes.add(Remark.ENDEMIC_CONTINUUM);
        }
        if (search.isRuledOut() && controlled.r0() > 1) {
            notes.add(new ModelNotes.PassingOutbreak());
        }
        if (equilibria.stream().anyMatch(equilibrium -> equilibrium.stability() == Stability.UNKNOWN)) {
            notes.add(
                    work.system().size() > EquilibriumCurve.SMALL
                            ? Remark.STABILITY_TOO_DEAR
                            : Remark.STABILITY_UNDECIDED);
        }
        if (!work.system().model().getEvents().isEmpty()) {
            notes.add(Remark.EVENTS_IGNORED);
        }
        return notes;
    }

    private boolean isOneOfAContinuum() {
        int totals = controlled.free().totals().size();
        return totals > 0
                && totals > work.conservedTotals(work.network().dynamic()).size();
    }

    /** Whether the leading cycle lies in two populations, neither of which infects itself. */
    private boolean alternates() {
        List<InfectionCycle> cycles = controlled.cyclesAt(controlled.present());
        if (cycles == null || cycles.isEmpty()) {
            return false;
        }
        int[] members = cycles.get(0).members();
        List<int[]> sides = work.network().populations().stream()
                .map(population -> Arrays.stream(population)
                        .filter(i -> Arrays.binarySearch(members, i) >= 0)
                        .toArray())
                .filter(side -> side.length > 0)
                .limit(3)
                .toList();
        return sides.size() == 2
                && sides.stream().allMatch(this::isInfectedAnew)
                && sides.stream()
                        .allMatch(side -> new NextGenerationMatrix(work, side)
                                        .radius(controlled.free().state())
                                == 0);
    }

    private boolean isInfectedAnew(int[] side) {
        CompiledSystem system = work.system();
        return IntStream.range(0, system.flows().size())
                .anyMatch(f -> system.flows().get(f).isInfection() && Arrays.binarySearch(side, system.to(f)) >= 0);
    }

    private State occupiedPart(double[] state) {
        int[] shown = Arrays.stream(work.network().uninfected())
                .filter(i -> state[i] != 0 || controlled.free().state()[i] != 0)
                .toArray();
        return new State(
                Arrays.stream(shown).mapToObj(work.system().names()::get).toList(), Vectors.gather(state, shown));
    }

    /** What is wrong with the model at the critical value, which may lie far from the values that were checked. */
    List<Finding> atCriticalValue(String control, double critical) {
        DiseaseFreeState free = Double.isNaN(critical) ? null : controlled.freeAt(critical);
        if (free == null || controlled.isMultiplier()) {
            return List.of();
        }
        List<Finding> notes = new ArrayList<>();
        Spectrum spectrum = controlled.solver().spectrum(free);
        if (spectrum != null && spectrum.unstable() > 0) {
            notes.add(new EffortNotes.UnstableWithoutInfection(control, critical));
        }
        double[] state = work.genericState(work.network().dynamic(), 1);
        double[] there = work.flowRates(state);
        controlled.apply(controlled.present(), 1);
        double[] here = work.flowRates(state);
        for (int f = 0; f < here.length; f++) {
            Flow flow = work.system().flows().get(f);
            if (there[f] < 0 && here[f] >= 0 && flow.getFrom() != null) {
                notes.add(new EffortNotes.NegativeFlow(
                        control, critical, flow.getFrom().getName()));
                break;
            }
        }
        return notes;
    }
}
