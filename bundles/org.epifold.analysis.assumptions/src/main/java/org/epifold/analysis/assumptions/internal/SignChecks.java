package org.epifold.analysis.assumptions.internal;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.assumptions.internal.Witnesses.Rates;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.system.Vanishing;
import org.epifold.model.Compartment;
import org.epifold.model.Flow;
import org.epifold.numerics.linear.IntList;

/** A1 and A2 of van den Driessche and Watmough: no rate is negative, and an empty compartment loses nobody. */
final class SignChecks {
    /** The share of a population that is infected next to the disease-free state. */
    private static final double NEAR = 1e-5;

    /** Up to so many suspect compartments are emptied one at a time; more are emptied in this many groups. */
    private static final int GROUPS = 23;

    private final CompiledSystem system;
    private final Witnesses witnesses;
    private final Findings findings;
    private final Progress progress;
    private final Vanishing vanishing = new Vanishing();

    SignChecks(CompiledSystem system, Witnesses witnesses, Findings findings, Progress progress) {
        this.system = system;
        this.witnesses = witnesses;
        this.findings = findings;
        this.progress = progress;
    }

    void negativeAtStart() {
        Rates start = witnesses.atStart();
        negative(f -> start.sign(f) < 0 && !isOneSidedTerm(system.flows().get(f)), start, "at the start");
    }

    /** A rate that is 0 at the state itself, as logistic growth is, must be negative on both sides of it. */
    void negativeNear(double[] diseaseFree) {
        for (int number = 0; number < 3; number++) {
            progress.check();
            double[] direction = witnesses.direction(diseaseFree, number);
            Rates below = witnesses.at(Witnesses.moved(diseaseFree, 1 - 10 * NEAR, direction, NEAR), 0);
            Rates above = witnesses.at(Witnesses.moved(diseaseFree, 1 + 10 * NEAR, direction, NEAR), 0);
            negative(
                    f -> below.sign(f) < 0
                            && above.sign(f) < 0
                            && !isHarmlessIfNegative(system.flows().get(f)),
                    below,
                    "next to the disease-free state");
        }
    }

    private static boolean isOneSidedTerm(Flow flow) {
        return flow.isRecovered() && !flow.isInfection() && (flow.getFrom() == null || flow.getTo() == null);
    }

    /** In an equation a negative loss is a gain, and a negative gain per head is a loss. */
    private boolean isHarmlessIfNegative(Flow flow) {
        return isOneSidedTerm(flow) && (flow.getTo() == null || vanishing.whenEmpty(flow.getRate(), flow.getTo()));
    }

    private void negative(IntPredicate isNegative, Rates at, String where) {
        List<Integer> flows =
                IntStream.range(0, at.rate().length).filter(isNegative).boxed().toList();
        Set<Integer> growth = LimitedGrowth.among(
                flows.stream().filter(f -> mayBeGrowth(system.flows().get(f))).toList(),
                at.state(),
                system,
                witnesses,
                progress);
        flows.stream().filter(f -> !growth.contains(f)).forEach(f -> negative(f, at, where));
    }

    /** Among the infected only growth per head may be negative: any other would give V an entry of the wrong sign. */
    private boolean mayBeGrowth(Flow flow) {
        Compartment grows = flow.getFrom() == null ? flow.getTo() : flow.getTo() == null ? flow.getFrom() : null;
        return grows != null
                && !flow.isInfection()
                && (!grows.isInfected() || vanishing.whenEmpty(flow.getRate(), grows));
    }

    private void negative(int f, Rates at, String where) {
        Flow flow = system.flows().get(f);
        findings.error(
                flow,
                "negative-rate",
                () -> "The rate of " + Phrases.name(flow) + " is "
                        + Phrases.rate(system.model(), at.rate()[f]) + " " + where
                        + Phrases.aside(system, Phrases.compartments(flow.getRate()), at.state())
                        + ". A rate cannot be negative: check its signs and values, or write what goes back"
                        + " as a flow of its"
                        + " own.");
    }

    void drainsEmpty() {
        IntList suspects = new IntList();
        int[] rank = new int[system.size()];
        int count = 0;
        for (int f = 0; f < system.flows().size(); f++) {
            Flow flow = system.flows().get(f);
            if (flow.getFrom() != null && !vanishing.whenEmpty(flow.getRate(), flow.getFrom())) {
                suspects.add(f);
                rank[system.from(f)] = rank[system.from(f)] > 0 ? rank[system.from(f)] : ++count;
            }
        }
        for (int number = 0; number < Witnesses.SPREADS; number++) {
            // Groups differ between spreads, so that no two compartments are always empty together.
            int groups = count <= GROUPS ? count : GROUPS - number;
            for (int group = 0; group < groups; group++) {
                progress.check();
                int remainder = group;
                Rates at = witnesses.spread(number, i -> rank[i] == 0 || rank[i] % groups != remainder);
                for (int k = 0; k < suspects.size(); k++) {
                    judge(suspects.get(k), at);
                }
            }
        }
    }

    /** An equation is judged as a whole, since its terms can be grouped in many ways. */
    private void judge(int f, Rates at) {
        int from = system.from(f);
        Flow flow = system.flows().get(f);
        if (at.state()[from] != 0 || at.sign(f) <= 0 || (flow.isRecovered() && !at.falls(from))) {
            return;
        }
        String name = flow.getFrom().getName();
        findings.error(flow, "drains-empty", () -> {
            List<Compartment> others = Phrases.compartments(flow.getRate()).stream()
                    .filter(compartment -> !compartment.equals(flow.getFrom()))
                    .toList();
            return Phrases.subject(flow) + " still removes " + Phrases.rate(system.model(), at.rate()[f]) + " when "
                    + name + " is 0" + Phrases.aside(system, others, at.state()) + ", so " + name
                    + " would turn negative. " + (flow.isRecovered() ? "Check the sign of the term, or make" : "Make")
                    + " the rate vanish with " + name + ", for instance by a factor " + name + ".";
        });
    }
}
