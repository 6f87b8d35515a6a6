package org.epifold.sbml.internal.infected;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;

/**
 * A guess of the infected, by name.
 *
 * @param spreaders those on which R0 depends
 * @param deadEnds those that infect nobody
 */
public record InfectedCompartments(List<String> spreaders, List<String> deadEnds) {
    public static final InfectedCompartments NONE = new InfectedCompartments(List.of(), List.of());

    /** Each compartment costs a few evaluations of all rates. */
    private static final int MOST = 2000;

    /** Guesses among the open compartments. It finds none where nothing multiplies, or in too large a model. */
    public static InfectedCompartments of(Scenario scenario, Predicate<Compartment> open, Progress progress) {
        List<Compartment> all = scenario.model().getCompartments();
        if (all.size() > MOST || all.stream().noneMatch(open)) {
            return NONE;
        }
        FlowProbe probe = new FlowProbe(scenario, progress);
        BitSet spreaders = Transmission.spreaders(probe);
        if (spreaders.isEmpty()) {
            probe = new FlowProbe(switchedOn(scenario), progress);
            spreaders = Transmission.spreaders(probe);
        }
        return new InfectedCompartments(names(spreaders, all, open), names(DeadEnds.of(probe, spreaders), all, open));
    }

    public List<String> all() {
        return Stream.concat(spreaders.stream(), deadEnds.stream()).toList();
    }

    /** The names, with the reason for each group. */
    public String explained() {
        String first = Spelling.list(spreaders) + ", which " + (spreaders.size() == 1 ? "keeps" : "keep")
                + " the infection going";
        String second = Spelling.list(deadEnds) + ", which " + (deadEnds.size() == 1 ? "counts" : "count")
                + " in the prevalence but not in R0";
        return deadEnds.isEmpty() ? first : spreaders.isEmpty() ? second : first + ", and " + second;
    }

    /** Transmission may be 0 as the file is saved, or until an event. */
    private static Scenario switchedOn(Scenario scenario) {
        Scenario on = scenario;
        for (Parameter parameter : scenario.model().getParameters()) {
            if (parameter.getValue() instanceof Constant
                    && !parameter.isStructural()
                    && scenario.value(parameter) == 0) {
                on = on.with(parameter.getName(), 0.5);
            }
        }
        return on;
    }

    private static List<String> names(BitSet chosen, List<Compartment> all, Predicate<Compartment> open) {
        return chosen.stream()
                .mapToObj(all::get)
                .filter(open)
                .map(Symbol::getName)
                .toList();
    }
}
