package org.epifold.analysis.assumptions;

import java.util.List;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.assumptions.internal.CompartmentChecks;
import org.epifold.analysis.assumptions.internal.GraphCompletion;
import org.epifold.analysis.assumptions.internal.ValueChecks;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** Completes and checks a graph of compartments, and lends other kinds of model the parts that they share. */
public final class Assumptions {
    private Assumptions() {}

    /**
     * Adds to a new graph of compartments the flows behind its equations, the new infections and the control. It says
     * what it chose, and which terms do not pair up.
     */
    public static List<Diagnostic> complete(Model model, Progress progress) {
        return GraphCompletion.complete(model, progress);
    }

    /** Gives a model that names no control the likeliest parameter of these rates, and says so. */
    public static List<Diagnostic> chooseControl(Model model, List<Expression> rates) {
        return GraphCompletion.chooseControl(model, rates);
    }

    /** What is wrong with a completed graph of compartments at a scenario's values, from those values to A1 to A5. */
    public static List<Diagnostic> check(Scenario scenario, Progress progress) {
        List<Diagnostic> errors = checkValues(scenario);
        return errors.isEmpty() ? CompartmentChecks.check(scenario, progress) : errors;
    }

    /** The errors in the parameters and the start values of any model. Other checks can run only if there is none. */
    public static List<Diagnostic> checkValues(Scenario scenario) {
        return ValueChecks.errors(scenario);
    }

    /**
     * The error for an expression that has no finite value at these inputs of the system, at the operation to blame.
     *
     * @param subject begins the sentence, as "removal has no value at a = 2" does
     */
    public static Diagnostic undefined(String subject, Expression expression, CompiledSystem system, double[] inputs) {
        return ValueChecks.undefined(subject, expression, system, inputs);
    }

    /** The note that something, which begins the sentence, depends on time. */
    public static Diagnostic timeDependent(String subject, @Nullable SourceRange range) {
        return CompartmentChecks.timeDependent(subject, range);
    }
}
