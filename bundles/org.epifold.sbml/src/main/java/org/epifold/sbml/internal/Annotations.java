package org.epifold.sbml.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Draft;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.reading.ModelCheck;
import org.epifold.analysis.reading.Reading;
import org.epifold.expression.text.Identifiers;
import org.epifold.expression.text.Names;
import org.epifold.model.Compartment;
import org.epifold.model.Model;
import org.epifold.model.ModelPackage;
import org.epifold.model.Parameter;
import org.epifold.model.SourceRange;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.SpeciesReference;

/**
 * Decides which of Epifold's annotations still hold. Other tools keep them through any edit, so each may describe what
 * is no longer there. The SBML then wins, and a warning says what was set aside.
 */
final class Annotations {
    /** What the writer adds to an id that is taken. */
    private static final String COUNTER = "(_\\d*)?";

    /** A value that is computed may pass the end of its range by rounding alone. */
    private static final double ROUNDING = 1e-14;

    private final SbmlSource source;
    private final List<Diagnostic> remarks = new ArrayList<>();

    Annotations(SbmlSource source) {
        this.source = source;
    }

    List<Diagnostic> remarks() {
        return remarks;
    }

    /** The name that it had before the export, unless it has been given another id since. */
    static String name(Quantity quantity) {
        String original = quantity.mark.get("name");
        return original != null && isMadeFrom(quantity.id(), original) ? original : quantity.id();
    }

    /** Whether it is still the one flow that was exported, between the two species after which its id is made. */
    boolean isAsExported(Reaction reaction) {
        List<SpeciesReference> ends = Quantities.participants(reaction);
        int reactants = reaction.getReactantCount();
        int products = reaction.getProductCount();
        if (!source.isExport() || reaction.getReversible() || reactants > 1 || products > 1 || ends.isEmpty()) {
            return false;
        }
        String id = SbmlWriter.reactionId(
                reactants == 0 ? null : ends.get(0).getSpecies(),
                products == 0 ? null : ends.get(reactants).getSpecies());
        return isMadeFrom(reaction.getId(), id)
                && ends.stream().allMatch(end -> !end.isSetStoichiometry() || end.getStoichiometry() == 1);
    }

    /** Drops each range that does not hold the value in the file. */
    void checkRanges(Model model) {
        Scenario written = Scenario.of(model);
        for (Parameter parameter : model.getParameters()) {
            if (parameter.getLower() == null && parameter.getUpper() == null) {
                continue;
            }
            Range range = written.range(parameter);
            double value = written.value(parameter);
            double slack = ROUNDING * Math.max(Math.abs(value), Math.min(1, range.upper() - range.lower()));
            if (!(value >= range.lower() - slack && value <= range.upper() + slack)) {
                parameter.eUnset(ModelPackage.Literals.PARAMETER__LOWER);
                parameter.eUnset(ModelPackage.Literals.PARAMETER__UPPER);
                setAside(
                        "gives " + parameter.getName() + " the range [" + Numerals.format(range.lower()) + ", "
                                + Numerals.format(range.upper()) + "], but its value is now " + Numerals.format(value),
                        parameter.getSource());
            }
        }
    }

    /**
     * Says which disease-free values were taken, since no other tool shows them, or drops them all if the checks found
     * no such state.
     */
    void checkDiseaseFree(Model model, Map<String, Double> settings, Progress progress) {
        List<Compartment> chosen = model.getCompartments().stream()
                .filter(compartment -> compartment.getDiseaseFree() != null)
                .toList();
        if (chosen.isEmpty()) {
            return;
        }
        String choice = "picks the disease-free state with "
                + Spelling.list(chosen.stream()
                        .map(one -> one.getName() + " = " + Names.write(one.getDiseaseFree()))
                        .toList());
        Reading trial =
                Reading.of(new Draft(EcoreUtil.copy(model), List.of()), settings, ModelCheck.installed(), progress);
        if (trial.diagnostics().stream().noneMatch(finding -> finding.code().equals("no-disease-free-state"))) {
            remarks.add(Diagnostic.info(
                    "annotated-disease-free",
                    "Epifold's annotation " + choice + ", whatever the start values are. The command import gives a"
                            + " file in which you can change that.",
                    chosen.get(0).getSource()));
        } else {
            setAside(choice + ", but there is no such state", chosen.get(0).getSource());
            chosen.forEach(compartment -> compartment.eUnset(ModelPackage.Literals.COMPARTMENT__DISEASE_FREE));
        }
    }

    /** The conflict goes on from the words "Epifold's annotation". */
    void setAside(String conflict, SourceRange place) {
        remarks.add(Diagnostic.warning(
                "stale-annotation", "Epifold's annotation " + conflict + ". The annotation is ignored.", place));
    }

    private static boolean isMadeFrom(String id, String name) {
        String stem = new Identifiers("", Integer.MAX_VALUE, false).fresh(name);
        return id.startsWith(stem) && id.substring(stem.length()).matches(COUNTER);
    }
}
