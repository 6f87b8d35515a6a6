package org.epifold.analysis.dynamics.internal.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Range;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.jspecify.annotations.Nullable;

/** A {@link SensitivityResult} in words and tables. */
final class SensitivitySummary {
    private static final int MOST_ROWS = 40;

    private final SensitivityResult result;
    private final EradicationResult analysis;
    private final List<String> figures;
    private final List<Block> blocks = new ArrayList<>();

    SensitivitySummary(SensitivityResult result) {
        this.result = result;
        analysis = result.analysis();
        Control control = analysis.control();
        figures = List.of("R0", "Critical " + (control == null ? "value" : control.name()), "Effort");
    }

    List<Block> blocks() {
        List<Influence> ranked = result.elasticities().ranked();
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
            double strength = Math.abs(best.figure(k));
            if (strength > 0) {
                int figure = k;
                List<String> equals = ranked.stream()
                        .skip(1)
                        .filter(other -> Math.abs(Math.abs(other.figure(figure)) - strength) < 1e-7 * strength)
                        .map(Influence::parameter)
                        .toList();
                return "The strongest lever is " + best.parameter() + ": "
                        + (best.figure(k) > 0 ? "lowering" : "raising") + " it by 1% lowers "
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
        if (!result.elasticities().exact()) {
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
                            sampling.quantiles().get(k).stream().map(SensitivitySummary::cell))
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
