package org.epifold.analysis.dynamics.internal.text;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.epifold.analysis.Block;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.dynamics.CyclesResult;
import org.epifold.analysis.dynamics.CyclesResult.Bifurcation;
import org.epifold.analysis.dynamics.CyclesResult.Cycle;
import org.epifold.analysis.dynamics.CyclesResult.Kind;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.Stability;
import org.jspecify.annotations.Nullable;

/** The sentences and the JSON of {@code cycles}. */
public final class CyclesText {
    public static final String NO_HOPF_SEARCH =
            "The equilibria were not searched for Hopf points, so cycles may be missing.";

    private static final Set<Kind> HOPF = EnumSet.of(Kind.SUPERCRITICAL_HOPF, Kind.SUBCRITICAL_HOPF, Kind.HOPF);

    /** The last attractor is at the critical value if they agree to this share. */
    private static final double SAME = 1e-6;

    private CyclesText() {}

    public static String lost(Control control, double value) {
        return "A branch of cycles could not be followed near " + Numerals.setting(control.name(), value)
                + ", so cycles may be missing.";
    }

    public static String unknownSuccessor(Control control, double value) {
        return "Something endemic attracts as far as " + Numerals.setting(control.name(), value) + ", and what"
                + " takes its place there was not found.";
    }

    public static List<Block> summary(CyclesResult result) {
        List<Block> blocks =
                new ArrayList<>(List.of(new Block.Verdict(situation(result)), new Block.Verdict(advice(result))));
        result.gaps().forEach(gap -> blocks.add(new Block.Caution(gap)));
        if (!of(result, EnumSet.of(Kind.PERIOD_DOUBLING, Kind.TORUS, Kind.BRANCHING))
                .isEmpty()) {
            blocks.add(new Block.Caution("What branches off the cycles, such as doubled cycles, tori or chaos, is found"
                    + " only where a simulation settles on a cycle. It may outlast the attractors that were found."));
        }
        String name = result.control().name();
        List<List<String>> rows = new ArrayList<>();
        result.bifurcations()
                .forEach(point -> rows.add(List.of(
                        words(point.kind()),
                        Numerals.setting(name, point.value()),
                        Double.isFinite(point.period()) ? "period " + Numerals.format(point.period()) : "")));
        Bifurcation last = result.lastAttractor();
        if (last != null) {
            rows.add(List.of("last attractor", Numerals.setting(name, last.value()), effort(result.effort())));
        }
        Eradication eradication = result.equilibria().eradication();
        if (!Double.isNaN(eradication.critical())) {
            rows.add(List.of(
                    "critical value", Numerals.setting(name, eradication.critical()), effort(eradication.effort())));
        }
        rows.replaceAll(row ->
                List.of(Character.toUpperCase(row.get(0).charAt(0)) + row.get(0).substring(1), row.get(1), row.get(2)));
        if (!rows.isEmpty()) {
            blocks.add(new Block.Table(List.of(), rows));
        }
        for (Cycle cycle : result.cycles()) {
            blocks.add(new Block.Heading("The " + stability(cycle) + " of period " + Numerals.format(cycle.period())));
            blocks.add(new Block.Table(
                    List.of("", "Least", "Greatest"),
                    cycle.min().asMap().keySet().stream()
                            .map(key -> List.of(
                                    key,
                                    Numerals.format(cycle.min().get(key)),
                                    Numerals.format(cycle.max().get(key))))
                            .toList()));
        }
        blocks.add(new Block.Heading("What was searched"));
        blocks.add(new Block.Paragraph("Cycles were sought from each Hopf point, and by simulations at the present"
                + " values and beside the last attractor. A search does not prove that nothing else attracts."));
        return List.copyOf(blocks);
    }

    private static String effort(double effort) {
        return Double.isNaN(effort) ? "" : "effort " + Numerals.format(effort);
    }

    private static String stability(Cycle cycle) {
        return switch (cycle.stability()) {
            case STABLE -> "stable cycle";
            case UNSTABLE -> "unstable cycle";
            case UNKNOWN -> "cycle of undecided stability";
        };
    }

    private static String situation(CyclesResult result) {
        return result.cycles().isEmpty()
                ? "No cycle was found at the present values."
                : "At the present values there is "
                        + result.cycles().stream()
                                .map(cycle ->
                                        "one " + stability(cycle) + " of period " + Numerals.format(cycle.period(), 4))
                                .collect(Collectors.joining(", and "))
                        + ".";
    }

