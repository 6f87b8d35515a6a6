package org.epifold.analysis.regions.internal;

import org.epifold.analysis.State;
import org.epifold.analysis.regions.BifurcationCurve;
import org.epifold.analysis.regions.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * Where a straight section through the plane meets a curve.
 *
 * @param axis the one along which the section runs
 * @param state the equilibrium, at a smooth fold or a Hopf point
 * @param bend at a threshold, positive if the bifurcation is backward and negative if forward; otherwise NaN
 */
record Crossing(
        BifurcationCurve.Kind kind,
        int axis,
        Vertex at,
        @Nullable State state,
        double bend) {}
