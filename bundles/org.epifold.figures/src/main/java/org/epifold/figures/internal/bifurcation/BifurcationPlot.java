package org.epifold.figures.internal.bifurcation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Certify;
import org.epifold.analysis.eradication.CompareResult;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.figures.Plot;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.Overlay;
import org.epifold.model.Model;

/** {@code plot bifurcation}, for every kind of model. */
public final class BifurcationPlot extends BuiltIn implements Plot {
    static final Option X =
            Option.optional("x", "AXIS", "What the horizontal axis shows: control (the default) or r0.");
    static final Option FROM =
            Option.optional("from", "X", "The left end of that axis; by default all special points show.");
    static final Option TO = Option.optional("to", "X", "The right end of that axis.");
    static final Option LOG = Option.flag("log", "Shows the infected on a logarithmic axis.");
    static final Option LOG_X = Option.flag("log-x", "Makes the horizontal axis logarithmic.");

    public BifurcationPlot() {
        super(
                "bifurcation",
                "Bifurcation diagram",
                "The equilibria and their stability as the control changes, with the threshold and the folds.",
                List.of(X, FROM, TO, LOG, LOG_X, Overlay.OPTION, Certify.OPTION),
                "epifold plot bifurcation examples/reinfection.epi -o bifurcation.pdf",
                "epifold plot bifurcation examples/vaccination.epi --compare -o scenarios.pdf",
                "epifold plot bifurcation examples/tuberculosis.epi --x r0 --log -o bifurcation.svg");
    }

    @Override
    public boolean restsOn(String code) {
        return !code.equals("periodic");
    }

    @Override
    public boolean appliesTo(Model model) {
        return true;
    }

    @Override
    public GraphicFigure figure(Scenario scenario, Options options, Progress progress) {
        boolean overR0 = showsR0(scenario, options);
        if (!options.has(Overlay.OPTION)) {
            return diagram(
                            scenario,
                            ModelKind.of(scenario.model())
                                    .analyse(scenario, Detail.DIAGRAM, Certify.of(options), progress),
                            overR0)
                    .figure(options);
        }
        Overlay.requireFew(scenario);
        CompareResult compared = CompareResult.of(scenario, Detail.DIAGRAM, Certify.of(options), progress);
        List<String> gaps = compared.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::message)
                .toList();
        Map<String, BifurcationDiagram> diagrams = new LinkedHashMap<>();
        compared.scenarios().forEach((name, outcome) -> {
            if (outcome.result() != null) {
                diagrams.put(name, diagram(outcome.scenario(), outcome.result(), overR0));
            }
        });
        if (diagrams.isEmpty()) {
            throw AnalysisException.unfinished(gaps.get(0));
        }
        return new ScenarioDiagram(diagrams).figure(scenario, options, gaps);
    }

    private static BifurcationDiagram diagram(Scenario scenario, EradicationResult result, boolean overR0) {
        Control control = result.control();
        if (control == null) {
            throw AnalysisException.usage(
                    "A bifurcation diagram needs a parameter to vary. Declare one, and name it in a control"
                            + " statement.");
        }
        return new BifurcationDiagram(scenario, result, control, overR0);
    }

    private static boolean showsR0(Scenario scenario, Options options) {
        String axis = options.text(X).orElse("control");
        if (axis.equals("control")
                || scenario.control().filter(c -> c.getName().equals(axis)).isPresent()) {
            return false;
        } else if (axis.equalsIgnoreCase("r0")) {
            return true;
        }
        throw AnalysisException.usage(
                "--x takes control or r0, but is " + axis + ". To vary another parameter, name it after --control.");
    }
}
