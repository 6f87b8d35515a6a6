package org.epifold.analysis.age.internal.operator;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.AgeStructure;
import org.epifold.model.AgeVariable;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.Tape;

/** The entries of an age structure at one set of parameter values, for one thread. */
public final class AgeRates {
    private static final int AGE = AgeVariable.AGE.getValue();
    private static final int PARTNER_AGE = AgeVariable.PARTNER_AGE.getValue();
    private static final int DURATION = AgeVariable.DURATION.getValue();
    private static final int POPULATION = AgeVariable.POPULATION.getValue();

    private final Tapes tapes;
    private final Evaluator mortality;
    private final Evaluator removal;
    private final Evaluator transmission;
    private final Evaluator contacts;

    private final double maximumAge;
    private final double births;

    private record Tapes(Tape constants, Tape mortality, Tape removal, Tape transmission, Tape contacts) {
        static Tapes of(CompiledSystem system) {
            AgeStructure block = system.model().getAgeStructure();
            return new Tapes(
                    system.tape(Arrays.asList(block.getMaximumAge(), block.getBirths())),
                    system.tape(Collections.singletonList(block.getMortality())),
                    system.tape(Collections.singletonList(block.getRemoval())),
                    system.tape(Collections.singletonList(block.getTransmission())),
                    system.tape(Collections.singletonList(block.getContacts())));
        }
    }

    public AgeRates(Scenario scenario) {
        CompiledSystem system = CompiledSystem.of(scenario);
        tapes = system.derived(Tapes.class, Tapes::of);
        double[] inputs = system.inputs();
        Evaluator constants = new Evaluator(tapes.constants(), inputs).evaluate();
        maximumAge = constants.output(0);
        births = constants.output(1);
        mortality = new Evaluator(tapes.mortality(), inputs);
        removal = new Evaluator(tapes.removal(), inputs);
        transmission = new Evaluator(tapes.transmission(), inputs);
        contacts = new Evaluator(tapes.contacts(), inputs);
    }

    public double maximumAge() {
        return maximumAge;
    }

    public double births() {
        return births;
    }

    /** NaN where it is negative, as are the other rates. */
    public double mortality(double age) {
        mortality.set(AGE, age);
        return rate(mortality);
    }

    public double removal(double duration, double ageAtInfection) {
        removal.set(AGE, ageAtInfection);
        removal.set(DURATION, duration);
        return rate(removal);
    }

    public double transmission(double age, double partnerAge, double duration) {
        transmission.set(AGE, age);
        transmission.set(PARTNER_AGE, partnerAge);
        transmission.set(DURATION, duration);
        return rate(transmission);
    }

    /** C(P) / P. */
    public double contactsPerHead(double population) {
        contacts.set(POPULATION, population);
        return rate(contacts) / population;
    }

    /** The derivative of the logarithm of C(P) / P. */
    public double crowding(double population) {
        contacts.set(POPULATION, population);
        double slope = contacts.linearise().byInput(POPULATION, new double[1])[0];
        return contacts.output(0) == 0 ? 0 : slope / contacts.output(0) - 1 / population;
    }

    private static double rate(Evaluator evaluator) {
        double rate = evaluator.evaluate().output(0);
        return rate >= 0 ? rate : Double.NaN;
    }

    /** Changes wherever the mortality or the removal of someone infected at one age jumps or bends at another. */
    long hazardPiece(double age, double ageAtInfection) {
        mortality(age);
        removal(age - ageAtInfection, ageAtInfection);
        return 31 * mortality.piece() + 1_000_000_007L * removal.piece();
    }

    long transmissionPiece(double age, double partnerAge, double duration) {
        transmission(age, partnerAge, duration);
        return transmission.piece();
    }

    /** Whether an input bears on anything but the contacts. */
    public boolean shapesKernel(int input) {
        return shapesSurvival(input) || tapes.transmission().uses(input);
    }

    /** Whether it bears on anything but the transmission and the contacts. */
    public boolean shapesSurvival(int input) {
        return Stream.of(tapes.constants(), tapes.mortality(), tapes.removal()).anyMatch(tape -> tape.uses(input));
    }

    private boolean dependsOnTime(int timeInput) {
        return shapesKernel(timeInput) || tapes.contacts().uses(timeInput);
    }

    /** The rates of a model that has a life span, births, and no dependence on time. */
    public static AgeRates checked(Scenario scenario) {
        AgeRates rates = new AgeRates(scenario);
        if (rates.dependsOnTime(CompiledSystem.of(scenario).timeInput())) {
            throw AnalysisException.model(
                    "time-dependent",
                    "The rates of an age structure cannot depend on t.",
                    scenario.model().getAgeStructure().getSource());
        } else if (!(rates.maximumAge() > 0
                && rates.births() > 0
                && Double.isFinite(rates.maximumAge() * rates.births()))) {
            throw illDefined(scenario);
        }
        return rates;
    }

    /** The fault of a model whose rates cannot be integrated. */
    public static AnalysisException illDefined(Scenario scenario) {
        return AnalysisException.model(
                "negative-rate",
                "The maximum age and the births have to be positive, and no rate may be negative or"
                        + " undefined at any age.",
                scenario.model().getAgeStructure().getSource());
    }
}
