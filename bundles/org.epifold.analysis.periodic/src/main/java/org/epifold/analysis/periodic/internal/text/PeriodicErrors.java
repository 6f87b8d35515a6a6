package org.epifold.analysis.periodic.internal.text;

import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Numerals;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.Parameter;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** The diagnostics of periodic models, and the reasons for which one cannot be analysed. */
public final class PeriodicErrors {
    private PeriodicErrors() {}

    public static Diagnostic periodic(double period, SourceRange range) {
        return Diagnostic.info(
                "periodic",
                "The model repeats with the period " + Numerals.format(period)
                        + ", so it has periodic solutions in place of equilibria."
                        + " Analyses that need equilibria do not apply.",
                range);
    }

    public static Diagnostic badInterval(Event pulse, double interval) {
        return Diagnostic.error(
                "out-of-range",
                "The time between pulses is " + Numerals.format(interval) + ", but must be above 0.",
                pulse.getInterval().getSource());
    }

    public static Diagnostic badPeriod(Model model, double period) {
        return Diagnostic.error(
                "wrong-period",
                "The period is " + Numerals.format(period) + ", but must be above 0.",
                model.getPeriod().getSource());
    }

    /** The flow is null where it is a pulse that does not repeat. */
    public static Diagnostic wrongPeriod(Model model, double period, @Nullable Flow flow, double time, double later) {
        String what = flow == null
                ? "a pulse"
                : flow.getSource() == null
                        ? "a rate"
                        : "the rate on line " + flow.getSource().line();
        return Diagnostic.error(
                "wrong-period",
                "The rates do not repeat after " + Numerals.format(period) + ": " + what + " differs between t = "
                        + Numerals.format(time) + " and t = " + Numerals.format(later)
                        + ". Correct the period, or remove it.",
                model.getPeriod().getSource());
    }

    public static AnalysisException noCommonPeriod() {
        return AnalysisException.model(
                "time-dependent",
                "The rates and the pulses have no common period, so the model can only be simulated.",
                null);
    }

    public static AnalysisException controlBreaksPeriod(Parameter control) {
        return AnalysisException.model(
                "not-applicable",
                "At other values of " + control.getName() + " the"
                        + " rates and the pulses have no common period, so it cannot be the control. Name another"
                        + " with --control, and compare"
                        + " single values of " + control.getName() + " with --set.",
                control.getSource());
    }

    public static AnalysisException tooLarge(int size, int most) {
        return AnalysisException.model(
                "not-applicable",
                "Periodic solutions are"
                        + " computed for at most " + most + " compartments, and"
                        + " this model has " + size + ". It can be simulated.",
                null);
    }

    public static AnalysisException jumpsWithState(Expression test) {
        return AnalysisException.model(
                "not-applicable",
                "This test of a compartment can make a rate jump,"
                        + " and periodic solutions are not computed across such a jump. Write it"
                        + " with min or max, or simulate the model.",
                test.getSource());
    }

    public static AnalysisException importsCases(Event pulse) {
        return AnalysisException.model(
                "infection-without-infected",
                "This pulse brings cases where there"
                        + " were none, so there is no disease-free solution and no"
                        + " R0. The model can be simulated.",
                pulse.getSource());
    }

    public static AnalysisException noDiseaseFreeSolution(Model model) {
        return AnalysisException.model(
                "no-disease-free-state",
                "Without infection, the model was not found"
                        + " to settle on a solution of its period. Check that births and deaths balance over a"
                        + " period or, for a growing population, write the model in fractions.",
                model.getSource());
    }

    public static AnalysisException noReproductionNumber() {
        return AnalysisException.unfinished("R0 could not be computed: the infected do not fall when"
                + " transmission stops, or a rate has no slope where nobody is infected.");
    }
}
