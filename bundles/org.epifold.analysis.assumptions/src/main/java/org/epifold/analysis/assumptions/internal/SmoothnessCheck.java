package org.epifold.analysis.assumptions.internal;

import java.util.Arrays;
import java.util.List;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Compartment;
import org.epifold.model.Flow;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.tape.Evaluator;

/**
 * Finds the rates that have no derivative at the disease-free state. Exact slopes are taken at states that approach it
 * from two directions: they must stay bounded and agree.
 */
final class SmoothnessCheck {
    /** Slopes in several directions are one derivative if they differ by less than this share. */
    private static final double SAME_SLOPE = 1e-6;

    /** What rounding can do to a difference quotient, as a share of the rate. */
    private static final double NOISE = 1e-9;

    private static final double NEAR = 1e-40;
    private static final double NEARER = 1e-80;

    private final CompiledSystem system;
    private final Evaluator flows;
    private final Evaluator derivatives;
    private final double[] free;

    SmoothnessCheck(Scenario scenario, double[] free) {
        system = CompiledSystem.of(scenario);
        flows = system.flowRates();
        derivatives = flows;
        this.free = free;
    }

    void run(Witnesses witnesses, Findings findings) {
        double[] first = witnesses.direction(free, 1);
        double[] second = witnesses.direction(free, 2);
        Witnesses.Rates at = witnesses.at(free, 0);
        double[] near = slopes(first, NEAR, second);
        double[] nearer = slopes(first, NEARER, second);
        double[] beside = flows.outputs();
        double[] across = slopes(second, NEARER, second);
        double[] mirrored = slopes(mirror(first, witnesses.direction(free, 0)), NEARER, second);
        double[] usual = witnesses.at(Witnesses.moved(free, 1, first, 0.1), 0).rate();
        for (int f = 0; f < near.length; f++) {
            Flow flow = system.flows().get(f);
            double noise = NOISE * (Math.abs(at.rate()[f]) + (Double.isFinite(usual[f]) ? Math.abs(usual[f]) : 0));
            double size = Math.abs(nearer[f]);
            boolean fades = size < 0.999 * Math.abs(near[f]);
            double spread = Math.max(Math.abs(across[f] - nearer[f]), Math.abs(mirrored[f] - nearer[f]));
            if (!Double.isFinite(at.rate()[f])) {
                undefined(flow, findings);
            } else if (!(size <= 1.001 * Math.abs(near[f]) + noise)) {
                report(
                        flow,
                        "its slope is infinite there. Use a rate that is linear in few infected, such as"
                                + " I / (1 + k * I) in place of a root",
                        findings);
            } else if (!fades && Math.abs(beside[f] - at.rate()[f]) > noise + NEAR * size) {
                report(
                        flow,
                        "it jumps by " + Phrases.number(beside[f] - at.rate()[f]) + " with the first case. Let it"
                                + " rise from 0, as min(k * I, capacity) does",
                        findings);
            } else if (!fades && spread > noise + SAME_SLOPE * size) {
                report(
                        flow,
                        "its slope depends on the proportions of the empty compartments. Remove the ratio, min"
                                + " or max between them",
                        findings);
            }
        }
    }

    /** The direction in which the compartments that were ahead of the even one are behind, and the reverse. */
    private static double[] mirror(double[] direction, double[] even) {
        double[] mirror = new double[even.length];
        Arrays.setAll(mirror, i -> even[i] == 0 ? 0 : even[i] * (even[i] / direction[i]));
        return mirror;
    }

    private double[] slopes(double[] from, double distance, double[] along) {
        flows.setVariables(Witnesses.moved(free, 1, from, distance));
        flows.linearise();
        return derivatives.along(along, new double[system.flows().size()]);
    }

    private void undefined(Flow flow, Findings findings) {
        if (findings.isOpen(flow)) {
            flows.setVariables(free);
            Undefined cause = Undefined.in(flow.getRate(), system, flows.inputs());
            List<Compartment> used = cause.compartments();
            boolean extinct = Vectors.maxAbs(free) == 0;
            findings.close(flow);
            findings.error(
                    cause.place(flow.getRate()),
                    "not-differentiable",
                    () -> "The rate of " + Phrases.name(flow)
                            + " has no value at the disease-free state" + Phrases.aside(system, used, free) + ": "
                            + cause.reason() + ". R0 needs its derivative there. "
                            + (extinct
                                    ? "Without infection the population dies out: give it births."
                                    : "Rewrite it so that it is defined when these compartments are empty."));
        }
    }

    private static void report(Flow flow, String fault, Findings findings) {
        findings.error(
                flow,
                "not-differentiable",
                () -> "The rate of " + Phrases.name(flow)
                        + " has no derivative at the disease-free state, so R0 is not defined: " + fault + ".");
    }
}
