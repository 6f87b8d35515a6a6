package org.epifold.analysis.eradication.internal.text;

import java.util.stream.Collectors;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Growth;
import org.jspecify.annotations.Nullable;

/** The sentences about a population that grows or shrinks. */
public final class GrowthText {
    private GrowthText() {}

    public static Diagnostic inFractions(double rate) {
        return Diagnostic.info(
                "analysed-in-fractions",
                "Without infection the population " + change(rate) + ", so"
                        + " it is analysed in fractions: R0, the threshold and the equilibria"
                        + " are those of the infected fraction.",
                null);
    }

    public static Diagnostic separatePopulations() {
        return Diagnostic.error(
                "no-disease-free-state",
                "The model has populations that grow or shrink at"
                        + " different rates, so their fractions of the whole do not settle."
                        + " Write each in fractions of its own size.",
                null);
    }

    private static String change(double rate) {
        return rate == 0
                ? "keeps its size"
                : (rate > 0 ? "grows" : "shrinks") + " at the rate " + Numerals.format(Math.abs(rate));
    }

    public static String note(Growth growth) {
        return "The states are fractions of the"
                + " population. Without infection it " + change(growth.rate()) + "."
                + (growth.endemicRates().isEmpty()
                        ? ""
                        : " In the endemic " + (growth.endemicRates().size() == 1 ? "state" : "states") + " it "
                                + growth.endemicRates().stream()
                                        .map(GrowthText::change)
                                        .collect(Collectors.joining(", or "))
                                + ", and so does the number infected.");
    }

    static String verdict(Growth growth, @Nullable Control control) {
        if (Double.isNaN(growth.r0Numbers())) {
            return "This is about the infected fraction. The number infected has no R0.";
        }
        return "This is about the infected fraction. For the"
                + " number"
                + " infected R0 is " + Numerals.format(growth.r0Numbers(), 4) + ", so a few cases "
                + (growth.r0Numbers() > 1 ? "grow in number" : "do not grow in number")
                + (control == null || Double.isNaN(growth.thresholdNumbers())
                        ? "."
                        : "; that changes at " + Numerals.setting(control.name(), growth.thresholdNumbers()) + ".");
    }
}
