package org.epifold.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs numbered, independent tasks on all cores. The results are in the order of the numbers, whoever made them. */
public final class Parallel {
    private Parallel() {}

    /** The results for a list of items, in their order. */
    public static <P, T> List<T> map(List<P> items, String what, Progress progress, Function<P, T> task) {
        return map(items.size(), what, progress, k -> task.apply(items.get(k)));
    }

    /**
     * The first task to throw ends them all, and its exception is thrown here.
     *
     * @param what a few words for the report of progress. Give the tasks themselves {@link Progress#quiet}
     */
    public static <T> List<T> map(int count, String what, Progress progress, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Consumer<Boolean> work = reports -> {
            try {
                for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
                    progress.check();
                    if (reports) {
                        progress.report(what, (double) k / count);
                    }
                    results.set(k, task.apply(k));
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                next.set(count);
            }
        };
        List<Thread> threads = new ArrayList<>();
        for (int core = 1; core < Math.min(count, Runtime.getRuntime().availableProcessors()); core++) {
            Thread thread = new Thread(() -> work.accept(false), what);
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        work.accept(true);
        join(threads);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    private static void join(List<Thread> threads) {
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
