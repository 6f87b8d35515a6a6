package org.epifold.ui.internal.views;

import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.model.SourceRange;
import org.epifold.ui.internal.Appearance;
import org.epifold.ui.internal.RunAction;
import org.epifold.ui.internal.editor.ModelEditor;
import org.epifold.ui.internal.live.Failure;
import org.epifold.ui.internal.live.LatestWork;
import org.epifold.ui.internal.live.LiveModel;
import org.epifold.ui.internal.live.Snapshot;
import org.epifold.ui.internal.live.Trial;
import org.jspecify.annotations.Nullable;

/**
 * A view of something computed from the model in the active editor. It computes in the background, and only while it
 * can be seen. While the model has errors, the last good answer stays and is marked as old.
 *
 * @param <T> the answer
 */
abstract class FollowingView<T> extends ViewPart {
    /** Work that ends sooner than this is not worth a flicker of the status line. */
    private static final int QUIET_MILLIS = 300;

    /** Parts the secondary id of a view's copy from that of the original. */
    static final String COPY = "#";

    private record Kept<T>(T answer, Trial trial) {}

    private final Map<LiveModel, Kept<T>> lastGood = new WeakHashMap<>();

    /** For the models that the view has left, the snapshots whose answers were final and need no work again. */
    private final Map<LiveModel, Snapshot> settled = new WeakHashMap<>();

    private @Nullable Parts parts;

    /** Makes the controls that show an answer, in a grid of one column. */
    abstract Control createContent(Composite parent);

    /** Called on the UI thread; the work that it returns runs in the background. */
    abstract Function<Progress, T> work(Snapshot snapshot);

    /** Work that improves on the answer just shown, as a proof does; null if there is none. */
    @Nullable
    Function<Progress, T> followUp(Snapshot snapshot) {
        return null;
    }

    /** Shows an answer, or nothing. */
    abstract void show(@Nullable T answer);

    /** Greys what is shown, or stops doing so. */
    abstract void markOld(boolean old);

    /** Called for each answer that is new, rather than shown again. */
    void computed(T answer) {}

    /** Called when there is no new answer. */
    void failed(Failure failure) {}

    /** Called when the view turns to another model. */
    void modelSwitched(@Nullable LiveModel from, @Nullable LiveModel to) {}

