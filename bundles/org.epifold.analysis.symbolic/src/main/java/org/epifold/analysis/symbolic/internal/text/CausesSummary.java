package org.epifold.analysis.symbolic.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.epifold.analysis.Block;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.symbolic.CausesResult;
import org.epifold.analysis.symbolic.CausesResult.Cure;
import org.epifold.analysis.symbolic.Setting;

/** The causes in words. */
public final class CausesSummary {
    private static final int MOST_CURES = 12;
    private static final int MOST_FLOWS = 30;

    private final CausesResult result;
    private final List<Block> blocks = new ArrayList<>();

    private CausesSummary(CausesResult result) {
        this.result = result;
    }

    public static List<Block> of(CausesResult result) {
        return new CausesSummary(result).blocks();
    }

    private List<Block> blocks() {
        Threshold threshold = result.threshold();
        List<Cure> cures = result.cures().stream().filter(Cure::comparable).toList();
        boolean backward = threshold != null && threshold.direction() == Direction.BACKWARD;
        if (backward) {
            blocks.add(new Block.Verdict(cures.isEmpty() ? "The bifurcation is backward." : sentence(cures.get(0))));
        } else {
            blocks.add(new Block.Verdict(present() + " " + elsewhere()));
        }
        result.notes().forEach(note -> blocks.add(new Block.Caution(note)));
        if (result.stopped() != null) {
            blocks.add(new Block.Caution(
                    "The search stopped because " + result.stopped() + ". There may be cures that it did not reach."));
        } else if (result.cures().isEmpty() && (backward || result.witness() != null)) {
            blocks.add(new Block.Paragraph("No three parameters at 0 or 1, and no parameter set equal to another, were"
                    + " found to rule out a backward bifurcation."));
        }
        if (!backward && !cures.isEmpty()) {
            blocks.add(new Block.Paragraph(sentence(cures.get(0))));
        }
        List<Cure> rest = cures.stream().skip(1).limit(MOST_CURES).toList();
        if (!rest.isEmpty()) {
            blocks.add(new Block.Heading("Other settings under which it is never backward"));
            blocks.add(new Block.Table(
                    List.of("Setting", "Evidence"),
                    rest.stream()
                            .map(cure -> List.of(settings(cure), evidence(cure)))
                            .toList()));
        }
        more(result.cures().size() - rest.size() - Math.min(1, cures.size()));
        if (threshold != null && !result.contributions().isEmpty()) {
            contributions(threshold);
        }
        return blocks;
    }

    private String present() {
        Threshold threshold = result.threshold();
        if (threshold == null) {
            return "At the present values no value of " + result.control() + " makes R0 cross 1.";
        } else if (Double.isNaN(threshold.coefficients().getOrDefault("a", Double.NaN))) {
            return "At the present values the direction is degenerate: a is not defined.";
        }
        return threshold.direction() == Direction.FORWARD
                ? "At the present values the bifurcation is forward."
                : "At the present values a is 0, so the direction is degenerate.";
    }

    private String elsewhere() {
        Cure always = result.always();
        CausesResult.Witness witness = result.witness();
        if (always != null) {
            return "It is " + outcome(always, "the parameters");
        } else if (witness == null) {
            return result.complete()
                    ? "No other values were found that make it backward."
                    : "Others were not all tried.";
        }
        String values = witness.settings().entrySet().stream()
                .map(entry -> entry.getKey() + " = " + Numerals.exact(entry.getValue()))
                .collect(Collectors.joining(", "));
        return "Other values make it backward, such as " + values + ", with the threshold at " + result.control()
                + " = " + Numerals.format(witness.threshold(), 4) + (witness.inRange() ? "." : ", outside its range.");
    }

    private static String evidence(Cure cure) {
        return (cure.proved() ? "proved" : "not proved; " + cure.samples() + " samples") + given(cure);
    }

    private static String given(Cure cure) {
        return cure.provided().isEmpty() ? "" : ", given " + Spelling.list(cure.provided());
    }

    private static String settings(Cure cure) {
        return cure.values().entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(" and "));
    }

    private static String sentence(Cure cure) {
        return "The backward bifurcation needs "
                + cure.settings().stream().map(CausesSummary::denial).collect(Collectors.joining(" or ")) + ". With "
                + settings(cure) + " it is " + outcome(cure, "the others");
    }

    private static String denial(Setting setting) {
        String relation = " other than ";
        if (setting.tie() == null && setting.range().lower() == setting.number()) {
            relation = " > ";
        } else if (setting.tie() == null && setting.range().upper() == setting.number()) {
            relation = " < ";
        }
        String description = setting.parameter().getDescription();
        return setting.parameter().getName()
                + relation
                + setting.value()
                + (description == null ? "" : " (" + description + ")");
    }

    private static String outcome(Cure cure, String others) {
        String direction = cure.forward() ? "forward" : "degenerate, with a = 0,";
        String provided = given(cure);
        if (!cure.proved()) {
            return direction + " at all " + cure.samples() + " values of " + others + " that were tried" + provided
                    + " (not proved).";
        }

        return direction + " for all values of " + others + provided + " (proved).";
    }

    private void contributions(Threshold threshold) {
        blocks.add(new Block.Heading("What each flow adds to a = "
                + Numerals.format(threshold.coefficients().getOrDefault("a", Double.NaN)) + " at " + result.control()
                + " = " + Numerals.format(threshold.value())));
        List<CausesResult.Share> shown = result.contributions().stream()
                .sorted(Comparator.comparingDouble(share -> -Math.abs(share.value())))
                .limit(MOST_FLOWS)
                .sorted(Comparator.comparingDouble(share -> -share.value()))
                .toList();
        blocks.add(new Block.Table(
                List.of("Flow", "Rate", "Line", "Contribution", "Towards"),
                shown.stream()
                        .map(share -> List.of(
                                share.flow(),
                                share.rate(),
                                String.valueOf(share.place().line()),
                                Numerals.format(share.value()),
                                share.value() > 0 ? "backward" : "forward"))
                        .toList(),
                shown.stream().map(CausesResult.Share::place).toList()));
        more(result.contributions().size() - MOST_FLOWS);
    }

    private void more(int count) {
        if (count > 0) {
            blocks.add(new Block.Paragraph("--json lists " + count + " more."));
        }
    }
}
