package org.epifold.api.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Exporter;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.model.Model;

/** Decides which contribution serves a model, and whether the model's faults stop it. */
public final class Gate {
    private static final String TIME_DEPENDENT = "time-dependent";

    /** The errors that stop only what rests on them. Any other stops everything. */
    private static final Set<String> ASSUMPTIONS = Set.of(
            "no-infected",
            "no-infection",
            "negative-rate",
            "drains-empty",
            "infection-into-uninfected",
            "infection-without-infected",
            "no-disease-free-state",
            "unstable-disease-free",
            "never-leaves",
            "not-differentiable",
            TIME_DEPENDENT);

    private static final Set<String> ABOUT_EQUILIBRIA = Set.of("inferred-control", "disease-free-not-unique");

    private Gate() {}

    /**
     * The first contribution with this id that applies to the model.
     *
     * @throws AnalysisException if there is none
     */
    public static <T extends Contribution> T choose(String id, List<T> contributions, Model model) {
        for (T contribution : named(id, contributions)) {
            if (contribution.appliesTo(model)) {
                return contribution;
            }
        }
        String kind = ModelKind.of(model).description();
        throw new AnalysisException(
                AnalysisException.Kind.USAGE,
                Diagnostic.error("not-applicable", id + " does not apply to " + kind + ".", null));
    }

    /**
     * All with this id.
     *
     * @throws AnalysisException if there is none
     */
    public static <T extends Contribution> List<T> named(String id, List<T> contributions) {
        List<T> named = new ArrayList<>();
        Set<String> others = new TreeSet<>();
        for (T contribution : contributions) {
            if (contribution.id().equals(id)) {
                named.add(contribution);
            } else {
                others.add(contribution.id());
            }
        }
        if (named.isEmpty()) {
            throw AnalysisException.usage(
                    id + " is not one of " + String.join(", ", others) + "." + Spelling.suggestion(id, others));
        }
        return named;
    }

    /** The errors that stop the contribution; it may be run if there is none. */
    public static List<Diagnostic> obstacles(Contribution contribution, List<Diagnostic> diagnostics) {
        List<Diagnostic> obstacles = new ArrayList<>();
        for (Diagnostic diagnostic : asSeenBy(contribution, diagnostics)) {
            if (stopsEverything(diagnostic) || (diagnostic.isError() && contribution.restsOn(diagnostic.code()))) {
                obstacles.add(diagnostic);
            }
        }
        return obstacles;
    }

    public static boolean stopsEverything(Diagnostic diagnostic) {
        return diagnostic.isError() && !ASSUMPTIONS.contains(diagnostic.code());
    }

    /** Those that concern a contribution, with dependence on time as an error if it cannot have it. */
    public static List<Diagnostic> asSeenBy(Contribution contribution, List<Diagnostic> diagnostics) {
        List<Diagnostic> seen = new ArrayList<>();
        for (Diagnostic d : diagnostics) {
            if (ABOUT_EQUILIBRIA.contains(d.code())
                    && !(contribution instanceof Exporter)
                    && !contribution.restsOn(d.code())) {
                continue;
            }
            boolean raised = d.code().equals(TIME_DEPENDENT) && contribution.restsOn(TIME_DEPENDENT);
            seen.add(
                    raised ? new Diagnostic(Diagnostic.Severity.ERROR, d.code(), d.message(), d.range(), d.data()) : d);
        }
        return seen;
    }
}