    private static String advice(CyclesResult result) {
        Bifurcation last = result.lastAttractor();
        String name = result.control().name();
        Eradication eradication = result.equilibria().eradication();
        if (!result.complete()) {
            return "The search did not finish, so no last attractor is given.";
        } else if (last == null) {
            return eradication.is(Eradication.Reason.UNREACHABLE)
                    ? "Something endemic attracts at the helpful end of the range of " + name + "."
                    : "No value of " + name + " was found past which the endemic attractors end.";
        }
        String found = "Nothing endemic was found to attract with " + past(result, last.value()) + ", past the "
                + words(last.kind()) + ".";
        if (Double.isNaN(eradication.critical())) {
            return found + " Unstable endemic equilibria remain to the end of the range.";
        } else if (Math.abs(last.value() - eradication.critical()) <= SAME * Math.abs(last.value())) {
            return found + " That is the critical value.";
        }
        return found
                + (last.value() < eradication.critical() == eradication.raise()
                        ? " Unstable endemic equilibria remain until the critical value: "
                        : " The critical value is not enough, since cycles outlast the equilibria: ")
                + past(result, eradication.critical()) + ".";
    }

    /** As in "beta below 0.00978 (a cut of 6.85%)", rounded so that going past the number shown is enough. */
    private static String past(CyclesResult result, double value) {
        boolean raise = result.equilibria().eradication().raise();
        double present = result.control().value();
        String change = value > present != raise
                ? " (as it is now)"
                : present > 0 && value > 0
                        ? (raise ? " (a rise of " : " (a cut of ")
                                + Numerals.format(100 * Math.abs(value / present - 1), 3, RoundingMode.CEILING) + "%)"
                        : "";
        return result.control().name()
                + (raise ? " above " : " below ")
                + Numerals.format(
                        Double.parseDouble(Numerals.format(value, 11)),
                        4,
                        raise ? RoundingMode.CEILING : RoundingMode.FLOOR)
                + change;
    }

    private static String words(Kind kind) {
        return switch (kind) {
            case THRESHOLD -> "threshold";
            case FOLD -> "fold";
            case SUPERCRITICAL_HOPF -> "supercritical Hopf point";
            case SUBCRITICAL_HOPF -> "subcritical Hopf point";
            case HOPF -> "Hopf point of undecided kind";
            case CYCLE_FOLD -> "fold of cycles";
            case PERIOD_DOUBLING -> "period doubling";
            case TORUS -> "torus bifurcation";
            case BRANCHING -> "branch point of cycles";
            case HOMOCLINIC -> "homoclinic orbit";
            case DEEP_TROUGH -> "not followed past troughs of 1e-200";
        };
    }

    public static Map<String, @Nullable Object> data(CyclesResult result) {
        Bifurcation last = result.lastAttractor();
        Map<String, @Nullable Object> data = Json.object(
                "control",
                result.control().name(),
                "cycles",
                result.cycles().stream()
                        .map(cycle -> Json.object(
                                "period",
                                cycle.period(),
                                "stable",
                                cycle.stability() == Stability.UNKNOWN ? null : cycle.stability() == Stability.STABLE,
                                "min",
                                cycle.min().asMap(),
                                "max",
                                cycle.max().asMap()))
                        .toList(),
                "hopf",
                of(result, HOPF).stream()
                        .map(point -> Json.object(
                                "value",
                                point.value(),
                                "kind",
                                point.kind() == Kind.HOPF
                                        ? null
                                        : key(point.kind()).replace("-hopf", ""),
                                "period",
                                point.period()))
                        .toList(),
                "folds",
                points(result, Kind.CYCLE_FOLD),
                "homoclinic",
                of(result, Set.of(Kind.HOMOCLINIC)).stream()
                        .map(point -> Json.object("value", point.value()))
                        .toList(),
                "periodDoublings",
                points(result, Kind.PERIOD_DOUBLING),
                "tori",
                points(result, Kind.TORUS),
                "branchPoints",
                points(result, Kind.BRANCHING),
                "deepTroughs",
                points(result, Kind.DEEP_TROUGH),
                "lastAttractor",
                last == null
                        ? null
                        : Json.object(
                                "value",
                                last.value(),
                                "kind",
                                HOPF.contains(last.kind()) ? "hopf" : key(last.kind()),
                                "effort",
                                result.effort()));
        Eradication eradication = result.equilibria().eradication();
        data.put("eradication", Json.object("critical", eradication.critical(), "effort", eradication.effort()));
        data.put("search", Json.object("complete", result.complete(), "gaps", result.gaps()));
        return data;
    }

    private static String key(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static List<Bifurcation> of(CyclesResult result, Set<Kind> kinds) {
        return result.bifurcations().stream()
                .filter(point -> kinds.contains(point.kind()))
                .toList();
    }

    private static List<?> points(CyclesResult result, Kind kind) {
        return of(result, Set.of(kind)).stream()
                .map(point -> Json.object("value", point.value(), "period", point.period()))
                .toList();
    }
}
