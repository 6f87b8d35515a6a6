package org.epifold.ui.internal.live;

import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ILog;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Why a piece of background work gave nothing.
 *
 * @param diagnostic the fault of the model that stopped it, if that is the reason
 */
public record Failure(String message, @Nullable Diagnostic diagnostic) {
    static final Failure STOPPED = new Failure("Stopped.", null);

    public boolean isStop() {
        return equals(STOPPED);
    }

    /** Puts anything thrown into words. What is not the user's doing also goes to the error log. */
    public static Failure of(String work, Throwable thrown) {
        if (thrown instanceof AnalysisException e) {
            return new Failure(
                    e.diagnostic().message(), e.kind() == AnalysisException.Kind.MODEL ? e.diagnostic() : null);
        } else if (thrown instanceof CancellationException) {
            return STOPPED;
        } else if (thrown instanceof OutOfMemoryError) {
            return new Failure(work + " ran out of memory. The text is safe; try a smaller model.", null);
        }
        ILog.of(Failure.class).error(work + " failed", thrown);
        return new Failure(work + " failed: " + thrown, null);
    }
}
