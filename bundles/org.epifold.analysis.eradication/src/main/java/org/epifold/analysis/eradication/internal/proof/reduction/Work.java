package org.epifold.analysis.eradication.internal.proof.reduction;

import org.epifold.analysis.Progress;
import org.epifold.analysis.eradication.Certificate.Obstacle;

/** Counts operations, so that how far a proof gets does not depend on the machine. */
public final class Work {
    private final Progress progress;
    private long left;

    public Work(long operations, Progress progress) {
        this.progress = progress;
        left = operations;
    }

    /** One unit is about one operation on intervals. */
    public void spend(long operations) {
        progress.check();
        left -= operations;
        if (left < 0) {
            throw new BeyondReach(Obstacle.WORK);
        }
    }

    public long left() {
        return left;
    }
}
