package org.epifold.analysis.eradication.internal.compartments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Certify;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.Eradication.Reason;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.Strain;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.eradication.branch.ModelFigures;
import org.epifold.analysis.eradication.internal.continuation.BranchSet;
import org.epifold.analysis.eradication.internal.continuation.BranchSolution;
import org.epifold.analysis.eradication.internal.continuation.FollowedBranch;
import org.epifold.analysis.eradication.internal.effort.BranchReport;
import org.epifold.analysis.eradication.internal.effort.ControlSearch;
import org.epifold.analysis.eradication.internal.proof.Certifier;
import org.epifold.analysis.eradication.internal.proof.Enclosure;
import org.epifold.analysis.eradication.internal.text.EffortNotes;
import org.epifold.analysis.eradication.internal.text.Gaps;
import org.epifold.analysis.eradication.internal.text.SearchMethod;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.CentreManifold;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.DiseaseFreeState;
import org.epifold.analysis.threshold.steady.InfectionCycle;
import org.jspecify.annotations.Nullable;

/** {@code analyse} for a model with compartments: one run, on one thread. */
public final class CompartmentMethod {
    /** The search looks past the critical value at most so many times, since each branch that it finds moves that. */
    private static final int MOST_PROBES = 8;

    private final Scenario scenario;
    private final Detail detail;
    private final Progress progress;
    private final ControlledSystem controlled;
    private final AutonomousSystem work;
    private final ModelReview review;
    private final Certifier certifier;

    private CompartmentMethod(Scenario scenario, Detail detail, Certify certify, Progress progress) {
        this.scenario = scenario;
        this.detail = detail;
        this.progress = progress;
        progress.report("Finding the disease-free state", Double.NaN);
        controlled = new ControlledSystem(scenario, scenario.control().orElse(null), progress);
        work = controlled.work();
        review = new ModelReview(controlled);
        certifier =
                new Certifier(scenario, controlled.free().state(), work.system().sums(), certify, progress);
    }

    /** As {@link ModelKind#analyse}. */
    public static EradicationResult analyse(Scenario scenario, Detail detail, Certify certify, Progress progress) {
        CompartmentMethod method = new CompartmentMethod(scenario, detail, certify, progress);
        Control control = ControlSearch.control(scenario);
        return control == null ? method.withoutControl() : method.withControl(control);
    }

    private EradicationResult withControl(Control declared) {
        ImpliedRange range = new ImpliedRange(controlled, scenario.parameter(declared.name()), declared);
        Control control = range.control();
        progress.report("Finding the threshold", Double.NaN);
        double spacing = work.system().size() <= EquilibriumCurve.SMALL ? 0.5 : 2;
        ControlSearch search = new ControlSearch(control, this::r0, spacing, progress);
        Threshold threshold = search.scan()
                .nearest()
                .map(crossing -> threshold(crossing.value()))
                .orElse(null);

        boolean special = applyOrdinaryValue(search.branches().axis());
        EndemicSearch overRange = new EndemicSearch(controlled, search.branches(), true);
        overRange.run(search.scan());
        probePastCriticalValue(search, overRange);
        EndemicSearch here = special ? atPresentValues() : overRange;

        Optional<List<Enclosure>> proved = proveEquilibria(here);
        if (!overRange.isRuledOut()) {
            certifier.effort(
                    scenario.parameter(control.name()),
                    search.branches().axis(),
                    search::eradication,
                    missed -> overRange.offer(missed.middle(), missed.value()));
        }

        List<Finding> findings = new ArrayList<>(methods(overRange, here));
        findings.addAll(range.notes());
        findings.addAll(overRange.branches().gaps());
        findings.addAll(special ? gapsAtPresentValues(here) : List.of());
        certifier
                .contradiction()
                .ifPresent(missed -> findings.add(new Gaps.UnfollowedEquilibrium(control.name(), missed.value())));
        BranchReport report = new BranchReport(search.branches(), search.scan(), control, findings, detail, progress);
        List<Equilibrium> equilibria = equilibria(here, proved);
        List<Finding> notes = notes(control, report, overRange, here, equilibria);
        notes.add(certifier.certificate(report.eradication()));
        return report.result(figures(threshold, equilibria, here), report.hopf(), notes);
    }

