package org.epifold.analysis.symbolic.internal.formulas;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.symbolic.EndemicPolynomial;
import org.epifold.analysis.symbolic.Formula;
import org.epifold.analysis.symbolic.FormulasResult;
import org.epifold.analysis.symbolic.FormulasResult.Quantity;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.text.Notes;
import org.epifold.model.Compartment;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/** What has been derived so far. The algebra's thread writes it, and the caller's may read it at any moment. */
final class Draft {
    final List<String> notes = new CopyOnWriteArrayList<>();
    final Set<Formula> abbreviations = new CopyOnWriteArraySet<>();
    final Set<String> assumptions = new CopyOnWriteArraySet<>();
    volatile Map<String, Formula> diseaseFree = Map.of();
    volatile List<List<Formula>> infections = List.of();
    volatile List<List<Formula>> transitions = List.of();
    volatile List<List<Formula>> nextGeneration = List.of();
    volatile @Nullable Formula thresholdName;
    volatile @Nullable Direction always;
    volatile @Nullable EndemicPolynomial endemic;
    volatile int checks;

    private final Scenario scenario;
    private final Map<Quantity, Formula> formulas = new EnumMap<>(Quantity.class);
    private final Map<Quantity, String> missing = new EnumMap<>(Quantity.class);
    private boolean complete = true;

    Draft(Scenario scenario) {
        this.scenario = scenario;
        notes.addAll(Notes.events(scenario));
    }

    /** Takes a step. If it stops, what it was to give is missing for that reason, and the next step is still tried. */
    void attempt(Set<Quantity> aims, Runnable step) {
        try {
            step.run();
        } catch (NoFormula stop) {
            giveUp(aims, stop);
        }
    }

    private synchronized void giveUp(Set<Quantity> aims, NoFormula stop) {
        for (Quantity aim : aims) {
            boolean restated = aim == Quantity.CRITERION || aim == Quantity.CRITERION_AT_THRESHOLD;
            if (!restated && !formulas.containsKey(aim) && missing.putIfAbsent(aim, stop.reason()) == null) {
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
                always,
                endemic,
                List.copyOf(abbreviations),
                List.copyOf(assumptions),
                List.copyOf(notes),
                checks,
                complete);
    }
}
