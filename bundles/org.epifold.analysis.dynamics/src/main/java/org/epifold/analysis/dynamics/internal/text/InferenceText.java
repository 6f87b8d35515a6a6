package org.epifold.analysis.dynamics.internal.text;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.dynamics.Solution;
import org.epifold.analysis.dynamics.Solution.Excluded;
import org.epifold.analysis.dynamics.Solution.Interval;
import org.epifold.analysis.dynamics.Solution.Misfit;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Stability;
import org.epifold.model.Compartment;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/** The solutions of {@code infer} in words and as JSON, or why there is none. */
public final class InferenceText {
    /** The imbalance above which the verdict calls a fit poor. */
    private static final double POOR = 0.05;

    /** The share by which the infected of the nearest equilibrium may miss the survey's without remark. */
    private static final double NEAR = 0.01;

    private final Solution solution;
    private final Misfit misfit;
    private final @Nullable EradicationResult analysis;
    private final @Nullable Interval interval;

    private InferenceText(Solution solution) {
        this.solution = solution;
        misfit = solution.misfit();
        analysis = solution.analysis();
        interval = solution.interval();
    }

    public static List<Block> summary(List<Solution> solutions) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Verdict(
                switch (solutions.size()) {
                    case 0 -> "The survey gives no values for these parameters.";
                    case 1 ->
                        (solutions.get(0).misfit().imbalance() > POOR
                                        ? "The model fits the survey poorly. The best fit is "
                                        : "The survey gives ")
                                + new InferenceText(solutions.get(0)).sentence();
                    default ->
                        solutions.size()
                                + " sets of values explain the survey equally well; it cannot choose between them.";
                }));
        for (Solution solution : solutions) {
            InferenceText text = new InferenceText(solution);
            if (solutions.size() > 1) {
                blocks.add(new Block.Heading("Solution " + (solutions.indexOf(solution) + 1)));
                blocks.add(new Block.Paragraph(text.sentence()));
            }
            blocks.add(text.table());
            text.notes().forEach(note -> blocks.add(new Block.Caution(note)));
        }
        return blocks;
    }

    public static Map<String, @Nullable Object> data(List<Solution> solutions) {
        return Json.object(
                "solutions",
                solutions.stream().map(one -> new InferenceText(one).data()).toList());
    }

    public static Diagnostic noInfected() {
        return Diagnostic.error(
                "not-identifiable",
                "The survey has no infected, so it says nothing about transmission. It has to be of an"
                        + " endemic state.",
                null);
    }

    public static Diagnostic unexplained(List<String> unknown, Misfit best) {
        String why = best.excluded() == null ? "at best, " + words(best) : "it would take " + words(best.excluded());
        return Diagnostic.error(
                "survey-unexplained",
                "No values of " + Spelling.list(unknown) + " explain this survey: " + why
                        + ". Check the survey and the other parameters, or make more of them unknown.",
                null);
    }

    public static Diagnostic undetermined(List<String> parameters) {
        return Diagnostic.error(
                "not-identifiable",
                "Too many unknowns: this survey cannot identify " + Spelling.list(parameters)
                        + ", since other values explain it just as well. Name fewer with --unknown, or observe more.",
                null);
    }

    public static String words(Excluded excluded) {
        return excluded.parameter() == null
                ? "a negative compartment or an empty population"
                : excluded.parameter() + " = " + Numerals.format(excluded.value()) + ", outside its range from "
                        + Numerals.format(excluded.range().lower()) + " to "
                        + Numerals.format(excluded.range().upper());
    }

    private static String words(Misfit misfit) {
        Symbol worst = misfit.worst();
        String subject = worst == null
                ? "the survey's and the model's total population"
                : (worst instanceof Compartment ? "the flows into and out of " : "the observed and the computed ")
                        + worst.getName();
        return Double.isFinite(misfit.imbalance())
                ? subject + " differ by " + Numerals.format(100 * misfit.imbalance(), 2) + "% of their mean"
                : subject + " are not defined";
    }

    /** What limits the trust in the solution. */
    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!misfit.isExact()) {
            notes.add("This is a least-squares fit and not an exact one: " + words(misfit) + "."
                    + (misfit.excluded() == null ? "" : " A better one would take " + words(misfit.excluded()) + "."));
        }
        for (List<String> members : solution.fractions()) {
            double total = members.stream().mapToDouble(solution.state()::get).sum();
            notes.add("The values were read as fractions of the population of " + Spelling.list(members)
                    + ", whose total is then " + Numerals.format(total) + ".");
        }
        if (analysis != null) {
            analysis.search().gaps().forEach(gap -> notes.add("The search for endemic states did not finish: " + gap));
            judgeEquilibrium(analysis, solution.infected(), notes);
        } else if (solution.failure() != null) {
            notes.add("At these values the model cannot be analysed. "
                    + solution.failure().message());
        }
        if (interval != null) {
            int all = interval.resamples();
            interval.failures()
                    .forEach((cause, count) -> notes.add(count + " of " + all
                            + " resamples gave no effort and are left out,"
                            + " so the interval may be too narrow. The first: "
                            + cause));
        }
        return notes;
    }

    private static void judgeEquilibrium(EradicationResult analysis, double infected, List<String> notes) {
        Equilibrium nearest = analysis.equilibria().stream()
                .min(Comparator.comparingDouble(equilibrium -> Math.abs(equilibrium.infected() - infected)))
                .orElse(null);
        if (nearest == null) {
            notes.add("At these values the model has no endemic equilibrium, so they do not reproduce the survey.");
            return;
        }
        if (Math.abs(nearest.infected() - infected) > NEAR * infected) {
            notes.add("At these values the nearest equilibrium has " + Numerals.format(nearest.infected(), 4)
                    + " infected, against " + Numerals.format(infected, 4) + " in the survey.");
        }
        if (nearest.stability() == Stability.UNSTABLE) {
            notes.add("At these values the observed equilibrium is unstable, so a population would not stay there.");
        }
    }

    private Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> found = analysis == null ? Map.of() : analysis.data();
        return Json.object(
                "parameters",
                solution.parameters(),
                "residual",
                misfit.residual(),
                "imbalance",
                misfit.imbalance(),
                "state",
                solution.state().asMap(),
                "r0",
                found.get("r0"),
                "eradication",
                found.get("eradication"),
                "interval",
                interval == null
                        ? null
                        : Json.object(
                                "level", 0.95,
                                "lower", interval.lower(),
                                "upper", interval.upper(),
                                "resamples", interval.resamples(),
                                "failed", interval.failed(),
                                "failures", interval.failures()),
                "notes",
                notes());
    }

    private String sentence() {
        List<String> values = solution.parameters().entrySet().stream()
                .map(entry -> entry.getKey() + " = " + Numerals.format(entry.getValue(), 4))
                .toList();
        Control control = analysis == null ? null : analysis.control();
        if (analysis == null || control == null) {
            return Spelling.list(values) + ".";
        }
        Eradication found = analysis.eradication();
        if (!Double.isFinite(found.critical())) {
            boolean unreachable = "unreachable".equals(found.reason());
            return Spelling.list(values)
                    + (unreachable
                            ? ". No value of " + control.name() + " in its range eradicates the infection."
                            : ".");
        }
        String bound = Numerals.format(found.critical(), 4, found.raise() ? RoundingMode.CEILING : RoundingMode.FLOOR);
        String effort = !Double.isFinite(found.effort()) ? "" : ", an effort of " + Numerals.format(found.effort(), 4);
        return Spelling.list(values) + ". Eradication then needs " + control.name()
                + (found.raise() ? " above " : " below ") + bound + effort
                + (interval == null || effort.isEmpty() ? "" : " (95% interval " + span(interval) + ")") + ".";
    }

    private Block table() {
        List<List<String>> rows = new ArrayList<>();
        solution.parameters().forEach((name, value) -> rows.add(List.of(name, Numerals.format(value))));
        if (analysis != null) {
            rows.add(List.of("R0", Numerals.format(analysis.r0())));
            rows.add(List.of(
                    "Critical value", Numerals.format(analysis.eradication().critical())));
            rows.add(List.of("Effort", Numerals.format(analysis.eradication().effort())));
        }
        if (interval != null) {
            rows.add(List.of(
                    "95% interval",
                    span(interval) + ", from " + (interval.resamples() - interval.failed()) + " resamples"));
        }
        rows.add(List.of("Residual", Numerals.format(misfit.residual(), 2)));
        return new Block.Table(List.of(), rows);
    }

    private static String span(Interval interval) {
        return Numerals.format(interval.lower(), 4) + " to " + Numerals.format(interval.upper(), 4);
    }
}
