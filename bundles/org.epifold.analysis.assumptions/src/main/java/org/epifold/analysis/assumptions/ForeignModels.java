package org.epifold.analysis.assumptions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Draft;
import org.epifold.analysis.Importer;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.reading.ModelCheck;
import org.epifold.analysis.reading.Reading;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Compartment;
import org.epifold.model.Model;

/** What happens to the graph of any {@link Importer}: its infected are marked, and it is completed and checked. */
public final class ForeignModels {
    private ForeignModels() {}

    /**
     * Reads and checks a file. A fault of the model is a diagnostic at its place in that file.
     *
     * @throws AnalysisException if an option or a setting names something that is not in the model
     */
    public static Reading read(
            Importer importer, Path file, Options options, Map<String, Double> settings, Progress progress)
            throws IOException {
        try {
            Draft draft = importer.read(file, options, settings, progress);
            Model model = draft.model();
            if (model != null) {
                // Compiling finds the cycles among definitions that no rate uses.
                CompiledSystem.of(Reading.scenario(model, Map.of())).valuesOf(model.getDefinitions());
                if (!importer.options().contains(Importer.INFECTED)) {
                    draft = withInfected(draft, model, options.list(Importer.INFECTED), settings, progress);
                }
            }
            Reading reading = Reading.of(draft, settings, ModelCheck.installed(), progress);
            return reading.with(reading.diagnostics().stream()
                    .map(ForeignModels::withoutText)
                    .toList());
        } catch (AnalysisException e) {
            if (e.kind() != AnalysisException.Kind.MODEL) {
                throw e;
            }
            return Reading.refused(e.diagnostic());
        }
    }

    private static Draft withInfected(
            Draft draft, Model model, List<String> named, Map<String, Double> settings, Progress progress) {
        List<Compartment> all = model.getCompartments();
        if (named.isEmpty() && all.stream().anyMatch(Compartment::isInfected)) {
            return draft;
        }
        List<String> names = all.stream().map(Compartment::getName).toList();
        for (String name : named) {
            if (!names.contains(name)) {
                throw AnalysisException.usage("--infected names " + name + ", which is no compartment. There are "
                        + Spelling.list(names) + ".");
            }
        }
        InfectedCompartments guess = named.isEmpty()
                ? InfectedCompartments.of(EcoreUtil.copy(model), settings, any -> true, progress)
                : InfectedCompartments.NONE;
        Set<String> infected = new HashSet<>(named.isEmpty() ? guess.all() : named);
        all.forEach(compartment -> compartment.setInfected(infected.contains(compartment.getName())));
        CompiledSystem.forget(model);
        return guess.noted(draft);
    }

    /** The advice of the checks is for a model's text, which another format has only once it is imported. */
    private static Diagnostic withoutText(Diagnostic found) {
        String message =
                switch (found.code()) {
                    case "no-infected" ->
                        "No infected could be inferred from the model."
                                + " Name them with --infected, as in --infected E,I.";
                    case "inferred-control" ->
                        found.message().replaceFirst("Write \"control .*", "Name another with --control.");
                    case "inferred-infections", "no-infection", "unmarked-infection", "disease-free-not-unique" ->
                        found.message() + " You can do so in the file that the command import writes.";
                    default -> found.message();
                };
        return new Diagnostic(found.severity(), found.code(), message, found.range(), found.data());
    }
}
