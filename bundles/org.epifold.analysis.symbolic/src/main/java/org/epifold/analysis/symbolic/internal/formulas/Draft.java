package org.epifold.analysis.symbolic.internal.formulas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.formulas.FormulasResult.Quantity;
import org.epifold.analysis.symbolic.internal.model.IgnoredEvents;
import org.epifold.analysis.symbolic.internal.notation.Formula;
import org.epifold.model.Compartment;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/** What has been derived so far. The algebra's thread writes it, and the caller's may read it at any moment. */
final class Draft {
    private final Scenario scenario;
    private final Map<Quantity, Formula> formulas = new EnumMap<>(Quantity.class);
    private final Map<Quantity, String> missing = new EnumMap<>(Quantity.class);
    private final Set<Formula> abbreviations = new LinkedHashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final List<String> notes = new ArrayList<>();
    private Map<String, Formula> diseaseFree = Map.of();
    private List<List<Formula>> infections = List.of();
    private List<List<Formula>> transitions = List.of();
    private List<List<Formula>> nextGeneration = List.of();
    private @Nullable Formula thresholdName;
    private @Nullable EndemicPolynomial endemic;
    private int checks;
    private boolean complete = true;

    Draft(Scenario scenario) {
        this.scenario = scenario;
        notes.addAll(IgnoredEvents.notes(scenario));
    }

    /** Takes a step. If it stops, what it was to give is missing for that reason, and the next step is still tried. */
    void attempt(Set<Quantity> aims, Runnable step) {
        try {
            step.run();
        } catch (NoFormula stop) {
            giveUp(aims, stop);
        }
    }

    synchronized void giveUp(Set<Quantity> aims, NoFormula stop) {
        for (Quantity aim : aims) {
            if (!aim.words().isEmpty()
                    && !formulas.containsKey(aim)
                    && missing.putIfAbsent(aim, stop.reason()) == null) {
                // Few models have an endemic polynomial that fits on a page, so its absence is no failure.
                boolean optional = aims.equals(Set.of(Quantity.POLYNOMIAL, Quantity.FOLD));
                complete &= !stop.isUnfinished() || optional;
            }
        }
    }

    /** Ends the work for a reason that holds for everything that is still open. */
    synchronized void abandon(NoFormula stop) {
        giveUp(EnumSet.allOf(Quantity.class), stop);
        complete = false;
    }

    synchronized void put(Quantity quantity, Formula formula) {
        formulas.put(quantity, formula);
    }

    synchronized boolean has(Quantity quantity) {
        return formulas.containsKey(quantity);
    }

    synchronized void diseaseFree(Map<String, Formula> state) {
        diseaseFree = Collections.unmodifiableMap(state);
    }

    synchronized void matrices(List<List<Formula>> f, List<List<Formula>> v) {
        infections = f.stream().map(List::copyOf).toList();
        transitions = v.stream().map(List::copyOf).toList();
    }

    synchronized void nextGeneration(List<List<Formula>> k) {
        nextGeneration = k;
    }

    synchronized void thresholdName(Formula name) {
        thresholdName = name;
    }

    synchronized void endemic(EndemicPolynomial polynomial) {
        endemic = polynomial;
    }

    synchronized void abbreviate(Formula definition) {
        abbreviations.add(definition);
    }

    synchronized void assume(String condition) {
        assumptions.add(condition);
    }

    synchronized void note(String sentence) {
        notes.add(sentence);
    }

    synchronized void checked(int points) {
        checks = points;
    }

    synchronized FormulasResult result() {
        return new FormulasResult(
                diseaseFree,
                scenario.model().getCompartments().stream()
                        .filter(Compartment::isInfected)
                        .map(Symbol::getName)
                        .toList(),
                infections,
                transitions,
                nextGeneration,
                scenario.control().map(Symbol::getName).orElse(null),
                thresholdName,
                Collections.unmodifiableMap(new EnumMap<>(formulas)),
                Collections.unmodifiableMap(new EnumMap<>(missing)),
                endemic,
                List.copyOf(abbreviations),
                List.copyOf(assumptions),
                List.copyOf(notes),
                checks,
                complete);
    }
}
