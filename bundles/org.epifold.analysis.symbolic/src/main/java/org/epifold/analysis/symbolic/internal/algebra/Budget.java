package org.epifold.analysis.symbolic.internal.algebra;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.jspecify.annotations.Nullable;

/** The time that algebra may take. Its memory is bounded by the limits on size in {@link Algebra}. */
public final class Budget {
    private static final long STACK_BYTES = 64L << 20;

    private final double seconds;
    private final long start = System.nanoTime();
    private final Progress progress;
    private final @Nullable Budget whole;

    private Budget(double seconds, Progress progress, @Nullable Budget whole) {
        this.seconds = seconds;
        this.progress = progress;
        this.whole = whole;
    }

    /** Starting now. */
    public Budget(double seconds, Progress progress) {
        this(seconds, progress, null);
        if (!(seconds > 0)) {
            throw AnalysisException.usage(
                    "--budget takes a number of seconds above 0, but is " + Numerals.format(seconds) + ".");
        }
    }

    /** A share for one step, so that it cannot starve those after it. */
    public Budget share(double fraction) {
        return new Budget(seconds * fraction, progress, this);
    }

    public void report(String task) {
        progress.report(task, Double.NaN);
    }

    /** Throws {@link NoFormula} once the time is up or the work is cancelled. */
    public void check() {
        if (whole != null) {
            whole.check();
        }
        if (progress.isCancelled()) {
            throw NoFormula.unfinished("the work was cancelled");
        }
        if (System.nanoTime() - start > seconds * 1e9) {
            throw NoFormula.unfinished("its time of " + Numerals.format(seconds, 3) + " s ran out (see --budget)");
        }
    }

    /** A handle for numerical work that ends it in the same way. */
    public Progress asProgress() {
        return () -> {
            check();
            return false;
        };
    }

    /**
     * Does work on a thread of its own, since Rings cannot be interrupted inside a factorisation. When the budget ends
     * the caller goes on at once, and the thread stops at its next check or is {@link #halt halted}.
     */
    public <T> T run(Supplier<T> work) {
        check();
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(null, task, "Epifold algebra", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return await(task);
        } finally {
            halt(thread);
        }
    }

    /**
     * Stops a thread that is still inside Rings a second after its work was given up. That is safe only there: Rings
     * shares nothing with our other threads, once its classes are initialised. Java 20 and later refuse, and let the
     * call finish.
     */
    @SuppressWarnings({"deprecation", "removal"})
    private static void halt(Thread thread) {
        CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS).execute(() -> {
            List<StackTraceElement> stack = List.of(thread.getStackTrace());
            if (stack.stream().anyMatch(frame -> frame.getClassName().startsWith("cc.redberry.rings."))
                    && stack.stream().noneMatch(frame -> frame.getMethodName().equals("<clinit>"))
                    && Runtime.version().feature() < 20) {
                thread.stop();
            } else if (thread.isAlive()) {
                halt(thread);
            }
        });
    }

    private <T> T await(FutureTask<T> task) {
        while (true) {
            try {
                return task.get(20, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillWorking) {
                check();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw NoFormula.unfinished("the work was cancelled");
            } catch (ExecutionException e) {
                if (e.getCause() instanceof VirtualMachineError) {
                    throw NoFormula.unfinished("the algebra ran out of memory");
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
    }
}
