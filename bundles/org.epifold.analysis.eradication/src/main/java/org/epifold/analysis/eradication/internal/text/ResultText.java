package org.epifold.analysis.eradication.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Range;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Evidence;
import org.epifold.analysis.eradication.Periodicity;
import org.epifold.analysis.eradication.Search;
import org.epifold.analysis.eradication.SpecialPoint;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.Strain;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.eradication.internal.Tolerance;

/** The answer of {@code analyse} for a person. */
public final class ResultText {
    /** A table of states shows at most so many compartments. */
    private static final int MOST_ROWS = 24;

    private final EradicationResult result;
    private final String name;
    private final List<Block> blocks = new ArrayList<>();

    private ResultText(EradicationResult result) {
        this.result = result;
        Control control = result.control();
        name = control == null ? "" : control.name();
    }

    public static List<Block> of(EradicationResult result) {
        ResultText text = new ResultText(result);
        Verdicts verdicts = new Verdicts(result);
        text.blocks.add(new Block.Verdict(verdicts.situation()));
        text.blocks.add(new Block.Verdict(verdicts.advice()));
        result.growth()
                .ifPresent(growth -> text.blocks.add(new Block.Verdict(GrowthText.verdict(growth, result.control()))));
        text.blocks.add(new Block.Verdict(CertificateText.verdict(result)));
        result.search().gaps().forEach(gap -> text.blocks.add(new Block.Caution(gap)));
        text.figures();
        text.equilibria();
        text.strains();
        if (!result.notes().isEmpty()) {
            text.blocks.add(new Block.Heading("Notes"));
            result.notes().forEach(note -> text.blocks.add(new Block.Paragraph(note)));
        }
        text.blocks.addAll(CertificateText.theorem(result));
        if (result.certificate().evidence() != Evidence.CERTIFIED) {
            text.search();
        }
        return List.copyOf(text.blocks);
    }

