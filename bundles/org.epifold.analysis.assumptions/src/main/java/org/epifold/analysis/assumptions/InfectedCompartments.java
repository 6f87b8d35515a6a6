package org.epifold.analysis.assumptions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Draft;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.assumptions.internal.GraphCompletion;
import org.epifold.analysis.assumptions.internal.infected.DeadEnds;
import org.epifold.analysis.assumptions.internal.infected.FlowProbe;
import org.epifold.analysis.assumptions.internal.infected.Transmission;
import org.epifold.analysis.reading.Reading;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Model;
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

    /**
     * Guesses among the open compartments. It finds none where nothing multiplies, or in too large a model.
     *
     * @param model a graph to spare, since it is completed here without knowing who is infected
     */
    public static InfectedCompartments of(
            Model model, Map<String, Double> settings, Predicate<Compartment> open, Progress progress) {
        List<Compartment> all = model.getCompartments();
        if (all.size() > MOST) {
            return NONE;
        }
        GraphCompletion.complete(model, progress);
        Scenario scenario = Reading.scenario(model, settings);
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

    /** A draft in which these are marked, with a diagnostic and a comment that say so. */
    public Draft noted(Draft draft) {
        Model model = draft.model();
        if (model == null || all().isEmpty()) {
            return draft;
        }
        String[] infected = model.getCompartments().stream()
                .filter(Compartment::isInfected)
                .map(Symbol::getName)
                .toArray(String[]::new);
        List<Diagnostic> diagnostics = new ArrayList<>(draft.diagnostics());
        diagnostics.add(
                0,
                Diagnostic.info(
                        "inferred-infected",
                        (infected.length > all().size()
                                        ? "Of the species added since the export, these were guessed to be infected: "
                                        : "The file does not say who is infected, so these were guessed: ")
                                + explained() + ". If that is wrong, name the infected with --infected.",
                        model.getSource(),
                        infected));
        Map<String, String> comments = new HashMap<>(draft.comments());
        comments.merge(
                model.getCompartments().get(0).getName(),
                "Guessed to be infected: " + explained() + ".",
                (own, guess) -> guess + " " + own);
        return new Draft(model, diagnostics, comments);
    }

    /** The names, with the reason for each group. */
    private String explained() {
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
