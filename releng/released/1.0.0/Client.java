import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.api.Epifold;
import org.epifold.api.ResultListener;
import org.epifold.api.Study;
import org.epifold.model.Compartment;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.ModelPackage;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;

/** A program written for this release. It opens a model and tells, through the API alone, all that the model holds. */
public final class Client implements Function<Path, Object> {
    private final Map<String, Object> told = new LinkedHashMap<>();

    @Override
    public Object apply(Path file) {
        try {
            Scenario scenario = file.toString().endsWith(".xmi")
                    ? Scenario.of(graph(file))
                    : Epifold.load(file).scenario();
            describe(scenario);
            describe((EradicationResult) run("analyse", scenario, Options.NONE));
            if (scenario.model().getAgeStructure() == null) {
                told.put("rates", scenario.rates(scenario.start(), 0).toArray());
                Options briefly = Options.NONE.with("until", "2").with("points", "2");
                told.put("series", run("simulate", scenario, briefly).data().get("series"));
            }
            if (file.endsWith("reinfection.epi")) {
                study(Epifold.load(file));
            }
            return told;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Model graph(Path xmi) throws IOException {
        Resource resource = new XMIResourceImpl(URI.createFileURI(xmi.toString()));
        // Touching the package registers it.
        ModelPackage.eINSTANCE.getModel();
        resource.load(Map.of());
        return (Model) resource.getContents().get(0);
    }

    private static Result run(String id, Scenario scenario, Options options) {
        Analysis analysis = Epifold.analyses().stream()
                .filter(a -> a.id().equals(id) && a.appliesTo(scenario.model()))
                .findFirst()
                .orElseThrow();
        return analysis.run(scenario, options, Progress.NONE);
    }

    private void describe(Scenario scenario) {
        Model model = scenario.model();
        tell("model", model.getName(), model.getTitle(), model.getTimeUnit(), name(model.getControl()));
        model.getIndices().forEach(index -> tell("index " + index.getName(), index.getMembers()));
        for (Parameter p : model.getParameters()) {
            Range range = scenario.range(p);
            tell(p, scenario.value(p), range.lower(), range.upper(), p.isStructural());
        }
        for (Compartment c : model.getCompartments()) {
            tell(c, scenario.start().get(c.getName()), c.isInfected(), c.getDiseaseFree() != null);
        }
        model.getDefinitions().forEach(this::tell);
        List<String> flows = new ArrayList<>();
        for (Flow flow : model.getFlows()) {
            flows.add(name(flow.getFrom())
                    + (flow.isInfection() ? " => " : " -> ")
                    + name(flow.getTo())
                    + (flow.getDescription() == null ? "" : ": " + flow.getDescription()));
        }
        told.put("flows", flows.stream().sorted().toList());
        model.getEvents()
                .forEach(event -> tell(
                        "event at line " + event.getSource().line(),
                        event.getAssignments().stream()
                                .map(assignment -> name(assignment.getTarget()))
                                .toList()));
    }

    private void describe(EradicationResult result) {
        tell(
                "threshold",
                result.r0(),
                result.threshold().value(),
                result.threshold().direction().toString());
        told.put("diseaseFree", result.diseaseFree().toArray());
        tell(
                "eradication",
                result.eradication().critical(),
                result.eradication().effort(),
                result.complete());
        told.put(
                "equilibria",
                result.equilibria().stream()
                        .map(e -> List.of(e.infected(), e.stability().name()))
                        .toList());
        told.put(
                "folds",
                result.folds().stream()
                        .map(fold -> List.of(fold.value(), fold.r0(), fold.infected()))
                        .toList());
    }

    private void study(Study study) {
        List<String> heard = new ArrayList<>();
        ResultListener listener = event -> heard.add(event.analysis());
        Epifold.addListener(listener);
        EradicationResult other = study.with("beta", 3).withControl("alpha").analyse();
        Epifold.removeListener(listener);
        tell(
                "other",
                other.control().name(),
                other.eradication().critical(),
                other.eradication().raise(),
                heard);
        try {
            study.with("bta", 3);
        } catch (AnalysisException e) {
            tell("refusal", e.kind().name(), e.diagnostic().code());
        }
        // A formula may be written in another way, so it is told by its value.
        String text = "parameter beta = 2 parameter r = 7 parameter alpha = 10 parameter mu = 0.015 compartment S";
        Result formulas = study.run("formulas", Options.NONE.with("budget", "600"), Progress.NONE);
        for (String key : List.of("r0", "threshold", "a", "b", "backwardIf", "fold")) {
            Object formula = ((Map<?, ?>) formulas.data().get(key)).get("text");
            Scenario values = Epifold.parse(text + " parameter f = " + formula).scenario();
            double value = values.value(values.parameter("f"));
            told.put("formula " + key, key.equals("backwardIf") ? Math.signum(value) : value);
        }
    }

    private void tell(Symbol symbol, Object... facts) {
        List<Object> all = new ArrayList<>(Arrays.asList(facts));
        all.add(symbol.getDescription());
        told.put(symbol.eClass().getName() + " " + symbol.getName(), all);
    }

    private void tell(String subject, Object... facts) {
        told.put(subject, Arrays.asList(facts));
    }

    private static String name(Symbol symbol) {
        return symbol == null ? "" : symbol.getName();
    }
}
