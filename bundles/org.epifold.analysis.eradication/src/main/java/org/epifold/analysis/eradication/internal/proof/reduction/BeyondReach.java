package org.epifold.analysis.eradication.internal.proof.reduction;

import org.epifold.analysis.eradication.Certificate.Obstacle;

/** Ends a proof without a finding. The numerical result stands. */
public final class BeyondReach extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Obstacle obstacle;

    public BeyondReach(Obstacle obstacle) {
        super(obstacle.name(), null, false, false);
        this.obstacle = obstacle;
    }

    public Obstacle obstacle() {
        return obstacle;
    }
}
