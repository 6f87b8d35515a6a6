package org.epifold.analysis.eradication;

import java.util.List;

/**
 * A set of infected compartments that can spread without the others.
 *
 * @param invasions one for each equilibrium of other strains at the present values
 */
public record Strain(List<String> infected, double r0, List<Invasion> invasions) {
    /**
     * The strain's reproduction number at an equilibrium of others (van den Driessche and Watmough 2002, eq. 18).
     *
     * @param resident the infected compartments present there
     */
    public record Invasion(List<String> resident, double value) {}
}
