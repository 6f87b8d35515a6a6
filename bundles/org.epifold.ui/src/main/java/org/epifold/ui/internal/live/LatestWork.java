package org.epifold.ui.internal.live;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.epifold.analysis.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Runs requests as jobs, of which only the newest matters. Answers arrive on the UI thread in the order of the
 * requests, so that a stale one never replaces a newer one. All methods are called on the UI thread.
 */
public final class LatestWork {
    /** The family of all these jobs. */
    public static final Object FAMILY = new Object();

    /** A job this young may finish although it is outdated; otherwise a dragged slider would show nothing. */
    private static final long GRACE_MILLIS = 250;

    /** Code that ignores cancellation must not pile up threads. */
    private static final int MOST_ABANDONED = 2;

    private final Display display = Display.getCurrent();
    private final Runnable advance = this::advance;
    private final String name;
    private @Nullable Request<?> running;
    private @Nullable Request<?> waiting;
    private int abandoned;

    /** @param name of the work, as the subject of a sentence */
    public LatestWork(String name) {
        this.name = name;
    }

    /** Asks for work. At most one of the two consumers is called, and neither if newer work overtakes it. */
    public <T> void submit(Function<Progress, T> work, Consumer<T> done, Consumer<Failure> failed) {
        waiting = new Request<>(work, done, failed);
        advance();
    }

    /** Drops all requests without an answer. */
    public void cancel() {
        waiting = null;
        abandon();
    }

    /** Drops all requests, and tells the newest that it was stopped. */
    public void stop() {
        Request<?> newest = waiting == null ? running : waiting;
        cancel();
        if (newest != null) {
            newest.failed.accept(Failure.STOPPED);
        }
    }

    public boolean isBusy() {
        return running != null || waiting != null;
    }

    /** What the running job last reported, or the empty string. */
    public String activity() {
        return running == null ? "" : running.activity;
    }

    private void abandon() {
        if (running != null) {
            running.cancel();
            running = null;
            abandoned++;
        }
    }

    private void advance() {
        Request<?> next = waiting;
        if (next == null) {
            return;
        }
        if (running != null) {
            long left = GRACE_MILLIS - (System.nanoTime() - running.started) / 1_000_000;
            if (left > 0) {
                display.timerExec((int) left, advance);
                return;
            }
            abandon();
        }
        if (abandoned <= MOST_ABANDONED) {
            running = next;
            waiting = null;
            next.started = System.nanoTime();
            next.schedule();
        }
    }

    private final class Request<T> extends Job {
        private final Function<Progress, T> work;
        private final Consumer<T> done;
        private final Consumer<Failure> failed;
        private volatile String activity = "";
        private volatile Runnable answer;
        private long started;

        Request(Function<Progress, T> work, Consumer<T> done, Consumer<Failure> failed) {
            super(name);
            this.work = work;
            this.done = done;
            this.failed = failed;
            answer = () -> failed.accept(Failure.STOPPED);
            setSystem(true);
            // Unlike the end of run, this event also comes for a job that is cancelled before it starts.
            addJobChangeListener(IJobChangeListener.onDone(event -> {
                if (!display.isDisposed()) {
                    display.asyncExec(this::finish);
                }
            }));
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            try {
                T value = work.apply(new MonitorProgress(monitor, text -> activity = text));
                answer = () -> done.accept(value);
            } catch (Throwable e) {
                Failure failure = Failure.of(name, e);
                answer = () -> failed.accept(failure);
            }
            return Status.OK_STATUS;
        }

        private void finish() {
            boolean wanted = running == this;
            if (wanted) {
                running = null;
            } else {
                abandoned--;
            }
            advance();
            if (wanted) {
                answer.run();
            }
        }

        @Override
        public boolean belongsTo(Object family) {
            return family == FAMILY;
        }
    }
}
