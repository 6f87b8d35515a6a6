package org.epifold.analysis.eradication.branch;

import java.util.List;
import org.epifold.analysis.State;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Strain;
import org.epifold.analysis.eradication.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a result that each kind of model works out in its own way.
 *
 * @param threshold null if there is none, or no control
 * @param nodes of the discretisation; 0 if there is none
 * @param error the largest relative change of a figure when the nodes were last increased
 */
public record ModelFigures(
        State diseaseFree,
        double r0,
        @Nullable Threshold threshold,
        List<Equilibrium> equilibria,
        List<Strain> strains,
        int nodes,
        double error) {}
