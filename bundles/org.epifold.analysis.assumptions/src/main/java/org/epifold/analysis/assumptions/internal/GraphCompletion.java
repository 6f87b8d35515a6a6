package org.epifold.analysis.assumptions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.assumptions.internal.terms.FlowRecovery;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.Total;
import org.epifold.analysis.threshold.steady.Totals;
import org.epifold.expression.text.Names;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.Parameter;
import org.jspecify.annotations.Nullable;

/** Adds to a graph what the modeller may leave out: the flows behind equations, the new infections, the control. */
public final class GraphCompletion {
    private static final int LONGEST_RATE = 60;

    private GraphCompletion() {}

    /** Changes the graph, and says what it chose and which terms do not pair up. A second call changes nothing. */
    public static List<Diagnostic> complete(Model model, Progress progress) {
        FlowRecovery recovery =
                model.getCompartments().stream().anyMatch(compartment -> compartment.getEquation() != null)
                                && model.getFlows().stream().noneMatch(Flow::isRecovered)
                        ? new FlowRecovery(model)
                        : null;
        List<Diagnostic> found = completeFlows(model, recovery, Set.of(), Set.of());
        Set<Compartment> totals = new HashSet<>();
        Set<Compartment> ofInfected = new HashSet<>();
        List<Compartment> all = model.getCompartments();
        for (Total total : Totals.of(Scenario.of(model))) {
            totals.add(all.get(total.compartment()));
            if (total.kind() == Total.Kind.SUM
                    && Arrays.stream(total.parts()).allMatch(i -> all.get(i).isInfected())) {
                ofInfected.add(all.get(total.compartment()));
            }
        }
        if (!totals.isEmpty()) {
            // Marked as infected, a total of the infected would count them twice.
            ofInfected.forEach(total -> total.setInfected(false));
            found = completeFlows(model, recovery, totals, ofInfected);
        }
        Scenario scenario = Scenario.of(model);
        if (recovery != null) {
            found.addAll(recovery.unbalanced(scenario, totals));
        }
        if (model.getControl() == null) {
            ControlChoice.of(scenario, progress)
                    .map(control -> take(control, model))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** Which compartments are totals shows only in the flows, so these are made again once that is known. */
    private static List<Diagnostic> completeFlows(
            Model model, @Nullable FlowRecovery recovery, Set<Compartment> totals, Set<Compartment> ofInfected) {
        if (recovery != null) {
            List<Flow> flows = new ArrayList<>(model.getFlows());
            flows.removeIf(Flow::isRecovered);
            flows.addAll(recovery.flows(totals));
            model.getFlows().clear();
            model.getFlows().addAll(flows);
        }
        for (Flow flow : totals.isEmpty() ? List.<Flow>of() : model.getFlows()) {
            if (flow.isInferred() || ofInfected.contains(flow.getTo())) {
                flow.setInfection(false);
                flow.setInferred(false);
            }
        }
        List<Diagnostic> chosen = new ArrayList<>();
        if (model.getFlows().stream().noneMatch(Flow::isInfection)) {
            inferInfections(model, new Contact(ofInfected), chosen);
        }
        CompiledSystem.forget(model);
        return chosen;
    }

    private static void inferInfections(Model model, Contact contact, List<Diagnostic> chosen) {
        boolean explicit = model.getFlows().stream().anyMatch(contact::isExplicit);
        List<Flow> infections = model.getFlows().stream()
                .filter(flow -> contact.isExplicit(flow) || (contact.isImplicit(flow) && !(explicit && isGrowth(flow))))
                .toList();
        if (infections.isEmpty()) {
            return;
        }
        for (Flow flow : infections) {
            flow.setInfection(true);
            flow.setInferred(true);
        }
        chosen.add(Diagnostic.info(
                "inferred-infections",
                "No new infections are marked, so " + (infections.size() == 1 ? "this was" : "these were")
                        + " taken: "
                        + Spelling.list(infections.stream()
                                .map(GraphCompletion::describe)
                                .distinct()
                                .toList())
                        + ". R0 depends on the choice; to make it yourself, use "
                        + (infections.get(0).isRecovered() ? "new(...)." : "infection in place of flow."),
                infections.get(0).getSource(),
                Marking.edits(model, infections)));
    }

    /** With the rate, unless that is a long sum. */
    private static String describe(Flow flow) {
        String rate = Names.write(flow.getRate());
        return Phrases.name(flow) + (rate.length() > LONGEST_RATE ? "" : " (" + rate + ")");
    }

    /** Logistic growth of a pathogen, r * B * (1 - B / K), has the form of an infection but involves no other. */
    private static boolean isGrowth(Flow flow) {
        return Phrases.compartments(flow.getRate()).size() == 1;
    }

    /** For a model whose rates of infection are not those of flows. */
    public static List<Diagnostic> chooseControl(Model model, List<Expression> rates) {
        return model.getControl() != null
                ? List.of()
                : new ControlCandidates(CompiledSystem.of(model), rates)
                        .ranked().stream()
                                .limit(1)
                                .map(control -> take(control, model))
                                .toList();
    }

    private static Diagnostic take(Parameter control, Model model) {
        model.setControl(control);
        model.setControlInferred(true);
        return Diagnostic.info(
                "inferred-control",
                "No control is named, so " + control.getName() + " was taken"
                        + (control.getSubscripts().isEmpty()
                                ? ""
                                : ", which is one element of " + control.getDeclaredName() + " alone")
                        + ". Write \"control " + control.getName() + "\" to keep it, or name another parameter.",
                control.getSource(),
                control.getName());
    }
}
