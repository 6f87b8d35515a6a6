package org.epifold.analysis.dynamics.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.dynamics.Estimate;
import org.epifold.analysis.dynamics.Estimate.Kind;
import org.epifold.analysis.dynamics.FitResult;
import org.epifold.analysis.dynamics.Noise;
import org.epifold.analysis.dynamics.internal.Sample;
import org.epifold.analysis.dynamics.internal.fit.Adequacy;
import org.jspecify.annotations.Nullable;

/** The sentences and the JSON of {@code fit}. */
public final class FitText {
    public static final String SEVERAL_OPTIMA = "Quite different values fit about as well. The intervals span"
            + " them all, and may hold values that do not fit.";

    private static final int DIGITS = 4;

    private FitText() {}

    public static String late(double first) {
        return "The model starts at time 0, long before the first row at " + Numerals.format(first) + ". If these"
                + " are calendar times, subtract the time of the start.";
    }

    public static String countAtStart(String column, int line) {
        return "The count of " + column + " on line " + line + " is left out: it is at time 0, where the model"
                + " starts. To use it, add a row without values for the start.";
    }

    public static String onBound(String name, double value) {
        return "The best fit lies on a bound, " + Numerals.setting(name, value) + ". The intervals are rough there,"
                + " and a wider range may fit better.";
    }

    public static String flaw(Adequacy.Flaw flaw, String column) {
        String poor = "The fit to " + column + " is poor: ";
        return switch (flaw) {
            case WORSE_THAN_CONSTANT -> poor + "a constant would fit better. Do not rely on the figures.";
            case RUNS -> poor + "the data stay on one side of it for long stretches, so the intervals are too narrow.";
            case OVERDISPERSED ->
                poor + "the data scatter more than Poisson noise allows, so the intervals are too"
                        + " narrow. Try --noise negative-binomial.";
            case NOISELESS ->
                "The model meets " + column + " almost exactly, so the intervals show only the"
                        + " resolution of the computation.";
            case FEW_VALUES ->
                "The noise of " + column + " is estimated from few values, so the intervals are too narrow.";
        };
    }

    /** @param best whether this is the best fit, or another that the data allow */
    public static String noEffort(Sample sample, boolean best) {
        Diagnostic failure = sample.failure();
        String where = best ? "At the best fit" : "At some values that the data allow";
        if (failure != null) {
            return where + " the analysis gives no effort. " + failure.message();
        }
        return where + " there is no effort: "
                + switch (Objects.requireNonNullElse(sample.reason(), "")) {
                    case "unreachable" -> "no value of the control in its range eradicates the infection.";
                    case "already-eradicated" ->
                        "no value of the control in its range was found to let the infection persist.";
                    case "zero-control" -> "the control or its critical value is 0, or they differ in sign.";
                    default -> "the model has no control.";
                };
    }

    public static List<String> notes(Scenario scenario) {
        List<String> notes = new ArrayList<>();
        scenario.control()
                .ifPresent(control ->
                        notes.add("The critical value and the effort are those of " + control.getName() + "."));
        if (!scenario.model().getEvents().isEmpty()) {
            notes.add(
                    "The fitted course has the model's events. R0 and the effort are those of the model without them.");
        }
        return notes;
    }

    public static List<Block> summary(FitResult fit) {
        List<Block> blocks = new ArrayList<>();
        if (!fit.complete()) {
            blocks.add(new Block.Caution("The search for some ends did not converge. They are marked as not found."));
        }
        fit.cautions().forEach(caution -> blocks.add(new Block.Caution(caution)));
        blocks.add(new Block.Verdict(verdict(fit)));
        for (List<String> set : fit.unidentifiable()) {
            blocks.add(new Block.Caution(
                    set.size() == 1
                            ? "At the best fit the data say nothing of " + set.get(0) + "."
                            : "The data cannot tell " + Spelling.list(set) + " apart."));
        }
        List<List<String>> rows = new ArrayList<>();
        fit.parameters().forEach((name, estimate) -> addRow(rows, name, estimate));
        addRow(rows, "R0", fit.r0());
        addRow(rows, "Critical value", fit.critical());
        addRow(rows, "Effort", fit.effort());
        boolean remarks = rows.stream().anyMatch(row -> !row.get(4).isEmpty());
        List<String> header = List.of("", "Estimate", "95% from", "to", "Rests on the range of")
                .subList(0, remarks ? 5 : 4);
        blocks.add(new Block.Table(
                header, rows.stream().map(row -> row.subList(0, header.size())).toList()));
        StringBuilder text = new StringBuilder("The intervals are by profile"
                + " likelihood, with " + fit.noise() + " noise. The"
                + " log-likelihood is " + Numerals.format(fit.logLikelihood()) + ".");
        for (FitResult.Column column : fit.columns()) {
            text.append(" The column " + column.observed().column() + " has "
                    + column.rows().size() + " values"
                    + (fit.noise() == Noise.POISSON
                            ? ""
                            : (fit.noise() == Noise.NORMAL ? ", with a standard deviation of " : ", with a size k of ")
                                    + Numerals.format(column.spread(), DIGITS))
                    + ".");
        }
        fit.notes().forEach(note -> text.append(' ').append(note));
        blocks.add(new Block.Paragraph(text.toString()));
        return blocks;
    }