    private EradicationResult withoutControl() {
        EndemicSearch here = atPresentValues();

        List<Equilibrium> equilibria = equilibria(here, proveEquilibria(here));
        ModelFigures figures = figures(null, equilibria, here);
        List<Finding> findings = new ArrayList<>(methods(here, here));
        findings.addAll(gapsAtPresentValues(here));
        findings.addAll(review.general(here, equilibria));
        findings.add(certifier.certificate(Eradication.without(Reason.NO_CONTROL.toString(), false)));
        return BranchReport.withoutControl(figures, findings);
    }

    /** Hands the search every equilibrium that is proved to exist at the present values. */
    private Optional<List<Enclosure>> proveEquilibria(EndemicSearch here) {
        Optional<List<Enclosure>> proved = certifier.equilibria(here.isRuledOut());
        proved.ifPresent(all -> all.forEach(equilibrium -> here.offer(equilibrium.middle(), controlled.present())));
        return proved;
    }

    /** A proved list replaces that of the search. */
    private List<Equilibrium> equilibria(EndemicSearch here, Optional<List<Enclosure>> proved) {
        return proved.map(all -> all.stream()
                        .map(equilibrium -> here.describe(equilibrium.middle(), detail))
                        .sorted(Comparator.comparingDouble(Equilibrium::infected))
                        .toList())
                .orElseGet(() -> BranchReport.equilibria(here.branches(), detail));
    }

    private static void probePastCriticalValue(ControlSearch search, EndemicSearch overRange) {
        for (int round = 0; round < MOST_PROBES; round++) {
            double past = search.justPastCriticalValue();
            if (!search.branches().axis().contains(past) || !overRange.probe(past)) {
                return;
            }
        }
    }

    private EndemicSearch atPresentValues() {
        controlled.apply(controlled.present(), 1);
        EndemicSearch search = new EndemicSearch(controlled, new BranchSet(ControlAxis.TRANSMISSION, progress), false);
        search.run(null);
        return search;
    }

    private static List<Finding> gapsAtPresentValues(EndemicSearch search) {
        List<Finding> gaps = new ArrayList<>(search.branches().gaps());
        for (FollowedBranch branch : search.branches().all()) {
            branch.at(1);
            if (branch.first().why().isFailure()
                    || branch.last().why().isFailure()
                    || branch.unresolved().contains(1.0)) {
                gaps.add(Gaps.Unsearched.OVER_TRANSMISSION);
            }
        }
        return gaps;
    }

    private ModelFigures figures(@Nullable Threshold threshold, List<Equilibrium> equilibria, EndemicSearch here) {
        return new ModelFigures(
                controlled.state(controlled.free().state()),
                controlled.r0(),
                threshold,
                equilibria,
                strains(here),
                0,
                0);
    }

    private List<Finding> notes(
            Control control,
            BranchReport report,
            EndemicSearch overRange,
            EndemicSearch here,
            List<Equilibrium> equilibria) {
        List<Finding> notes = new ArrayList<>(report.notes());
        if (detail.compareTo(Detail.REPORT) >= 0) {
            Eradication eradication = report.eradication();
            notes.addAll(review.atCriticalValue(control.name(), eradication.critical()));
            notes.addAll(review.general(here, equilibria));
            if (eradication.is(Reason.UNREACHABLE)) {
                notes.addAll(0, AlternativeControls.of(scenario, scenario.parameter(control.name()), progress));
                notes.addAll(
                        0,
                        overRange.persisting().stream()
                                .map(strain -> new EffortNotes.PersistingStrain(
                                        control.name(),
                                        overRange.structure().names(strain),
                                        overRange.r0(strain, control.value())))
                                .toList());
            }
        }
        return notes;
    }

