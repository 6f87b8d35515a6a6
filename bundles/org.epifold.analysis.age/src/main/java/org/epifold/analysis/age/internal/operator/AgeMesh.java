package org.epifold.analysis.age.internal.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.epifold.numerics.Vectors;

/** Panels over the life span, each with Gauss-Legendre nodes, at which a function of age is known. */
public final class AgeMesh {
    /** A panel at the end of a smooth stretch spans about so many mean durations of infection. */
    private static final double LAYER = 12;
    /** The share of the life span since infection at which removal is read, since it may have no value at 0. */
    private static final double JUST_INFECTED = 1e-6;
    /** The least share of its stretch that a last panel has, so that its nodes stay apart. */
    private static final double THINNEST_LAST = 1e-7;
    /** The same for the first panel, which is followed by ever wider ones. */
    private static final double THINNEST_FIRST = 1e-5;

    private final double[] breaks;
    private final List<Panel> panels = new ArrayList<>();
    private final double[] ages;
    private final double[] weights;

    /**
     * A panel.
     *
     * @param stretch the smooth stretch that it lies in
     * @param from where it starts, as a share of that stretch
     * @param offset the place of its first node among all
     */
    record Panel(int stretch, double from, double to, GaussRule rule, int offset) {}

    private AgeMesh(double[] breaks, List<Panel> layout) {
        this.breaks = breaks;
        panels.addAll(layout);
        Panel last = layout.get(layout.size() - 1);
        ages = new double[last.offset() + last.rule().nodes.length];
        weights = new double[ages.length];
        for (Panel panel : layout) {
            for (int j = 0; j < panel.rule().nodes.length; j++) {
                ages[panel.offset() + j] = start(panel) + width(panel) * panel.rule().nodes[j];
                weights[panel.offset() + j] = width(panel) * panel.rule().weights[j];
            }
        }
    }

    /**
     * A mesh for these rates. Where infections are short beside a life, panels shrink towards birth, and a thin one
     * lies before each break.
     *
     * @param resolution the number of nodes if one panel is enough
     */
    public static AgeMesh of(AgeRates rates, int resolution) {
        double[] breaks = new Breaks(rates).edges();
        double span = rates.maximumAge();
        List<double[]> cuts = new ArrayList<>();
        for (int s = 0; s + 1 < breaks.length; s++) {
            double width = breaks[s + 1] - breaks[s];
            double middle = breaks[s] + width / 2;
            double layer = LAYER / (rates.mortality(middle) + rates.removal(JUST_INFECTED * span, middle)) / width;
            NavigableSet<Double> shares = new TreeSet<>(List.of(1.0));
            if (layer < 0.2) {
                shares.add(1 - 2 * Math.max(layer, THINNEST_LAST));
            }
            for (double share = Math.max(layer / 12, THINNEST_FIRST);
                    s == 0 && layer < 0.2 && share < 0.3;
                    share *= 8) {
                shares.add(share);
            }
            double from = 0;
            for (double to : shares) {
                cuts.add(new double[] {s, from, to});
                from = to;
            }
        }
        List<Panel> layout = new ArrayList<>();
        int count = (int) Math.ceil(resolution / Math.min(Math.pow(cuts.size(), 0.6), Math.max(4, cuts.size() / 6.0)));
        for (double[] cut : cuts) {
            layout.add(new Panel((int) cut[0], cut[1], cut[2], GaussRule.of(count), layout.size() * count));
        }
        return new AgeMesh(breaks, layout);
    }

    /** The same layout on other breaks. If there are fewer, some panels are empty; if more, it is only stretched. */
    AgeMesh movedTo(double[] others) {
        double stretch = others[others.length - 1] / breaks[breaks.length - 1];
        if (others.length > breaks.length) {
            return new AgeMesh(Arrays.stream(breaks).map(age -> age * stretch).toArray(), panels);
        }
        double[] moved = new double[breaks.length];
        for (int k = 0, next = 0; k < moved.length; k++) {
            boolean spare = moved.length - k > others.length - next;
            boolean repeat = next == others.length
                    || (spare && k > 0 && breaks[k] * stretch < (others[next - 1] + others[next]) / 2);
            moved[k] = repeat ? others[next - 1] : others[next++];
        }
        return new AgeMesh(moved, panels);
    }

    public int size() {
        return ages.length;
    }

    /** Not to be changed. */
    double[] ages() {
        return ages;
    }

    /** Not to be changed. */
    public double[] weights() {
        return weights;
    }

    List<Panel> panels() {
        return panels;
    }

    private double start(Panel panel) {
        return breaks[panel.stretch()] + panel.from() * (breaks[panel.stretch() + 1] - breaks[panel.stretch()]);
    }

    double width(Panel panel) {
        return (panel.to() - panel.from()) * (breaks[panel.stretch() + 1] - breaks[panel.stretch()]);
    }

    /** The integral from 0 to each node. */
    public double[] cumulate(double[] values) {
        double[] integral = new double[ages.length];
        double before = 0;
        for (Panel panel : panels) {
            GaussRule rule = panel.rule();
            double[] part = Arrays.copyOfRange(values, panel.offset(), panel.offset() + rule.nodes.length);
            for (int i = 0; i < part.length; i++) {
                integral[panel.offset() + i] = before + width(panel) * Vectors.dot(part, rule.integral[i]);
            }
            before += width(panel) * Vectors.dot(part, rule.weights);
        }
        return integral;
    }

    /** The value at any age. */
    public double interpolate(double[] values, double age) {
        Panel panel = panels.stream()
                .filter(p -> age <= start(p) + width(p))
                .findFirst()
                .orElse(panels.get(panels.size() - 1));
        double[] shares = panel.rule().lagrange((age - start(panel)) / width(panel));
        return Vectors.dot(shares, Arrays.copyOfRange(values, panel.offset(), panel.offset() + shares.length));
    }
}
