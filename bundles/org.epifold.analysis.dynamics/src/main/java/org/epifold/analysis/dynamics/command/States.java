package org.epifold.analysis.dynamics.command;

import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.State;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.numerics.Vectors;

/** States as users give them on the command line. */
public final class States {
    private States() {}

    /**
     * The start values, with those that an option such as {@code S=0.3,I=0.1} names replaced.
     *
     * @throws AnalysisException if a name is no compartment, or a value is negative
     */
    public static double[] given(Scenario scenario, Options options, Option option) {
        double[] state = scenario.start().toArray();
        options.assignments(option).forEach((name, value) -> {
            if (value < 0) {
                throw AnalysisException.usage("--" + option.name() + " gives " + name + " a negative value.");
            }
            state[compartment(scenario, name, option)] = value;
        });
        return state;
    }

    /**
     * The values of a state that a program gives.
     *
     * @throws AnalysisException unless it has the model's compartments in their order, each with a finite value
     */
    public static double[] checked(Scenario scenario, State state) {
        if (!state.names().equals(scenario.start().names()) || !Vectors.isFinite(state.toArray())) {
            throw AnalysisException.usage("The state needs a finite value for each of "
                    + Spelling.list(scenario.start().names()) + ", in this order.");
        }
        return state.toArray();
    }

    /** The place of the compartment that an option names. */
    public static int compartment(Scenario scenario, String name, Option option) {
        List<String> names = CompiledSystem.of(scenario).names();
        int index = names.contains(name) ? names.indexOf(name) : names.indexOf(plain(name));
        if (index < 0) {
            throw AnalysisException.usage("--" + option.name() + " names " + name
                    + ", which is not a compartment of this model." + Spelling.suggestion(name, names));
        }
        return index;
    }

    /** A typed name as the model spells it: without spaces among its subscripts, and with one kind of mu. */
    public static String plain(String name) {
        return name.replace(" ", "").replace('µ', 'μ');
    }
}
