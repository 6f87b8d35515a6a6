package org.epifold.analysis.assumptions.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.assumptions.internal.Witnesses.Rates;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.system.Vanishing;
import org.epifold.model.Compartment;
import org.epifold.model.Flow;
import org.epifold.model.Symbol;

/** That there is an infection to analyse, that it is marked throughout, and A3 and A4. */
final class InfectionChecks {
    /** Terms have cancelled if their sum is below this share of their sizes. */
    private static final double CANCELLED = 1e-13;

    private final CompiledSystem system;
    private final Witnesses witnesses;
    private final Findings findings;
    private final List<Flow> infections;

    /** Compartments that are not marked as infected, and have been said to need it. */
    private final Set<Compartment> unmarked = new HashSet<>();

    InfectionChecks(CompiledSystem system, Witnesses witnesses, Findings findings) {
        this.system = system;
        this.witnesses = witnesses;
        this.findings = findings;
        infections = system.flows().stream().filter(Flow::isInfection).toList();
    }

    void run(Progress progress) {
        if (system.infected().length == 0) {
            noInfected();
            return;
        }
        infections.forEach(this::checkTarget);
        for (int number = 0; number < Witnesses.SPREADS; number++) {
            progress.check();
            checkSpontaneous(witnesses.spread(number, i -> !system.isInfected(i)));
        }
        if (infections.isEmpty() && unmarked.isEmpty()) {
            Compartment first = system.compartments().get(system.infected()[0]);
            findings.add(Diagnostic.error(
                    "no-infection",
                    "Nobody is ever infected: no gain of " + first.getName() + " or another infected compartment comes"
                            + " from contact with the infected. Add an infection, or mark one with "
                            + (first.getEquation() == null ? "infection in place of flow." : "new(...)."),
                    first.getSource()));
        } else if (!infections.isEmpty() && !infections.get(0).isInferred()) {
            checkUnmarked();
        }
    }

    private void noInfected() {
        List<Compartment> targets = infections.stream()
                .map(Flow::getTo)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<Compartment> all = targets.isEmpty() ? system.compartments() : targets;
        String remedy = all.isEmpty()
                ? "Declare the compartments, those with infected individuals as \"infected compartment\"."
                : "Write \"infected\" before each compartment that holds infected individuals"
                        + (targets.isEmpty() ? "." : ", such as " + Phrases.list(targets) + ".");
        findings.add(Diagnostic.error(
                "no-infected",
                "No compartment is marked as infected, so there is no R0. " + remedy,
                all.isEmpty() ? null : all.get(0).getSource(),
                Phrases.declared(targets)));
    }

    private void checkTarget(Flow flow) {
        Compartment to = flow.getTo();
        String plain = flow.isRecovered() ? "remove new(...)." : "write flow in place of infection.";
        if (to == null) {
            findings.error(
                    flow,
                    "infection-into-uninfected",
                    () -> "This infection leads nowhere. Name the infected compartment that it enters, or " + plain);
        } else if (!to.isInfected() && unmarked.add(to)) {
            findings.error(
                    flow,
                    "infection-into-uninfected",
                    () -> "New infections enter " + to.getName() + ", which is not infected. Mark " + to.getName()
                            + " as infected, or " + plain,
                    to.getDeclaredName());
        }
    }

    private void checkSpontaneous(Rates at) {
        for (int f = 0; f < at.rate().length; f++) {
            Flow flow = system.flows().get(f);
            int from = system.from(f);
            boolean enters =
                    flow.getTo() != null && flow.getTo().isInfected() && (from < 0 || !system.isInfected(from));
            if (enters && at.sign(f) > 0 && findings.isOpen(flow) && !cancels(flow, at)) {
                spontaneous(flow, at.rate()[f], at);
            }
        }
    }

    /** Terms of an equation that cancel where nobody is infected, as N and S do in N - S. */
    private boolean cancels(Flow flow, Rates at) {
        int to = system.position(flow.getTo());
        return flow.isRecovered() && Math.abs(at.net()[to]) < CANCELLED * at.gross()[to];
    }

    private void spontaneous(Flow flow, double rate, Rates at) {
        List<Compartment> used = Phrases.compartments(flow.getRate()).stream()
                .filter(compartment -> !compartment.isInfected())
                .toList();
        List<Compartment> carriers = carriers(flow, used, at);
        if (unmarked.contains(flow.getFrom()) || carriers.stream().anyMatch(unmarked::contains)) {
            return;
        }
        unmarked.addAll(carriers);
        findings.error(
                flow,
                "infection-without-infected",
                () -> Phrases.subject(flow) + " adds " + Phrases.rate(system.model(), rate) + " to "
                        + flow.getTo().getName() + " when nobody is infected" + Phrases.aside(system, used, at.state())
                        + ", so the infection can never be absent. "
                        + (carriers.isEmpty()
                                ? "Set this rate to 0 to analyse the model, or make it vanish with the infected."
                                : "If " + Phrases.list(carriers) + " can carry the infection, mark it as infected."),
                Phrases.declared(carriers));
    }

    /** The uninfected compartments behind a rate that only the infection fills: the latent, or a reservoir. */
    private List<Compartment> carriers(Flow flow, List<Compartment> used, Rates at) {
        Set<Compartment> filled = new HashSet<>();
        Set<Compartment> healthy = new HashSet<>();
        for (int f = 0; f < at.rate().length; f++) {
            Flow other = system.flows().get(f);
            (at.rate()[f] == 0 ? filled : healthy).add(other.getTo());
            if (other.isInfection() && (at.rate()[f] == 0 || other.equals(flow))) {
                healthy.add(other.getFrom());
            }
        }
        Set<Symbol> factors = new Vanishing().of(flow.getRate());
        List<Compartment> carriers = new ArrayList<>(used);
        carriers.removeIf(c -> !filled.contains(c) || healthy.contains(c) || !factors.contains(c));
        if (carriers.size() > 1) {
            carriers.remove(flow.getFrom());
        }
        return carriers;
    }

    private void checkUnmarked() {
        Contact contact = new Contact();
        Map<Object, List<Flow>> byPlace = new LinkedHashMap<>();
        for (Flow flow : system.flows()) {
            if (!flow.isInfection()
                    && contact.isExplicit(flow)
                    && findings.isOpen(flow)
                    && !unmarked.contains(flow.getFrom())) {
                byPlace.computeIfAbsent(Objects.requireNonNullElse(flow.getSource(), flow), key -> new ArrayList<>())
                        .add(flow);
            }
        }
        byPlace.values().stream().limit(Findings.MOST).forEach(flows -> {
            Flow flow = flows.get(0);
            findings.add(Diagnostic.warning(
                    "unmarked-infection",
                    Phrases.subject(flow) + " is driven by the infected, but is not counted as new infections, so R0"
                            + " may be wrong. If it is one, "
                            + (flow.isRecovered() ? "put it in new(...)." : "write infection in place of flow."),
                    flow.getSource(),
                    Marking.edits(system.model(), flows)));
        });
    }
}
