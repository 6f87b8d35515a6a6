package org.epifold.analysis.age.internal.operator;

import java.util.Arrays;
import org.epifold.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What a force of infection does to a cohort. The infections are integrated by parts within each panel, which keeps
 * their total exact however steeply the susceptibles fall.
 */
public final class Exposure {
    private final AgeMesh mesh;
    private final double[] susceptible;
    private final double[] infections;
    private final double[] atPanelEnd;

    /** The force has one entry for each node, and may have more. */
    public Exposure(AgeMesh mesh, double[] force) {
        this.mesh = mesh;
        susceptible = new double[mesh.size()];
        infections = new double[mesh.size()];
        atPanelEnd = new double[mesh.panels().size()];
        double entering = 1;
        int number = 0;
        for (AgeMesh.Panel panel : mesh.panels()) {
            GaussRule rule = panel.rule();
            double[] part = Arrays.copyOfRange(force, panel.offset(), panel.offset() + rule.nodes.length);
            double[] lost = new double[part.length];
            for (int i = 0; i < part.length; i++) {
                double hazard = mesh.width(panel) * Vectors.dot(part, rule.integral[i]);
                lost[i] = -Math.expm1(-hazard);
                susceptible[panel.offset() + i] = entering * Math.exp(-hazard);
            }
            double hazard = mesh.width(panel) * Vectors.dot(part, rule.weights);
            for (int i = 0; i < part.length; i++) {
                infections[panel.offset() + i] =
                        -entering * (rule.atEnd[i] * Math.expm1(-hazard) + Vectors.dot(lost, rule.weightedSlope[i]));
            }
            entering *= Math.exp(-hazard);
            atPanelEnd[number++] = entering;
        }
    }

    /** The share of the cohort that is susceptible at each node. */
    double[] susceptible() {
        return susceptible;
    }

    /** The share of the cohort that is infected at each node, with the node's weight in it. */
    double[] infections() {
        return infections;
    }

    /** The gradient, by the force, of one weighted sum of the infections plus another of the susceptibles. */
    double[] gradient(double[] ofInfections, double @Nullable [] ofSusceptible) {
        double[] gradient = new double[susceptible.length];
        double later = 0;
        for (int number = atPanelEnd.length - 1; number >= 0; number--) {
            AgeMesh.Panel panel = mesh.panels().get(number);
            GaussRule rule = panel.rule();
            int offset = panel.offset();
            int count = rule.nodes.length;
            double[] byHazard = new double[count];
            double byTotal = later;
            for (int i = 0; i < count; i++) {
                double weight = ofInfections[offset + i];
                byTotal += weight * rule.atEnd[i] * atPanelEnd[number];
                for (int j = 0; j < count; j++) {
                    byHazard[j] -= weight * rule.weightedSlope[i][j];
                }
                byHazard[i] -= ofSusceptible == null ? 0 : ofSusceptible[offset + i];
                later -= weight * infections[offset + i]
                        + (ofSusceptible == null ? 0 : ofSusceptible[offset + i] * susceptible[offset + i]);
            }
            double width = mesh.width(panel);
            for (int j = 0; j < count; j++) {
                double factor = width * byHazard[j] * susceptible[offset + j];
                for (int k = 0; k < count; k++) {
                    gradient[offset + k] += factor * rule.integral[j][k];
                }
                gradient[offset + j] += width * byTotal * rule.weights[j];
            }
        }
        return gradient;
    }
}
