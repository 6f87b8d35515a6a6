package org.epifold.analysis;

import java.util.concurrent.CancellationException;

/** The handle through which long work reports and is cancelled. It may be called from several threads. */
public interface Progress {
    /** Reports nothing and never cancels. */
    Progress NONE = () -> false;

    boolean isCancelled();

    /**
     * Says what is being done.
     *
     * @param task a few words, such as "Following the endemic branch"
     * @param fraction how much of that task is done, from 0 to 1, or NaN where that is not known
     */
    default void report(String task, double fraction) {}

    /** Cancels with this one but reports nothing, for the many runs that are parts of one task. */
    default Progress quiet() {
        return () -> isCancelled();
    }

    /** Ends the work with a {@link CancellationException} once it is cancelled. */
    default void check() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
