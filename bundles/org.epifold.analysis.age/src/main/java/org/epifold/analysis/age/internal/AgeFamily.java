package org.epifold.analysis.age.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.age.internal.operator.AgeKernel;
import org.epifold.analysis.age.internal.operator.AgeMesh;
import org.epifold.analysis.age.internal.operator.AgeRates;
import org.epifold.analysis.age.internal.operator.ForceOperator;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Parameter;
import org.jspecify.annotations.Nullable;

/** The operator of an age-structured model at one resolution, for any value of the control. For one thread. */
final class AgeFamily {
    /** Two products of the same few factors differ by no more than this share. */
    private static final double ROUNDING = 1e-13;

    private static final int REMEMBERED = 8;

    private final Scenario scenario;
    private final @Nullable Parameter control;
    private final double present;
    private final int order;
    private final ForceOperator operator;
    private final boolean shapesKernel;
    private final boolean multiplier;
    private final Map<Double, Optional<ForceOperator>> recent = new LinkedHashMap<>();

    /**
     * Integrates the rates at the present values.
     *
     * @throws AnalysisException if one is negative or not defined
     */
    AgeFamily(Scenario scenario, int resolution) {
        this.scenario = scenario;
        control = scenario.control().orElse(null);
        present = control == null ? 1 : scenario.value(control);
        AgeRates rates = AgeRates.checked(scenario);
        order = 8 + resolution / 3;
        AgeKernel kernel = AgeKernel.of(rates, AgeMesh.of(rates, resolution), order);
        if (kernel == null || Double.isNaN(rates.contactsPerHead(kernel.population()))) {
            throw AgeRates.illDefined(scenario);
        }
        operator = new ForceOperator(kernel, rates, 1);
        int input = control == null ? -1 : CompiledSystem.of(scenario).input(control);
        shapesKernel = control != null && rates.shapesKernel(input);
        multiplier = control != null && present > 0 && !rates.shapesSurvival(input) && scalesTransmission(control);
    }

    /** Whether the control is a factor of the transmission or of the contacts, and nothing else. */
    private boolean scalesTransmission(Parameter varied) {
        AgeRates here = operator.rates();
        SplittableRandom random = new SplittableRandom(1);
        for (double factor = 1.0 / 4096; factor < 1e7; factor *= 32) {
            AgeRates there = new AgeRates(scenario.with(varied.getName(), present * factor));
            for (int k = 0; k < 100; k++) {
                double age = random.nextDouble() * here.maximumAge();
                double partner = random.nextDouble() * here.maximumAge();
                double duration = random.nextDouble() * partner;
                double population =
                        random.nextDouble(0.01, 1) * operator.kernel().population();
                double expected = factor * here.transmission(age, partner, duration) * here.contactsPerHead(population);
                double actual = there.transmission(age, partner, duration) * there.contactsPerHead(population);
                if (!(Math.abs(actual - expected) <= ROUNDING * expected)) {
                    return false;
                }
            }
        }
        return true;
    }

    boolean isMultiplier() {
        return multiplier;
    }

    /** Whether each value of the control has its own kernel. */
    boolean isDear() {
        return shapesKernel && !multiplier;
    }

    ForceOperator present() {
        return operator;
    }

    /** Null where a rate is negative or not defined. */
    @Nullable
    ForceOperator at(double value) {
        if (control == null || multiplier || value == present) {
            return value >= 0 || value == present ? operator.times(value == present ? 1 : value / present) : null;
        }
        if (!recent.containsKey(value)) {
            if (recent.size() == REMEMBERED) {
                recent.remove(recent.keySet().iterator().next());
            }
            AgeRates rates = new AgeRates(scenario.with(control.getName(), value));
            AgeKernel kernel = shapesKernel ? AgeKernel.of(rates, operator.mesh(), order) : operator.kernel();
            recent.put(value, Optional.ofNullable(kernel).map(known -> new ForceOperator(known, rates, 1)));
        }
        return recent.getOrDefault(value, Optional.empty()).orElse(null);
    }
}
