package org.epifold.analysis.symbolic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.epifold.analysis.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * A random model with one force of infection λ. For a given λ its equilibrium solves a linear system, so its endemic
 * states are found here with none of the product's code: they are the λ with beta · {@link #gain}(λ) = 1.
 */
final class RandomModel {
    private static final List<String> NAMES = List.of("S", "P", "E", "I");
    private static final int OUTSIDE = -1;

    final Map<String, Double> values = new LinkedHashMap<>();
    private final List<Arrow> arrows = new ArrayList<>();
    private final boolean standard;

    /** A rate per head: the parameter, or 1 without one, times λ if it is forced. */
    private record Arrow(int from, int to, @Nullable String parameter, boolean forced) {}

    RandomModel(Random random) {
        standard = random.nextBoolean();
        values.put("mu", round(0.02 + 0.2 * random.nextDouble()));
        IntStream.range(0, 4).forEach(i -> arrows.add(new Arrow(i, OUTSIDE, "mu", false)));
        arrows.add(new Arrow(0, 2, null, true));
        add(random, 2, 3, false);
        add(random, 3, 1, false);
        int[][] optional = {{1, 2, 1}, {1, 3, 1}, {2, 3, 1}, {0, 1, 0}, {1, 0, 0}, {3, 0, 0}, {2, 1, 0}, {3, OUTSIDE, 0}
        };
        for (int[] arrow : optional) {
            if (random.nextInt(5) < 2) {
                add(random, arrow[0], arrow[1], arrow[2] == 1);
            }
        }
    }

    private void add(Random random, int from, int to, boolean forced) {
        String name = "p" + values.size();
        values.put(name, round(Math.exp(random.nextDouble(-2, 2))));
        arrows.add(new Arrow(from, to, name, forced));
    }

    static double round(double value) {
        return Double.parseDouble(Numerals.format(value, 3));
    }

    String text(double beta) {
        StringBuilder text = new StringBuilder("parameter beta = " + beta + "\ncontrol beta\n");
        values.forEach((name, value) -> text.append("parameter " + name + " = " + value + "\n"));
        text.append("compartment S = 1\ncompartment P\ninfected compartment E\ninfected compartment I = 0.1\n");
        text.append("flow -> S : 1\nlet force = beta * I" + (standard ? " / (S + P + E + I)\n" : "\n"));
        for (Arrow arrow : arrows) {
            text.append(arrow.forced && arrow.from < 2 ? "infection " : "flow ")
                    .append(NAMES.get(arrow.from) + " -> " + (arrow.to == OUTSIDE ? "" : NAMES.get(arrow.to)) + " : ")
                    .append(arrow.parameter == null ? "" : arrow.parameter + " * ")
                    .append((arrow.forced ? "force * " : "") + NAMES.get(arrow.from) + "\n");
        }
        return text.toString();
    }

    /** The force that the equilibrium under λ exerts, per λ and per beta. Near λ = 0 it is R0 / beta. */
    double gain(Map<String, Double> at, double force) {
        RealMatrix loss = new Array2DRowRealMatrix(4, 4);
        for (Arrow arrow : arrows) {
            double rate =
                    (arrow.parameter == null ? 1 : at.getOrDefault(arrow.parameter, 0.0)) * (arrow.forced ? force : 1);
            loss.addToEntry(arrow.from, arrow.from, rate);
            if (arrow.to != OUTSIDE) {
                loss.addToEntry(arrow.to, arrow.from, -rate);
            }
        }
        var state = new LUDecomposition(loss).getSolver().solve(new ArrayRealVector(new double[] {1, 0, 0, 0}));
        return state.getEntry(3) / (standard ? state.getL1Norm() : 1) / force;
    }

    /** An endemic equilibrium exists for every beta above this, since the gain falls to 0 as λ grows. */
    double criticalBeta() {
        return 1
                / IntStream.rangeClosed(-300, 100)
                        .mapToDouble(k -> gain(values, Math.exp(k / 20.0)))
                        .max()
                        .orElseThrow();
    }

    /** The relative change of the gain as λ leaves 0, which has the sign of a. */
    double slope(Map<String, Double> at) {
        return gain(at, 2e-7) / gain(at, 1e-7) - 1;
    }
}