    @Override
    public final void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        parts = new Parts(parent);
        parts.update();
    }

    @Override
    public final void setFocus() {
        if (parts != null) {
            parts.content.setFocus();
        }
    }

    /** Computes again, since an option has changed. */
    final void recompute() {
        if (parts != null) {
            settled.clear();
            parts.asked = null;
            parts.update();
        }
    }

    final @Nullable LiveModel live() {
        return parts == null ? null : parts.tracker.live();
    }

    /** Selects a place in the editor. */
    final void reveal(SourceRange range) {
        ModelEditor editor = parts == null ? null : parts.tracker.editor();
        if (editor != null) {
            editor.reveal(range);
        }
    }

    /** Puts a passing remark, such as the values under the pointer, into the status line; empty to take it away. */
    final void remark(String text) {
        if (parts != null) {
            parts.remark = text;
            parts.showStatus();
        }
    }

    private final class Parts {
        private final LatestWork work;
        private final Runnable tick = this::tick;
        private final Notice problem;
        private final Control content;
        private final Notice status;
        private final EditorTracker tracker;
        private @Nullable LiveModel model;
        private @Nullable Snapshot asked;
        private Trial shownTrial = Trial.NONE;
        private String remark = "";
        private boolean ticking;
        private boolean slow;
        private boolean failed;
        private boolean improving;

        Parts(Composite parent) {
            problem = new Notice(parent, false);
            content = createContent(parent);
            work = new LatestWork(getPartName());
            GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(content);
            status = new Notice(parent, true);
            tracker = new EditorTracker(FollowingView.this, FollowingView.this::setContentDescription, this::update);
            IAction copy = new RunAction("Pin and Open Another", "another", this::openAnother);
            copy.setId("another");
            getViewSite().getActionBars().getToolBarManager().add(copy);
            content.addDisposeListener(event -> {
                tracker.dispose();
                work.cancel();
            });
        }

        void update() {
            if (content.isDisposed()) {
                return;
            }
            LiveModel now = tracker.live();
            if (now != model) {
                turnTo(now);
            }
            Snapshot snapshot = now == null ? null : now.snapshot();
            if (now == null) {
                problem.show(Appearance.Ink.NOTE_PAPER, "Open a model, or make one with File > New Model.");
            } else if (!tracker.isViewVisible()) {
                if (work.isBusy()) {
                    forget();
                }
            } else if (snapshot != null && snapshot != asked) {
                if (improving) {
                    forget();
                }
                asked = snapshot;
                work.submit(
                        work(snapshot),
                        answer -> {
                            succeed(now, snapshot, answer);
                            improve(now, snapshot);
                        },
                        failure -> fail(now, failure));
            }
            if (!ticking && isBusy()) {
                ticking = true;
                content.getDisplay().timerExec(QUIET_MILLIS, tick);
            }
            showStatus();
        }

        private void turnTo(@Nullable LiveModel now) {
            if (model != null && asked != null && !failed && !work.isBusy()) {
                settled.put(model, asked);
            }
            forget();
            problem.clear();
            failed = false;
            remark = "";
            // A figure is drawn in the background, and until then the last one would stay.
            show(null);
            modelSwitched(model, now);
            model = now;
            asked = settled.remove(now);
            Kept<T> kept = lastGood.get(now);
            shownTrial = kept == null ? Trial.NONE : kept.trial;
            if (kept != null) {
                show(kept.answer);
            }
        }

        private void openAnother() {
            tracker.pin();
            String stem = Objects.toString(getViewSite().getSecondaryId(), "").split(COPY, -1)[0] + COPY;
            Views.show(getSite().getPage(), getSite().getId(), stem + UUID.randomUUID());
        }

        private void improve(LiveModel from, Snapshot snapshot) {
            Function<Progress, T> better = work.isBusy() ? null : followUp(snapshot);
            if (better != null) {
                improving = true;
                work.submit(better, answer -> succeed(from, snapshot, answer), failure -> fail(from, failure));
            }
        }

        private void forget() {
            work.cancel();
            improving = false;
            asked = null;
        }

        private boolean isBusy() {
            return work.isBusy() || (model != null && !model.isCurrent());
        }

        private void tick() {
            if (content.isDisposed()) {
                return;
            }
            ticking = isBusy();
            slow = ticking;
            if (ticking) {
                content.getDisplay().timerExec(QUIET_MILLIS, tick);
            }
            showStatus();
        }

        private void succeed(LiveModel from, Snapshot snapshot, T answer) {
            lastGood.put(from, new Kept<>(answer, snapshot.trial()));
            shownTrial = snapshot.trial();
            failed = false;
            problem.clear();
            show(answer);
            restartClock();
            computed(answer);
        }

        private void fail(LiveModel from, Failure failure) {
            failed = true;
            String message = (lastGood.containsKey(from) ? "The result below is old. " : "") + failure.message();
            Diagnostic fault = failure.diagnostic();
            if (fault != null && !fault.range().equals(SourceRange.START)) {
                problem.show(
                        Appearance.Ink.CAUTION_PAPER,
                        "Line " + fault.range().line(),
                        () -> reveal(fault.range()),
                        message);
            } else if (failure.isStop()) {
                problem.show(Appearance.Ink.CAUTION_PAPER, "Run again", FollowingView.this::recompute, message);
            } else {
                problem.show(Appearance.Ink.CAUTION_PAPER, message);
            }
            restartClock();
            failed(failure);
        }

        private void restartClock() {
            slow = false;
            ticking = true;
            content.getDisplay().timerExec(QUIET_MILLIS, tick);
            showStatus();
        }

        private void showStatus() {
            LiveModel live = model;
            boolean waiting = slow && isBusy();
            markOld(failed || (waiting && !improving));
            if (live != null && waiting) {
                String activity = work.activity().isEmpty() ? "Working" : work.activity();
                status.show(Appearance.Ink.NOTE_PAPER, "Stop", work.isBusy() ? work::stop : live::stop, activity + "…");
            } else if (!remark.isEmpty()) {
                status.show(Appearance.Ink.PAPER, remark);
            } else if (live != null && !shownTrial.isEmpty()) {
                status.show(
                        Appearance.Ink.NOTE_PAPER, "Reset", () -> live.setTrial(Trial.NONE), "Trying " + shownTrial);
            } else {
                status.clear();
            }
        }
    }
}
