package org.epifold.ui.internal.live;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** The model in one editor, read again whenever the text or the trial changes. It lives on the UI thread. */
public final class LiveModel {
    private static final int TYPING_PAUSE_MILLIS = 120;

    private final Display display = Display.getCurrent();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final LatestWork reading = new LatestWork("Reading the model");
    private final Runnable read = this::read;
    private final Supplier<String> text;
    private final Supplier<@Nullable Path> file;
    private volatile @Nullable Snapshot snapshot;
    private Trial trial = Trial.NONE;
    private boolean typing;
    private boolean surroundingsChanged;

    public LiveModel(Supplier<String> text, Supplier<@Nullable Path> file) {
        this.text = text;
        this.file = file;
    }

    /** The newest reading; null until the first is done. May be called from any thread. */
    public @Nullable Snapshot snapshot() {
        return snapshot;
    }

    /** Whether the snapshot is that of the present text and trial. */
    public boolean isCurrent() {
        return snapshot != null && !typing && !reading.isBusy();
    }

    public Trial trial() {
        return trial;
    }

    public void setTrial(Trial next) {
        trial = next;
        read();
    }

    public void textChanged() {
        typing = true;
        reading.cancel();
        display.timerExec(TYPING_PAUSE_MILLIS, read);
        tell();
    }

    /** Reads the text again even if it is the same, since its folder or its tables have changed. */
    public void reload() {
        surroundingsChanged = true;
        textChanged();
    }

    /** Gives up a reading that takes too long. */
    public void stop() {
        reading.stop();
    }

    /** The listener is told of each new snapshot, and whenever the snapshot stops being current. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    public void dispose() {
        display.timerExec(-1, read);
        reading.cancel();
        listeners.clear();
    }

    private void read() {
        display.timerExec(-1, read);
        typing = false;
        String now = text.get();
        Path location = file.get();
        Trial asked = trial;
        Snapshot previous = surroundingsChanged ? null : snapshot;
        reading.submit(
                progress -> Snapshot.read(now, location, asked, previous, progress),
                fresh -> accept(fresh, asked),
                failure -> {
                    String why =
                            failure.isStop() ? "Reading was stopped. Edit the text to start again." : failure.message();
                    accept(Snapshot.unread(now, location, asked, previous, why), asked);
                });
        tell();
    }

    private void accept(Snapshot fresh, Trial asked) {
        snapshot = fresh;
        surroundingsChanged = false;
        if (trial == asked) {
            trial = fresh.trial();
        }
        tell();
    }

    private void tell() {
        listeners.forEach(Runnable::run);
    }
}
