package org.epifold.analysis.eradication.internal.compartments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Range;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.internal.Tolerance;
import org.epifold.analysis.eradication.internal.text.EffortNotes;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.model.Parameter;
import org.epifold.numerics.Roots;

/**
 * The range that the flows imply for a control which has none declared. A share p in {@code (1 - p) * beta * S * I}
 * makes that flow negative past 1, whatever the state, and what the equations do there says nothing of the infection.
 */
final class ImpliedRange {
    private final ControlledSystem controlled;
    private final CompiledSystem system;
    private final Control declared;
    private final ControlAxis axis;
    private final List<Finding> notes = new ArrayList<>();
    private final Control control;

    ImpliedRange(ControlledSystem controlled, Parameter parameter, Control declared) {
        this.controlled = controlled;
        this.declared = declared;
        system = controlled.work().system();
        axis = ControlAxis.of(declared.value(), declared.range());
        double lower = parameter.getLower() == null
                ? end(-1, declared.range().lower())
                : declared.range().lower();
        double upper = parameter.getUpper() == null
                ? end(1, declared.range().upper())
                : declared.range().upper();
        control = new Control(declared.name(), declared.value(), new Range(lower, upper));
    }

    /** With that range. */
    Control control() {
        return control;
    }

    /** One for each end that the flows set. */
    List<Finding> notes() {
        return notes;
    }

    /** The nearest value on one side of the present one at which a flow turns negative, or else the given one. */
    private double end(int side, double otherwise) {
        if (controlled.isMultiplier()) {
            return otherwise;
        }
        double[] state = genericState(1);
        double[] outwards = Arrays.stream(axis.grid(1, 8))
                .map(value -> side * value)
                .filter(value -> value >= side * axis.present())
                .sorted()
                .map(value -> side * value)
                .toArray();
        double[] before = rates(state, axis.present());
        for (int k = 1; k < outwards.length; k++) {
            double[] after = rates(state, outwards[k]);
            int first = -1;
            double end = side * Double.POSITIVE_INFINITY;
            for (int f = 0; f < after.length; f++) {
                double root = before[f] >= 0 && after[f] < 0 ? commonRoot(f, outwards[k - 1], outwards[k]) : Double.NaN;
                if (side * root < side * end) {
                    first = f;
                    end = root;
                }
            }
            if (first >= 0) {
                notes.add(new EffortNotes.ImpliedEnd(
                        declared.name(), end, system.names().get(system.to(first))));
                return end;
            }
            before = after;
        }
        return otherwise;
    }

    /** NaN where a negative rate is sound: for net births or deaths, or a net exchange whose sign the state decides. */
    private double commonRoot(int flow, double from, double to) {
        if (system.to(flow) < 0
                || (system.from(flow) < 0 && !system.flows().get(flow).isInfection())) {
            return Double.NaN;
        }
        double[] roots = Stream.of(genericState(1), genericState(2))
                .mapToDouble(state -> Roots.between(value -> rates(state, value)[flow], from, to, 0))
                .toArray();
        // The last bits are rounded away, so that the flow is exactly 0 at the end of a share.
        return axis.near(roots[0], roots[1], Tolerance.SAME_ROOT)
                ? Double.parseDouble(Numerals.format(roots[0], 14))
                : Double.NaN;
    }

    private double[] genericState(int number) {
        return controlled.work().genericState(controlled.work().network().dynamic(), number);
    }

    private double[] rates(double[] state, double value) {
        controlled.apply(value, 1);
        return controlled.work().flowRates(state);
    }
}
