package org.epifold.analysis.eradication.internal.compartments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Search;
import org.epifold.analysis.eradication.Strain;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.eradication.branch.BranchReport;
import org.epifold.analysis.eradication.branch.FollowedBranch;
import org.epifold.analysis.eradication.branch.Node;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.CentreManifold;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.DiseaseFreeState;
import org.epifold.analysis.threshold.steady.InfectionCycle;
import org.epifold.analysis.threshold.steady.ThresholdScan;
import org.epifold.model.Parameter;
import org.jspecify.annotations.Nullable;

/** {@code analyse} for a model with compartments: one run, on one thread. */
public final class CompartmentMethod {
    private final Scenario scenario;
    private final Detail detail;
    private final Progress progress;
    private final @Nullable Parameter parameter;
    private final Setting setting;
    private final AutonomousSystem work;
    private final ModelNotes modelNotes;

    private CompartmentMethod(Scenario scenario, Detail detail, Progress progress) {
        this.scenario = scenario;
        this.detail = detail;
        this.progress = progress;
        parameter = scenario.control().orElse(null);
        progress.report("Finding the disease-free state", Double.NaN);
        setting = new Setting(scenario, parameter, progress);
        work = setting.work();
        modelNotes = new ModelNotes(setting);
    }

    /** An {@link EffortMethod}. */
    public static EradicationResult analyse(Scenario scenario, Detail detail, Progress progress) {
        CompartmentMethod method = new CompartmentMethod(scenario, detail, progress);
        return method.parameter == null ? method.withoutControl() : method.withControl(method.parameter);
    }

    private EradicationResult withControl(Parameter varied) {
        Control control = new Control(varied.getName(), setting.present(), scenario.range(varied));
        ControlAxis axis = ControlAxis.of(control.value(), control.range());
        progress.report("Finding the threshold", Double.NaN);
        ThresholdScan scan = new ThresholdScan(this::r0, axis, work.system().size() <= FaceCurve.SMALL ? 0.5 : 2);
        Threshold threshold =
                scan.nearest().map(crossing -> threshold(crossing.value())).orElse(null);
        boolean special = applyOrdinaryValue(axis);
        EndemicSearch search = new EndemicSearch(setting, axis, true);
        search.run(scan);
        double past = BranchReport.justPastCriticalValue(search.atlas(), scan);
        for (int round = 0; round < 8 && axis.contains(past) && search.probe(past); round++) {
            past = BranchReport.justPastCriticalValue(search.atlas(), scan);
        }
        EndemicSearch here = special ? atPresentValues() : search;
        List<String> gaps = new ArrayList<>(search.gaps());
        gaps.addAll(special ? gaps(here) : List.of());
        BranchReport report = new BranchReport(search.atlas(), scan, control, gaps, detail, progress);
        List<Equilibrium> equilibria = BranchReport.equilibria(here.atlas(), detail);
        Eradication eradication = report.eradication();
        List<String> notes = new ArrayList<>(report.notes());

        if (detail.compareTo(Detail.REPORT) >= 0) {
            notes.addAll(modelNotes.atCriticalValue(control.name(), eradication.critical()));
            notes.addAll(modelNotes.general(here, equilibria));
            if ("unreachable".equals(eradication.reason())) {
                notes.addAll(0, Levers.others(scenario, varied, progress));
            }
        }
        return new EradicationResult(
                setting.state(setting.free().state()),
                setting.r0(),
                control,
                threshold,
                List.copyOf(equilibria),
                List.copyOf(report.folds()),
                report.hopf(),
                eradication,
                strains(here),
                List.copyOf(report.branches()),
                List.copyOf(report.diseaseFreeBranch()),
                report.search(methods(search, here)),
                List.copyOf(notes));
    }

    private EradicationResult withoutControl() {
        EndemicSearch search = atPresentValues();
        List<Equilibrium> equilibria = BranchReport.equilibria(search.atlas(), detail);
        return EradicationResult.withoutControl(
                setting.state(setting.free().state()),
                setting.r0(),
                equilibria,
                strains(search),
                new Search(Double.NaN, Double.NaN, methods(search, search), gaps(search)),
                modelNotes.general(search, equilibria));
    }

