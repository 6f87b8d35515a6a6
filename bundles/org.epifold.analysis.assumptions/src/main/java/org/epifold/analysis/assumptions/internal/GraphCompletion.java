package org.epifold.analysis.assumptions.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.assumptions.internal.terms.FlowRecovery;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.text.Names;
import org.epifold.model.AgeStructure;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.Parameter;
import org.jspecify.annotations.Nullable;

/** Adds to a graph what the modeller may leave out: the flows behind equations, the new infections, the control. */
public final class GraphCompletion {
    private static final int LONGEST_RATE = 60;

    private GraphCompletion() {}

    /** Changes the graph, and says what it chose. A second call changes nothing. */
    public static List<Diagnostic> complete(Model model) {
        List<Diagnostic> chosen = new ArrayList<>();
        if (model.getCompartments().stream().anyMatch(compartment -> compartment.getEquation() != null)
                && model.getFlows().stream().noneMatch(Flow::isRecovered)) {
            model.getFlows().addAll(FlowRecovery.of(model));
        }
        if (model.getFlows().stream().noneMatch(Flow::isInfection)) {
            inferInfections(model, chosen);
        }
        if (model.getControl() == null) {
            inferControl(model, chosen);
        }
        CompiledSystem.forget(model);
        return chosen;
    }

    private static void inferInfections(Model model, List<Diagnostic> chosen) {
        Contact contact = new Contact();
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

    /** Infections by contact come first: the factor of vertical transmission is the birth rate, which is no lever. */
    private static @Nullable Parameter controlOfFlows(Model model) {
        List<Flow> infections =
                model.getFlows().stream().filter(Flow::isInfection).toList();
        Contact contact = new Contact();
        Parameter control = ControlChoice.among(
                model,
                infections.stream()
                        .filter(contact::isHorizontal)
                        .map(Flow::getRate)
                        .toList());
        return control != null
                ? control
                : ControlChoice.among(
                        model, infections.stream().map(Flow::getRate).toList());
    }

    private static void inferControl(Model model, List<Diagnostic> chosen) {
        AgeStructure age = model.getAgeStructure();
        Parameter control = age == null
                ? controlOfFlows(model)
                : ControlChoice.among(
                        model,
                        Stream.of(age.getTransmission(), age.getContacts())
                                .filter(Objects::nonNull)
                                .toList());
        if (control != null) {
            model.setControl(control);
            model.setControlInferred(true);
            chosen.add(Diagnostic.info(
                    "inferred-control",
                    "No control is named, so " + control.getName() + " was taken from the rate of infection. Write"
                            + " \"control " + control.getName() + "\" to keep it, or name another parameter.",
                    control.getSource(),
                    control.getName()));
        }
    }
}
