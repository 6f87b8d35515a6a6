package org.epifold.analysis.eradication.internal.compartments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.DiseaseFreeState;
import org.epifold.analysis.threshold.steady.InfectionCycle;
import org.epifold.analysis.threshold.steady.NextGenerationMatrix;
import org.epifold.model.Flow;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;

/** The sentences that a reader needs about a model with compartments, beside its figures. */
final class ModelNotes {
    private final Setting setting;
    private final AutonomousSystem work;

    ModelNotes(Setting setting) {
        this.setting = setting;
        work = setting.work();
    }

    List<String> general(EndemicSearch search, List<Equilibrium> equilibria) {
        List<String> notes = new ArrayList<>();
        if (alternates()) {
            notes.add("Infection passes to and fro between two groups, such as host and vector, and R0"
                    + " counts each step as"
                    + " a generation. Many authors call its square, "
                    + Numerals.format(setting.r0() * setting.r0()) + ", R0.");
        }
        setting.apply(setting.present(), 1);
        List<double[]> others = setting.solver().others(setting.free());
        if (!others.isEmpty()) {
            notes.add("The disease-free state is the one that the start values lead to, or that the model names. Other"
                    + " disease-free states: "
                    + others.stream().limit(5).map(this::describe).collect(Collectors.joining("; ")) + ".");
        }
        if (isOneOfAContinuum()) {
            notes.add("The disease-free states form a continuum. R0 is that of the start values, with the"
                    + " infected and the recovered returned to where infection draws from.");
        }
        if (search.hasMixtures()) {
            notes.add("The endemic equilibria are not isolated: there is a continuum of them, as between"
                    + " strains that are equally fit. Only those with the fewest strains are listed.");
        }
        if (search.isRuledOut() && setting.r0() > 1) {
            notes.add("The flows allow no endemic equilibrium, so R0 above 1 means a passing outbreak.");
        }
        if (equilibria.stream().anyMatch(equilibrium -> equilibrium.stability() == Stability.UNKNOWN)) {
            notes.add(
                    work.system().size() > FaceCurve.SMALL
                            ? "Where stability is not given, the eigenvalues are too dear for a model of"
                                    + " this size, or one is 0."
                            : "Where stability is not decided, an eigenvalue lies on the imaginary axis"
                                    + " within rounding.");
        }
        if (!work.system().model().getEvents().isEmpty()) {
            notes.add("The model's events play no part in this analysis; only simulation applies them.");
        }
        return notes;
    }

    private boolean isOneOfAContinuum() {
        int totals = setting.free().totals().size();
        return totals > 0
                && totals > work.conservedTotals(work.network().dynamic()).size();
    }

    /** Whether the leading cycle lies in two populations, neither of which infects itself. */
    private boolean alternates() {
        List<InfectionCycle> cycles = setting.cyclesAt(setting.present());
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
                                        .radius(setting.free().state())
                                == 0);
    }

    private boolean isInfectedAnew(int[] side) {
        CompiledSystem system = work.system();
        return IntStream.range(0, system.flows().size())
                .anyMatch(f -> system.flows().get(f).isInfection() && Arrays.binarySearch(side, system.to(f)) >= 0);
    }

    private String describe(double[] state) {
        List<String> parts = Arrays.stream(work.network().uninfected())
                .filter(i -> state[i] != 0 || setting.free().state()[i] != 0)
                .mapToObj(i -> work.system().names().get(i) + " = " + Numerals.format(state[i]))
                .toList();
        return Vectors.sum(state, work.network().uninfected()) == 0 ? "the empty population" : Spelling.list(parts);
    }

    /** What is wrong with the model at the critical value, which may lie far from the values that were checked. */
    List<String> atCriticalValue(String control, double critical) {
        DiseaseFreeState free = Double.isNaN(critical) ? null : setting.freeAt(critical);
        if (free == null || setting.isMultiplier()) {
            return List.of();
        }
        List<String> notes = new ArrayList<>();
        String place = "At " + control + " = " + Numerals.format(critical);
        Spectrum spectrum = setting.solver().spectrum(free);
        if (spectrum != null && spectrum.unstable() > 0) {
            notes.add(place
                    + " the disease-free state is unstable even without infection, so R0 does not decide whether it"
                    + " can be invaded. Do not rely on the critical value.");
        }
        double[] state = work.genericState(work.network().dynamic(), 1);
        double[] there = work.flowRates(state);
        setting.apply(setting.present(), 1);
        double[] here = work.flowRates(state);
        for (int f = 0; f < here.length; f++) {
            Flow flow = work.system().flows().get(f);
            if (there[f] < 0 && here[f] >= 0 && flow.getFrom() != null) {
                notes.add(place + " a flow out of " + flow.getFrom().getName() + " is negative. If " + control
                        + " cannot take that value, declare its range.");
                break;
            }
        }
        return notes;
    }
}
