package org.epifold.analysis.dynamics.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Range;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.dynamics.Influence;
import org.epifold.analysis.dynamics.Sampling;
import org.epifold.analysis.dynamics.SensitivityResult;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.jspecify.annotations.Nullable;

/** A {@link SensitivityResult} in words and tables, and as JSON. */
public final class SensitivityText {
    private static final int MOST_ROWS = 40;

    /** The keys of {@link Influence#figures} in JSON. */
    private static final List<String> KEYS = List.of("r0", "critical", "effort");

    /** Levers whose strengths differ by less than this share are called as strong. */
    private static final double AS_STRONG = 1e-7;

    private final SensitivityResult result;
    private final EradicationResult analysis;
    private final List<String> figures;
    private final List<Block> blocks = new ArrayList<>();

    public SensitivityText(SensitivityResult result) {
        this.result = result;
        analysis = result.analysis();
        Control control = analysis.control();
        figures = List.of("R0", "Critical " + (control == null ? "value" : control.name()), "Effort");
    }

    public Map<String, @Nullable Object> data() {
        Control control = analysis.control();
        Map<String, @Nullable Object> data = Json.object(
                "control", control == null ? null : control.name(),
                "values",
                        Json.object(
                                "r0", analysis.r0(),
                                "critical", analysis.eradication().critical(),
                                "effort", analysis.eradication().effort()),
                "elasticity", byFigure(result.elasticities()),
                "ranking",
                        result.elasticities().stream().map(Influence::parameter).toList(),
                "exact", result.exact());
        Sampling sampling = result.sampling();
        if (sampling != null) {
            Map<String, @Nullable Object> quantiles = Json.object();
            for (int k = 0; k < KEYS.size(); k++) {
                Map<String, Double> byLevel = new LinkedHashMap<>();
                for (int q = 0; q < Sampling.LEVELS.size(); q++) {
                    byLevel.put(
                            Numerals.exact(Sampling.LEVELS.get(q)),
                            sampling.quantiles().get(k).get(q));
                }
                quantiles.put(KEYS.get(k), byLevel);
            }
            data.putAll(Json.object(
                    "prcc", byFigure(sampling.correlations()),
                    "quantiles", quantiles,
                    "backwardShare", sampling.backwardShare(),
                    "samples", sampling.samples(),
                    "seed", sampling.seed(),
                    "varied", List.copyOf(sampling.varied().keySet()),
                    "fixed", sampling.fixed(),
                    "withoutEffort", sampling.withoutEffort(),
                    "failed", sampling.failed(),
                    "failures", sampling.failures()));
        }
        data.put(
                "notes",
                blocks().stream()
                        .filter(Block.Caution.class::isInstance)
                        .map(block -> ((Block.Caution) block).text())
                        .toList());
        return data;
    }

    private static Map<String, @Nullable Object> byFigure(List<Influence> influences) {
        Map<String, @Nullable Object> data = Json.object();
        for (int k = 0; k < KEYS.size(); k++) {
            Map<String, Double> figures = new LinkedHashMap<>();
            for (Influence influence : influences) {
                figures.put(influence.parameter(), influence.figures().get(k) + 0.0);
            }
            data.put(KEYS.get(k), figures);
        }
        return data;
    }

    public List<Block> blocks() {
        List<Influence> ranked = result.elasticities();
        blocks.add(new Block.Verdict(verdict(ranked)));
        blocks.add(new Block.Heading("Elasticities"));
        blocks.add(new Block.Paragraph("The change in percent for a rise of 1% in the parameter. At present R0 is "
                + cell(analysis.r0()) + ", the critical value "
                + cell(analysis.eradication().critical())
                + " and the effort " + cell(analysis.eradication().effort()) + "."));
        table(ranked, "Value", influence -> Numerals.format(influence.value()));
        cautions(ranked);
        Sampling sampling = result.sampling();
        if (sampling != null) {
            sampling(sampling);
        }
        return blocks;
    }

    private String verdict(List<Influence> ranked) {
        for (int k = 2; k >= 0 && !ranked.isEmpty(); k--) {
            Influence best = ranked.get(0);
            double strength = Math.abs(best.figures().get(k));
            if (strength > 0) {
                int figure = k;
                List<String> equals = ranked.stream()
                        .skip(1)
                        .filter(other ->
                                Math.abs(Math.abs(other.figures().get(figure)) - strength) < AS_STRONG * strength)
                        .map(Influence::parameter)
                        .toList();
                return "The strongest lever is " + best.parameter() + ": "
                        + (best.figures().get(k) > 0 ? "lowering" : "raising") + " it by 1% lowers "
                        + List.of("R0", "the critical value", "the effort").get(k) + " by "
                        + Numerals.format(strength, 3) + "%."
                        + (equals.isEmpty() ? "" : " As strong: " + Spelling.list(equals) + ".");
            }
        }
        return "No parameter has an elasticity other than 0 at these values.";
    }

