package org.epifold.ui.internal.live;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;

/** Runs short tasks in the background, those of one queue in the order in which they were given. */
public final class InOrder {
    /** A task that may fail as the workspace does. */
    @FunctionalInterface
    public interface Task {
        void run() throws CoreException;
    }

    private record Queue(Object key) implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return equals(rule);
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return equals(rule);
        }
    }

    private InOrder() {}

    public static void run(String name, Object queue, Task task) {
        Job job = Job.createSystem(name, (ICoreRunnable) monitor -> task.run());
        job.setRule(new Queue(queue));
        job.schedule();
    }
}
