package org.epifold.analysis.assumptions.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.DiseaseFreeSolver;
import org.epifold.analysis.threshold.steady.DiseaseFreeState;
import org.epifold.model.Compartment;
import org.epifold.model.Element;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.SparseMatrix;
import org.epifold.numerics.linear.StrongComponents;

/** A5: without new infections, the disease-free state attracts. Also says which such state was taken. */
final class StabilityChecks {
    /** Terms have cancelled if their sum is below this share of their sizes. */
    private static final double CANCELLED = 1e-13;

    private final AutonomousSystem work;
    private final CompiledSystem system;
    private final DiseaseFreeSolver solver;
    private final DiseaseFreeState free;
    private final Findings findings;
    private final List<Compartment> uninfected;

    StabilityChecks(AutonomousSystem work, DiseaseFreeSolver solver, Findings findings) {
        this.work = work;
        this.solver = solver;
        this.findings = findings;
        system = work.system();
        free = solver.solve();
        uninfected = Arrays.stream(work.network().uninfected())
                .mapToObj(system.compartments()::get)
                .toList();
    }

    void run() {
        if (!uninfected.isEmpty() && checkUninfected() && declared().isEmpty()) {
            checkUnique();
        }
        work.progress().check();
        try {
            work.nextGeneration().radius(free.state());
        } catch (AnalysisException fault) {
            findings.add(fault.diagnostic());
        }
    }

    private Optional<Compartment> declared() {
        return uninfected.stream()
                .filter(compartment -> compartment.getDiseaseFree() != null)
                .findFirst();
    }

    private boolean checkUninfected() {
        Spectrum spectrum = solver.spectrum(free);
        if (spectrum == null) {
            if (!isDiagonallyDominant()) {
                findings.add(Diagnostic.info(
                        "not-checked",
                        "The stability of the disease-free state among the " + uninfected.size()
                                + " uninfected compartments was not checked: their eigenvalues are too dear or could"
                                + " not be computed.",
                        null));
            }
            return true;
        } else if (spectrum.unstable() == 0) {
            return true;
        }
        Element place = declared().<Element>map(Compartment::getDiseaseFree).orElse(uninfected.get(0));
        findings.error(
                place,
                "unstable-disease-free",
                () -> "The disease-free state"
                        + Phrases.aside(system, uninfected, free.state())
                        + " is unstable even without infection: a small"
                        + " change grows at the rate " + Phrases.rate(system.model(), spectrum.abscissa())
                        + ", so R0 says nothing about it. Choose a stable state with \"disease-free\" or"
                        + " with the start values,"
                        + " or check the births and deaths.");
        return false;
    }

    /** Gershgorin's discs by columns lie in the left half-plane, as they do for any linear network of flows. */
    private boolean isDiagonallyDominant() {
        SparseMatrix matrix = work.rates().jacobian().matrix();
        double[] excess = new double[matrix.columns()];
        double[] size = new double[matrix.columns()];
        for (int row : work.network().uninfected()) {
            for (int e = matrix.start(row); e < matrix.start(row + 1); e++) {
                double entry = matrix.values()[e];
                excess[matrix.column(e)] += matrix.column(e) == row ? entry : Math.abs(entry);
                size[matrix.column(e)] += Math.abs(entry);
            }
        }
        // An extra unknown stands for a wide sum; one that the uninfected feel spoils the argument unless it is idle.
        int[][] dependence = work.rates().jacobian().dependence(work.network().uninfected());
        boolean[] reached = new boolean[matrix.columns()];
        for (int extra = system.size(); extra < reached.length; extra++) {
            reached[extra] = size[extra] > 0;
        }
        StrongComponents.reach(dependence, reached);
        return Arrays.stream(work.network().uninfected())
                .allMatch(i -> !reached[i] && excess[i] <= CANCELLED * size[i]);
    }

    private void checkUnique() {
        String taken = Phrases.state(system, uninfected, free.state());
        String message = null;
        Compartment telling = null;
        if (free.totals().size()
                > work.conservedTotals(work.network().dynamic()).size()) {
            message = "Without infection, many states are at rest. The one taken is " + taken + ", from the start"
                    + " values, with the infected and those who have been infected returned to the susceptible.";
        } else {
            List<double[]> others = solver.others(free).stream()
                    .filter(state -> Vectors.maxAbs(state) > 0)
                    .toList();
            if (!others.isEmpty()) {
                message = "There are several disease-free states. The one taken is " + taken + ", to which the start"
                        + " values lead; another is " + Phrases.state(system, uninfected, others.get(0)) + ".";
                telling = differsMost(free.state(), others.get(0));
            }
        }
        if (message != null) {
            Compartment named = telling == null ? uninfected.get(0) : telling;
            findings.add(Diagnostic.info(
                    "disease-free-not-unique",
                    message + " To choose another, write \"disease-free " + named.getName() + " = ...\".",
                    named.getSource()));
        }
    }

    /** The uninfected compartment that best tells two states apart, relative to its own size. */
    private Compartment differsMost(double[] one, double[] other) {
        return Collections.max(uninfected, Comparator.comparingDouble(compartment -> {
            int i = system.position(compartment);
            return one[i] == other[i] ? 0 : Math.abs(one[i] - other[i]) / (Math.abs(one[i]) + Math.abs(other[i]));
        }));
    }
}
