package org.example.growth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.threshold.EquilibriumEquations;
import org.epifold.figures.Figure;
import org.epifold.figures.LineChart;
import org.epifold.figures.LineChart.Scale;
import org.epifold.figures.Plot;
import org.epifold.model.Parameter;
import org.epifold.numerics.continuation.Continuation;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.continuation.Segment;

/** Follows the highest endemic equilibrium both ways as one parameter varies, and marks the folds. */
public final class BranchPlot implements Plot {
    private static final Option VARY = Option.required("vary", "P", "The parameter to vary within its declared range.");

    /** No step changes an unknown by more than about this share, so that the line looks smooth. */
    private static final double STEP = 0.1;

    /** The branch has met the disease-free state when this share of the first infected is left. */
    private static final double EXTINCT = 1e-6;

    @Override
    public String id() {
        return "branch";
    }

    @Override
    public String title() {
        return "Endemic branch";
    }

    @Override
    public String description() {
        return "The branch through the highest endemic equilibrium, with its folds.";
    }

    @Override
    public List<Option> options() {
        return List.of(VARY);
    }

    @Override
    public Figure figure(Scenario scenario, Options options, Progress progress) {
        Parameter varied = scenario.parameter(options.text(VARY).orElseThrow());
        Range range = scenario.range(varied);
        double width = range.upper() - range.lower();
        if (!(width > 0 && Double.isFinite(width))) {
            throw AnalysisException.usage(varied.getName() + " needs a finite range, as in: in [0, 10]");
        }
        Equilibrium highest =
                ModelKind.of(scenario.model()).analyse(scenario, Detail.REPORT, progress).equilibria().stream()
                        .max(Comparator.comparingDouble(Equilibrium::infected))
                        .orElseThrow(() -> AnalysisException.usage("No endemic equilibrium was found to start from."));
        EquilibriumEquations equations = new EquilibriumEquations(scenario, highest.state(), progress, varied);
        Equilibria curve = new Equilibria(equations, width);
        CurvePoint start = curve.findAtParameter(equations.first());
        if (start == null) {
            throw AnalysisException.unfinished("The branch cannot be started at these values.");
        }

        LineChart chart = new LineChart(
                new Scale(varied.getName(), range.lower(), range.upper(), false), Scale.fitted("infected"));
        List<String> gaps = new ArrayList<>();
        for (CurvePoint first : List.of(start, start.reversed())) {
            List<CurvePoint> points = new ArrayList<>(List.of(first));
            Continuation steps = new Continuation(curve, first, point -> STEP);
            CurvePoint last = first;
            while (range.contains(last.parameter())
                    && equations.infected(last.y()) > EXTINCT * highest.infected()
                    && steps.hasNext()) {
                progress.check();
                Segment step = steps.next();
                if (step.from().drift() * step.to().drift() < 0) {
                    CurvePoint fold = step.locate(CurvePoint::drift);
                    if (fold == null) {
                        gaps.add("A fold near " + last.parameter() + " could not be located.");
                    } else {
                        chart.mark("fold", fold.parameter(), equations.infected(fold.y()));
                    }
                }
                last = step.to();
                points.add(last);
            }
            if (steps.end() == Continuation.End.STALLED || steps.end() == Continuation.End.EXHAUSTED) {
                gaps.add("The branch was lost at " + varied.getName() + " = " + last.parameter() + ".");
            }
            chart.line(
                    "endemic, stable or not",
                    points.stream().mapToDouble(CurvePoint::parameter).toArray(),
                    points.stream()
                            .mapToDouble(point -> equations.infected(point.y()))
                            .toArray());
            if (steps.end() == Continuation.End.CLOSED) {
                break;
            }
        }
        return chart.figure("One branch of endemic equilibria as " + varied.getName() + " varies.", gaps);
    }
}
