package org.epifold.analysis.eradication.internal.text;

import static org.epifold.analysis.eradication.Evidence.CERTIFIED;
import static org.epifold.analysis.eradication.Evidence.NUMERICAL;
import static org.epifold.analysis.eradication.Evidence.SAMPLED;

import org.epifold.analysis.eradication.Evidence;
import org.epifold.analysis.eradication.Finding;

/** The ways in which endemic equilibria are sought. */
public enum SearchMethod implements Finding.Method {
    SIGNS_RULE_OUT("the flows allow no endemic equilibrium, so none exists", CERTIFIED),
    INTERIOR_SIGNS("the signs of the flows at states where no compartment is empty", NUMERICAL),
    NOTHING_LEFT("nothing was left to search", NUMERICAL),
    FROM_THRESHOLDS("continuation from every threshold", NUMERICAL),
    FROM_INVASIONS("continuation from every point at which a strain can just invade", NUMERICAL),
    SPREAD_STARTS("Newton's method from spread-out states", SAMPLED),
    RELAXATION("relaxation from a high prevalence", SAMPLED),
    SCALED_INFECTIONS("scaling of all infection rates", SAMPLED),
    SCALED_TRANSMISSION("scaling of all transmission", SAMPLED);

    private final String text;
    private final Evidence evidence;

    SearchMethod(String text, Evidence evidence) {
        this.text = text;
        this.evidence = evidence;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Evidence evidence() {
        return evidence;
    }
}
