package org.epifold.analysis.regions.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.epifold.analysis.Progress;

/** Runs one computation at many places, on all cores. */
final class Sweep {
    private Sweep() {}

    /** Cancels with the handle but reports nothing, for the many analyses that are parts of one task. */
    static Progress quiet(Progress progress) {
        return () -> progress.isCancelled();
    }

    /** The results, in the order of the places. */
    static <P, R> List<R> map(List<P> places, Function<P, R> computation, String task, Progress progress) {
        AtomicInteger done = new AtomicInteger();
        return places.parallelStream()
                .map(place -> {
                    progress.check();
                    R result = computation.apply(place);
                    progress.report(task, done.incrementAndGet() / (double) places.size());
                    return result;
                })
                .toList();
    }
}
