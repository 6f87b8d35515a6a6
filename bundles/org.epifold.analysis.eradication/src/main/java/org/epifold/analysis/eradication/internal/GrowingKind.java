package org.epifold.analysis.eradication.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Certificate;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.Growth;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.internal.effort.ControlSearch;
import org.epifold.analysis.eradication.internal.text.GrowthText;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.ThresholdScan;
import org.epifold.model.Model;

/** Populations that grow or shrink exponentially. Their {@link Fractions} are a model of plain compartments. */
final class GrowingKind extends BuiltIn implements ModelKind {
    /** The step of the scan for the threshold of the number infected, in powers of e. */
    private static final double SPACING = 0.5;

    private final ModelKind compartments = new CompartmentKind();

    GrowingKind() {
        super("growing", "Growing population", "a population that grows or shrinks exponentially", List.of());
    }

    @Override
    public boolean appliesTo(Model model) {
        return ModelKind.super.appliesTo(model) && Fractions.of(model).apply();
    }

    @Override
    public List<Diagnostic> check(Scenario scenario, Progress progress) {
        // The model as written is checked for all but what rests on its disease-free state.
        List<Diagnostic> found = new ArrayList<>(compartments.check(scenario, progress));
        found.removeIf(diagnostic -> Set.of(
                        "no-disease-free-state",
                        "unstable-disease-free",
                        "disease-free-not-unique",
                        "not-checked",
                        "never-leaves",
                        "not-differentiable")
                .contains(diagnostic.code()));
        if (found.stream().noneMatch(Diagnostic::isError)) {
            Fractions fractions = Fractions.of(scenario.model());
            try {
                double[] free = diseaseFree(fractions.scenario(scenario), progress);
                if (fractions.losesAPopulation(free)) {
                    return List.of(GrowthText.separatePopulations());
                }
                found.add(GrowthText.inFractions(fractions.growth(CompiledSystem.of(scenario), free)));
                compartments.check(fractions.scenario(scenario), progress).stream()
                        .filter(other -> other.isError() || other.code().equals("disease-free-not-unique"))
                        .forEach(found::add);
            } catch (AnalysisException unsettled) {
                found.add(unsettled.diagnostic());
            }
        }
        return found;
    }

    @Override
    public EradicationResult analyse(Scenario scenario, Detail detail, Progress progress) {
        Fractions fractions = Fractions.of(scenario.model());
        EradicationResult result = compartments.analyse(fractions.scenario(scenario), detail, progress);
        CompiledSystem system = CompiledSystem.of(scenario);
        Control control = result.control();
        double threshold = control == null || detail.compareTo(Detail.REPORT) < 0
                ? Double.NaN
                : new ControlSearch(
                                control,
                                value -> r0Numbers(scenario.with(control.name(), value), progress),
                                SPACING,
                                progress)
                        .scan()
                        .nearest()
                        .map(ThresholdScan.Crossing::value)
                        .orElse(Double.NaN);
        Growth growth = new Growth(
                fractions.growth(system, result.diseaseFree().toArray()),
                r0Numbers(scenario, progress),
                threshold,
                result.equilibria().stream()
                        .map(equilibrium ->
                                fractions.growth(system, equilibrium.state().toArray()))
                        .toList());
        List<Finding> findings = Stream.concat(
                        Stream.of(growth),
                        result.findings().stream().filter(finding -> !(finding instanceof Certificate)))
                .toList();
        return new EradicationResult(
                result.diseaseFree(),
                result.r0(),
                control,
                result.threshold(),
                result.equilibria(),
                result.folds(),
                result.hopf(),
                result.eradication(),
                result.strains(),
                result.branches(),
                result.diseaseFreeBranch(),
                result.search(),
                Finding.texts(findings, Finding.Note.class),
                findings);
    }

    private static double[] diseaseFree(Scenario fractions, Progress progress) {
        return new AutonomousSystem(fractions, progress).diseaseFree().solve().state();
    }

    /** The next-generation matrix of the model as written, at the disease-free fractions; NaN where there is none. */
    private static double r0Numbers(Scenario scenario, Progress progress) {
        try {
            return new AutonomousSystem(scenario, progress)
                    .nextGeneration()
                    .radius(diseaseFree(Fractions.of(scenario.model()).scenario(scenario), progress));
        } catch (AnalysisException undefined) {
            return Double.NaN;
        }
    }
}
