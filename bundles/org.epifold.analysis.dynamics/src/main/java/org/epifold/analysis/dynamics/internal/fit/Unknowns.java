package org.epifold.analysis.dynamics.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.reading.Reading;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.Expressions;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;

/**
 * What is fitted, in the coordinates u = asinh(value / unit) of the search. They are logarithmic at the usual sizes,
 * and still reach 0. An unknown start value becomes a parameter of a copy of the model, so that R0 follows it too.
 */
public final class Unknowns {
    /** Below this share of its present value, a coordinate is linear. */
    private static final double LINEAR = 1e-3;

    /** Where a range has no end, the search goes to this multiple of the present value. */
    private static final double FARTHEST = 1e6;

    /** There, starts are drawn up to this multiple. */
    private static final double FARTHEST_START = 100;

    final List<String> names;
    final double[] present;
    final double[] lower;
    final double[] upper;

    private final Scenario base;
    private final List<String> parameters = new ArrayList<>();
    private final List<Range> ranges = new ArrayList<>();
    private final double[] unit;

    /** @throws AnalysisException if a name is neither a parameter nor a compartment, or cannot vary */
    public Unknowns(Scenario scenario, List<String> wanted) {
        Model model = EcoreUtil.copy(scenario.model());
        List<String> compartments = CompiledSystem.of(scenario).names();
        names = wanted.stream().flatMap(name -> elements(scenario, name)).toList();
        if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
            throw AnalysisException.usage("--unknown needs at least one name, and each only once.");
        }
        for (String name : names) {
            int place = compartments.indexOf(name);
            if (place >= 0) {
                Parameter start = ModelFactory.eINSTANCE.createParameter();
                start.setName(name + "(0)");
                start.setDeclaredName(start.getName());
                start.setValue(Expressions.constant(CompiledSystem.of(scenario).start()[place]));
                model.getParameters().add(start);
                model.getCompartments().get(place).setStart(Expressions.reference(start));
            }
            parameters.add(place < 0 ? name : name + "(0)");
        }
        base = on(model, scenario);
        unit = new double[size()];
        present = new double[size()];
        lower = new double[size()];
        upper = new double[size()];
        for (int j = 0; j < size(); j++) {
            Parameter parameter = base.parameter(parameters.get(j));
            Range range = base.range(parameter);
            if (parameter.isStructural() || !(range.lower() < range.upper())) {
                throw AnalysisException.usage(names.get(j) + " cannot be an unknown, since "
                        + (parameter.isStructural()
                                ? "it sets the size of the model."
                                : "its range holds only one value."));
            }
            ranges.add(range);
            double value = Math.max(range.lower(), Math.min(range.upper(), base.value(parameter)));
            double size = value != 0 ? Math.abs(value) : Math.min(1, range.upper() - range.lower());
            unit[j] = LINEAR * size;
            present[j] = FastMath.asinh(value / unit[j]);
            lower[j] = FastMath.asinh((Double.isFinite(range.lower()) ? range.lower() : -FARTHEST * size) / unit[j]);
            upper[j] = FastMath.asinh((Double.isFinite(range.upper()) ? range.upper() : FARTHEST * size) / unit[j]);
        }
    }

    /** A name without subscripts stands for all its elements. */
    private static Stream<String> elements(Scenario scenario, String name) {
        List<String> found = Stream.<Symbol>concat(
                        scenario.model().getParameters().stream(), scenario.model().getCompartments().stream())
                .filter(symbol -> name.equals(symbol.getDeclaredName()) || name.equals(symbol.getName()))
                .map(Symbol::getName)
                .toList();
        return found.isEmpty() ? Stream.of(scenario.parameter(name).getName()) : found.stream();
    }

    /** The settings and the control of a scenario, on a copy of its model. */
    static Scenario on(Model copy, Scenario scenario) {
        Scenario same = Reading.scenario(copy, scenario.settings());
        return scenario.control()
                .map(control -> same.withControl(control.getName()))
                .orElse(same);
    }

    int size() {
        return names.size();
    }

    Scenario base() {
        return base;
    }

    /** The unknowns as parameters of the {@link #base} or of a copy of it. */
    List<Parameter> in(Scenario scenario) {
        return parameters.stream().map(scenario::parameter).toList();
    }

    Scenario at(Scenario scenario, double[] u) {
        Scenario there = scenario;
        for (int j = 0; j < u.length; j++) {
            there = there.with(parameters.get(j), value(j, u[j]));
        }
        return there;
    }

    double value(int j, double u) {
        return Math.max(ranges.get(j).lower(), Math.min(ranges.get(j).upper(), unit[j] * Math.sinh(u)));
    }

    /** The derivative of a value by its coordinate. */
    double slope(int j, double u) {
        return unit[j] * Math.cosh(u);
    }

    boolean isOnBound(int j, double[] u) {
        return u[j] <= lower[j] || u[j] >= upper[j];
    }

    double[] clamped(double[] u) {
        return IntStream.range(0, size())
                .mapToDouble(j -> Math.max(lower[j], Math.min(upper[j], u[j])))
                .toArray();
    }

    /** With one coordinate changed, as far as its range allows. */
    double[] moved(double[] u, int j, double step) {
        double[] moved = u.clone();
        moved[j] += step;
        return clamped(moved);
    }

    /** A seeded Latin hypercube over the ranges. */
    List<double[]> spread(int count) {
        Random random = new Random(1);
        List<double[]> points =
                Stream.generate(() -> new double[size()]).limit(count).toList();
        double reach = FastMath.asinh(FARTHEST_START / LINEAR);
        for (int j = 0; j < size(); j++) {
            double from = Double.isFinite(ranges.get(j).lower()) ? lower[j] : -reach;
            double to = Double.isFinite(ranges.get(j).upper()) ? upper[j] : reach;
            List<double[]> order = new ArrayList<>(points);
            Collections.shuffle(order, random);
            for (int k = 0; k < count; k++) {
                order.get(k)[j] = from + (to - from) * (k + random.nextDouble()) / count;
            }
        }
        return points;
    }
}