    /**
     * Gives the control a value at which no flow is switched off by chance, as one is by a rate of 0 or a share of 1.
     * Returns whether the present value is special in that way.
     */
    private boolean applyOrdinaryValue(ControlAxis axis) {
        double present = axis.present();
        controlled.apply(present, 1);
        if (controlled.isMultiplier()) {
            return false;
        }
        int[] dynamic = work.network().dynamic();
        boolean[] active = work.activeFlows(dynamic);
        int totals = work.conservedTotals(dynamic).size();
        double room =
                axis.upper() - present >= present - axis.lower() ? axis.upper() - present : axis.lower() - present;
        controlled.apply(present + 0.0173 * Math.signum(room) * Math.min(Math.abs(room), axis.unit()), 1);
        return !Arrays.equals(active, work.activeFlows(dynamic))
                || totals != work.conservedTotals(dynamic).size();
    }

    private double r0(double value) {
        progress.check();
        List<InfectionCycle> cycles = controlled.cyclesAt(value);
        return cycles == null
                ? Double.NaN
                : cycles.isEmpty() ? 0 : cycles.get(0).r0();
    }

    private Threshold threshold(double value) {
        List<InfectionCycle> cycles = Objects.requireNonNull(controlled.cyclesAt(value));
        DiseaseFreeState free = Objects.requireNonNull(controlled.freeAt(value));
        CentreManifold manifold = CentreManifold.at(work, free, cycles, controlled.input());
        Map<String, Double> coefficients = new LinkedHashMap<>();
        coefficients.put("a", manifold.isDecided() || Double.isNaN(manifold.a()) ? manifold.a() : 0);
        coefficients.put("b", manifold.b());
        Direction direction = !manifold.isDecided()
                ? Direction.DEGENERATE
                : manifold.a() > 0 ? Direction.BACKWARD : Direction.FORWARD;
        return new Threshold(value, direction, Collections.unmodifiableMap(coefficients));
    }

    private List<Strain> strains(EndemicSearch search) {
        StrainStructure structure = search.structure();
        if (structure.strains().size() < 2 || detail == Detail.EFFORT) {
            return List.of();
        }
        List<Strain> strains = new ArrayList<>();
        for (StrainCompartments strain : structure.strains()) {
            List<Strain.Invasion> invasions = new ArrayList<>();
            for (FollowedBranch branch : search.branches().all()) {
                EquilibriumCurve resident = search.curve(branch);
                BitSet combination = resident.combination().infected();
                for (BranchSolution solution : combination.get(strain.core()[0])
                        ? List.<BranchSolution>of()
                        : branch.at(search.branches().axis().present())) {
                    resident.at(solution.value());
                    BitSet invading = structure.invaded(combination, strain);
                    invading.andNot(combination);
                    invasions.add(new Strain.Invasion(
                            resident.present(), new Invasion(work, resident, invading).number(solution.y())));
                }
            }
            strains.add(new Strain(
                    structure.names(strain), search.r0(strain, controlled.present()), List.copyOf(invasions)));
        }
        return List.copyOf(strains);
    }

    private List<Finding> methods(EndemicSearch search, EndemicSearch here) {
        if (search.isRuledOut() && here.isRuledOut()) {
            return List.of(SearchMethod.SIGNS_RULE_OUT);
        } else if (search.isIdle()) {
            return List.of(SearchMethod.INTERIOR_SIGNS, SearchMethod.NOTHING_LEFT);
        }
        List<Finding> methods = new ArrayList<>(List.of(SearchMethod.FROM_THRESHOLDS));
        if (search.structure().strains().size() > 1) {
            methods.add(SearchMethod.FROM_INVASIONS);
        }
        if (work.system().size() <= EquilibriumCurve.SMALL) {
            methods.add(SearchMethod.SPREAD_STARTS);
        }
        methods.add(SearchMethod.RELAXATION);
        if (!controlled.isMultiplier()) {
            methods.add(SearchMethod.SCALED_INFECTIONS);
        }
        return List.copyOf(methods);
    }
}