    private static String verdict(FitResult fit) {
        Estimate effort = fit.effort();
        Estimate r0 = fit.r0();
        if (effort == null && r0 == null) {
            return "The unknowns are fitted, but R0 and the effort are not available.";
        }
        return (effort != null ? "The effort is " + stated(effort) : "R0 is " + stated(Objects.requireNonNull(r0)))
                + switch (fit.backward()) {
                    case YES -> ", and the data show a backward bifurcation.";
                    case NO -> ", and there is no backward bifurcation at the values that the data allow.";
                    case UNDECIDED -> ", and it is undecided whether the bifurcation is backward.";
                };
    }

    /** With enough digits to tell the ends apart. */
    private static String stated(Estimate estimate) {
        double share = Math.abs((estimate.upper().value() - estimate.lower().value())
                / estimate.upper().value());
        int digits = share > 0 ? (int) Math.max(DIGITS, Math.min(10, 1 - Math.log10(share))) : DIGITS;
        Function<Estimate.End, String> end = one -> one.kind() == Kind.FOUND
                ? padded(one.value(), digits)
                : one.kind() == Kind.OPEN ? "an open end" : "an end that was not found";
        return (Double.isNaN(estimate.value()) ? "not determined" : padded(estimate.value(), digits)) + " ("
                + end.apply(estimate.lower()) + " to " + end.apply(estimate.upper()) + ")";
    }

    private static String padded(double value, int digits) {
        return String.format(Locale.ROOT, "%." + digits + "g", value);
    }

    private static void addRow(List<List<String>> rows, String name, @Nullable Estimate estimate) {
        if (estimate != null) {
            rows.add(List.of(
                    name,
                    Double.isNaN(estimate.value()) ? "not determined" : Numerals.format(estimate.value(), DIGITS + 1),
                    cell(estimate.lower()),
                    cell(estimate.upper()),
                    Stream.of(estimate.lower(), estimate.upper())
                            .flatMap(end -> end.ranges().stream())
                            .distinct()
                            .collect(Collectors.joining(", "))));
        }
    }

    private static String cell(Estimate.End end) {
        return switch (end.kind()) {
            case FOUND -> Numerals.format(end.value(), DIGITS + 1);
            case OPEN -> "open";
            case UNFINISHED -> "not found";
        };
    }

    public static Map<String, @Nullable Object> data(FitResult fit) {
        Map<String, @Nullable Object> parameters = new LinkedHashMap<>();
        fit.parameters().forEach((name, estimate) -> parameters.put(name, data(estimate)));
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("parameters", parameters);
        data.put("r0", data(fit.r0()));
        data.put("critical", data(fit.critical()));
        data.put("effort", data(fit.effort()));
        data.put("logLikelihood", fit.logLikelihood());
        data.put("unidentifiable", fit.unidentifiable());
        data.put("backward", fit.backward().name().toLowerCase(Locale.ROOT));
        data.put("cautions", fit.cautions());
        return data;
    }

    private static Map<String, @Nullable Object> data(@Nullable Estimate estimate) {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("estimate", estimate == null ? null : estimate.value());
        data.put("lower", estimate == null ? null : estimate.lower().value());
        data.put("upper", estimate == null ? null : estimate.upper().value());
        data.put(
                "unfinished",
                estimate != null
                        && (estimate.lower().kind() == Kind.UNFINISHED
                                || estimate.upper().kind() == Kind.UNFINISHED));
        return data;
    }
}