    private void figures() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("R0", Numerals.format(result.r0()), ""));
        result.periodicity().ifPresent(periodicity -> {
            if (!Double.isNaN(periodicity.r0Averaged())) {
                boolean misleads = periodicity.r0Averaged() > 1 != result.r0() > 1;
                rows.add(List.of(
                        "R0 of the averaged rates",
                        Numerals.format(periodicity.r0Averaged()),
                        misleads ? "on the wrong side of 1" : ""));
            }
            rows.add(List.of("Period", Numerals.format(periodicity.period()), ""));
        });
        Threshold threshold = result.threshold();
        if (threshold != null) {
            String coefficients = threshold.coefficients().entrySet().stream()
                    .limit(threshold.coefficients().containsKey("a") ? 2 : 1)
                    .filter(entry -> !Double.isNaN(entry.getValue()))
                    .map(entry -> ", " + Numerals.setting(entry.getKey(), entry.getValue()))
                    .collect(Collectors.joining());
            rows.add(List.of(
                    "Threshold", Numerals.setting(name, threshold.value()), threshold.direction() + coefficients));
        }
        for (SpecialPoint fold : result.folds()) {
            rows.add(List.of(
                    fold.corner() ? "Fold at a corner" : "Fold", Numerals.setting(name, fold.value()), r0(fold.r0())));
        }
        for (SpecialPoint hopf : Objects.requireNonNullElse(result.hopf(), List.<SpecialPoint>of())) {
            rows.add(List.of("Hopf point", Numerals.setting(name, hopf.value()), r0(hopf.r0())));
        }
        for (Periodicity.Crossing crossing :
                result.periodicity().map(Periodicity::crossings).orElse(List.of())) {
            rows.add(List.of(
                    crossing.doubling() ? "Period doubling" : "Torus bifurcation",
                    Numerals.setting(name, crossing.point().value()),
                    r0(crossing.point().r0())));
        }
        Eradication eradication = result.eradication();
        if (!Double.isNaN(eradication.critical())) {
            rows.add(List.of("Critical value", Numerals.setting(name, eradication.critical()), r0(eradication.r0())));
            String ratio = eradication.raise() ? name + "*/" + name : name + "/" + name + "*";
            rows.add(
                    Double.isNaN(eradication.effort())
                            ? List.of("Effort", "none", ratio + " is no ratio of positive values")
                            : List.of("Effort", Numerals.format(eradication.effort()), ratio));
        }
        blocks.add(new Block.Table(List.of(), rows));
    }

    private static String r0(double value) {
        return Double.isNaN(value) ? "" : "R0 = " + Numerals.format(value);
    }

    private void equilibria() {
        blocks.add(new Block.Heading(
                result.periodicity().isPresent()
                        ? "Periodic solutions at the present values, at the start of a period"
                        : "Equilibria at the present values"));
        List<String> header = new ArrayList<>(List.of("", "Disease-free"));
        List<String> stability = new ArrayList<>(List.of(
                "Stability",
                Math.abs(result.r0() - 1) < Tolerance.UNIT_NUMBER
                        ? "not decided"
                        : result.r0() < 1 ? "stable" : "unstable"));
        List<String> infected =
                new ArrayList<>(List.of(result.periodicity().isPresent() ? "All infected, mean" : "All infected", "0"));
        List<double[]> states = new ArrayList<>(List.of(result.diseaseFree().toArray()));
        for (Equilibrium equilibrium : result.equilibria()) {
            header.add(result.equilibria().size() == 1 ? "Endemic" : "Endemic " + states.size());
            stability.add(
                    equilibrium.stability() == Stability.UNKNOWN
                            ? "not decided"
                            : equilibrium.stability().name().toLowerCase(Locale.ROOT));
            infected.add(Numerals.format(equilibrium.infected()));
            states.add(equilibrium.state().toArray());
        }
        List<String> names = result.diseaseFree().names();
        List<List<String>> rows = new ArrayList<>();
        int shown = names.size() <= MOST_ROWS ? names.size() : MOST_ROWS / 2;
        for (int i = 0; i < shown; i++) {
            List<String> row = new ArrayList<>(List.of(names.get(i)));
            for (double[] state : states) {
                row.add(Double.isNaN(state[i]) ? "accumulates" : Numerals.format(state[i]));
            }
            rows.add(row);
        }
        if (shown < names.size() || result.periodicity().isPresent()) {
            rows.add(infected);
        }
        result.periodicity().ifPresent(periodicity -> {
            rows.add(envelopes("All infected, trough", periodicity, Range::lower));
            rows.add(envelopes("All infected, peak", periodicity, Range::upper));
        });
        rows.add(stability);
        blocks.add(new Block.Table(header, rows));
        if (shown < names.size()) {
            blocks.add(new Block.Paragraph(
                    "The first " + shown + " of " + names.size() + " compartments are shown; the JSON has all."));
        }
    }

    /** The extremes are read from nodes of the integration, which gives two digits. */
    private static List<String> envelopes(String title, Periodicity periodicity, ToDoubleFunction<Range> end) {
        return Stream.concat(
                        Stream.of(title, "0"),
                        periodicity.envelopes().stream().map(range -> Numerals.format(end.applyAsDouble(range), 2)))
                .toList();
    }

    private void strains() {
        List<List<String>> rows = new ArrayList<>();
        for (Strain strain : result.strains()) {
            String invasions = strain.invasions().stream()
                    .map(invasion ->
                            Numerals.format(invasion.value()) + " against " + Spelling.list(invasion.resident()))
                    .collect(Collectors.joining("; "));
            rows.add(List.of(Spelling.list(strain.infected()), Numerals.format(strain.r0()), invasions));
        }
        if (!rows.isEmpty()) {
            blocks.add(new Block.Heading("Strains"));
            blocks.add(new Block.Table(List.of("Strain", "R0", "Invasion number"), rows));
        }
    }

    private void search() {
        Search search = result.search();
        blocks.add(new Block.Heading("What was searched"));
        boolean bySigns = result.findings().contains(SearchMethod.SIGNS_RULE_OUT);
        String range = result.control() == null
                ? "At the present values: "
                : "For " + name + (bySigns ? " strictly between " : " from ") + Numerals.format(search.lower())
                        + (bySigns ? " and " : " to ") + Numerals.format(search.upper()) + ": ";
        StringBuilder text = new StringBuilder(range + String.join("; ", search.methods()) + ".");
        int count = result.branches().size();
        text.append(count == 0 ? "" : count == 1 ? " One branch was found." : " " + count + " branches were found.");
        if (!bySigns) {
            text.append(" A search does not prove that there is no other " + Verdicts.solution(result) + ".");
        }
        blocks.add(new Block.Paragraph(text.toString()));
    }
}
