package org.epifold.analysis.eradication.internal.compartments;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.eradication.internal.Tolerance;
import org.epifold.analysis.eradication.internal.continuation.BranchSolution;
import org.epifold.analysis.eradication.internal.continuation.FollowedBranch;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.InfectionCycle;
import org.epifold.analysis.threshold.steady.NextGenerationMatrix;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.continuation.Segment;

/** The reproduction number of absent strains at the equilibria of others (van den Driessche and Watmough, eq. 18). */
final class Invasion {
    /** Only points at which the parameter has at least this share of the tangent show neutrality. */
    private static final double MOVING = 1e-2;
    /** An invasion number that changes by less than this passes 1 only by rounding. */
    private static final double ROUNDING = 1e-12;

    private final EquilibriumCurve resident;
    private final NextGenerationMatrix nextGeneration;

    Invasion(AutonomousSystem work, EquilibriumCurve resident, BitSet invading) {
        this.resident = resident;
        nextGeneration = new NextGenerationMatrix(work, invading.stream().toArray());
    }

    /** By falling number; none where the number is not defined. */
    List<InfectionCycle> cycles(double[] y) {
        resident.at(y[y.length - 1]);
        try {
            return nextGeneration.cycles(resident.occupied(y));
        } catch (AnalysisException undefined) {
            return List.of();
        }
    }

    /** NaN where it is not defined. */
    double number(double[] y) {
        resident.at(y[y.length - 1]);
        try {
            return nextGeneration.radius(resident.occupied(y));
        } catch (AnalysisException undefined) {
            return Double.NaN;
        }
    }

    /** Whether the number is 1 all along a branch, so that the strains are equally fit and mix in any proportion. */
    boolean isNeutral(FollowedBranch branch) {
        // Near an end the number may be lost in rounding; and in the tail of a branch any number stays at one value.
        List<BranchSolution> moving = branch.solutions().stream()
                .filter(solution -> Math.abs(solution.point().drift()) > MOVING)
                .toList();
        return 2
                        * moving.stream()
                                .filter(solution -> Math.abs(number(solution.y()) - 1) < Tolerance.UNIT_NUMBER)
                                .count()
                > moving.size() + 1;
    }

    /** The points of a branch at which the number is 1. */
    List<CurvePoint> crossings(FollowedBranch branch) {
        List<CurvePoint> found = new ArrayList<>();
        double[] excess = branch.solutions().stream()
                .mapToDouble(solution -> number(solution.y()) - 1)
                .toArray();
        for (int k = 0; k + 1 < excess.length; k++) {
            boolean passes = excess[k] * excess[k + 1] < 0 && Math.abs(excess[k] - excess[k + 1]) > ROUNDING;
            Segment segment = passes ? branch.segment(k) : null;
            CurvePoint point = segment == null ? null : segment.locate(p -> number(p.y()) - 1);
            if (point != null) {
                found.add(point);
            }
        }
        return found;
    }
}
