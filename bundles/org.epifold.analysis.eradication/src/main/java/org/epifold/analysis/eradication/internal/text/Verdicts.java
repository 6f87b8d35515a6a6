package org.epifold.analysis.eradication.internal.text;

import java.math.RoundingMode;
import java.util.List;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.Eradication.Reason;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Evidence;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.eradication.internal.Tolerance;

/** The two sentences with which the answer of {@code analyse} begins: how things stand, and what to do. */
final class Verdicts {
    private final EradicationResult result;
    private final Eradication eradication;
    private final boolean endemic;

    /** Whether it is proved that no value in the range has an endemic state. */
    private final boolean closed;

    Verdicts(EradicationResult result) {
        this.result = result;
        eradication = result.eradication();
        endemic = !result.equilibria().isEmpty();
        closed = result.findings().contains(SearchMethod.SIGNS_RULE_OUT);
    }

    /** What an endemic state of this kind of model is called. */
    static String solution(EradicationResult result) {
        return result.periodicity().isPresent() ? "solution of the model's period" : "equilibrium";
    }

    String situation() {
        if (closed) {
            // No branch starts at the threshold, so its direction means nothing.
            return "There is no endemic state. " + standing();
        } else if (isPassing()) {
            return "There is no endemic state at the present values. " + standing() + " " + kind();
        }
        return (kind() + " " + standing()).strip();
    }

    private boolean isPassing() {
        return result.findings().stream().anyMatch(ModelNotes.PassingOutbreak.class::isInstance);
    }

    private String kind() {
        Threshold threshold = result.threshold();
        Control control = result.control();
        if (control == null) {
            return "";
        } else if (threshold == null) {
            return "No threshold: R0 does not cross 1 as " + control.name() + " varies.";
        }
        boolean beyond = eradication.r0() < 1 - Tolerance.SAME || (endemic && result.r0() < 1);
        return switch (threshold.direction()) {
            case BACKWARD -> "Backward bifurcation: R0 < 1 is not enough.";
            case FORWARD ->
                beyond
                        ? "Forward bifurcation, yet R0 < 1 is not enough: endemic states also exist"
                                + " below the threshold."
                        : isAtThreshold() ? "Forward bifurcation: R0 < 1 is enough." : "Forward bifurcation.";
            case DEGENERATE ->
                beyond
                        ? "Degenerate bifurcation, and R0 < 1 is not enough."
                        : "Degenerate bifurcation: it is neither forward nor backward to first order.";
        };
    }

    private boolean isAtThreshold() {
        return Math.abs(eradication.r0() - 1) <= Tolerance.SAME;
    }

    private String standing() {
        double r0 = result.r0();
        int digits = 4;
        while (digits < 10 && Math.abs(r0 - 1) < Math.pow(10, 1 - digits)) {
            digits++;
        }
        String is = "R0 is " + Numerals.format(r0, digits);
        if (Math.abs(r0 - 1) < Tolerance.UNIT_NUMBER) {
            return is + ", on the threshold" + (endemic ? ", and there is an endemic " + solution(result) + "." : ".");
        } else if (r0 > 1) {
            return is + ", so the infection can invade" + (isPassing() ? ", in an outbreak that passes." : ".");
        } else if (!endemic) {
            boolean proved = result.certificate().equilibria() == Evidence.CERTIFIED;
            return is
                    + (closed
                            ? ", so the infection cannot invade."
                            : proved
                                    ? ", and there is no endemic equilibrium."
                                    : ", and no endemic " + solution(result) + " was found.");
        }
        boolean repelling = result.equilibria().stream().allMatch(state -> state.stability() == Stability.UNSTABLE);
        return is
                + (repelling
                        ? ", yet endemic " + (result.periodicity().isPresent() ? "solutions" : "equilibria")
                                + " exist, all unstable."
                        : ", yet the infection can persist.");
    }

    String advice() {
        Control control = result.control();
        if (control == null) {
            return "No parameter is the control, so there is no effort. Name one with \"control\" or --control.";
        }
        String name = control.name();
        if (!Double.isNaN(eradication.critical())) {
            return toCriticalValue(name, control.value());
        } else if (eradication.is(Reason.UNREACHABLE)) {
            double end = eradication.raise()
                    ? result.search().upper()
                    : result.search().lower();
            String limit = (eradication.raise() ? " up to " : " down to ") + Numerals.format(end, 4);
            if (result.findings().stream().anyMatch(EffortNotes.SafeWindow.class::isInstance)) {
                return "Moving " + name + limit
                        + (closed ? " does not prevent an outbreak" : " does not eradicate the infection")
                        + ", but other values do: see the notes.";
            }
            boolean toZero = end == 0 && !eradication.raise();
            return (toZero ? "No positive value of " + name : "No value of " + name + limit)
                    + (closed ? " prevents an outbreak" : " eradicates the infection") + cause() + ".";
        } else if (eradication.is(Reason.UNFINISHED)) {
            return "The search for endemic states did not finish, so no effort is given.";
        }
        return "No value of " + name + " in its range was found to let the infection "
                + (closed ? "invade." : "persist.");
    }

    private String cause() {
        List<String> strains = result.findings().stream()
                .filter(EffortNotes.PersistingStrain.class::isInstance)
                .map(finding -> Spelling.list(((EffortNotes.PersistingStrain) finding).infected()))
                .toList();
        if (strains.size() == 1) {
            return ", because the strain " + strains.get(0) + (closed ? " still invades" : " persists");
        }
        return strains.isEmpty() ? "" : ", because " + strains.size() + " strains keep R0 above 1: see the notes";
    }

    private String toCriticalValue(String name, double present) {
        double critical = eradication.critical();
        String bound = past(eradication, present);
        if (eradication.raise() ? present > critical : present < critical) {
            return "Nothing more is needed while " + name + " stays " + bound + "; it is " + Numerals.format(present)
                    + " now.";
        }
        double percent = 100 * Math.abs(critical / present - 1);
        int digits = !eradication.raise() && percent > 99 ? (int) Math.min(9, 3 - Math.log10(100 - percent)) : 3;
        String by = percent < 1000
                ? Numerals.format(percent, digits) + "%"
                : "a factor of " + Numerals.format(critical / present, 3);
        String change = present > 0 && critical > 0 && percent > 100 * Tolerance.UNIT_NUMBER ? " (by " + by + ")" : "";
        return (closed ? "To prevent an outbreak, " : "To eradicate it, ") + (eradication.raise() ? "raise " : "lower ")
                + name + " from " + Numerals.format(present) + " to " + bound + change + ".";
    }

    /**
     * A critical value, as in "below 1.712". It is rounded so that going past the number shown is enough, and has as
     * many digits as it takes to differ from the present value.
     */
    static String past(Eradication eradication, double present) {
        // The last bits of a round critical value must not cost a whole digit.
        double critical = Double.parseDouble(Numerals.format(eradication.critical(), 11));
        int digits = 4;
        while (digits < 10 && Math.abs(critical - present) < Math.abs(critical) * Math.pow(10, 2 - digits)) {
            digits++;
        }
        return eradication.raise()
                ? "above " + Numerals.format(critical, digits, RoundingMode.CEILING)
                : "below " + Numerals.format(critical, digits, RoundingMode.FLOOR);
    }
}
