package org.epifold.analysis.age.internal.operator;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre nodes on [0, 1], with the calculus of the polynomial through them. Its arrays are never changed. */
final class GaussRule {
    /** Stands for the distance 0 from a node, whose weight then outweighs all others. */
    private static final double AT_NODE = 1e-200;

    private static final Map<Integer, GaussRule> RULES = new ConcurrentHashMap<>();

    final double[] nodes;
    final double[] weights;

    /** Row i integrates from 0 to node i. */
    final double[][] integral;

    /** Entry (i, j) is the weight of node j times the slope there of the Lagrange polynomial of node i. */
    final double[][] weightedSlope;

    /** The Lagrange polynomials at 1. */
    final double[] atEnd;

    private final double[] barycentric;

    private GaussRule(int count) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(count, 0, 1);
        nodes = new double[count];
        weights = new double[count];
        barycentric = new double[count];
        for (int i = 0; i < count; i++) {
            nodes[i] = rule.getPoint(i);
            weights[i] = rule.getWeight(i);
            // Wang and Xiang (2012), theorem 3.1.
            barycentric[i] = (i % 2 == 0 ? 1 : -1) * Math.sqrt(nodes[i] * (1 - nodes[i]) * weights[i]);
        }
        integral = new double[count][count];
        weightedSlope = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int k = 0; k < count; k++) {
                double[] values = lagrange(nodes[i] * nodes[k]);
                for (int j = 0; j < count; j++) {
                    integral[i][j] += nodes[i] * weights[k] * values[j];
                }
                if (k != i) {
                    weightedSlope[k][i] = weights[i] * barycentric[k] / barycentric[i] / (nodes[i] - nodes[k]);
                    weightedSlope[i][i] -= weightedSlope[k][i];
                }
            }
        }
        atEnd = lagrange(1);
    }

    static GaussRule of(int count) {
        return RULES.computeIfAbsent(count, GaussRule::new);
    }

    /** The value of each Lagrange polynomial. */
    double[] lagrange(double x) {
        double[] values = new double[nodes.length];
        double sum = 0;
        for (int j = 0; j < values.length; j++) {
            values[j] = barycentric[j] / (x == nodes[j] ? AT_NODE : x - nodes[j]);
            sum += values[j];
        }
        for (int j = 0; j < values.length; j++) {
            values[j] /= sum;
        }
        return values;
    }
}
