package org.epifold.sbml.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.assumptions.internal.Assumptions;
import org.epifold.analysis.assumptions.internal.GraphCompletion;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Compartment;
import org.epifold.model.Model;
import org.epifold.sbml.internal.infected.InfectedCompartments;

/** Reads SBML of levels 2 and 3. */
public final class SbmlReader {
    private static final int MOST_MEGABYTES = 50;

    private final SbmlSource source;
    private final String fileName;
    private final Map<String, Double> settings;
    private final Progress progress;

    private SbmlReader(SbmlSource source, String fileName, Map<String, Double> settings, Progress progress) {
        this.source = source;
        this.fileName = fileName;
        this.settings = settings;
        this.progress = progress;
    }

    /**
     * Reads and checks a file.
     *
     * @param infected the ids of the infected species; empty to take them from the file, or else infer them
     * @param settings values for parameters, by name
     * @throws AnalysisException if a name among the infected or the settings is not in the model
     */
    public static SbmlImport read(Path file, List<String> infected, Map<String, Double> settings, Progress progress)
            throws IOException {
        List<Diagnostic> diagnostics = new ArrayList<>();
        byte[] content;
        try (InputStream in = Files.newInputStream(file)) {
            content = in.readNBytes((MOST_MEGABYTES << 20) + 1);
        }
        try {
            if (content.length > MOST_MEGABYTES << 20) {
                throw AnalysisException.model(
                        "too-large", "An SBML file may have up to " + MOST_MEGABYTES + " MB.", null);
            }
            Screening screening = Screening.of(content, diagnostics, progress);
            if (diagnostics.isEmpty()) {
                String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
                return new SbmlReader(SbmlSource.of(screening), name, settings, progress).graph(infected);
            }
        } catch (AnalysisException e) {
            if (e.kind() != AnalysisException.Kind.MODEL) {
                throw e;
            }
            diagnostics.add(e.diagnostic());
        }
        return new SbmlImport(null, diagnostics, InfectedCompartments.NONE);
    }

    private SbmlImport graph(List<String> infected) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Translation translation = new Translation(source, fileName, infected, progress);
        List<Diagnostic> completion = GraphCompletion.complete(translation.model(), progress);
        InfectedCompartments guess = InfectedCompartments.of(
                scenario(translation.model()), infected.isEmpty() ? translation::isOpen : any -> false, progress);
        if (!guess.all().isEmpty()) {
            List<String> chosen = translation.model().getCompartments().stream()
                    .filter(compartment ->
                            compartment.isInfected() || guess.all().contains(compartment.getName()))
                    .map(Compartment::getName)
                    .toList();
            diagnostics.add(Diagnostic.info(
                    "inferred-infected",
                    (chosen.size() > guess.all().size()
                                    ? "Of the species added since the export, these were guessed to be infected: "
                                    : "The file does not say who is infected, so these were guessed: ")
                            + guess.explained() + ". If that is wrong, name the infected with --infected.",
                    source.place(source.model()),
                    chosen.toArray(String[]::new)));
            translation = new Translation(source, fileName, chosen, progress);
            completion = GraphCompletion.complete(translation.model(), progress);
        }
        Model model = translation.model();
        Annotations annotations = translation.annotations();
        annotations.checkRanges(model);
        Scenario scenario = scenario(model);
        if (translation.events().disarm(scenario)) {
            scenario = scenario(model);
        }
        List<Diagnostic> findings = Assumptions.check(scenario, progress);
        if (annotations.checkDiseaseFree(model, findings)) {
            scenario = scenario(model);
            findings = Assumptions.check(scenario, progress);
        }
        diagnostics.addAll(annotations.remarks());
        completion.forEach(diagnostic -> diagnostics.add(inTermsOfSbml(diagnostic)));
        findings.forEach(diagnostic -> diagnostics.add(inTermsOfSbml(diagnostic)));
        boolean unusable = diagnostics.stream()
                .anyMatch(found -> found.isError()
                        && found.code().matches("out-of-range|not-a-number|too-large|cyclic-definition"));
        return new SbmlImport(unusable ? null : scenario, diagnostics, guess);
    }

    private Scenario scenario(Model model) {
        CompiledSystem.forget(model);
        Scenario scenario = Scenario.of(model);
        // Compiling finds the cycles among rules that no rate uses.
        CompiledSystem.of(model).valuesOf(model.getDefinitions());
        for (Map.Entry<String, Double> setting : settings.entrySet()) {
            scenario = scenario.with(setting.getKey(), setting.getValue());
        }
        return scenario;
    }

    /** The advice of the checks is for a model's text, which an SBML file has only once it is imported. */
    private static Diagnostic inTermsOfSbml(Diagnostic found) {
        String message =
                switch (found.code()) {
                    case "no-infected" ->
                        "No infected species could be inferred from the reactions. Name them with --infected, as in"
                                + " --infected E,I.";
                    case "inferred-control" ->
                        found.message().replaceFirst("Write \"control .*", "Name another with --control.");
                    case "inferred-infections", "no-infection", "unmarked-infection", "disease-free-not-unique" ->
                        found.message() + " You can do so in the file that the command import writes.";
                    default -> found.message();
                };
        return new Diagnostic(found.severity(), found.code(), message, found.range(), found.data());
    }
}