    private void cautions(List<Influence> ranked) {
        Eradication found = analysis.eradication();
        analysis.search().gaps().forEach(gap -> caution("The search for endemic states did not finish: " + gap));
        if (!Double.isFinite(found.effort())) {
            caution("There is no effort at these values, since " + because(found.reason()) + ".");
        }
        if (!result.exact()) {
            caution("Not all of these come from exact derivatives: some are central differences, good to about 1e-5.");
        }
        List<String> undefined = ranked.stream()
                .filter(one -> (Double.isNaN(one.r0()) && analysis.r0() > 0)
                        || (Double.isNaN(one.critical()) && Math.abs(found.critical()) > 0))
                .map(Influence::parameter)
                .toList();
        if (!undefined.isEmpty()) {
            caution("An elasticity is missing for " + Spelling.list(undefined) + ". The figure has no"
                    + " derivative there: two strains may tie, or births and deaths would no longer balance.");
        }
        List<String> zero = ranked.stream()
                .filter(one -> one.value() == 0)
                .map(Influence::parameter)
                .toList();
        if (!zero.isEmpty()) {
            caution("A parameter at 0 has elasticity 0, however much it would matter: " + Spelling.list(zero) + ".");
        }
    }

    private void sampling(Sampling sampling) {
        int analysed = sampling.samples() - sampling.failed();
        blocks.add(new Block.Heading("Partial rank correlations"));
        blocks.add(new Block.Paragraph("From " + sampling.samples() + " Latin hypercube samples of the declared ranges,"
                + " seed " + sampling.seed() + "."
                + (sampling.fixed().isEmpty()
                        ? ""
                        : " Held fixed, or following their definitions: " + Spelling.list(sampling.fixed()) + ".")));
        table(sampling.correlations(), "Range", influence -> {
            Range range = Objects.requireNonNull(sampling.varied().get(influence.parameter()));
            return Numerals.format(range.lower()) + " to " + Numerals.format(range.upper());
        });
        if (analysed < sampling.varied().size() + 3) {
            caution("The correlations need at least " + (sampling.varied().size() + 3) + " samples.");
        }
        blocks.add(new Block.Heading("Quantiles"));
        List<List<String>> rows = new ArrayList<>();
        for (int k = 0; k < figures.size(); k++) {
            rows.add(Stream.concat(
                            Stream.of(figures.get(k)),
                            sampling.quantiles().get(k).stream().map(SensitivityText::cell))
                    .toList());
        }
        Stream<String> levels = Sampling.LEVELS.stream().map(level -> Numerals.format(100 * level) + "%");
        blocks.add(new Block.Table(Stream.concat(Stream.of(""), levels).toList(), rows));
        if (analysed > 0) {
            blocks.add(new Block.Paragraph("The bifurcation is backward in " + sampling.backward() + " of " + analysed
                    + " samples (" + Numerals.format(100 * sampling.backwardShare(), 3) + "%)."));
        }
        sampling.withoutEffort()
                .forEach((reason, count) -> caution("In " + count + " of the samples " + because(reason)
                        + (reason.equals("unreachable")
                                ? ". Their effort counts as infinite."
                                : ". They have no effort, and are left out of its figures.")));
        sampling.failures()
                .forEach((cause, count) ->
                        caution(count + " of the samples failed and are left out of all figures. The first: " + cause));
    }

    private static String because(@Nullable String reason) {
        return switch (String.valueOf(reason)) {
            case "unreachable" -> "no value of the control in its range eradicates the infection";
            case "already-eradicated" -> "the infection cannot persist at any value of the control";
            case "zero-control" -> "the control or its critical value is 0";
            case "no-control" -> "the model has no control that bears on the infection";
            default -> "the search did not finish";
        };
    }

    private void table(List<Influence> influences, String second, Function<Influence, String> secondCell) {
        blocks.add(new Block.Table(
                Stream.concat(Stream.of("Parameter", second), figures.stream()).toList(),
                influences.stream()
                        .limit(MOST_ROWS)
                        .map(one -> List.of(
                                one.parameter(),
                                secondCell.apply(one),
                                cell(one.r0()),
                                cell(one.critical()),
                                cell(one.effort())))
                        .toList()));
        if (influences.size() > MOST_ROWS) {
            blocks.add(new Block.Paragraph(
                    "These are the strongest " + MOST_ROWS + " of " + influences.size() + "; --json has all."));
        }
    }

    private void caution(String text) {
        blocks.add(new Block.Caution(text));
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "none" : Numerals.format(value, 4);
    }
}
