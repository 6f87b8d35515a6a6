package org.epifold.cli.internal;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.epifold.analysis.Progress;

/** Shows what is being done on one line of the terminal, once the work has taken a while, and wipes it at the end. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long TICK_MILLIS = 200;
    private static final int LONGEST_TASK = 60;

    private final PrintStream screen;
    private final Timer timer = new Timer("progress", true);
    private final long began = System.nanoTime();
    private volatile String task = "";
    private volatile double fraction = Double.NaN;
    private int shown;
    private boolean closed;

    ProgressLine(PrintStream screen, Duration delay) {
        this.screen = screen;
        TimerTask tick = new TimerTask() {
            @Override
            public void run() {
                draw();
            }
        };
        timer.schedule(tick, delay.toMillis(), TICK_MILLIS);
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public void report(String newTask, double newFraction) {
        task = newTask;
        fraction = newFraction;
    }

    synchronized void draw() {
        String now = task;
        double done = fraction;
        if (closed || now.isEmpty()) {
            return;
        }
        String line = PlainText.printable(now.substring(0, Math.min(now.length(), LONGEST_TASK)))
                + (Double.isNaN(done) ? "" : " " + (int) (100 * done) + "%")
                + " (" + Duration.ofNanos(System.nanoTime() - began).toSeconds() + " s)";
        screen.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
        screen.flush();
        shown = line.length();
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        if (shown > 0) {
            screen.print("\r" + " ".repeat(shown) + "\r");
            screen.flush();
        }
    }
}
