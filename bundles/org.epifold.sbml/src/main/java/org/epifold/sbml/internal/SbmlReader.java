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
import org.epifold.analysis.Draft;
import org.epifold.analysis.Progress;
import org.epifold.analysis.assumptions.InfectedCompartments;
import org.epifold.analysis.files.StoredModel;
import org.epifold.analysis.reading.Reading;
import org.epifold.model.Compartment;
import org.epifold.model.Model;

/** Takes an SBML file through its stages: screening, JSBML, translation, and the review of Epifold's annotations. */
final class SbmlReader {
    private static final int MOST_MEGABYTES = 50;

    private SbmlReader() {}

    /** @param infected the ids of the infected species; empty to take them from the file, or else infer them */
    static Draft read(Path file, List<String> infected, Map<String, Double> settings, Progress progress)
            throws IOException {
        byte[] content;
        try (InputStream in = Files.newInputStream(file)) {
            content = in.readNBytes((MOST_MEGABYTES << 20) + 1);
        }
        if (content.length > MOST_MEGABYTES << 20) {
            throw AnalysisException.model("too-large", "An SBML file may have up to " + MOST_MEGABYTES + " MB.", null);
        }
        List<Diagnostic> refusals = new ArrayList<>();
        Screening screening = null;
        try {
            screening = Screening.of(content, refusals, progress);
        } catch (AnalysisException last) {
            refusals.add(last.diagnostic());
        }
        if (screening == null || !refusals.isEmpty()) {
            return new Draft(null, refusals);
        }
        SbmlSource source = SbmlSource.of(screening);
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Translation first = new Translation(source, name, infected, progress);
        List<Compartment> states = first.model().getCompartments();
        if (!infected.isEmpty() || states.stream().noneMatch(first::isOpen)) {
            return draft(first, settings, progress);
        }
        InfectedCompartments guess = InfectedCompartments.of(first.model(), settings, first::isOpen, progress);
        List<String> chosen = states.stream()
                .filter(state -> state.isInfected() || guess.all().contains(state.getName()))
                .map(Compartment::getName)
                .toList();
        return guess.noted(draft(
                new Translation(source, name, guess.all().isEmpty() ? List.of() : chosen, progress),
                settings,
                progress));
    }

    private static Draft draft(Translation translation, Map<String, Double> settings, Progress progress) {
        Model model = translation.model();
        Annotations annotations = translation.annotations();
        annotations.checkRanges(model);
        translation.events().disarm(Reading.scenario(model, settings));
        StoredModel.restorePulses(model);
        annotations.checkDiseaseFree(model, settings, progress);
        return new Draft(model, annotations.remarks());
    }
}
