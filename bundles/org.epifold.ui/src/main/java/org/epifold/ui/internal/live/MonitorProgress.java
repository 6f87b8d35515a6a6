package org.epifold.ui.internal.live;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.epifold.analysis.Progress;

/**
 * Eclipse's progress monitor as Epifold's handle.
 *
 * @param activity is told what is being done, such as "Sampling (40%)"
 */
public record MonitorProgress(IProgressMonitor monitor, Consumer<String> activity) implements Progress {
    public MonitorProgress(IProgressMonitor monitor) {
        this(monitor, monitor::subTask);
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCanceled();
    }

    @Override
    public void report(String task, double fraction) {
        activity.accept(Double.isNaN(fraction) ? task : task + " (" + Math.round(100 * fraction) + "%)");
    }
}