    private EndemicSearch atPresentValues() {
        setting.apply(setting.present(), 1);
        EndemicSearch search = new EndemicSearch(setting, ControlAxis.TRANSMISSION, false);
        search.run(null);
        return search;
    }

    private static List<String> gaps(EndemicSearch search) {
        List<String> gaps = new ArrayList<>(search.gaps());
        for (FollowedBranch trace : search.atlas().traces()) {
            trace.at(1);
            if (trace.first().why().isFailure()
                    || trace.last().why().isFailure()
                    || trace.unresolved().contains(1.0)) {
                gaps.add("A branch over the strength of infection could not be followed to its end.");
            }
        }
        return gaps.stream().distinct().toList();
    }

    /**
     * Gives the control a value at which no flow is switched off by chance, as one is by a rate of 0 or a share of 1.
     * Returns whether the present value is special in that way.
     */
    private boolean applyOrdinaryValue(ControlAxis axis) {
        double present = axis.present();
        setting.apply(present, 1);
        if (setting.isMultiplier()) {
            return false;
        }
        int[] dynamic = work.network().dynamic();
        boolean[] active = work.activeFlows(dynamic);
        int totals = work.conservedTotals(dynamic).size();
        double room =
                axis.upper() - present >= present - axis.lower() ? axis.upper() - present : axis.lower() - present;
        setting.apply(present + 0.0173 * Math.signum(room) * Math.min(Math.abs(room), axis.unit()), 1);
        return !Arrays.equals(active, work.activeFlows(dynamic))
                || totals != work.conservedTotals(dynamic).size();
    }

    private double r0(double value) {
        progress.check();
        List<InfectionCycle> cycles = setting.cyclesAt(value);
        return cycles == null
                ? Double.NaN
                : cycles.isEmpty() ? 0 : cycles.get(0).r0();
    }

    private Threshold threshold(double value) {
        List<InfectionCycle> cycles = Objects.requireNonNull(setting.cyclesAt(value));
        DiseaseFreeState free = Objects.requireNonNull(setting.freeAt(value));
        CentreManifold manifold = CentreManifold.at(work, free, cycles, setting.input());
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
        for (StrainStructure.Lineage strain : structure.strains()) {
            List<Strain.Invasion> invasions = new ArrayList<>();
            for (FollowedBranch trace : search.atlas().traces()) {
                FaceCurve resident = search.curve(trace);
                BitSet face = resident.face().infected();
                for (Node node : face.get(strain.core()[0])
                        ? List.<Node>of()
                        : trace.at(search.atlas().axis().present())) {
                    resident.at(node.value());
                    BitSet invading = structure.invaded(face, strain);
                    invading.andNot(face);
                    invasions.add(new Strain.Invasion(
                            resident.present(), new Invasion(work, resident, invading).number(node.y())));
                }
            }
            List<String> names = Arrays.stream(structure.own(strain))
                    .mapToObj(work.system().names()::get)
                    .toList();
            strains.add(new Strain(names, search.r0(strain, setting.present()), List.copyOf(invasions)));
        }
        return List.copyOf(strains);
    }

    private List<String> methods(EndemicSearch search, EndemicSearch here) {
        if (search.isRuledOut() && here.isRuledOut()) {
            return List.of("the flows allow no endemic equilibrium, so none exists");
        } else if (search.isIdle()) {
            return List.of(
                    "the signs of the flows at states where no compartment is empty", "nothing was left to search");
        }
        List<String> methods = new ArrayList<>(List.of("continuation from every threshold"));
        if (search.structure().strains().size() > 1) {
            methods.add("continuation from every point at which a strain can just invade");
        }
        if (work.system().size() <= FaceCurve.SMALL) {
            methods.add("Newton's method from spread-out states");
        }
        methods.add("relaxation from a high prevalence");
        if (!setting.isMultiplier()) {
            methods.add("scaling of all infection rates");
        }
        return List.copyOf(methods);
    }
}
